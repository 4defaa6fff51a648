package org.raincheck.ifc.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Numbers;
import org.raincheck.building.Appliance;
import org.raincheck.building.Building;
import org.raincheck.equipment.source.Estimate;
import org.raincheck.equipment.source.Estimates;
import org.raincheck.equipment.source.PowerRange;
import org.raincheck.equipment.transmission.Propagation;
import org.raincheck.fixtures.example.RoomBlock;
import org.raincheck.fixtures.model.MaterialLayer;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.settings.Setting;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/** What is estimated or guessed gives a range, and decides no verdict. */
class EquipmentRangesTest {
    private static final List<Appliance.Kind> KINDS = List.of(Appliance.Kind.values());
    private static final List<String> CRITERIA = List.of("bb93-new", "din-4109", "france-schools", "nr-35");

    /** For each material of the partitions, the thickness of the floors. */
    private static final Map<String, Integer> THICKNESSES_MM =
            Map.of("Concrete", 200, "Aerated concrete", 400, "Default Wall", 120, "Plasterboard", 22);

    private static final List<Building> BLOCKS = Stream.of(
                    "Concrete", "Aerated concrete", "Default Wall", "Plasterboard")
            .map(material -> {
                String floor = material.equals("Plasterboard") ? "Plywood" : "Concrete";
                RoomBlock block = new RoomBlock(
                        2, 5, 1, layer(floor, THICKNESSES_MM.get(material)), layer("Brick", 200), layer(material, 150));
                block.pump("Source", 1, 0, 0);
                return Models.read(block.model());
            })
            .toList();

    /** The data have any total within the range, and any tilt from 6 dB an octave downward to 3 dB upward. The
     * source is a force source, or has any mass or mobility. */
    @Property(tries = 200, seed = "14")
    void dataWithinItsRangeNeverTurnAPassIntoAFail(@ForAll long seed) {
        Random random = new Random(seed);
        Building building = BLOCKS.get(random.nextInt(BLOCKS.size()));
        Appliance.Kind kind = KINDS.get(random.nextInt(KINDS.size()));
        Map<String, String> keys = Map.of("equipmentCriteria", CRITERIA.get(random.nextInt(CRITERIA.size())));
        Setting ofKind = Models.rule("match", "Source", "kind", kind.id());
        Appliance found = building.services().appliances().get(0);
        Estimate estimate = Estimates.of(new Appliance(found.identity(), kind, found.bounds(), List.of(), Map.of()), 0);
        Map.Entry<String, String> mobility = List.of(
                        Map.entry("note", "A force source"),
                        Map.entry(
                                "massKg", "" + estimate.habits().heaviestKg() * Math.pow(10, -3 * random.nextDouble())),
                        Map.entry("sourceMobility", "" + Math.pow(10, -2 - 3 * random.nextDouble())))
                .get(random.nextInt(3));

        Models.Checked open = Models.check(building, keys, ofKind);
        Models.Checked given = Models.check(
                building,
                keys,
                ofKind,
                Models.rule(
                        "match",
                        "Source",
                        "airbornePowerDb",
                        inside(estimate.airborne(), random),
                        "receptionPlatePowerDb",
                        inside(estimate.structureBorne(), random),
                        mobility.getKey(),
                        mobility.getValue()));
        for (int room = 0; room < building.rooms().size(); room++) {
            if (!open.noise().rooms().get(room).rating().verdict().needsAttention()) {
                assertThat(given.noise().rooms().get(room).rating().verdict()).isNotEqualTo(Verdict.FAIL);
            }
        }
    }

    /** The loudest estimate, in its usual spectrum, from a source of any mass. A mass of a few kilograms is more
     * mobile than the usual source at 50 Hz, which the half decibel allows for. */
    @ParameterizedTest
    @ValueSource(doubles = {3, 30, 300, 5000})
    void theRangeHoldsForASourceOfAnyMass(double massKg) {
        for (Building building : BLOCKS.subList(0, 3)) {
            Estimate estimate = Estimates.of(building.services().appliances().get(0), 0);
            Spectrum shape = estimate.habits().structureBorneShape();
            String power = text(shape.plusDb(estimate.structureBorne().loudestDbA() - shape.totalDbA()));
            Setting quiet = Models.rule("match", "Source", "airborne", "false");
            Setting data = Models.rule("match", "Source", "receptionPlatePowerDb", power, "massKg", "" + massKg);

            assertThat(Models.check(building, quiet, data).in("0.0.0").rating().loudestDbA())
                    .isLessThanOrEqualTo(
                            Models.check(building, quiet).in("0.0.0").rating().loudestDbA() + 0.5);
        }
    }

    private static String inside(PowerRange range, Random random) {
        double dbPerBand = -2 + 3 * random.nextDouble();
        Spectrum shape = Spectrum.ofDb(band -> dbPerBand * band);
        double belowDb = random.nextBoolean() ? 0 : random.nextDouble() * (range.loudestDbA() - range.quietestDbA());
        return text(shape.plusDb(range.loudestDbA() - belowDb - shape.totalDbA()));
    }

    private static String text(Spectrum power) {
        return IntStream.range(0, Bands.COUNT)
                .mapToObj(band -> Bands.nominalHz(band) + ":" + Numbers.fixed(power.db(band), 2))
                .collect(Collectors.joining("; "));
    }

    @Test
    void aQuietKindLetsDistantRoomsPassWithoutAnyData() {
        assertThat(Models.check(BLOCKS.get(0), Models.rule("match", "kind:pump", "kind", "wc"))
                        .verdict("0.2.0"))
                .isEqualTo(Verdict.PASS);
    }

    /** A waste pipe flows for a tenth of the time, which is 10 dB. */
    @Test
    void aPipeThatIsNoDrainFlowsAllTheTime() {
        RoomBlock block = new RoomBlock(1, 2, 1);
        block.level(0).pipe("Source", Solid.cylinder(4.8, 2, 0.1, 0.055, 2.5)).inSystem("Heating", "HEATING");
        Building building = Models.read(block.model());
        double alwaysDbA = levelWith(building, "onTimePercent", "100");
        assertThat(levelWith(building, "note", "As found")).isCloseTo(alwaysDbA, within(0.1));
        assertThat(levelWith(building, "kind", "waste-pipe")).isCloseTo(alwaysDbA - 10, within(0.1));
    }

    /** A lift runs for 30 % of the time, which is 5.2 dB. */
    @ParameterizedTest
    @CsvSource({"Escalator, 0", "Elevator, 5.2"})
    void anEscalatorNeverStops(String name, double belowDb) {
        RoomBlock block = new RoomBlock(1, 2, 1);
        block.level(0).proxy("Source " + name, Solid.box(1, 1, 0, 1, 1, 1));
        Building building = Models.read(block.model());
        assertThat(levelWith(building, "note", "As found"))
                .isCloseTo(levelWith(building, "onTimePercent", "100") - belowDb, within(0.1));
    }

    private static double levelWith(Building building, String key, String value) {
        Setting rule = Models.rule(
                "match", "Source*", "airbornePowerDb", Models.octaves(50), "structureBorne", "false", key, value);
        return Models.check(building, rule).dbA("0.0.0");
    }

    /** 300 kg on 1.7 MN/m resonate at 12 Hz. */
    @ParameterizedTest
    @CsvSource({"Timber, 22", "Concrete, 400"})
    void aMassAloneSaysNothingOfAMachinesPower(String floor, double thicknessMm) {
        RoomBlock block = new RoomBlock(2, 1, 1, layer(floor, thicknessMm), layer("Brick", 200), layer("Brick", 200));
        block.pump("Pump", 1, 0, 0);
        Building building = Models.read(block.model());
        Setting weighed = Models.rule("match", "Pump", "massKg", "300");
        assertThat(loudestBelow(building, weighed)).isCloseTo(loudestBelow(building), within(0.1));
        assertThat(loudestBelow(building, weighed, Models.rule("match", "Pump", "mountStiffnessNPerM", "1.7e6")))
                .isCloseTo(loudestBelow(building, Models.rule("match", "Pump", "mountFrequencyHz", "12")), within(0.2));
    }

    private static double loudestBelow(Building building, Setting... rules) {
        return Models.check(building, rules).in("0.0.0").rating().loudestDbA();
    }

    @Test
    void aRuleForAKindPicksNoOther() {
        assertThat(Models.check(BLOCKS.get(0), Models.rule("match", "kind:fan", "silent", "true"))
                        .codes())
                .contains("match-unused", "source-without-data");
    }

    @ParameterizedTest
    @EnumSource
    void knownDataOnAKnownHeavyStructureAreUncertainByAtMost8Db(Propagation.Method method) {
        Setting data = Models.rule(
                "match", "Source", "blockedForceDb", Models.octaves(150), "airbornePowerDb", Models.octaves(80));
        assertThat(Models.check(BLOCKS.get(0), Map.of("equipmentMethod", method.id()), data)
                        .noise()
                        .rooms())
                .allSatisfy(room -> {
                    assertThat(room.rating().hasRange()).isFalse();
                    assertThat(room.rating().uncertaintyDb()).isBetween(5.0, 8.0);
                });
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 60, 70, 80, 90})
    void aGuessedWallDecidesNoVerdict(int powerDb) {
        Setting data =
                Models.rule("match", "Pump", "airbornePowerDb", Models.octaves(powerDb), "structureBorne", "false");
        Rating guessed = behind(data, layer("Default Wall", 200));
        for (Rating known : List.of(
                behind(data, layer("Concrete", 200)),
                behind(data, layer("Plasterboard", 12.5), layer("Air", 70), layer("Plasterboard", 12.5)))) {
            assertThat(known.levelDbA()).isBetween(guessed.quietestDbA() - 0.1, guessed.loudestDbA() + 0.1);
            assertThat(List.of(guessed.verdict(), known.verdict()))
                    .isNotIn(List.of(Verdict.PASS, Verdict.FAIL), List.of(Verdict.FAIL, Verdict.PASS));
        }
    }

    private static Rating behind(Setting data, MaterialLayer... layers) {
        RoomBlock block = new RoomBlock(1, 2, 1);
        block.part("Wall 0.x1").layers(layers);
        block.pump("Pump", 0, 0, 0);
        return Models.check(Models.read(block.model()), data).in("0.1.0").rating();
    }
}
