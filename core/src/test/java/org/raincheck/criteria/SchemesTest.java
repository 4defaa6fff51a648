package org.raincheck.criteria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.noise.NoiseKind;
import org.raincheck.noise.SoundLevel;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.use.RoomUses;

class SchemesTest {
    private static final Map<String, Object> WARD =
            Map.of("id", "isolation-ward", "like", "office", "words", List.of("iso*"));

    @ParameterizedTest
    @CsvSource({
        "RAIN, bb93-new, classroom, 60, false",
        "RAIN, bb93-new, office, 65, false",
        "RAIN, BB93 Refurbishment, office, 70, false",
        "RAIN, bb93-new, sports-hall, 65, true",
        "RAIN, bb93-new, special-needs, 55, false",
        "RAIN, htm-08-01, ward, 55, false",
        "RAIN, htm-08-01, corridor, 65, false",
        "RAIN, htm, treatment-room, 60, true",
        "RAIN, bb93-new, treatment-room, 65, true",
        "RAIN, bb93-refurbishment, corridor, 80, true",
        "RAIN, bqsh, classroom, 40, true",
        "RAIN, 52 dB(A), office, 52, false",
        "EQUIPMENT, bb93, classroom, 35, false",
        "EQUIPMENT, din-4109, bedroom, 30, true",
        "EQUIPMENT, france-schools, dining, 38, false",
        "EQUIPMENT, 31, office, 31, false"
    })
    void limitsFollowTheScheme(NoiseKind kind, String scheme, String use, double limitDbA, boolean unchecked) {
        Limit limit = named(kind, scheme).limit(use, 100.0).orElseThrow();
        assertThat(limit.threshold()).isEqualTo(new Threshold.Weighted(limitDbA));
        assertThat(limit.isUnchecked()).isEqualTo(unchecked);
    }

    @Test
    void everyOccupiedUseHasABb93LimitAndNoOtherHas() {
        Scheme criteria = named(NoiseKind.RAIN, "bb93-new");
        RoomUses uses = RoomUses.standard();
        assertThat(uses.ids())
                .allSatisfy(
                        use -> assertThat(criteria.limit(use, null).isPresent()).isEqualTo(uses.isOccupied(use)));
        assertThat(criteria.limit("bedroom", null).orElseThrow().standInUse()).isEqualTo("classroom");
    }

    @Test
    void aRoomOfUnknownSizeGetsTheStricterLimitAndTheLongerTime() {
        Scheme ansi = named(NoiseKind.EQUIPMENT, "ansi-s12.60");
        assertThat(Stream.of(566.0, 567.0, null).map(m3 -> dbA(ansi, "classroom", m3)))
                .containsExactly(35.0, 40.0, 35.0);
        Scheme bb93 = named(NoiseKind.RAIN, "bb93-new");
        assertThat(Stream.of(30.0, 31.0, null)
                        .map(m3 -> bb93.reverberationTimeS("practice-room", m3).orElseThrow()))
                .containsExactly(0.6, 0.8, 0.8);
    }

    /** A lone tone meets a curve at the curve's own octave level, A-weighted: NC 45 is 54 dB at 250 Hz. */
    @ParameterizedTest
    @CsvSource({"nc-45, 250, 45.4", "NC 45, 1000, 46", "nc42.5, 1000, 43.5", "nr-35, 1000, 35", "NR 35, 500, 35.7"})
    void aToneTouchesTheCurveInItsOwnOctave(String curve, int hz, double limitDbA) {
        Spectrum tone = Spectrum.ofRatios(band -> Bands.nominalHz(band) == hz ? 1e7 : 0);
        for (NoiseKind kind : NoiseKind.values()) {
            Threshold threshold =
                    named(kind, curve).limit("classroom", null).orElseThrow().threshold();
            assertThat(threshold.dbAFor(new SoundLevel(tone, tone.totalDbA()))).isCloseTo(limitDbA, within(0.1));
            assertThat(threshold.strictestDbA()).isLessThan(limitDbA);
        }
    }

    @Test
    void unknownNamesAndCurvesAreRefused() {
        assertThatThrownBy(() -> named(NoiseKind.RAIN, "bb39-new")).hasMessageContaining("Did you mean bb93-new?");
        assertThatThrownBy(() -> named(NoiseKind.RAIN, "nc-90")).hasMessageContaining("15 to 70");
        assertThatThrownBy(() -> named(NoiseKind.RAIN, "din-4109")).hasMessageContaining("for rain noise");
    }

    @ParameterizedTest
    @CsvSource({"bb93-refurb, bb93-refurbishment", "bqsh, bb93-new", "nc-45, bb93-new"})
    void equipmentFollowsTheRainSchemeWhereThatCoversIt(String rain, String equipment) {
        assertThat(schemes(Map.of("criteria", rain)).chosen(NoiseKind.EQUIPMENT).id())
                .isEqualTo(equipment);
        assertThat(schemes(Map.of("criteria", Map.of("base", rain)))
                        .chosen(NoiseKind.EQUIPMENT)
                        .id())
                .isEqualTo(equipment);
    }

    @Test
    void theSettingsAddAUseAndAWholeScheme() {
        Map<String, Object> brief = Map.of(
                "id",
                "Brief",
                "defaultUse",
                "office",
                "rain",
                "natural:25",
                "checked",
                "false",
                "uses",
                Map.of(
                        "office",
                        Map.of("rainLimit", 50, "equipmentLimit", "NR 30", "reverberationTimeS", 0.5),
                        "toilet",
                        Map.of("rainLimit", "none")));
        Schemes schemes = schemes(Map.of("uses", List.of(WARD), "schemes", List.of(brief), "criteria", "brief"));
        Scheme rain = schemes.chosen(NoiseKind.RAIN);
        assertThat(schemes.uses().guess("Isolierzimmer 3")).contains("isolation-ward");
        assertThat(List.of(rain.rain(), rain.defaultUse())).containsExactly("natural:25", "office");
        assertThat(rain.limit("isolation-ward", null)).isEqualTo(rain.limit("office", null));
        assertThat(rain.reverberationTimeS("isolation-ward", null)).contains(0.5);
        assertThat(dbA(rain, "classroom", null)).isEqualTo(50);
        assertThat(rain.limit("office", null).orElseThrow().isUnchecked()).isTrue();
        assertThat(rain.limit("toilet", null)).isEmpty();
        assertThat(rain.limit("store", null)).isEmpty();
        assertThat(schemes.chosen(NoiseKind.EQUIPMENT)
                        .limit("toilet", null)
                        .orElseThrow()
                        .threshold()
                        .text())
                .isEqualTo("NR 30");
        assertThat(schemes.offered(NoiseKind.EQUIPMENT))
                .extracting(Scheme::id)
                .startsWith("bb93-new")
                .endsWith("Brief");
    }

    @Test
    void aSchemeKeepsWhatItsBaseSaysOfOtherUsesAndNoises() {
        Map<String, Object> brief =
                Map.of("id", "brief", "base", "bb93-refurbishment", "uses", Map.of("office", Map.of("rainLimit", 50)));
        Schemes schemes = schemes(Map.of("schemes", List.of(brief), "criteria", "brief"));
        assertThat(dbA(schemes.chosen(NoiseKind.RAIN), "classroom", null)).isEqualTo(65);
        assertThat(dbA(schemes.chosen(NoiseKind.EQUIPMENT), "office", null)).isEqualTo(45);
    }

    @Test
    void aSchemeThatWouldLeaveRoomsUnjudgedOrIsMisspeltIsRefused() {
        Map<String, Object> office = Map.of("office", Map.of("rainLimit", 50));
        assertRefused(Map.of("id", "brief", "uses", office), "no rainLimit for its default use");
        assertRefused(Map.of("id", "brief", "base", "brief", "uses", office), "is no scheme");
        assertRefused(Map.of("id", "bb93", "base", "bqsh"), "is taken");
        assertRefused(
                Map.of("id", "brief", "base", "bqsh", "uses", Map.of("ofice", Map.of("rainLimit", 50))),
                "Did you mean office?");
        assertRefused(Map.of("id", "brief", "base", "bqsh", "uses", Map.of("office", 50)), "takes the keys rainLimit");
    }

    private static void assertRefused(Map<String, Object> scheme, String cause) {
        assertThatThrownBy(() -> schemes(Map.of("schemes", List.of(scheme)))).hasMessageContaining(cause);
    }

    private static double dbA(Scheme scheme, String use, Double volumeM3) {
        return scheme.limit(use, volumeM3).orElseThrow().threshold().strictestDbA();
    }

    private static Scheme named(NoiseKind kind, String name) {
        return schemes(Map.of(kind.criteriaKey(), name)).chosen(kind);
    }

    private static Schemes schemes(Map<String, Object> settings) {
        return Schemes.from(new SettingsEdit("", "", settings).applyTo(Setting.EMPTY));
    }
}
