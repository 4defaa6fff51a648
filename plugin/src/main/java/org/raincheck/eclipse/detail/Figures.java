package org.raincheck.eclipse.detail;

import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Numbers;
import org.raincheck.eclipse.widgets.Block;
import org.raincheck.eclipse.widgets.Colours;
import org.raincheck.eclipse.widgets.Fonts;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/** The pictures of the room page. */
final class Figures {
    private static final int AXIS_LEFT_PX = 26;
    private static final int AXIS_FOOT_PX = 18;
    private static final int CHART_RANGE_DB = 50;

    private Figures() {}

    static Block rule() {
        return new Block.Figure(14, 1, "", (gc, box) -> {
            gc.setBackground(Colours.RULE);
            gc.fillRectangle(box);
        });
    }

    static Block share(double percent) {
        return new Block.Figure(3, 5, "", (gc, box) -> {
            gc.setBackground(Colours.RULE);
            gc.fillRectangle(box);
            gc.setBackground(Colours.BAR);
            gc.fillRectangle(box.x, box.y, (int) Math.round(box.width * percent / 100), box.height);
        });
    }

    /** The level as a bar, its uncertainty as a paler extension, and the limit as a mark across them. */
    static Block gauge(Verdict verdict, double marginDb, double uncertaintyDb) {
        return new Block.Figure(6, 32, "", (gc, box) -> {
            double reachDb = Math.max(20, Math.max(marginDb, uncertaintyDb - marginDb) + 4);
            DoubleToIntFunction xOf = overDb -> (int) Math.round(box.width * (0.5 + overDb / reachDb / 2));
            gc.setBackground(Colours.fill(Verdict.NOT_APPLICABLE));
            gc.fillRectangle(box.x, box.y + 3, box.width, 10);
            gc.setBackground(Colours.ink(verdict));
            gc.setAlpha(70);
            gc.fillRectangle(box.x, box.y + 3, xOf.applyAsInt(uncertaintyDb - marginDb), 10);
            gc.setAlpha(255);
            gc.fillRectangle(box.x, box.y + 3, xOf.applyAsInt(-marginDb), 10);
            gc.setBackground(Colours.PAPER);
            gc.fillRectangle(box.x + box.width / 2 - 2, box.y, 4, 16);
            gc.setBackground(Colours.INK);
            gc.fillRectangle(box.x + box.width / 2 - 1, box.y - 1, 2, 18);
            caption(gc, "limit", box.x + box.width / 2, box.y + 18);
        });
    }

    static Block spectrum(Spectrum spectrum) {
        List<Integer> bands = IntStream.range(0, Bands.COUNT)
                .filter(band -> spectrum.ratio(band) > 0)
                .boxed()
                .toList();
        String description = bands.stream()
                .map(band -> Bands.nominalHz(band) + " Hz\t" + Numbers.fixed(spectrum.db(band), 1))
                .collect(Collectors.joining("\n"));
        int topDb = 10
                * (int) Math.ceil(bands.stream().mapToDouble(spectrum::db).max().orElse(0) / 10);
        return new Block.Figure(10, 120, description, (gc, box) -> {
            Rectangle plot =
                    new Rectangle(box.x + AXIS_LEFT_PX, box.y, box.width - AXIS_LEFT_PX, box.height - AXIS_FOOT_PX);
            for (int belowTopDb = 0; belowTopDb <= CHART_RANGE_DB; belowTopDb += 10) {
                int y = plot.y + plot.height * belowTopDb / CHART_RANGE_DB;
                gc.setBackground(Colours.RULE);
                gc.fillRectangle(plot.x, y, plot.width, 1);
                caption(gc, String.valueOf(topDb - belowTopDb), box.x + 10, y - 7);
            }
            paintBars(gc, plot, spectrum, topDb);
        });
    }

    private static void paintBars(GC gc, Rectangle plot, Spectrum spectrum, int topDb) {
        double stepPx = (double) plot.width / Bands.COUNT;
        for (int band = 0; band < Bands.COUNT; band++) {
            int left = plot.x + (int) (band * stepPx);
            int height = (int) Math.round(plot.height * Math.max(0, 1 - (topDb - spectrum.db(band)) / CHART_RANGE_DB));
            gc.setBackground(Colours.BAR);
            gc.fillRectangle(left + 1, plot.y + plot.height - height, (int) stepPx - 2, height);
            int hz = Bands.nominalHz(band);
            if (band % 3 == Bands.indexOf(63)) {
                caption(
                        gc,
                        hz < 1000 ? String.valueOf(hz) : hz / 1000 + "k",
                        left + (int) (stepPx / 2),
                        plot.y + plot.height + 3);
            }
        }
    }

    private static void caption(GC gc, String text, int centreX, int top) {
        gc.setFont(Fonts.SMALL.get());
        gc.setForeground(Colours.FAINT);
        gc.drawString(text, centreX - gc.stringExtent(text).x / 2, top, true);
    }
}
