package org.raincheck.equipment.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.raincheck.settings.Setting;
import org.raincheck.text.DataRow;

/** The sources for which data have been published. */
final class SourceCatalogue {
    private static final List<DataRow> ROWS = DataRow.ofResource(SourceCatalogue.class, "sources.csv");

    private SourceCatalogue() {}

    static List<String> ids() {
        return ROWS.stream().map(row -> row.text("id")).distinct().toList();
    }

    /** The rule that the entry of this id stands for. */
    static Setting entry(Setting id) {
        String chosen = id.choice(ids(), Function.identity());
        Map<String, Map<String, String>> bySupport = new LinkedHashMap<>();
        for (DataRow row : ROWS) {
            if (row.text("id").equals(chosen)) {
                bySupport
                        .computeIfAbsent(
                                row.text("support"), support -> new LinkedHashMap<>(Map.of("support", support)))
                        .put(row.text("key"), row.text("value"));
            }
        }
        List<Setting> contacts = new ArrayList<>();
        List<Setting> entries = new ArrayList<>();
        bySupport.forEach((support, values) -> {
            Setting group = Setting.group("catalogue", id.place(), values);
            if (support.isEmpty()) {
                entries.addAll(group.entries());
            } else {
                contacts.add(group);
            }
        });
        entries.add(new Setting("contacts", id.place(), id.folder(), null, contacts, List.of()));
        return new Setting("catalogue", id.place(), id.folder(), null, List.of(), entries);
    }
}
