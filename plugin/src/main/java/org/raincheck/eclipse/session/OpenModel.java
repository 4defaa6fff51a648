package org.raincheck.eclipse.session;

import org.raincheck.assessment.Assessment;
import org.raincheck.base.Progress;
import org.raincheck.workflow.Project;
import org.raincheck.yaml.SettingsText;

/** A model with its settings as edited so far, and the results of exactly those settings. */
public record OpenModel(Project project, SettingsText settings, Assessment assessment) {
    static OpenModel assess(Project project, SettingsText settings, Progress progress) {
        return new OpenModel(project, settings, project.assess(settings.settings(), progress));
    }

    public ModelFiles files() {
        return new ModelFiles(project.models(), settings.file());
    }
}
