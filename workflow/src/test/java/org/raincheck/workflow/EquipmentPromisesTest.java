package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Progress;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.example.RoomBlock;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.SettingsEdit;

/** The questions and the specification keep for equipment what they promise for rain. */
class EquipmentPromisesTest {
    private static final int MOST_QUESTIONS = 10;

    @TempDir
    Path folder;

    private static void keepsThem(Promises promises) {
        promises.everyUndecidedRoomHasAQuestion();
        promises.everyAnswerStaysInTheRangeAndHasItsOutcome();
        promises.theSpecificationMendsEveryRoomOrSaysWhy();
    }

    private Project block() {
        RoomBlock block =
                new RoomBlock(2, 4, 1, layer("Generic", 200), layer("Brick", 240), layer("Default Wall", 150));
        block.part("Floor 0").layers(layer("Concrete", 200));
        block.part("0.0.0").input("Use", "plant-room");
        block.pump("Pump", 0, 0, 0);
        block.level(1).toilet("WC", Solid.box(14.25, 2, 0, 0.65, 0.4, 0.8));
        block.level(0).pipe("Stack", Solid.cylinder(4.8, 2, 0.1, 0.055, 2.5)).inSystem("Foul", "SEWAGE");
        block.model().write(folder.resolve("block.ifc"));
        return Checks.open(folder.resolve("block.ifc"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bb93-new", "din-4109", "france-schools", "nr-30"})
    void inABlockOfGuessedWallsAndUnknownSources(String criteria) {
        Promises promises =
                new Promises(block(), NoiseKind.EQUIPMENT, "version: 1\nequipmentCriteria: " + criteria + "\n");
        assertThat(promises.questions()).extracting(Question::id).contains("source:Pump");
        keepsThem(promises);
    }

    @Test
    void answeringEveryQuestionDecidesEveryRoom() {
        Promises promises = new Promises(block(), NoiseKind.EQUIPMENT, "version: 1\n");
        for (int asked = 0; asked < MOST_QUESTIONS && !promises.questions().isEmpty(); asked++) {
            promises = promises.after(promises.questions().get(0).options().stream()
                    .filter(Question.Option::likeliest)
                    .findFirst()
                    .orElseThrow()
                    .edits());
        }
        assertThat(promises.assessment().rooms())
                .noneMatch(room -> room.equipment().rating().verdict() == Verdict.NOT_ASSESSED);
    }

    @Test
    void sourcesThatMeetTheirRequirementsLetEveryRoomPass() {
        Promises promises = new Promises(
                block(), NoiseKind.EQUIPMENT, "version: 1\nequipment: [{match: Pump, mountFrequencyHz: 12}]\n");
        List<SettingsEdit> edits = promises.assessment().guidance().specification().items().stream()
                .filter(item -> item.noise() == NoiseKind.EQUIPMENT)
                .map(item -> new SettingsEdit(
                        "equipment",
                        item.name(),
                        Map.of(
                                item.kind().endsWith("airborne") ? "airbornePowerDbA" : "receptionPlatePowerDbA",
                                item.requirement().allowedDbA())))
                .toList();
        assertThat(edits).hasSize(6);
        assertThat(promises.after(edits).assessment().rooms())
                .noneMatch(room -> room.equipment().rating().verdict().needsAttention());
    }

    @Test
    void inTheSchoolWithALoudPump() {
        keepsThem(new Promises(
                Checks.open(Checkout.school()),
                NoiseKind.EQUIPMENT,
                "version: 1\nequipment: [{match: Heating pump, adjustDb: 20}]\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "more-models/dormitory.ifc, 0.5, false",
        "more-models/split-unit-office.ifc, 0, true",
        "models/b03-heating.ifc, 0, true",
        "models/grethes-hus.ifc, 0, true",
        "models/bimcollab-arc.ifc models/mep-bimcollab.ifc, 0, false"
    })
    void inAModelThatNobodyHasPrepared(String files, double leastDecided, boolean everyAnswer) {
        Project project = Project.open(
                Stream.of(files.split(" ")).map(Checkout::shared).toList(), Project.DEFAULT_ENGINE, Progress.NONE);
        Promises promises = new Promises(project, NoiseKind.EQUIPMENT, "version: 1\n");
        List<Rating> reached = promises.assessment().rooms().stream()
                .map(room -> room.equipment().rating())
                .filter(rating -> rating.verdict() != Verdict.NOT_APPLICABLE)
                .toList();
        assertThat(reached).isNotEmpty().allMatch(Rating::hasRange);
        // One air terminal of the bimcollab pair is joined to no fan, which is a gap in the model's ducts.
        assertThat(reached)
                .filteredOn(rating -> !rating.complete())
                .hasSizeLessThanOrEqualTo(1)
                .allMatch(rating -> rating.reason().contains("air terminals"));
        assertThat(reached.stream()
                        .filter(rating -> rating.verdict() != Verdict.NOT_ASSESSED)
                        .count())
                .isGreaterThanOrEqualTo(Math.round(Math.ceil(leastDecided * reached.size())));
        assertThat(promises.questions()).hasSizeBetween(1, MOST_QUESTIONS);
        promises.everyUndecidedRoomHasAQuestion();
        if (everyAnswer) {
            keepsThem(promises);
        }
    }
}
