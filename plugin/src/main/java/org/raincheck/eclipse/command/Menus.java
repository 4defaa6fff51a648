package org.raincheck.eclipse.command;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.raincheck.eclipse.session.ModelFiles;
import org.raincheck.eclipse.session.Preferences;
import org.raincheck.eclipse.session.Session;
import org.raincheck.report.ReportFormat;

/** The menus whose entries are known only at run time. */
public final class Menus {
    private Menus() {}

    /** The models that were opened last. */
    public static final class Recent extends CompoundContributionItem {
        @Override
        protected IContributionItem[] getContributionItems() {
            List<ModelFiles> recent = Preferences.recent();
            return recent.isEmpty()
                    ? new IContributionItem[] {item("None yet", false, () -> {})}
                    : recent.stream()
                            .map(files -> item(
                                    files.label() + "  –  " + files.folder(), true, () -> FileCommands.open(files)))
                            .toArray(IContributionItem[]::new);
        }
    }

    /** One entry for each report format. */
    public static final class Formats extends CompoundContributionItem {
        @Override
        protected IContributionItem[] getContributionItems() {
            return Stream.of(ReportFormat.values())
                    .map(format -> item(
                            format.label() + "…",
                            Session.get().model().isPresent(),
                            () -> OutputCommands.export(format)))
                    .toArray(IContributionItem[]::new);
        }
    }

    private static IContributionItem item(String label, boolean enabled, Runnable chosen) {
        // JFace takes what follows the last @ for a shortcut, so a path that has one needs another at its end.
        Action action = new Action(LegacyActionTools.escapeMnemonics(label) + (label.contains("@") ? "@" : "")) {
            @Override
            public void run() {
                chosen.run();
            }
        };
        action.setEnabled(enabled);
        return new ActionContributionItem(action);
    }
}
