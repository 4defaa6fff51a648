package org.raincheck.construction.laboratory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.text.CsvRow;
import org.raincheck.text.TextFiles;
import org.raincheck.text.Words;

/** Levels by third octave or octave, down the rows or along the columns of a table. */
public final class BandTable {
    private static final int OCTAVE_OF_125_HZ = Bands.indexOf(125);
    private static final List<String> FREQUENCY_HEADINGS = List.of("hz", "freq", "fréq", "frec", "band", "octav");
    private static final List<String> LEVEL_HEADINGS = List.of("li", "intensity", "soundintensity", "level");
    /** What else a test report tabulates by band: pressure and power levels, and sound insulation. */
    private static final List<String> OTHER_QUANTITIES =
            List.of("lp", "lpa", "spl", "leq", "soundpressurelevel", "lw", "lwa", "soundpowerlevel", "r", "sri", "tl");

    private static final List<String> TIME_HEADINGS = List.of("ts", "structural", "reverberation");

    private final String source;
    private final NavigableMap<Integer, Double> levelsDb = new TreeMap<>();
    private final NavigableMap<Integer, Double> reverberationTimesS = new TreeMap<>();
    private boolean aWeighted;

    private BandTable(String source) {
        this.source = source;
    }

    /** From a group such as {@code {125: 50, 250: 52}}. */
    static BandTable of(Setting group) {
        BandTable table = new BandTable(group.place());
        for (Setting entry : group.entries()) {
            double hz = frequency(entry.key()).orElseThrow(() -> entry.error("is no frequency."));
            table.add(hz, entry.text(), "", entry.place());
        }
        return table;
    }

    /** From a CSV file. Titles, totals and bands outside 50 Hz to 5 kHz are passed over. */
    public static BandTable read(Path file) {
        BandTable table = new BandTable(file.toString());
        List<CsvRow> rows = upright(CsvRow.parse(TextFiles.read(file), file.toString()));
        int frequencies = frequencyColumn(rows);
        boolean last = frequencies > 0
                && rows.stream().allMatch(row -> row.cell(frequencies + 1).isEmpty());
        int levels = last ? frequencies - 1 : frequencies + 1;
        int times = -1;
        String otherQuantity = "";
        for (CsvRow row : rows) {
            OptionalDouble hz = frequency(row.cell(frequencies));
            if (hz.isPresent() && !otherQuantity.isEmpty()) {
                throw new InputException(file + ": the column \"" + otherQuantity + "\" is no sound intensity level."
                        + " Give the test's intensity level, in a column headed LI or LIA.");
            } else if (hz.isPresent()) {
                String place = file + ", line " + row.line();
                table.add(hz.getAsDouble(), row.cell(levels), times < 0 ? "" : row.cell(times), place);
            } else if (table.levelsDb.isEmpty()) {
                // A row of units may follow the headings. A title does not name the frequencies.
                String key = Words.key(row.cell(frequencies));
                boolean headings =
                        key.length() <= 2 || FREQUENCY_HEADINGS.stream().anyMatch(key::contains);
                levels = headings ? column(row, LEVEL_HEADINGS, frequencies, levels) : levels;
                if (headings && isOtherQuantity(row.cell(levels))) {
                    levels = weightedColumn(row, levels);
                }
                // A row of units leaves the verdict on the headings as it is.
                boolean units = !headings || quantity(row.cell(levels)).isEmpty();
                otherQuantity = units ? otherQuantity : isOtherQuantity(row.cell(levels)) ? row.cell(levels) : "";
                times = headings ? column(row, TIME_HEADINGS, frequencies, times) : times;
                table.aWeighted |= headings && saysAWeighted(row.cell(levels));
            }
        }
        return table;
    }

    /** An octave is split evenly among its thirds. Bands beyond the table repeat its nearest level. */
    public Spectrum levels() {
        boolean octaves = levelsDb.keySet().stream().allMatch(band -> (band - OCTAVE_OF_125_HZ) % 3 == 0);
        if (levelsDb.isEmpty()) {
            throw new InputException(
                    source + " holds no spectrum. Give one row for each band: its frequency in Hz, then its level.");
        }
        int last = Math.max(levelsDb.lastKey(), Bands.indexOf(octaves ? 2000 : 3150));
        for (int band = OCTAVE_OF_125_HZ; band <= last; band += octaves ? 3 : 1) {
            if (!levelsDb.containsKey(band)) {
                throw new InputException(source + " has no level for " + Bands.nominalHz(band) + " Hz. A spectrum needs"
                        + " every third octave from 125 Hz to 3150 Hz, or every octave from 125 Hz to 2000 Hz.");
            }
        }
        return Spectrum.ofDb(band -> nearest(levelsDb, band) - (octaves ? Decibels.ofRatio(3) : 0));
    }

    /** From the structural reverberation time, where the table has one (ISO 10140-5, Eq. I.1). */
    OptionalDouble lossFactor(int band) {
        return reverberationTimesS.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(2.2 / (Bands.nominalHz(band) * nearest(reverberationTimesS, band)));
    }

    private static double nearest(NavigableMap<Integer, Double> values, int band) {
        Map.Entry<Integer, Double> best = values.firstEntry();
        for (Map.Entry<Integer, Double> entry : values.entrySet()) {
            best = Math.abs(entry.getKey() - band) < Math.abs(best.getKey() - band) ? entry : best;
        }
        return best.getValue();
    }

    private void add(double hz, String level, String time, String place) {
        double position = 10 * Math.log10(hz / Bands.exactHz(0));
        int band = (int) Math.round(position);
        if (band < 0 || band >= Bands.COUNT || level.isEmpty() || level.equals("-")) {
            return;
        }
        if (Math.abs(position - band) > 0.15) {
            throw new InputException(place + ": " + Numbers.brief(hz, 1) + " Hz is no third-octave band.");
        }
        // Reports mark a band that background noise limited as an upper bound.
        double db = Numbers.parse(level.replaceAll("(?i)^[<≤]=?|dB$|\\*$", "")).orElse(Double.NaN);
        if (!(db >= -50 && db <= 130)) {
            throw new InputException(place + ": a level must be from -50 to 130 dB, not \"" + level + "\".");
        }
        if (levelsDb.put(band, aWeighted ? db - Bands.aWeightingDb(band) : db) != null) {
            throw new InputException(place + ": " + Bands.nominalHz(band) + " Hz is given twice.");
        }
        if (!time.isEmpty()) {
            double seconds = Numbers.parse(time).orElse(0);
            if (seconds < 1e-4 || seconds > 100) {
                throw new InputException(
                        place + ": a reverberation time must be from 0.0001 to 100 s, not \"" + time + "\".");
            }
            reverberationTimesS.put(band, seconds);
        }
    }

    /** Reads {@code 1000}, {@code 1k}, {@code 1.25 kHz} and {@code 1,250 Hz}. */
    public static OptionalDouble frequency(String text) {
        String plain = text.toLowerCase(Locale.ROOT).replace("hz", "").replaceAll("[\\s'\\u202f]", "");
        boolean kilo = plain.endsWith("k");
        OptionalDouble number = Numbers.parse(
                kilo ? plain.substring(0, plain.length() - 1) : plain.replaceAll("^(\\d)[.,](\\d{3})$", "$1$2"));
        return number.isPresent() && number.getAsDouble() > 0
                ? OptionalDouble.of(number.getAsDouble() * (kilo ? 1000 : 1))
                : OptionalDouble.empty();
    }

    private static int column(CsvRow header, List<String> headings, int frequencies, int otherwise) {
        for (int column = 0; column < header.cells().size(); column++) {
            String key = Words.key(header.cell(column));
            // An A-weighted column often stands beside the plain one.
            if (column != frequencies
                    && !saysAWeighted(key)
                    && headings.stream().anyMatch(key::startsWith)) {
                return column;
            }
        }
        return otherwise;
    }

    private static int weightedColumn(CsvRow header, int otherwise) {
        for (int column = 0; column < header.cells().size(); column++) {
            if (quantity(header.cell(column)).equals("lia")) {
                return column;
            }
        }
        return otherwise;
    }

    private static boolean isOtherQuantity(String heading) {
        return OTHER_QUANTITIES.contains(quantity(heading));
    }

    /** The heading without its unit. */
    private static String quantity(String heading) {
        return Words.key(heading).replaceFirst("(in)?dba?$", "");
    }

    private static boolean saysAWeighted(String heading) {
        String key = Words.key(heading);
        return key.startsWith("lia") || key.endsWith("dba");
    }

    // Every usable spectrum holds 500 Hz, and no level is as high as 500 dB.
    private static int cellOf(CsvRow row, double hz) {
        for (int column = 0; column < row.cells().size(); column++) {
            if (Math.abs(frequency(row.cell(column)).orElse(0) / hz - 1) < 0.01) {
                return column;
            }
        }
        return -1;
    }

    private static int frequencyColumn(List<CsvRow> rows) {
        return rows.stream()
                .mapToInt(row -> cellOf(row, 500))
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(0);
    }

    /** Turns a table whose frequencies run along a row, so that they run down a column. */
    public static List<CsvRow> upright(List<CsvRow> rows) {
        for (int header = 0; header + 1 < rows.size(); header++) {
            CsvRow frequencies = rows.get(header);
            if (cellOf(frequencies, 500) >= 0 && cellOf(frequencies, 1000) >= 0) {
                List<CsvRow> turned = new ArrayList<>();
                for (int column = 0; column < frequencies.cells().size(); column++) {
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
