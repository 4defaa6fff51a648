package org.raincheck.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.base.InputException;
import org.raincheck.settings.Setting;

class SettingsFileTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "version: 1\nrooms:\n  - match: 007\n    reverberationTimeS: 0.6\n",
                "Version: 1.0\nROOMS:\n- Match: \"007\"\n  reverberation_time_s: 0,6\n",
                "rooms:\n\u00a0\u00a0match: “007”\n\u00a0\u00a0Reverberation time s: .6",
                "base: &base {reverberationTimeS: 0.6}\nrooms: [{<<: *base, match: '007'}]"
            })
    void typingHabitsGiveTheSameSettings(String text) {
        Setting rule = parse(text).list("rooms").get(0);
        assertThat(rule.require("match").text()).isEqualTo("007");
        assertThat(rule.require("reverberationTimeS").number(0, 1)).isEqualTo(0.6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "version: 2|newer release",
                "rain: a\\nRain: b|line 2: Rain is given twice",
                "rooms:\\n\\t- match: a|line 2: YAML is indented with spaces",
                "rooms:\\n  - match: *Hall|needs quotes",
                "ISO-10303-21;|not a settings file",
                "a: &a [*a]|unfold without end"
            })
    void refusalsNameTheCause(String text, String cause) {
        assertThatThrownBy(() -> parse(text.translateEscapes()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anAliasFloodIsRefused() {
        StringBuilder flood = new StringBuilder("a0: &a0 [x, x, x, x, x]\n");
        for (int level = 1; level < 20; level++) {
            flood.append("a%d: &a%d [%sx]\n".formatted(level, level, ("*a" + (level - 1) + ", ").repeat(9)));
        }
        assertThatThrownBy(() -> parse(flood.toString())).hasMessageContaining("unfold without end");
    }

    private static Setting parse(String text) {
        return SettingsFile.parse(text, Path.of("school.yaml"));
    }
}
