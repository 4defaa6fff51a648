package org.raincheck.eclipse.words;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.raincheck.report.words.KeyWords;

class SettingWordsTest {
    @Test
    void adviceNamesTheMenuAndExplainsItsKeys() {
        assertThat(SettingWords.explained("Give its use under rooms in the settings; raincheck init lists them."))
                .isEqualTo("Give its use with Edit > Room.");
        assertThat(SettingWords.explained("Give your own under schemes in the settings."))
                .isEqualTo("Give your own with Edit > Settings as Text, under schemes.");
        assertThat(SettingWords.explained("Set flowRateLPerS for myPump."))
                .isEqualTo("Set flowRateLPerS (flow rate) for myPump.");
    }

    @Test
    void anUnlistedKeyIsSplitIntoWords() {
        assertThat(KeyWords.label("peakAboveMeanDb")).isEqualTo("peak above mean, dB");
    }
}
