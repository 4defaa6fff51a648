package org.raincheck.report.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.assessment.Verdict.FAIL;
import static org.raincheck.assessment.Verdict.NOT_APPLICABLE;
import static org.raincheck.assessment.Verdict.NOT_ASSESSED;
import static org.raincheck.assessment.Verdict.PASS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.assessment.Verdict;
import org.raincheck.report.diff.SavedRoom.Noise;

class ResultsDiffTest {
    private static final Noise QUIET = new Noise(NOT_APPLICABLE, null, null);

    @ParameterizedTest
    @CsvSource({
        "PASS, 50, 60, PASS, 50, 60, UNCHANGED",
        "PASS, 50.2, 60, PASS, 50.7, 60, UNCHANGED",
        "PASS, 50, 60, PASS, 50.6, 60, WORSE",
        "FAIL, 70, 60, FAIL, 65, 60, BETTER",
        "FAIL, 70, 60, FAIL, 68, 55, WORSE",
        "PASS, 50, 60, PASS, 52, 65, WORSE",
        "MARGINAL, 60, 60, FAIL, 60.1, 60, WORSE",
        "PASS, 55, 60, MARGINAL, 55, 60, WORSE",
        "FAIL, 61, 60, MARGINAL, 59, 60, BETTER",
        "MARGINAL, 59, 60, PASS, 50, 60, BETTER",
        "FAIL, 70, 60, NOT_ASSESSED, 40, 60, NO_LONGER_ASSESSED",
        "FAIL, 70, 60, NOT_ASSESSED, , , NO_LONGER_ASSESSED",
        "NOT_APPLICABLE, , , NOT_ASSESSED, , , NO_LONGER_ASSESSED",
        "NOT_ASSESSED, 50, 60, NOT_ASSESSED, 40, 60, UNCHANGED",
        "NOT_ASSESSED, , , FAIL, 70, 60, WORSE",
        "NOT_ASSESSED, , , PASS, 50, 60, NEWLY_ASSESSED",
        "NOT_APPLICABLE, , , MARGINAL, 59, 60, WORSE",
        "FAIL, 70, 60, NOT_APPLICABLE, 70, , NO_LONGER_APPLICABLE"
    })
    void judgesOneNoiseWithHalfADecibelOfTolerance(
            Verdict was, Double levelWas, Double limitWas, Verdict now, Double level, Double limit, Change expected) {
        assertThat(Change.of(new Noise(was, levelWas, limitWas), new Noise(now, level, limit), 0.5))
                .isEqualTo(expected);
    }

    @Test
    void aRoomIsNotBetterWhileItsOtherNoiseLeavesItUnknown() {
        Noise unknown = new Noise(NOT_ASSESSED, null, null);
        SavedRoom before = new SavedRoom("a", "Hall", "", "", FAIL, noise(70), unknown);
        SavedRoom after = new SavedRoom("a", "Hall", "", "", NOT_ASSESSED, noise(50), unknown);

        ResultsDiff diff = ResultsDiff.of(results(before), results(after), 0);

        assertThat(changes(diff)).containsExactly("Hall no longer assessed");
        assertThat(diff.isLessKnown()).isTrue();
        assertThat(diff.isWorse()).isFalse();
    }

    @Test
    void tellsRoomsWithOneGlobalIdApartByName() {
        ResultsDiff diff = ResultsDiff.of(
                results(room("twin", "One", 70), room("twin", "Two", 50), room("twin", "Three", 40)),
                results(room("twin", "Three", 45), room("twin", "Two", 50)),
                0);

        assertThat(changes(diff)).containsExactly("Three worse", "One removed");
    }

    @Test
    void followsARoomThatIsRenamedOrGetsANewGlobalId() {
        ResultsDiff diff = ResultsDiff.of(
                results(room("a", "Hall", 70), room("b", "Gym", 50), room("c", "", 50)),
                results(room("a", "Aula", 50), room("x", "Gym", 50), room("y", "", 70)),
                0);

        assertThat(changes(diff)).containsExactly(" added", " removed", "Aula better");
        assertThat(diff.warnings()).singleElement().asString().contains("GlobalId changed: 1 room");
        assertThat(diff.isWorse()).as("a failing room was added").isTrue();
    }

    @Test
    void noticesAModelThatLostItsRoomsOrChangedItsCriteria() {
        SavedResults empty = new SavedResults("bqsh", "natural:10", NOT_ASSESSED, List.of(), 0, null);

        ResultsDiff diff = ResultsDiff.of(results(room("a", "Hall", 70)), empty, 0);

        assertThat(diff.isLessKnown()).isTrue();
        assertThat(String.join(" ", diff.warnings())).contains("criteria differ", "rain differs", "as a whole");
    }

    @Property(tries = 100, seed = "5")
    void theOrderOfRoomsIsNoChange(@ForAll List<@IntRange(min = 30, max = 80) Integer> levels, @ForAll Random random) {
        List<SavedRoom> rooms = new ArrayList<>();
        // Even rooms that agree in their GlobalId and in all their names.
        levels.forEach(level -> rooms.add(room("id" + level % 3, "Room " + level % 2, level)));
        SavedResults before = results(rooms.toArray(SavedRoom[]::new));
        Collections.shuffle(rooms, random);

        ResultsDiff diff = ResultsDiff.of(before, results(rooms.toArray(SavedRoom[]::new)), 0);

        assertThat(diff.count(Change.UNCHANGED)).isEqualTo(levels.size());
    }

    private static List<String> changes(ResultsDiff diff) {
        return diff.changed().stream()
                .map(room -> room.room().name() + " " + room.change().label())
                .toList();
    }

    private static SavedResults results(SavedRoom... rooms) {
        Verdict worst = Arrays.stream(rooms).map(SavedRoom::verdict).reduce(PASS, Verdict::worse);
        return new SavedResults("bb93-new", "artificial-heavy", worst, List.of(rooms), 0, null);
    }

    private static SavedRoom room(String globalId, String name, double levelDbA) {
        return new SavedRoom(globalId, name, "", "Ground", noise(levelDbA).verdict(), noise(levelDbA), QUIET);
    }

    private static Noise noise(double levelDbA) {
        return new Noise(levelDbA > 60 ? FAIL : PASS, levelDbA, 60.0);
    }
}
