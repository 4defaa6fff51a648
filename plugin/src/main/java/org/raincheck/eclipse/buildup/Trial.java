package org.raincheck.eclipse.buildup;

import java.util.List;
import java.util.function.Function;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.Once;
import org.raincheck.base.Progress;
import org.raincheck.building.Building;
import org.raincheck.check.Assessor;
import org.raincheck.eclipse.session.OpenModel;
import org.raincheck.equipment.fabric.SoundReductions;
import org.raincheck.settings.Setting;
import org.raincheck.ventilation.DuctRules;
import org.raincheck.yaml.SettingsText;

/** Checks drafts for rain alone. A new roof also changes the paths of equipment noise, which can take seconds to follow. */
public final class Trial {
    private static final List<String> OF_SERVICES =
            List.of("equipment", "equipmentMethod", SoundReductions.SETTINGS_KEY, DuctRules.SECTION);

    private final Function<Setting, Assessment> check;

    public Trial(OpenModel model) {
        if (model.assessment().sources().isEmpty()) {
            check = settings -> model.project().assess(settings, Progress.NONE);
            return;
        }
        Building whole = model.project().building();
        Once<Assessor> assessor = new Once<>(() -> new Assessor(new Building(
                whole.name(), whole.fileNames(), whole.storeys(), whole.rooms(), whole.sides(), whole.diagnostics())));
        check = settings -> {
            Setting ofRain = settings;
            for (String key : OF_SERVICES) {
                ofRain = ofRain.without(key);
            }
            return assessor.get().assess(ofRain, Progress.NONE);
        };
    }

    /** Keep it off the display's thread. */
    public Assessment of(SettingsText settings) {
        return check.apply(settings.settings());
    }
}
