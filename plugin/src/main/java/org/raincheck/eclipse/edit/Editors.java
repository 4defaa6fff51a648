package org.raincheck.eclipse.edit;

import java.util.List;
import java.util.stream.Stream;
import org.raincheck.assembly.Assembly;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.base.InputException;
import org.raincheck.construction.Catalogue;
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

    public static void room(RoomResult room) {
        open(Forms.room(room, uses()));
    }

    /** A surface of the selected room. */
    public static void roof(RainSurface surface) {
        Assessment results = model().assessment();
        Session.get()
                .selection()
                .room(results)
                .ifPresent(below -> open(Forms.roof(below, surface, results, catalogue())));
    }

    /** The model's materials are offered with this one first. */
    public static void material(String modelName) {
        List<String> names = Stream.concat(Stream.of(modelName), materialNames(model().assessment()).stream())
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
        new FormDialog(Forms.material(names, catalogue()), model().settings().settings()).open();
    }

    public static void source(SourceSummary source) {
        open(Forms.source(source));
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

    private static Catalogue catalogue() {
        try {
            return Catalogue.from(model().settings().settings());
        } catch (InputException fileHasGone) {
            // The edit itself will be refused with that cause.
            return Catalogue.standard();
        }
    }

    private static OpenModel model() {
        return Session.get().model().orElseThrow();
    }
}
