package org.raincheck.eclipse.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColumnWidthsTest {
    private static final List<ColumnWidths.Need> NEEDS = List.of(
            new ColumnWidths.Need(300, 100, 0),
            new ColumnWidths.Need(80, 80, 1),
            new ColumnWidths.Need(50, 50, 0),
            new ColumnWidths.Need(0, 0, 0));

    @Test
    void longTextsAreCutBeforeAColumnIsLeftOut() {
        assertThat(ColumnWidths.share(NEEDS, 250)).containsExactly(120, 80, 50, 0);
        assertThat(ColumnWidths.share(NEEDS, 200)).containsExactly(150, 0, 50, 0);
    }

    @Test
    void noFigureIsCutAndNothingLiesBeyondTheEdge() {
        for (int widthPx = 150; widthPx < 2000; widthPx++) {
            int[] widthsPx = ColumnWidths.share(NEEDS, widthPx);
            assertThat(IntStream.of(widthsPx).sum()).isBetween(widthPx - NEEDS.size(), widthPx);
            assertThat(widthsPx[2]).isGreaterThanOrEqualTo(50);
        }
    }
}
