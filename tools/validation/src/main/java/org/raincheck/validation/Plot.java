package org.raincheck.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.raincheck.base.Numbers;
import org.raincheck.spectrum.Bands;

/** Levels against frequency, as SVG. A band whose level is not finite is left out. */
final class Plot {
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");
    private static final List<String> DASHES = List.of("none", "8 4", "2 3", "10 3 2 3", "5 5", "14 4");
    private static final int LEFT = 56;
    private static final int RIGHT = 520;
    private static final int TOP = 36;
    private static final int BOTTOM = 300;

    private record Series(String label, List<Double> levels, boolean dotted) {}

    private final String title;
    private final String unit;
    private final List<Series> series = new ArrayList<>();

    Plot(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    String title() {
        return title;
    }

    /** Our own results. */
    Plot line(String label, IntToDoubleFunction dbOfBand) {
        return add(label, dbOfBand, false);
    }

    /** Values from elsewhere. */
    Plot points(String label, IntToDoubleFunction dbOfBand) {
        return add(label, dbOfBand, true);
    }

    String svg() {
        DoubleSummaryStatistics range = series.stream()
                .flatMap(one -> one.levels.stream())
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .summaryStatistics();
        int step = range.getMax() - range.getMin() > 90 ? 20 : range.getMax() - range.getMin() > 35 ? 10 : 5;
        int low = step * (int) Math.floor(range.getMin() / step);
        int high = step * ((int) Math.floor(range.getMax() / step) + 1);
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 760 346\""
                + " width=\"760\" role=\"img\" font-family=\"sans-serif\" font-size=\"12\">\n<title>" + escaped(title)
                + "</title>\n<rect width=\"760\" height=\"346\" fill=\"#fff\"/>\n");
        svg.append(text(LEFT, 20, "font-weight=\"bold\"", title));
        for (int level = low; level <= high; level += step) {
            double y = y(level, low, high);
            svg.append(grid(LEFT, y, RIGHT, y)).append(text(LEFT - 6, y + 4, "text-anchor=\"end\"", "" + level));
        }
        for (int band = 1; band < Bands.COUNT; band += 3) {
            svg.append(grid(x(band), TOP, x(band), BOTTOM))
                    .append(text(x(band), BOTTOM + 16, "text-anchor=\"middle\"", "" + Bands.nominalHz(band)));
        }
        svg.append(text((LEFT + RIGHT) / 2.0, BOTTOM + 36, "text-anchor=\"middle\"", "Frequency, Hz"));
        svg.append(text(-(TOP + BOTTOM) / 2.0, 16, "text-anchor=\"middle\" transform=\"rotate(-90)\"", unit));
        for (int index = 0; index < series.size(); index++) {
            svg.append(drawn(index, low, high));
        }
        return svg + "</svg>\n";
    }

    private Plot add(String label, IntToDoubleFunction dbOfBand, boolean dotted) {
        double[] levels = IntStream.range(0, Bands.COUNT).mapToDouble(dbOfBand).toArray();
        series.add(new Series(label, Arrays.stream(levels).boxed().toList(), dotted));
        return this;
    }

    private String drawn(int index, int low, int high) {
        Series one = series.get(index);
        int style = (int) series.subList(0, index).stream()
                        .filter(other -> other.dotted == one.dotted)
                        .count()
                % COLOURS.size();
        double legendY = TOP + 8 + 20 * index;
        // The legend's sample is the first stroke of the same path.
        StringBuilder path = new StringBuilder(
                one.dotted ? "M" + point(RIGHT + 26, legendY) + "h0" : "M" + point(RIGHT + 12, legendY) + "h28");
        boolean joined = false;
        for (int band = 0; band < Bands.COUNT; band++) {
            double level = one.levels.get(band);
            if (Double.isFinite(level)) {
                path.append(joined ? "L" : "M").append(point(x(band), y(level, low, high)));
                path.append(one.dotted ? "h0" : "");
            }
            joined = Double.isFinite(level) && !one.dotted;
        }
        String stroke = one.dotted
                ? "stroke-width=\"7\" stroke-linecap=\"round\""
                : "stroke-width=\"2\" stroke-dasharray=\"" + DASHES.get(style) + "\"";
        return "<path fill=\"none\" stroke=\"" + COLOURS.get(style) + "\" " + stroke + " d=\"" + path + "\"/>\n"
                + text(RIGHT + 46, legendY + 4, "text-anchor=\"start\"", one.label);
    }

    private static double x(int band) {
        return LEFT + (RIGHT - LEFT) * (double) band / (Bands.COUNT - 1);
    }

    private static double y(double level, int low, int high) {
        return BOTTOM - (BOTTOM - TOP) * (level - low) / (high - low);
    }

    private static String point(double x, double y) {
        return Numbers.brief(x, 0) + " " + Numbers.brief(y, 0);
    }

    private static String grid(double fromX, double fromY, double toX, double toY) {
        return "<path stroke=\"#ddd\" d=\"M" + point(fromX, fromY) + "L" + point(toX, toY) + "\"/>\n";
    }

    private static String text(double x, double y, String attributes, String text) {
        return "<text x=\"" + Numbers.brief(x, 0) + "\" y=\"" + Numbers.brief(y, 0) + "\" " + attributes + ">"
                + escaped(text) + "</text>\n";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }
}
