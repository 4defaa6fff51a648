package org.raincheck.equipment;

import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.assessment.Specification;

/** Rates and specifies the sources beside a ventilation that is being tried. */
record SourcesBeside(AssessedSources sources) implements EquipmentNoise.Beside {
    @Override
    public Rating rating(int room, SteadyNoise other) {
        return sources.rater()
                .beside(
                        room,
                        sources.levels().get(room),
                        sources.results().get(room).rating(),
                        other);
    }

    @Override
    public Rating rating(int room, RoomAcoustics used, SteadyNoise other) {
        EquipmentContext site = sources.site().with(room, used);
        RoomLevels levels = sources.levels().get(room).in(site);
        RoomRater rater = sources.rater().in(site);
        return rater.beside(room, levels, rater.rating(room, levels), other);
    }

    @Override
    public Specification specification(SteadyNoise.ByRoom other) {
        return new EquipmentSpecifier(sources.beside(other)).specification();
    }
}
