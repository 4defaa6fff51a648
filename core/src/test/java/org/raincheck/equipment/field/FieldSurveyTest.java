package org.raincheck.equipment.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Bands;

/** Expected values are Villot and Jean's equations worked by hand at 1 kHz, for 5 × 4 m of 440 kg/m² with σ = 1.045. */
class FieldSurveyTest {
    private static final Map<String, String> FLOOR =
            Map.of("--velocity", "1000:70", "--layer", "concrete:200", "--size", "5x4", "--loss-factor", "0.02");

    private static FieldSurvey survey(Map<String, String> more) {
        return FieldSurvey.of(
                Setting.group("source", "Test", FLOOR).overriddenBy(Setting.group("source", "Test", more)));
    }

    private static double db(FieldSurvey survey, String id) {
        return survey.quantities().stream()
                .filter(quantity -> quantity.id().equals(id))
                .findFirst()
                .orElseThrow()
                .spectrum()
                .db(Bands.indexOf(1000));
    }

    @Test
    void velocityGivesStructureBorneAndRadiatedPower() {
        assertThat(db(survey(Map.of()), "installedPowerDb")).isCloseTo(70 + 60.44 - 26.02, within(0.05));
        assertThat(db(survey(Map.of()), "radiatedPowerDb")).isCloseTo(70 + 13.2, within(0.05));
        assertThat(db(survey(Map.of("--velocity-reference", "1e-9")), "installedPowerDb"))
                .isCloseTo(70 + 60.44 - 60, within(0.05));
    }

    @Test
    void aPlateOfHalfTheThicknessTakesFourTimesThePower() {
        FieldSurvey moved = survey(Map.of("--to-layer", "concrete:100", "--to-size", "4x3"));

        assertThat(db(moved, "movedPowerDb") - db(moved, "installedPowerDb")).isCloseTo(6.02, within(0.01));
    }

    /** The plate makes 83.2 dB in a room of 4 m², so twice that energy leaves as much for the source. */
    @Test
    void whatThePlateDoesNotExplainIsAirborne() {
        FieldSurvey survey = survey(Map.of("--pressure", "1000:86.21", "--absorption", "4", "--opening", "2"));

        assertThat(db(survey, "airbornePowerDb")).isCloseTo(83.2, within(0.1));
        assertThat(db(survey, "openingPowerDb")).isCloseTo(86.21 - 6.02 + 3.01, within(0.02));
    }

    @Test
    void aLevelThatThePlateExplainsGivesAnUpperBound() {
        FieldSurvey survey = survey(Map.of("--pressure", "1000:80", "--absorption", "4"));

        assertThat(db(survey, "airborneLevelDb")).isCloseTo(73.98, within(0.01));
        assertThat(survey.warnings()).anyMatch(warning -> warning.startsWith("At 1000 Hz"));
    }

    /** ISO 12354-1, Annex L has 63.0 dB for this plate at its loss factor. */
    @Test
    void aFacadeKeepsBackItsSoundReductionIndex() {
        FieldSurvey survey = survey(Map.of(
                "--pressure",
                "1000:100",
                "--absorption",
                "4",
                "--facade-layer",
                "concrete:220",
                "--facade-size",
                "5x4",
                "--facade-loss-factor",
                "0.0218"));

        assertThat(db(survey, "facadePowerDb")).isCloseTo(100 - 6.02 + 13.01 - 63.0, within(0.2));
    }
}
