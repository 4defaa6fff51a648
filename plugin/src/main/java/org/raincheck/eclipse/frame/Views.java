package org.raincheck.eclipse.frame;

import java.util.Objects;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.raincheck.eclipse.session.Worker;
import org.raincheck.eclipse.widgets.Messages;

/** Brings views to the front. */
public final class Views {
    private Views() {}

    public static void show(String id) {
        try {
            Objects.requireNonNullElse(
                            PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                            PlatformUI.getWorkbench().getWorkbenchWindows()[0])
                    .getActivePage()
                    .showView(id);
        } catch (PartInitException e) {
            Messages.refuse("Cannot show the view", Worker.causeOf(e));
        }
    }
}
