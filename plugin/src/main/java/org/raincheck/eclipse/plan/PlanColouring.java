package org.raincheck.eclipse.plan;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomResult;
import org.raincheck.noise.NoiseKind;
import org.raincheck.text.Words;

/**
 * Which noise the plan is coloured by.
 *
 * @param kind null for whichever decides each room's verdict
 */
record PlanColouring(@Nullable NoiseKind kind) {
    static final List<PlanColouring> ALL = Stream.concat(
                    Stream.of(new PlanColouring(null)),
                    Stream.of(NoiseKind.values()).map(PlanColouring::new))
            .toList();

    String label() {
        return kind == null
                ? Words.capitalised(Words.joined(
                        Stream.of(NoiseKind.values()).map(NoiseKind::id).toList()))
                : kind.title();
    }

    Rating ratingOf(RoomResult room) {
        return kind == null ? room.deciding().rating() : room.rating(kind);
    }
}
