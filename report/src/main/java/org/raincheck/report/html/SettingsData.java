package org.raincheck.report.html;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.ProjectDetails;
import org.raincheck.base.Checksum;
import org.raincheck.report.json.JsonWriter;
import org.raincheck.report.words.EditWords;
import org.raincheck.settings.Setting;
import org.raincheck.text.Words;
import org.raincheck.weather.ClimateSettings;

/** What the statement says of the settings behind its verdicts. */
final class SettingsData {
    /** These change no verdict. */
    private static final List<String> IDLE_KEYS = List.of("version", ProjectDetails.KEY, ClimateSettings.KEY);

    private SettingsData() {}

    static void write(JsonWriter json, Assessment assessment) throws IOException {
        List<EditWords.Edit> edits = EditWords.of(assessment).stream()
                .filter(edit -> IDLE_KEYS.stream().noneMatch(key -> Words.sameKey(key, edit.key())))
                .toList();
        // Those for the whole building come first, so that a list that is cut short keeps them.
        json.texts(
                        "statedFacts",
                        edits.stream()
                                .filter(edit -> !edit.proposal())
                                .sorted(Comparator.comparing(edit -> edit.rule() >= 0))
                                .map(edit -> edit.rule() < 0 ? edit.change() : edit.subject() + ". " + edit.change())
                                .toList())
                .text("settingsSha256", edits.isEmpty() ? null : checksum(assessment.settings()));
    }

    /** That of the file would miss flags and unsaved edits, and would change with a comment. */
    private static String checksum(Setting settings) {
        Setting deciding = settings;
        for (String key : IDLE_KEYS) {
            deciding = deciding.without(key);
        }
        return Checksum.sha256(canonical(deciding).getBytes(StandardCharsets.UTF_8));
    }

    /** The order of a list counts, and that of keys does not. */
    private static String canonical(Setting setting) {
        if (setting.value() != null) {
            return setting.text().length() + ":" + setting.text();
        }
        return Stream.concat(
                        setting.items().stream().map(SettingsData::canonical),
                        setting.entries().stream()
                                .filter(entry -> !entry.isBlank())
                                .map(entry -> Words.key(entry.key()) + "=" + canonical(entry))
                                .sorted())
                .collect(Collectors.joining(",", "(", ")"));
    }
}
