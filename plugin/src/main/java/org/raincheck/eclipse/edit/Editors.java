package org.raincheck.eclipse.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.raincheck.assembly.Assembly;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.eclipse.buildup.Roof;
import org.raincheck.eclipse.session.OpenModel;
import org.raincheck.eclipse.session.Session;
import org.raincheck.settings.Setting;
import org.raincheck.use.RoomUses;

/** Opens the dialog for each thing that can be edited. A model must be open. */
public final class Editors {
    private Editors() {}

    public static void criteriaAndRain() {
        open(Forms.criteriaAndRain(model().settings().settings()));
    }

    public static void climate() {
        open(Forms.climate());
    }

    public static void project() {
        open(Forms.project());
    }

    public static void room(RoomResult room) {
        rooms(List.of(room));
    }

    public static void rooms(List<RoomResult> rooms) {
        open(Forms.rooms(rooms, uses()));
    }

    /** A surface of the selected room. */
    public static void roof(RainSurface surface) {
        roofOf(surface).ifPresent(roof -> {
            if (new BuildUpDialog(roof).open() == BuildUpDialog.TEST_INSTEAD) {
                roofTest(surface);
            }
        });
    }

    public static void roofTest(RainSurface surface) {
        roofOf(surface).ifPresent(roof -> open(Forms.roofTest(roof)));
    }

    /** The model's materials are offered with this one first. */
    public static void material(String modelName) {
        List<String> names = Stream.concat(Stream.of(modelName), materialNames(model().assessment()).stream())
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
        new FormDialog(
                        Forms.material(names, model().catalogue()),
                        model().settings().settings())
                .open();
    }

    public static void source(SourceSummary source) {
        // The ventilation of a room is named after its system, but its data are those of its fan.
        sources(List.of(model().assessment().sources().stream()
                .filter(listed -> listed.identity().fileIndex()
                                == source.identity().fileIndex()
                        && listed.identity().entityNumber() == source.identity().entityNumber())
                .findFirst()
                .orElse(source)));
    }

    public static void sources(List<SourceSummary> sources) {
        open(Forms.sources(sources));
    }

    public static void newSource(RoomResult room) {
        open(Forms.newSource(room));
    }

    public static void settingsAsText() {
        new TextDialog(model().settings()).open();
    }

    public static RoomUses uses() {
        return model().assessment().criteria().uses();
    }

    /** What the model calls the layers that rain noise passes through. */
    public static List<String> materialNames(Assessment assessment) {
        return assessment.assemblies().stream()
                .flatMap(assembly -> assembly.origins().stream())
                .map(Assembly.LayerOrigin::modelName)
                .filter(name -> !name.isBlank())
                .distinct()
                .sorted()
                .toList();
    }

    private static void open(Form form) {
        Setting settings = model().settings().settings();
        new FormDialog(form.statedFirst(settings), settings).open();
    }

    private static Optional<Roof> roofOf(RainSurface surface) {
        return Session.get().selection().room(model().assessment()).map(below -> new Roof(model(), below, surface));
    }

    private static OpenModel model() {
        return Session.get().model().orElseThrow();
    }
}
