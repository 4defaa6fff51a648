package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.Set;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Verdict;
import org.raincheck.fixtures.model.DuctRun;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.noise.NoiseKind;

/** A fan's spectrum and a fan coil's fresh air, where the model leaves them open. */
class DuctQuestionsTest extends DuctCase {
    private static final String SILENCED =
            "{match: Diffuser, soundPowerDbA: 0, airFlowLPerS: 5}, {match: Silencer, insertionLossDb: {63: 2, 125: 4, 250: 12, 500: 30, 1000: 40, 2000: 40, 4000: 40, 8000: 40}}";

    private Promises promises(String settings) {
        return new Promises(room.open(folder), NoiseKind.EQUIPMENT, "version: 1\n" + settings);
    }

    private static Rating rating(Promises promises) {
        return classroom(promises.assessment()).rating();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "equipment: [{match: Fan, ductPowerDbA: %d}]\nventilation: [%s]",
                "ventilation: [{match: Fan, ductPowerDbA: %d}, %s]",
                "ventilation: [{match: Silencer, ductPowerDbA: %d}, %s]"
            })
    void aLoneTotalFailsARoomOnlyIfEverySpectrumDoes(String settings) {
        room.supply().silencer(1, 0, 0).toTerminal("Diffuser", 5, 0, 0);
        Promises open = promises(settings.formatted(68, SILENCED));
        assertThat(rating(open).marginDb()).isNegative();
        assertThat(rating(open).verdict()).isEqualTo(Verdict.NOT_ASSESSED);
        assertThat(open.questions()).singleElement().satisfies(question -> {
            assertThat(question.id()).startsWith("fan-spectrum");
            assertThat(question.options())
                    .extracting(option -> rating(open.after(option.edits())).verdict() == Verdict.FAIL)
                    .containsExactly(false, true);
        });
        open.everyAnswerStaysInTheRangeAndHasItsOutcome();
        open.theSpecificationMendsEveryRoomOrSaysWhy();
        assertThat(rating(promises(settings.formatted(85, SILENCED))).verdict()).isEqualTo(Verdict.FAIL);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void norDoesItsSpectrumDecideARoomAgainstACurve(boolean silenced) {
        (silenced ? room.supply().silencer(1, 0, 0) : room.supply()).toTerminal("Diffuser", 5, 0, 0);
        String settings = "equipmentCriteria: nr-30\nventilation: [" + SILENCED + "]\nequipment: [{match: Fan, %s}]";
        // At 60 dB(A), by VDI 2081 Eq. 15 at 1,400 rpm.
        double[] axialDb = {54.2, 55.8, 56.4, 56.2, 55.0, 52.9, 50.0, 46.1};
        Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
        for (int dbA = 25; dbA <= 90; dbA++) {
            Promises open = promises(settings.formatted("ductPowerDbA: " + dbA));
            StringJoiner octaves = new StringJoiner(", ", "ductPowerDb: {", "}");
            for (int octave = 0; octave < axialDb.length; octave++) {
                octaves.add((octave == 0 ? 63 : 125 << (octave - 1)) + ": " + (axialDb[octave] + dbA - 60));
            }
            double axialMarginDb = result(settings.formatted(octaves)).rating().marginDb();
            double usualMarginDb = rating(open).marginDb();
            Verdict verdict = rating(open).verdict();
            seen.add(verdict);
            if (verdict == Verdict.NOT_ASSESSED) {
                assertThat(open.questions()).isNotEmpty();
            } else if (verdict == Verdict.FAIL) {
                assertThat(Math.max(axialMarginDb, usualMarginDb))
                        .as("at %d dB(A)", dbA)
                        .isLessThan(0.25);
            } else {
                assertThat(Math.min(axialMarginDb, usualMarginDb))
                        .as("at %d dB(A)", dbA)
                        .isGreaterThan(-0.25);
            }
        }
        assertThat(seen).contains(Verdict.PASS, Verdict.NOT_ASSESSED, Verdict.FAIL);
    }

    @Test
    void aSpectrumBetweenTheTwoMayMeetACurveThatBothExceed() {
        room.supply().silencer(1, 0, 0).toTerminal("Diffuser", 5, 0, 0);
        String settings = "equipmentCriteria: nc-35\nequipment: [{match: Fan, %s}]\n"
                + "ventilation: [{match: Diffuser, soundPowerDbA: 0, airFlowLPerS: 5},"
                + " {match: Silencer, insertionLossDb: {63: 2, 125: 5, 250: 11, 500: 20, 1000: 24, 2000: 20, 4000: 14, 8000: 10}}]";
        Promises open = promises(settings.formatted("ductPowerDbA: 68.5"));

        assertThat(result(
                                settings.formatted(
                                        "ductPowerDb: {63: 70.5, 125: 70.1, 250: 68.7, 500: 66.5, 1000: 63.3, 2000: 59.2, 4000: 54.3, 8000: 48.4}"))
                        .rating()
                        .verdict())
                .isEqualTo(Verdict.MARGINAL);
        assertThat(rating(open).verdict()).isEqualTo(Verdict.NOT_ASSESSED);
        assertThat(open.questions())
                .singleElement()
                .satisfies(question -> assertThat(question.options())
                        .allMatch(option -> rating(open.after(option.edits())).verdict() == Verdict.FAIL));
    }

    @Test
    void twoFansThatNeitherDecidesAloneAreStillAskedAbout() {
        room.supply().silencer(1, 0, 0).toTerminal("Diffuser", 5, 0, 0);
        Part fan = level.fan("Fan 2", Solid.box(-2.6, 1.2, 2.4, 0.6, 0.6, 0.6)).input("Silent", true);
        DuctRun.from(level, fan, new DuctRun.Air("Extract", false), -2, 1.5, 2.7)
                .silencer(1, 0, 0)
                .toTerminal("Diffuser", 5, 0, 0);
        String settings = "equipmentCriteria: nr-30\nequipment: [{match: 'Fan*', ductPowerDbA: %s}]\n"
                + "ventilation: [{match: Diffuser, soundPowerDbA: 0, airFlowLPerS: 5},"
                + " {match: Silencer, insertionLossDb: {63: 0, 125: 0, 250: 0, 500: 2.5, 1000: 5, 2000: 5, 4000: 5, 8000: 5}}]";
        Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
        for (int halfDb = 84; halfDb <= 100; halfDb++) {
            Promises open = promises(settings.formatted(halfDb / 2.0));
            open.everyUndecidedRoomHasAQuestion();
            seen.add(rating(open).verdict());
        }
        assertThat(seen).contains(Verdict.NOT_ASSESSED, Verdict.FAIL);
    }

    /** The octaves are those of an axial fan at 1,400 rpm by VDI 2081 Eq. 15, scaled to 60 dB(A). */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theRangeOfALoneTotalEndsAtAnAxialFan(boolean silenced) {
        (silenced ? room.supply().silencer(1, 0, 0) : room.supply()).toTerminal("Diffuser", 5, 0, 0);
        String rules = "ventilation: [" + SILENCED + "]\nequipment: [{match: Fan, %s}]";
        Rating total = result(rules.formatted("ductPowerDbA: 60")).rating();
        Rating axial = result(
                        rules.formatted(
                                "ductPowerDb: {63: 54.2, 125: 55.8, 250: 56.4, 500: 56.2, 1000: 55.0, 2000: 52.9, 4000: 50.0, 8000: 46.1}"))
                .rating();
        assertThat(silenced ? total.quietestDbA() : total.loudestDbA()).isCloseTo(axial.levelDbA(), within(0.25));
    }

    @Test
    void theOctavesOfAnAnswerReplaceTheTotalOfAnEarlierOne() {
        room.supply().silencer(1, 0, 0).toTerminal("Diffuser", 5, 0, 0);
        Promises open = promises("equipment: [{match: '" + room.fan().globalId()
                + "', ductPowerDbA: 68}]\nventilation: [" + SILENCED + "]");
        assertThat(open.questions()).hasSize(1);
        open.everyAnswerStaysInTheRangeAndHasItsOutcome();
    }

    /** They have no GlobalId of their own, so an edit that named their room would give each rule's the last one's figure. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{match: Classroom, terminals: 2, soundPowerDbA: 5, ductPowerDbA: %d}",
                "{match: Classroom, terminals: 1, soundPowerDbA: 5, ductPowerDbA: %d, addedSilencerDb: {63: 0, 125: 0, 250: 3, 500: 20}}, {match: '1', terminals: 1, soundPowerDbA: 5, ductPowerDbA: 10}",
                "{match: Classroom, terminals: 1, soundPowerDbA: 5, ductPowerDbA: %d, addedSilencerDb: {63: 0, 125: 0, 250: 3, 500: 20}}, {match: '1', units: 2, soundPowerDbA: 5}",
                "{match: Classroom, terminals: 1, soundPowerDbA: %d, noFan: true}, {match: '1', units: 1, soundPowerDbA: 36, adjustDb: 2}"
            })
    void editsReachTheAddedTerminalsThatTheyWereTriedOn(String rules) {
        for (int dbA = 34; dbA <= 56; dbA += 2) {
            Promises open = promises("ventilation: [" + rules.formatted(dbA) + "]");
            open.everyAnswerStaysInTheRangeAndHasItsOutcome();
            open.theSpecificationMendsEveryRoomOrSaysWhy();
            assertThat(open.after(open.assessment().guidance().specification().edits())
                            .assessment()
                            .proposals())
                    .noneMatch(proposal ->
                            proposal.text().contains(room.box().space().globalId()));
        }
    }

    @Test
    void theNoteSaysWhatASilencersFigureIs() {
        room.supply().toTerminal("Diffuser", 5, 0, 0);
        assertThat(room.assess(folder, LOUD_FAN + QUIET_TERMINALS)
                        .guidance()
                        .specification()
                        .meanings())
                .anyMatch(note -> note.contains("remain in the duct"));
    }

    @Test
    void aFanCoilsFreshAirIsAskedAboutApartFromOtherLooseEnds() {
        Part coil = level.proxy("Fan coil", Solid.box(3, 1, 2.4, 0.6, 0.6, 0.6))
                .input("Silent", true)
                .input("DuctPowerDbA", 20);
        DuctRun.from(level, coil, SUPPLY, 3.6, 1.3, 2.7).toTerminal("Diffuser", 3, 0, 0);
        DuctRun.from(level, coil, new DuctRun.Air("Supply air", false), 3, 1.3, 2.7)
                .duct(-2, 0, 0);
        Promises open = promises(QUIET_TERMINALS);
        assertThat(rating(open).complete()).isFalse();
        assertThat(open.questions()).extracting(Question::id).containsExactly("fresh-air");
        assertThat(open.questions().get(0).options())
                .allMatch(option -> rating(open.after(option.edits())).complete());
        open.everyAnswerStaysInTheRangeAndHasItsOutcome();
    }
}
