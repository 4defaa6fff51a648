package org.raincheck.equipment.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;
import org.raincheck.construction.laboratory.BandTable;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Bands;
import org.raincheck.text.CsvRow;
import org.raincheck.text.TextFiles;
import org.raincheck.text.Words;

/** A CSV file with a column of frequencies and a column for each quantity, or the same turned on its side. */
final class SpectrumFile {
    private static final Pattern UNIT = Pattern.compile("(?i)[\\[(]?(|-|hz|db.*|m/.*|n ?s/m|°|deg)[\\])]?");

    private SpectrumFile() {}

    /** The column that is headed by the setting's key, or else the only one. */
    static Setting column(Setting setting) {
        List<Setting> columns = withoutRemarks(columns(setting), List.of(setting.key()));
        for (Setting column : columns) {
            if (heads(column.key(), setting.key())) {
                return column;
            }
        }
        if (columns.size() > 1) {
            throw setting.error("names " + setting.text() + ", which has " + columns.size()
                    + " columns of values. Head the right one " + setting.key() + ".");
        }
        return columns.get(0);
    }

    /** Every column, under the key that heads it. */
    static List<Setting> columns(Setting setting, List<String> keys) {
        List<Setting> named = new ArrayList<>();
        for (Setting column : withoutRemarks(columns(setting), keys)) {
            String key = keys.stream()
                    .filter(known -> heads(column.key(), known))
                    .max(Comparator.comparingInt(String::length))
                    .orElseThrow(() -> new InputException(setting.file() + ": the column \"" + column.key()
                            + "\" is unknown. " + Words.suggest(column.key(), keys)));
            named.add(new Setting(key, column.place(), column.folder(), null, List.of(), column.entries()));
        }
        return named;
    }

    /** A column of text under a known key stays, so that its cells are refused rather than lost. */
    private static List<Setting> withoutRemarks(List<Setting> columns, List<String> keys) {
        List<Setting> kept = columns.stream()
                .filter(column -> keys.stream().anyMatch(key -> heads(column.key(), key))
                        || column.entries().stream()
                                .anyMatch(cell -> Numbers.parse(cell.text()).isPresent()))
                .toList();
        return kept.isEmpty() ? columns : kept;
    }

    /** A heading may go on with its unit. */
    private static boolean heads(String heading, String key) {
        return Words.key(heading).startsWith(Words.key(key));
    }

    private static List<Setting> columns(Setting setting) {
        Path file = setting.file();
        List<CsvRow> rows = BandTable.upright(CsvRow.parse(TextFiles.read(file), file.toString()));
        CsvRow header = new CsvRow(0, List.of());
        TreeMap<Integer, List<Setting>> cells = new TreeMap<>();
        int bands = frequencyColumn(rows);
        for (CsvRow row : rows) {
            if (BandTable.frequency(row.cell(bands)).isEmpty()) {
                boolean units = row.cells().stream().allMatch(UNIT.asMatchPredicate())
                        && !header.cells().isEmpty();
                header = cells.isEmpty()
                                && !units
                                && !row.cell(bands == 0 ? 1 : bands).isEmpty()
                        ? row
                        : header;
                continue;
            }
            for (int column = 0; column < row.cells().size(); column++) {
                String place = file + ", line " + row.line();
                // Text before the frequencies is a label.
                boolean value = column > bands
                        || (column < bands && Numbers.parse(row.cell(column)).isPresent());
                if (value && !row.cell(column).isEmpty() && !row.cell(column).equals("-")) {
                    cells.computeIfAbsent(column, unused -> new ArrayList<>())
                            .add(new Setting(row.cell(bands), place, file, row.cell(column), List.of(), List.of()));
                }
            }
        }
        if (cells.isEmpty()) {
            throw new InputException(
                    file + " holds no spectrum. Give one row for each band: its frequency in Hz, then its values.");
        }
        List<Setting> columns = new ArrayList<>();
        for (Map.Entry<Integer, List<Setting>> column : cells.entrySet()) {
            columns.add(new Setting(
                    header.cell(column.getKey()), file.toString(), file, null, List.of(), column.getValue()));
        }
        return columns;
    }

    /** The first of the columns that name the most bands. */
    private static int frequencyColumn(List<CsvRow> rows) {
        TreeMap<Integer, Set<Integer>> named = new TreeMap<>(Map.of(0, new HashSet<>()));
        for (CsvRow row : rows) {
            for (int column = 0; column < row.cells().size(); column++) {
                int band = Bands.indexOf(
                        (int) Math.round(BandTable.frequency(row.cell(column)).orElse(0)));
                if (band >= 0) {
                    named.computeIfAbsent(column, unused -> new HashSet<>()).add(band);
                }
            }
        }
        return Collections.max(
                        named.entrySet(),
                        Comparator.comparingInt(column -> column.getValue().size()))
                .getKey();
    }
}
