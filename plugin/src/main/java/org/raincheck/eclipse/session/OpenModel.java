package org.raincheck.eclipse.session;

import org.raincheck.assessment.Assessment;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.construction.Catalogue;
import org.raincheck.workflow.Project;
import org.raincheck.yaml.SettingsText;

/** A model with its settings as edited so far, and the results of exactly those settings. */
public record OpenModel(Project project, SettingsText settings, Assessment assessment) {
    static OpenModel assess(Project project, SettingsText settings, Progress progress) {
        Assessment assessment = project.assess(settings.settings(), progress);
        // Every view shows them, and the display's thread must not wait for them.
        assessment.questions();
        return new OpenModel(project, settings, assessment);
    }

    public ModelFiles files() {
        return new ModelFiles(project.models(), settings.file());
    }

    /** With the user's own entries. */
    public Catalogue catalogue() {
        try {
            return Catalogue.from(settings.settings());
        } catch (InputException fileHasGone) {
            // An edit will be refused with that cause.
            return Catalogue.standard();
        }
    }
}
