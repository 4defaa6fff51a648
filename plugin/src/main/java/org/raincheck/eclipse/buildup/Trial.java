package org.raincheck.eclipse.buildup;

import org.raincheck.assessment.Assessment;
import org.raincheck.base.Progress;
import org.raincheck.eclipse.session.OpenModel;
import org.raincheck.yaml.SettingsText;

/** Checks drafts for rain alone. A new roof also changes the paths of equipment noise, which can take seconds to follow. */
public record Trial(OpenModel model) {
    /** Keep it off the display's thread. */
    public Assessment of(SettingsText settings) {
        return model.assessment().sources().isEmpty()
                ? model.project().assess(settings.settings(), Progress.NONE)
                : model.project().assessRainAlone(settings.settings());
    }
}
