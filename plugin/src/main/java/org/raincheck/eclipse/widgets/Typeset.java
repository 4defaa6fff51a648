package org.raincheck.eclipse.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;

/** The runs of a line, wrapped to a width and placed on a page. */
final class Typeset {
    /** Where a link lies on the page. */
    record Link(Rectangle bounds, Runnable action) {}

    private final TextLayout layout;
    private final Rectangle size;
    private final int firstLineHeightPx;
    private List<Block.Run> runs;
    private Point origin = new Point(0, 0);

    /** A width of -1 keeps it on one line. */
    Typeset(Device device, List<Block.Run> runs, int widthPx) {
        this.runs = runs;
        layout = new TextLayout(device);
        layout.setFont(Fonts.SMALL.get());
        layout.setText(runs.stream().map(Block.Run::text).collect(Collectors.joining()));
        layout.setSpacing(1);
        layout.setWidth(widthPx);
        int start = 0;
        for (Block.Run run : runs) {
            layout.setStyle(
                    new TextStyle(run.font().get(), run.colour(), null),
                    start,
                    start + run.text().length() - 1);
            start += run.text().length();
        }
        size = layout.getBounds();
        firstLineHeightPx = layout.getLineBounds(0).height;
    }

    /** Equal for lines that look the same, whatever their links do. */
    static List<Object> look(List<Block.Run> runs, int widthPx) {
        return List.of(
                widthPx,
                runs.stream()
                        .map(run -> List.of(run.text(), run.font(), run.colour()))
                        .toList());
    }

    /** For runs of the same {@link #look}. */
    Typeset reusedFor(List<Block.Run> others) {
        runs = others;
        return this;
    }

    void moveTo(int x, int y) {
        origin = new Point(x, y);
    }

    Rectangle bounds() {
        return new Rectangle(origin.x, origin.y, size.width, size.height);
    }

    int firstLineHeightPx() {
        return firstLineHeightPx;
    }

    String text() {
        return layout.getText();
    }

    List<Link> links() {
        List<Link> links = new ArrayList<>();
        int start = 0;
        for (Block.Run run : runs) {
            if (run.action() != null) {
                Rectangle box = layout.getBounds(start, start + run.text().length() - 1);
                links.add(new Link(
                        new Rectangle(origin.x + box.x, origin.y + box.y, box.width, box.height), run.action()));
            }
            start += run.text().length();
        }
        return links;
    }

    void draw(GC gc, int scrolledPx) {
        layout.draw(gc, origin.x, origin.y - scrolledPx);
    }

    void dispose() {
        layout.dispose();
    }
}
