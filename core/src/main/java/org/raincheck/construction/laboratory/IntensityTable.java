package org.raincheck.construction.laboratory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.InputException;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.spectrum.input.BandValues;
import org.raincheck.spectrum.input.Frequencies;
import org.raincheck.spectrum.input.SpectrumFile;
import org.raincheck.text.CsvRow;
import org.raincheck.text.Words;

/** The sound intensity levels of a rain noise test, picked from what else its report tabulates. */
public final class IntensityTable {

    private static final List<String> FREQUENCY_HEADINGS = List.of("hz", "freq", "fréq", "frec", "band", "octav");
    private static final List<String> LEVEL_HEADINGS = List.of("li", "intensity", "soundintensity", "level");
    /** What else a test report tabulates by band: pressure and power levels, and sound insulation. */
    private static final List<String> OTHER_QUANTITIES =
            List.of("lp", "lpa", "spl", "leq", "soundpressurelevel", "lw", "lwa", "soundpowerlevel", "r", "sri", "tl");

    private static final List<String> TIME_HEADINGS = List.of("ts", "structural", "reverberation");

    private final BandValues levelsDb;
    private final boolean aWeighted;
    private final @Nullable BandValues reverberationTimesS;

    private IntensityTable(String place, List<Setting> levels, boolean aWeighted, List<Setting> times) {
        this.levelsDb = values(
                "the level",
                place,
                levels.stream().map(IntensityTable::withoutMarks).toList(),
                -50,
                130);
        this.aWeighted = aWeighted;
        this.reverberationTimesS = times.isEmpty() ? null : values("the reverberation time", place, times, 1e-4, 100);
        int last = Math.max(levelsDb.highestGiven(), Bands.indexOf(levelsDb.inOctaves() ? 2000 : 3150));
        for (int band = Bands.indexOf(125); band <= last; band += levelsDb.inOctaves() ? 3 : 1) {
            if (!levelsDb.isGiven(band)) {
                throw new InputException(place + " has no level for " + Bands.nominalHz(band) + " Hz. A spectrum needs"
                        + " every third octave from 125 Hz to 3150 Hz, or every octave from 125 Hz to 2000 Hz.");
            }
        }
    }

    /** From a group such as {@code {125: 50, 250: 52}}. */
    static IntensityTable of(Setting group) {
        return new IntensityTable(group.place(), inRange(group.entries()), false, List.of());
    }

    /** From a CSV file. Bands outside 50 Hz to 5 kHz are passed over. */
    public static IntensityTable read(Path path) {
        SpectrumFile file = SpectrumFile.read(path);
        int frequencies = file.frequencyColumn();
        int levels = file.columnBesideFrequencies();
        int times = -1;
        boolean aWeighted = false;
        String named = "";
        for (CsvRow row : file.headingRows()) {
            if (namesFrequencies(row.cell(frequencies))) {
                levels = column(row, LEVEL_HEADINGS, frequencies, levels);
                levels = isOtherQuantity(row.cell(levels)) ? weightedColumn(row, levels) : levels;
                times = column(row, TIME_HEADINGS, frequencies, times);
                aWeighted |= saysAWeighted(row.cell(levels));
                // A row of units names no quantity, so the heading above it stands.
                named = quantity(row.cell(levels)).isEmpty() ? named : row.cell(levels);
            }
        }
        List<Setting> levelCells = inRange(file.cells(levels));
        if (levelCells.isEmpty()) {
            throw file.noSpectrum();
        }
        if (isOtherQuantity(named)) {
            throw new InputException(path + ": the column \"" + named + "\" is no sound intensity level."
                    + " Give the test's intensity level, in a column headed LI or LIA.");
        }
        List<Setting> timeCells = new ArrayList<>(times < 0 ? List.of() : file.cells(times));
        timeCells.removeIf(
                time -> levelCells.stream().noneMatch(level -> level.key().equals(time.key())));
        return new IntensityTable(path.toString(), levelCells, aWeighted, timeCells);
    }

    /** An octave is split evenly among its thirds. Bands beyond the table repeat its nearest level. */
    public Spectrum levels() {
        double splitDb = levelsDb.inOctaves() ? Decibels.ofRatio(3) : 0;
        return Spectrum.ofDb(band ->
                levelsDb.at(band) - (aWeighted ? Bands.aWeightingDb(levelsDb.nearestGiven(band)) : 0) - splitDb);
    }

    /** From the structural reverberation time, where the table has one (ISO 10140-5, Eq. I.1). */
    OptionalDouble lossFactor(int band) {
        return reverberationTimesS == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(2.2 / (Bands.nominalHz(band) * reverberationTimesS.at(band)));
    }

    private static BandValues values(String name, String place, List<Setting> cells, double lowest, double highest) {
        return BandValues.of(new Setting(name, place, Path.of(""), null, List.of(), cells), lowest, highest);
    }

    /** Without the dashes and the other bands. What is no frequency at all stays, to be refused. */
    private static List<Setting> inRange(List<Setting> cells) {
        return cells.stream()
                .filter(cell -> !cell.text().equals("-")
                        && Frequencies.parseHz(cell.key()).stream().allMatch(Frequencies::isInRange))
                .toList();
    }

    /** Reports add the unit, and mark a band that background noise limited as an upper bound. */
    private static Setting withoutMarks(Setting cell) {
        String number = cell.text().replaceAll("(?i)^[<≤]=?|dB$|\\*$", "");
        return number.isBlank()
                ? cell
                : new Setting(cell.key(), cell.place(), cell.folder(), number, List.of(), List.of());
    }

    /** Headings and units do, if only by a symbol such as f or by a blank; a title does not. */
    private static boolean namesFrequencies(String cell) {
        String key = Words.key(cell);
        return key.length() <= 2 || FREQUENCY_HEADINGS.stream().anyMatch(key::contains);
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
}
