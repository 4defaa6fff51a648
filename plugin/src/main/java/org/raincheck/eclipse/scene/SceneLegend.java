package org.raincheck.eclipse.scene;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.jspecify.annotations.Nullable;
import org.raincheck.eclipse.widgets.Colours;
import org.raincheck.eclipse.widgets.Fonts;
import org.raincheck.report.scene.Look;
import org.raincheck.report.scene.Scene;

/** The key, on as many lines under the picture as it needs. */
final class SceneLegend {
    static final int SWATCH_PX = 12;
    private static final int MARGIN_PX = 12;
    private static final int GAP_PX = 4;

    private record Entry(String text, @Nullable Look look, int x, int line) {}

    private final GC gc;
    private final int widthPx;
    private final int linePx;
    private final List<Entry> entries = new ArrayList<>();
    private int x = MARGIN_PX;
    private int line;

    SceneLegend(GC gc, List<Scene.Key> keys, int widthPx) {
        this.gc = gc;
        this.widthPx = widthPx;
        gc.setFont(Fonts.SMALL.get());
        linePx = gc.getFontMetrics().getHeight() + GAP_PX;
        for (Scene.Key key : keys) {
            makeRoom(widthOf(key.title(), null)
                    + key.looks().stream()
                            .mapToInt(look -> widthOf(look.label(), look))
                            .sum());
            add(key.title(), null);
            key.looks().forEach(look -> add(look.label(), look));
            x += MARGIN_PX;
        }
    }

    private int widthOf(String text, @Nullable Look look) {
        return gc.stringExtent(text).x + MARGIN_PX + (look == null ? 0 : SWATCH_PX + GAP_PX);
    }

    private void makeRoom(int neededPx) {
        if (x > MARGIN_PX && x + neededPx > widthPx) {
            x = MARGIN_PX;
            line++;
        }
    }

    private void add(String text, @Nullable Look look) {
        int neededPx = widthOf(text, look);
        makeRoom(neededPx);
        entries.add(new Entry(text, look, x, line));
        x += neededPx;
    }

    int heightPx() {
        return (line + 1) * linePx + 2 * GAP_PX;
    }

    void paint(int topPx) {
        gc.setFont(Fonts.SMALL.get());
        gc.setBackground(Colours.PAPER);
        gc.fillRectangle(0, topPx, widthPx, heightPx());
        for (Entry entry : entries) {
            int y = topPx + GAP_PX + entry.line() * linePx;
            Look look = entry.look();
            if (look != null) {
                swatch(gc, look, entry.x(), y + linePx / 2);
            }
            gc.setForeground(look == null ? Colours.INK : Colours.FAINT);
            gc.drawString(entry.text(), entry.x() + (look == null ? 0 : SWATCH_PX + GAP_PX), y + GAP_PX / 2, true);
        }
    }

    static void swatch(GC gc, Look look, int x, int middleY) {
        int y = middleY - SWATCH_PX / 2;
        gc.setBackground(colour(look.sideRgb()));
        gc.fillRectangle(x, y, SWATCH_PX, SWATCH_PX);
        int rim = look.sideRgb() == look.rgb() ? 0 : 3;
        int size = SWATCH_PX - 2 * rim;
        gc.setBackground(colour(look.rgb()));
        gc.fillRectangle(x + rim, y + rim, size, size);
        gc.setBackground(colour(look.stripeRgb()));
        int left = x + rim;
        int top = y + rim;
        int third = size / 3;
        gc.fillPolygon(new int[] {
            left,
            top + size - third,
            left + size - third,
            top,
            left + size,
            top,
            left + size,
            top + third,
            left + third,
            top + size,
            left,
            top + size
        });
        gc.setForeground(Colours.FAINT);
        gc.drawRectangle(x, y, SWATCH_PX - 1, SWATCH_PX - 1);
    }

    private static Color colour(int rgb) {
        return Colours.either(rgb, rgb);
    }
}
