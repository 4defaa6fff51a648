package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Origin;
import org.raincheck.construction.Basis;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.LengthUnit;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Solid;

/** A classroom of 56 m² and 168 m³, whose level can be worked by hand. */
class BoxRoomTest {
    private static final String TESTED_ROOF = "assemblies: [{match: Roof, laboratory: 50, laboratorySlope: 0}]\n";

    @TempDir
    Path folder;

    private final BoxRoom box = BoxRoom.under(layer("Glass", 6));

    /** 50 + 10 lg 56 + 10 lg(0.8 / 168) + 14 = 58.26 dB(A), which leaves 1.74 dB of the limit of 60. */
    @Test
    void theLevelEqualsTheHandCalculation() {
        RoomResult room = room(TESTED_ROOF);
        assertThat(room.rain().rating().levelDbA()).isEqualTo(58.3);
        assertThat(room.rain().rating().basis()).isEqualTo(Basis.MEASURED);
        assertThat(room.rain().allowedIntensityDbA()).isCloseTo(51.74, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"MILLIMETRE, 0, 0", "FOOT, 0, 0", "METRE, 37, 0", "METRE, 0, 6000000", "MILLIMETRE, 211, 6000000"})
    void unitsRotationAndDistanceChangeNothing(LengthUnit unit, double angleDeg, double offsetM) {
        box.rooflight(1, 1, 2, 2);
        Rating plain = room("").rain().rating();
        box.model().unit(unit).rotated(angleDeg).movedTo(offsetM, offsetM);
        Rating moved = room("").rain().rating();
        assertThat(moved.spectrum().rainDbA()).isCloseTo(plain.spectrum().rainDbA(), within(0.001));
        assertThat(moved.uncertaintyDb()).isEqualTo(plain.uncertaintyDb());
    }

    /** A single laboratory figure carries 3 dB and 1 dB, which combine to 3.2. */
    @ParameterizedTest
    @CsvSource({"58.2, FAIL", "58.3, MARGINAL", "61.4, MARGINAL", "61.5, PASS", "none, NOT_APPLICABLE"})
    void theVerdictTurnsAtTheLevelAndAtItsUncertainty(String limit, Verdict verdict) {
        assertThat(room(TESTED_ROOF + "rooms: [{match: Classroom, limit: " + limit + "}]")
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void twiceTheReverberationAddsThreeDecibels() {
        assertThat(room(TESTED_ROOF + "rooms: [{match: 'class*', reverberationTimeS: 1.6}]")
                        .rain()
                        .rating()
                        .levelDbA())
                .isEqualTo(61.3);
    }

    /** A = 56 (ceiling + floor) + 90 walls gives 34.06, 46.38 and 56.80 m² at 500, 1000 and 2000 Hz. */
    @Test
    void finishesGiveSabinesTime() {
        RoomResult room = room("rooms: [{match: '1', finishes: {ceiling: ceiling-tile, floor: linoleum}}]");
        double expectedS = 0.16 * 168 * (1 / 34.06 + 1 / 46.38 + 1 / 56.80) / 3;
        assertThat(room.acoustics().reverberationTimeS().value()).isCloseTo(expectedS, within(0.001));
    }

    @Test
    void settingsWinOverInputPropertiesWhichWinOverNames() {
        box.space().input("Use", "Library");
        assertThat(room("").rain().rating().limitDbA()).isEqualTo(65);
        assertThat(room("rooms: [{match: '*', use: office}, {match: Classroom, use: dining}]")
                        .rain()
                        .rating()
                        .limitDbA())
                .isEqualTo(70);
    }

    @Test
    void aSlipInAnInputPropertyKeepsTheRoomFromPassing() {
        BoxRoom heavy = BoxRoom.under(layer("Concrete", 200));
        assertThat(Checks.assess(heavy.model(), folder, "").verdict()).isEqualTo(Verdict.PASS);
        heavy.space().input("ReverberationTime", "long");
        assertThat(Checks.assess(heavy.model(), folder, "").verdict()).isEqualTo(Verdict.NOT_ASSESSED);
    }

    @Test
    void anUnknownRoofIsAsUncertainAsBareMetalIsLoud() {
        Rating metal = room("assemblies: [{match: Roof, construction: profiled-steel}]")
                .rain()
                .rating();
        Rating unknown = Checks.assess(BoxRoom.under().model(), folder, "")
                .rooms()
                .get(0)
                .rain()
                .rating();
        assertThat(unknown.basis()).isEqualTo(Basis.ASSUMED);
        assertThat(unknown.levelDbA() + unknown.uncertaintyDb())
                .isGreaterThanOrEqualTo(metal.levelDbA() + metal.uncertaintyDb());
    }

    @Test
    void aHallOfUnknownUseGetsTheClassroomLimitButNotItsShortReverberation() {
        ModelBuilder model = new ModelBuilder("Hall");
        var level = model.storey("Ground", 0);
        level.space("1", "Room", Solid.box(0, 0, 0, 30, 20, 10));
        level.roofSlab("Roof", Solid.box(0, 0, 10, 30, 20, 0.2)).layers(layer("Concrete", 200));
        RoomResult room = Checks.assess(model, folder, "").rooms().get(0);
        assertThat(room.acoustics().use().origin()).isEqualTo(Origin.ASSUMED);
        assertThat(room.rain().rating().limitDbA()).isEqualTo(60);
        assertThat(room.acoustics().reverberationTimeS().value()).isCloseTo(0.16 * 6000 / (0.2 * 2200), within(0.01));
        assertThat(room.diagnostics()).extracting(Diagnostic::code).contains("use-assumed");
    }

    @Test
    void aRooflightInAnAtticIsHeardInEveryRoomBelow() {
        ModelBuilder model = new ModelBuilder("Attic");
        var level = model.storey("Ground", 0);
        level.space("1", "Classroom", Solid.box(0, 0, 0, 8, 7, 3));
        level.space("2", "Classroom", Solid.box(8, 0, 0, 8, 7, 3));
        level.space("3", "Attic", Solid.box(0, 0, 3.02, 16, 7, 1.48));
        level.ceiling("Ceiling", Solid.box(0, 0, 3, 16, 7, 0.0125)).layers(layer("Plasterboard", 12.5));
        var roof = level.roofSlab("Roof", Solid.box(0, 0, 4.5, 16, 7, 0.2)).layers(layer("Concrete", 200));
        double beforeDbA =
                Checks.assess(model, folder, "").rooms().get(0).rain().rating().levelDbA();
        level.window("Rooflight", Solid.box(10, 2, 4.7, 3, 3, 0.03)).fills(roof, Solid.box(10, 2, 4.4, 3, 3, 0.4));
        assertThat(Checks.assess(model, folder, "")
                        .rooms()
                        .get(0)
                        .rain()
                        .rating()
                        .levelDbA())
                .isGreaterThan(beforeDbA + 10);
    }

    @Test
    void aSliverOfASpaceDoesNotStopTheEquipmentCheck() {
        box.level().space("2", "Corridor", Solid.box(0, 7.2, 0, 8, 0.001, 3));
        RoomResult room = room("equipment: [{match: Classroom, add: Pump, catalogue: whirlpool}]");
        assertThat(room.equipment().rating().levelDbA()).isPositive();
    }

    @Test
    void windAddsTheWalls() {
        assertThat(room("rain: {wind: 10}").rain().surfaces()).anyMatch(surface -> surface.slopeDeg() == 90);
    }

    @Test
    void criteriaBringTheirOwnRainAndWarnOfAnother() {
        assertThat(Checks.assess(box.model(), folder, "criteria: bqsh").rain()).isEqualTo("natural:10");
        Assessment other = Checks.assess(box.model(), folder, "rain: natural:5");
        assertThat(other.diagnostics()).extracting(Diagnostic::code).contains("rain-differs");
    }

    @Test
    void ownCriteriaChangeSingleUses() {
        assertThat(room("criteria: {base: bb93-refurbishment, uses: {Classroom: 52}}")
                        .rain()
                        .rating()
                        .limitDbA())
                .isEqualTo(52);
        assertThat(room("criteria: {base: bb93-refurbishment, uses: {office: 52}}")
                        .rain()
                        .rating()
                        .limitDbA())
                .isEqualTo(65);
    }

    @Test
    void slipsInTheSettingsAreReportedWithTheirLine() {
        assertThatThrownBy(() -> room("version: 1\nrooms:\n  - match: a\n    usee: office"))
                .hasMessageContainingAll("line 4", "Did you mean use?");
        assertThatThrownBy(() -> room("version: 1\ncriterion: bqsh")).hasMessageContainingAll("line 2", "criteria");
        assertThat(Checks.assess(box.model(), folder, "rooms:\n  - match: Gym\n    use: office")
                        .diagnostics())
                .anyMatch(found ->
                        found.code().equals("match-unused") && found.finding().contains("line 2"));
    }

    @Test
    void aModelOfGrossVolumesAloneIsNotAssessed() {
        box.space().input("Kind", "gross-volume");
        assertThat(Checks.assess(box.model(), folder, "").verdict()).isEqualTo(Verdict.NOT_ASSESSED);
    }

    @ParameterizedTest
    @CsvSource({"gross-volume", "open-air"})
    void aUseGivenToWhatIsNoRoomIsNotPassedOver(String kind) {
        box.space().input("Kind", kind);
        assertThat(room("").verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
        assertThat(room("rooms: [{match: '1', use: office}]").verdict()).isEqualTo(Verdict.NOT_ASSESSED);
    }

    @Test
    void anAtticOfAClassroomsSizeIsNotExemptedSilently() {
        box.level().space("2", "Roof void", Solid.box(0, 0, 0, 8, 7, 3));
        assertThat(Checks.assess(box.model(), folder, "").diagnostics())
                .anyMatch(found -> found.code().equals("use-exempts"));
    }

    private RoomResult room(String settings) {
        return Checks.assess(box.model(), folder, settings).rooms().get(0);
    }
}
