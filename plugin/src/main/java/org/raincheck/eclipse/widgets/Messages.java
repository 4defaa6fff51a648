package org.raincheck.eclipse.widgets;

import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;

/** Message boxes over the active window. */
public final class Messages {
    private static String latestNews = "";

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
        latestNews = news;
        Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getViewReferences()))
                .filter(reference -> reference.getId().startsWith("org.raincheck."))
                .flatMap(reference -> Stream.ofNullable(reference.getView(false)))
                .forEach(Messages::tellLatest);
    }

    /** Each view has a status line of its own, which comes to the front with it. */
    public static void tellLatest(IViewPart view) {
        view.getViewSite().getActionBars().getStatusLineManager().setMessage(latestNews);
    }
}
