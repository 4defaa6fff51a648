package org.raincheck.eclipse.widgets;

import java.util.List;
import java.util.function.ToIntFunction;

/** Shares the width of a table between its columns, so that none lies beyond its edge and no figure is cut. */
final class ColumnWidths {
    /**
     * What one column asks for; 0 px if it is not to be shown.
     *
     * @param spared as in {@link Column}
     */
    record Need(int fullPx, int leastPx, int spared) {}

    private ColumnWidths() {}

    /** Long texts are cut first, and then columns are left out. Those have a width of 0. */
    static int[] share(List<Need> needs, int widthPx) {
        List<Need> kept = needs;
        for (int turn = 1; turn <= needs.size() && total(kept, Need::leastPx) > widthPx; turn++) {
            int leaving = turn;
            kept = kept.stream()
                    .map(need -> need.spared() == leaving ? new Need(0, 0, 0) : need)
                    .toList();
        }
        int leastPx = total(kept, Need::leastPx);
        int fullPx = total(kept, Need::fullPx);
        if (fullPx <= widthPx) {
            return kept.stream()
                    .mapToInt(need -> need.fullPx() * widthPx / Math.max(1, fullPx))
                    .toArray();
        }
        int[] widthsPx = kept.stream().mapToInt(Need::leastPx).toArray();
        // A pixel to each in turn, so that the shorter texts become whole.
        for (int index = 0, leftPx = widthPx - leastPx; leftPx > 0; index = (index + 1) % widthsPx.length) {
            if (widthsPx[index] < kept.get(index).fullPx()) {
                widthsPx[index]++;
                leftPx--;
            }
        }
        return widthsPx;
    }

    private static int total(List<Need> needs, ToIntFunction<Need> pixels) {
        return needs.stream().mapToInt(pixels).sum();
    }
}
