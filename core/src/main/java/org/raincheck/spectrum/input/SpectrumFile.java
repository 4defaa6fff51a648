package org.raincheck.spectrum.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Bands;
import org.raincheck.text.CsvRow;
import org.raincheck.text.TextFiles;

/**
 * A CSV file with a column of frequencies and a column for each quantity, or the same turned on its side. Titles may
 * stand above the bands, and totals among or below them.
 */
public final class SpectrumFile {
    private static final Pattern UNIT = Pattern.compile("(?i)[\\[(]?(|-|hz|db.*|m/.*|n ?s/m|°|deg)[\\])]?");
    private static final Pattern DIGIT = Pattern.compile("\\d");

    /** A column that holds all of these is one of frequencies: no level is as high. */
    private static final List<Integer> MIDDLE_OCTAVES_HZ = List.of(250, 500, 1000, 2000);

    private final Path file;
    private final int width;
    private final int frequencyColumn;
    private final boolean frequenciesLast;
    private final List<CsvRow> headingRows = new ArrayList<>();
    private final List<CsvRow> bandRows = new ArrayList<>();

    private SpectrumFile(Path file, List<CsvRow> rows) {
        this.file = file;
        this.width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        this.frequencyColumn = frequencyColumn(rows, width);
        this.frequenciesLast = frequencyColumn > 0
                && rows.stream().allMatch(row -> row.cell(frequencyColumn + 1).isEmpty());
        boolean valuesBegun = false;
        for (int index = 0; index < rows.size(); index++) {
            CsvRow row = rows.get(index);
            OptionalDouble hz = Frequencies.parseHz(row.cell(frequencyColumn));
            if (hz.isPresent()
                    && !valuesBegun
                    && isTitle(hz.getAsDouble(), rows.subList(index + 1, rows.size()), frequencyColumn)) {
                continue;
            }
            if (hz.isPresent()) {
                bandRows.add(row);
                valuesBegun |= holdsValues(row, frequencyColumn, hz.getAsDouble());
            } else if (!valuesBegun) {
                headingRows.add(row);
            }
        }
    }

    public static SpectrumFile read(Path file) {
        return new SpectrumFile(file, upright(CsvRow.parse(TextFiles.read(file), file.toString())));
    }

    public int frequencyColumn() {
        return frequencyColumn;
    }

    /** Where the values are if no heading says so: after the frequencies, or before them if they come last. */
    public int columnBesideFrequencies() {
        return frequenciesLast ? frequencyColumn - 1 : frequencyColumn + 1;
    }

    /** The titles, headings and units above the values. */
    public List<CsvRow> headingRows() {
        return List.copyOf(headingRows);
    }

    /** A column's cells, each under its frequency as written. A blank or a dash stands for no value. */
    public List<Setting> cells(int column) {
        List<Setting> cells = new ArrayList<>();
        for (CsvRow row : bandRows) {
            String text = row.cell(column);
            if (!text.isEmpty() && !text.equals("-")) {
                String place = file + ", line " + row.line();
                cells.add(new Setting(row.cell(frequencyColumn), place, file, text, List.of(), List.of()));
            }
        }
        return cells;
    }

    /** The error for a file in which no values are found. */
    public InputException noSpectrum() {
        return new InputException(
                file + " holds no spectrum. Give one row for each band: its frequency in Hz, then its values.");
    }

    /** Every column that has values, as a group under its heading. Text before the frequencies is a label. */
    List<Setting> columns() {
        CsvRow headings = headings();
        List<Setting> columns = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            List<Setting> cells = cells(column);
            if (column < frequencyColumn) {
                cells.removeIf(cell -> Numbers.parse(cell.text()).isEmpty());
            }
            if (column != frequencyColumn && !cells.isEmpty()) {
                columns.add(new Setting(headings.cell(column), file.toString(), file, null, List.of(), cells));
            }
        }
        if (columns.isEmpty()) {
            throw noSpectrum();
        }
        return columns;
    }

    /** The last row above the values that is neither a title, which fills the first cell alone, nor their units. */
    private CsvRow headings() {
        CsvRow headings = new CsvRow(0, List.of());
        for (CsvRow row : headingRows) {
            boolean units = !headings.cells().isEmpty() && row.cells().stream().allMatch(UNIT.asMatchPredicate());
            if (!units && !row.cell(Math.max(1, frequencyColumn)).isEmpty()) {
                headings = row;
            }
        }
        return headings;
    }

    /** A year in a title reads as 2 kHz. It is known by the text that follows it, and by that band's own row. */
    private static boolean isTitle(double hz, List<CsvRow> below, int frequencyColumn) {
        List<OptionalDouble> next = below.stream()
                .map(row -> Frequencies.parseHz(row.cell(frequencyColumn)))
                .toList();
        return !next.isEmpty()
                && next.get(0).isEmpty()
                && next.stream()
                        .flatMapToDouble(OptionalDouble::stream)
                        .anyMatch(other -> Frequencies.nearestBand(other) == Frequencies.nearestBand(hz));
    }

    /** Any other number in a title is seldom that of a band, with a value beside it. */
    private static boolean holdsValues(CsvRow row, int frequencyColumn, double hz) {
        return Frequencies.isMidBand(hz)
                && IntStream.range(0, row.cells().size())
                        .filter(column -> column != frequencyColumn)
                        .mapToObj(row::cell)
                        .anyMatch(cell -> Frequencies.isInRange(hz)
                                ? DIGIT.matcher(cell).find()
                                : Numbers.parse(cell).isPresent());
    }

    /** The first that holds the middle octaves; in a shorter table, the first of those that name the most bands. */
    private static int frequencyColumn(List<CsvRow> rows, int width) {
        int best = 0;
        int mostBands = 0;
        for (int column = 0; column < width; column++) {
            List<String> cells = new ArrayList<>();
            Set<Integer> bands = new HashSet<>();
            for (CsvRow row : rows) {
                cells.add(row.cell(column));
                bands.add((int) Math.round(Frequencies.parseHz(row.cell(column)).orElse(0)));
            }
            if (MIDDLE_OCTAVES_HZ.stream().allMatch(hz -> holds(cells, hz))) {
                return column;
            }
            bands.retainAll(Bands.NOMINAL_HZ);
            if (bands.size() > mostBands) {
                best = column;
                mostBands = bands.size();
            }
        }
        return best;
    }

    /** Exact mid-band frequencies lie within 1% of the nominal ones. */
    private static boolean holds(List<String> cells, double nominalHz) {
        return cells.stream()
                .anyMatch(cell -> Math.abs(Frequencies.parseHz(cell).orElse(0) / nominalHz - 1) < 0.01);
    }

    /** Turns a table whose frequencies run along a row, so that they run down a column. */
    private static List<CsvRow> upright(List<CsvRow> rows) {
        for (int header = 0; header + 1 < rows.size(); header++) {
            List<String> frequencies = rows.get(header).cells();
            if (holds(frequencies, 500) && holds(frequencies, 1000)) {
                List<CsvRow> turned = new ArrayList<>();
                for (int column = 0; column < frequencies.size(); column++) {
                    List<String> cells = new ArrayList<>();
                    for (CsvRow row : rows.subList(header, rows.size())) {
                        cells.add(row.cell(column));
                    }
                    turned.add(new CsvRow(rows.get(header + 1).line(), cells));
                }
                return turned;
            }
        }
        return rows;
    }
}
