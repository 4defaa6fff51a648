package org.raincheck.ifc.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.model.MaterialLayer.layer;
import static org.raincheck.ifc.services.Models.check;
import static org.raincheck.ifc.services.Models.octaves;
import static org.raincheck.ifc.services.Models.rule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.Remedy;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.assessment.Verdict;
import org.raincheck.building.Building;
import org.raincheck.equipment.transmission.Propagation;
import org.raincheck.fixtures.example.RoomBlock;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;

class EquipmentLevelsTest {
    private static final String BELOW = "0.0.0";
    private static final Building PUMP_UPSTAIRS = withPumps(1);
    private static final Building TWO_PUMPS = withPumps(2);

    private static Building withPumps(int count) {
        RoomBlock block = new RoomBlock(2, 3, 1);
        for (int pump = 0; pump < count; pump++) {
            block.pump("Pump " + pump, 1, 0, 0);
        }
        return Models.read(block.model());
    }

    private static Setting power(double db, String... more) {
        return rule(Stream.concat(
                        Stream.of("match", "Pump*", "installedPowerDb", octaves(db), "airborne", "false"),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    @Property(tries = 12, seed = "4")
    void moreInGivesAsMuchMoreOut(@ForAll long seed, @ForAll Propagation.Method method) {
        Random random = new Random(seed);
        String key = List.of("installedPowerDb", "blockedForceDb", "receptionPlatePowerDb", "airbornePowerDb")
                .get(random.nextInt(4));
        double db = 110 + 20 * random.nextDouble();
        Map<String, String> keys = Map.of("equipmentMethod", method.id());
        String other = key.startsWith("airborne") ? "structureBorne" : "airborne";

        assertThat(check(PUMP_UPSTAIRS, keys, rule("match", "Pump*", key, octaves(db + 10), other, "false"))
                        .dbA("0.2.0"))
                .isCloseTo(
                        check(PUMP_UPSTAIRS, keys, rule("match", "Pump*", key, octaves(db), other, "false"))
                                        .dbA("0.2.0")
                                + 10,
                        within(1e-6));
    }

    @ParameterizedTest
    @EnumSource
    void theLevelFallsWithDistanceAndItsPathsAddUp(Propagation.Method method) {
        Models.Checked checked = check(PUMP_UPSTAIRS, Map.of("equipmentMethod", method.id()), power(80));
        EquipmentResult.Contribution pump = checked.in(BELOW).sources().get(0);

        assertThat(List.of(checked.dbA("0.2.0"), checked.dbA("0.1.0"), checked.dbA(BELOW)))
                .isSorted();
        assertThat(checked.verdict(BELOW)).isEqualTo(Verdict.FAIL);
        assertThat(pump.paths().get(0).description()).isEqualTo("Direct: Floor 1");
        assertThat(Decibels.ofRatio(pump.paths().stream()
                        .mapToDouble(path -> Decibels.toRatio(path.levelDbA()))
                        .sum()))
                .isCloseTo(checked.dbA(BELOW), within(0.05));
    }

    /** The room has 4.8 × 3.8 × 2.77 m and 1 s, so an absorption area of 8.08 m². */
    @Test
    void eachSchemeHasItsOwnDescriptor() {
        double inRoomDbA = check(PUMP_UPSTAIRS, power(60)).dbA(BELOW);

        assertThat(under("din-4109", PUMP_UPSTAIRS, power(60)).dbA(BELOW))
                .isCloseTo(inRoomDbA + Decibels.ofRatio(0.808), within(0.02));
        assertThat(under("france-schools", PUMP_UPSTAIRS, power(60)).dbA(BELOW))
                .isCloseTo(inRoomDbA - 3.01, within(0.02));
        assertThat(under("ansi-s12.60", PUMP_UPSTAIRS, power(60)).dbA(BELOW)).isCloseTo(inRoomDbA, within(0.02));
    }

    @Test
    void timeCountsInAMeanButNotInAMaximum() {
        Setting seldom = power(60, "operation", "intermittent", "onTimePercent", "10", "peakAboveMeanDb", "4");

        assertThat(check(PUMP_UPSTAIRS, seldom).dbA(BELOW))
                .isCloseTo(check(PUMP_UPSTAIRS, power(60)).dbA(BELOW) - 10, within(0.01));
        assertThat(under("din-4109", PUMP_UPSTAIRS, seldom).dbA(BELOW))
                .isCloseTo(under("din-4109", PUMP_UPSTAIRS, power(60)).dbA(BELOW) + 4, within(0.01));
    }

    @Test
    void continuousSourcesAddUpButMaximaDoNot() {
        double oneDbA = under("din-4109", PUMP_UPSTAIRS, power(60)).dbA(BELOW);

        assertThat(under("din-4109", TWO_PUMPS, power(60)).dbA(BELOW)).isCloseTo(oneDbA + 3.01, within(0.01));
        assertThat(under("din-4109", TWO_PUMPS, power(60, "operation", "intermittent"))
                        .dbA(BELOW))
                .isCloseTo(oneDbA, within(0.01));
    }

    @Test
    void theFrenchOrderAllowsIntermittentPlantMoreButNeverShieldsContinuousPlant() {
        Setting faintEvent = rule("match", "Pump 1", "operation", "intermittent", "adjustDb", "-20");

        assertThat(under("france-schools", PUMP_UPSTAIRS, power(60, "operation", "intermittent"))
                        .in(BELOW)
                        .rating()
                        .limitDbA())
                .isEqualTo(43);
        assertThat(under("france-schools", TWO_PUMPS, power(60), faintEvent)
                        .in(BELOW)
                        .rating()
                        .limitDbA())
                .isEqualTo(38);
    }

    @Test
    void bandsThatAreMissingKeepARoomFromPassing() {
        Models.Checked checked = check(
                PUMP_UPSTAIRS,
                rule("match", "Pump*", "installedPowerDb", "{50: 60, 63: 60, 80: 60}", "airborne", "false"));

        assertThat(checked.dbA(BELOW)).isLessThan(30);
        assertThat(checked.codes()).contains("source-spectrum-incomplete");
        assertThat(checked.verdict(BELOW)).isEqualTo(Verdict.MARGINAL);
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 125, 500, 5000})
    void sourcesWithTheirAllowedPowerLetEveryRoomPassInAnyBand(int hz) {
        double allowedDbA = check(TWO_PUMPS).noise().sources().get(0).allowedPowerDbA();
        double db = allowedDbA - Bands.aWeightingDb(Bands.indexOf(hz));
        String tone = Bands.NOMINAL_HZ.stream()
                .map(band -> band + ":" + (band == hz ? db : -90))
                .collect(Collectors.joining(";"));

        assertThat(check(TWO_PUMPS, rule("match", "Pump*", "installedPowerDb", tone, "airborne", "false"))
                        .noise()
                        .rooms())
                .allMatch(room -> room.rating().verdict().compareTo(Verdict.PASS) >= 0);
    }

    @Test
    void theAllowedPowerOfAKnownSourceIsWhereTheFirstRoomStopsPassing() {
        SourceSummary pump = check(PUMP_UPSTAIRS, power(60)).noise().sources().get(0);
        double db = 60 + pump.allowedPowerDbA() - pump.installedPowerDbA();

        assertThat(check(PUMP_UPSTAIRS, power(db)).noise().rooms())
                .allMatch(room -> room.rating().verdict() == Verdict.PASS);
        assertThat(check(PUMP_UPSTAIRS, power(db + 0.4)).noise().rooms())
                .anyMatch(room -> room.rating().verdict() == Verdict.MARGINAL);
    }

    /** The louder pumps would have to be over 10 dB quieter, which no choice of make gives. */
    @ParameterizedTest
    @CsvSource({"50, 2", "65, 1"})
    void eachRemedyGivesItsLevelWhenItsEditsAreApplied(int powerDb, int count) {
        Models.Checked checked = check(TWO_PUMPS, power(powerDb, "mountInsertionLossDb", "2"));
        List<Remedy> remedies = checked.noise().advice().apply(checked.index(BELOW));

        assertThat(remedies).hasSize(count).allSatisfy(remedy -> {
            List<Setting> rules = new ArrayList<>(List.of(power(powerDb, "mountInsertionLossDb", "2")));
            for (SettingsEdit edit : remedy.edits()) {
                Map<String, String> keys =
                        new HashMap<>(Map.of("match", edit.matches().get(0)));
                edit.values().forEach((key, value) -> keys.put(key, value.toString()));
                assertThat(keys.remove(SettingsEdit.PROPOSED)).isEqualTo("true");
                rules.add(0, Setting.group("equipment", "test.yaml", keys));
            }
            Models.Checked changed = check(TWO_PUMPS, rules.toArray(Setting[]::new));
            assertThat(changed.dbA(BELOW)).isCloseTo(remedy.levelDbA(), within(0.05));
            assertThat(changed.verdict(BELOW)).isEqualTo(remedy.verdict()).isEqualTo(Verdict.PASS);
        });
    }

    @Test
    void aPipeHasAnUncorrelatedSourceAtEachFixing() {
        RoomBlock block = new RoomBlock(1, 2, 1);
        block.level(0).pipe("Stack", Solid.cylinder(4.8, 2, 0.1, 0.055, 2.5)).inSystem("Foul", "SEWAGE");
        Building building = Models.read(block.model());
        Setting data = rule("match", "Stack", "installedPowerDb", octaves(50), "airborne", "false");

        assertThat(check(building, data, rule("match", "Stack", "fixingSpacingM", "0.625"))
                        .dbA("0.1.0"))
                .isCloseTo(check(building, data).dbA("0.1.0") + 3.01, within(0.01));
    }

    /** The long row has its slabs cut without snapping, and is solved only near the pump. The short one has neither. */
    @Test
    void roomsFarAwayChangeNothingNearASource() {
        List<Models.Checked> rows = Stream.of(60, 600)
                .map(rooms -> {
                    RoomBlock row = new RoomBlock(1, rooms, 1);
                    row.pump("Pump", 0, 0, 0);
                    return check(Models.read(row.model()));
                })
                .toList();

        for (String room : List.of("0.0.0", "0.1.0", "0.5.0", "0.20.0")) {
            assertThat(rows.get(1).in(room).rating().loudestDbA())
                    .isCloseTo(rows.get(0).in(room).rating().loudestDbA(), within(0.3));
        }
        assertThat(rows.get(1).verdict("0.599.0")).isEqualTo(Verdict.NOT_APPLICABLE);
        assertThat(rows.get(1).building().services().structure().plates()).hasSize(5 * 600 + 1);
    }

    @Test
    void airborneSoundTakesTheDoor() {
        RoomBlock block = new RoomBlock(1, 2, 1);
        block.pump("Pump", 0, 0, 0).input("AirbornePowerDb", octaves(80)).input("StructureBorne", false);
        double solidDbA = check(Models.read(block.model())).dbA("0.1.0");
        block.level(0)
                .door("Door", Solid.box(4.98, 1, 0, 0.04, 1, 2))
                .fills(block.part("Wall 0.x1"), Solid.box(4.8, 1, 0, 0.4, 1, 2));
        Models.Checked withDoor = check(Models.read(block.model()));

        // 2 m² at 20 dB into an absorption area of 8.08 m².
        assertThat(withDoor.dbA("0.0.0") - withDoor.dbA("0.1.0")).isCloseTo(26, within(1.0));
        assertThat(withDoor.dbA("0.1.0")).isGreaterThan(solidDbA + 15);
    }

    @Test
    void aFloatingFloorHelpsOnlyASourceThatIsSaidToStandOnIt() {
        RoomBlock block = new RoomBlock(2, 1, 1);
        block.part("Floor 1").layers(layer("Screed", 50), layer("Mineral wool", 20), layer("Concrete", 130));
        block.pump("Pump", 1, 0, 0);
        Building building = Models.read(block.model());

        assertThat(check(building, power(60)).dbA(BELOW)
                        - check(building, power(60, "onFloatingFloor", "true")).dbA(BELOW))
                .isBetween(10.0, 30.0);
    }

    @Test
    void aFramedSupportIsLessUncertainOnceItIsMeasured() {
        RoomBlock block = new RoomBlock(1, 2, 1);
        block.part("Wall 0.x1").layers(layer("Plasterboard", 25), layer("Air", 150), layer("Plasterboard", 25));
        block.level(0).pump("Pump", Solid.box(4.6, 2, 1.2, 0.3, 0.3, 0.3));
        Building building = Models.read(block.model());
        Models.Checked estimated = check(building, power(60));
        Models.Checked measured =
                check(building, power(60, "supportFactorK", "1e5", "supportRadiationEfficiency", "0.1"));
        Models.Checked damped =
                check(building, power(60, "supportFactorK", "1e6", "supportRadiationEfficiency", "0.1"));

        assertThat(estimated.in("0.1.0").rating().uncertaintyDb()
                        - measured.in("0.1.0").rating().uncertaintyDb())
                .isCloseTo(3, within(0.1));
        assertThat(measured.dbA("0.1.0") - damped.dbA("0.1.0")).isCloseTo(10, within(0.3));
    }

    private static Models.Checked under(String criteria, Building building, Setting... rules) {
        return check(building, Map.of("equipmentCriteria", criteria), rules);
    }
}
