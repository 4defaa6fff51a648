package org.raincheck.eclipse.scene;

import java.util.List;
import java.util.Optional;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.building.Identity;
import org.raincheck.eclipse.session.Selection;
import org.raincheck.report.scene.Scene;
import org.raincheck.report.scene.Solid;

/** A scene with the results that it was made from. */
record ShownScene(Assessment assessment, Scene scene) {
    Optional<RoomResult> roomOf(Solid solid) {
        int room = solid.subject().room();
        return room == Solid.Subject.NO_ROOM
                ? Optional.empty()
                : Optional.of(assessment.rooms().get(room));
    }

    /** The selected room, and every piece of the selected element. */
    List<Solid> selected(Selection selection) {
        return scene.solids().stream()
                .filter(solid -> {
                    Identity element = solid.subject().element();
                    return element == null
                            ? roomOf(solid).filter(selection::includes).isPresent()
                            : selection.isElement(element);
                })
                .toList();
    }

    /** The highest that must be shown for the selected room and source to be seen. A roof may span several. */
    int storeyOf(Selection selection) {
        return selected(selection).stream()
                .filter(solid -> solid.kind() != Solid.Kind.ROOF)
                .mapToInt(Solid::storey)
                .max()
                .orElse(0);
    }
}
