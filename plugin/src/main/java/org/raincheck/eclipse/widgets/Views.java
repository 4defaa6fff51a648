package org.raincheck.eclipse.widgets;

import java.util.Objects;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Brings views to the front. */
public final class Views {
    /** Here, as a command shows that view while the views need the commands. */
    public static final String SPECIFICATION_ID = "org.raincheck.eclipse.specification";

    public static final String EDITS_ID = "org.raincheck.eclipse.edits";

    private Views() {}

    public static void show(String id) {
        try {
            Objects.requireNonNullElse(
                            PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                            PlatformUI.getWorkbench().getWorkbenchWindows()[0])
                    .getActivePage()
                    .showView(id);
        } catch (PartInitException e) {
            Messages.refuse("Cannot show the view", String.valueOf(e.getMessage()));
        }
    }
}
