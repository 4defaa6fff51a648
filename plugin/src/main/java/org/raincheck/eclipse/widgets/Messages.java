package org.raincheck.eclipse.widgets;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Message boxes over the active window. */
public final class Messages {
    private Messages() {}

    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    public static void refuse(String title, String cause) {
        MessageDialog.openError(shell(), title, cause);
    }

    /** The index of the button that was pressed, or -1 if the box was closed. */
    public static int ask(String title, String question, String... buttons) {
        return MessageDialog.open(MessageDialog.QUESTION, shell(), title, question, SWT.SHEET, buttons);
    }

    /** As {@link #ask}, for good news. */
    public static int inform(String title, String news, String... buttons) {
        return MessageDialog.open(MessageDialog.INFORMATION, shell(), title, news, SWT.SHEET, buttons);
    }

    /** Shows what was just done in the status line. */
    public static void tell(String news) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        if (window != null
                && window.getActivePage() != null
                && window.getActivePage().getActivePart() instanceof IViewPart view) {
            view.getViewSite().getActionBars().getStatusLineManager().setMessage(news);
        }
    }
}
