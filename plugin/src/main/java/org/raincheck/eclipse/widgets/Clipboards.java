package org.raincheck.eclipse.widgets;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Widget;

/** Copies text for other programs. */
final class Clipboards {
    private Clipboards() {}

    static void copy(Widget from, String text) {
        if (text.isEmpty()) {
            return;
        }
        Clipboard clipboard = new Clipboard(from.getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** A cell for a spreadsheet, in which a name from the model must not become a formula. */
    static String cell(String text, boolean numeric) {
        String line = text.replaceAll("\\s", " ").strip();
        return !numeric && !line.isEmpty() && "=+-@\"".indexOf(line.charAt(0)) >= 0 ? "'" + line : line;
    }
}
