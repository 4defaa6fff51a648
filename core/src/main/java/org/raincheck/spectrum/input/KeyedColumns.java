package org.raincheck.spectrum.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;
import org.raincheck.settings.Setting;
import org.raincheck.text.Words;

/** The columns of the {@link SpectrumFile} that a setting names, where settings keys head them. */
public final class KeyedColumns {
    private KeyedColumns() {}

    /** The column that is headed by the setting's key, or else the only one. */
    static Setting one(Setting setting) {
        List<Setting> columns = withoutRemarks(SpectrumFile.read(setting.file()).columns(), List.of(setting.key()));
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
    public static List<Setting> all(Setting setting, List<String> keys) {
        List<Setting> named = new ArrayList<>();
        for (Setting column : withoutRemarks(SpectrumFile.read(setting.file()).columns(), keys)) {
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
}
