package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.assembly.GuessNote;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Diagnostic;
import org.raincheck.construction.Basis;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.MaterialLayer;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.settings.SettingsChange;

class QuestionsTest {
    @TempDir
    Path folder;

    @Test
    void anUnknownRoofIsAQuestionAndNoVerdict() {
        Assessment assessment =
                Checks.assess(BoxRoom.under(layer("Default Roof", 400)).model(), folder, "");
        RoomResult room = assessment.rooms().get(0);
        assertThat(room.verdict()).isEqualTo(Verdict.NOT_ASSESSED);
        assertThat(room.rain().rating().basis()).isEqualTo(Basis.ASSUMED);
        assertThat(assessment.advice(room)).isEmpty();
        assertThat(assessment.questions()).singleElement().satisfies(question -> {
            assertThat(question.text()).isEqualTo("What is the roof \"Roof\" made of?");
            assertThat(question.evidence()).contains("400 mm of \"Default Roof\"");
            assertThat(question.options().get(0).outcome().count(Verdict.PASS)).isOne();
            assertThat(question.options()
                            .get(question.options().size() - 1)
                            .outcome()
                            .count(Verdict.FAIL))
                    .isOne();
            assertThat(question.options())
                    .filteredOn(Question.Option::likeliest)
                    .hasSize(1);
        });
    }

    @Test
    void acceptingGuessesJudgesTheLikeliestReadingButNeverPassesOnIt() {
        assertThat(verdict(BoxRoom.under(layer("Solid", 40)), "acceptGuesses: true"))
                .isEqualTo(Verdict.FAIL);
        assertThat(verdict(BoxRoom.under(layer("Solid", 40)), "acceptGuesses: true\ncriteria: 83"))
                .isEqualTo(Verdict.MARGINAL);
    }

    @Test
    void aKnownRooflightFailsARoomUnderAnUnknownRoofAndAloneGetsAdvice() {
        BoxRoom box = BoxRoom.under(layer("Default Roof", 400));
        box.rooflight(1, 1, 5, 4).layers(layer("Polycarbonate", 3));
        Assessment assessment = Checks.assess(box.model(), folder, "");
        assertThat(assessment.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(assessment.advice(assessment.rooms().get(0)))
                .isNotEmpty()
                .allSatisfy(remedy ->
                        assertThat(remedy.description()).contains("glaz").doesNotContain("ceiling", "roof"));
    }

    @Test
    void aGuessThatChangesNoVerdictIsOnlyANoteButStillAGuess() {
        Assessment assessment = Checks.assess(
                BoxRoom.under(layer("XY-12", 5), layer("Concrete", 250)).model(), folder, "");
        assertThat(assessment.verdict()).isEqualTo(Verdict.PASS);
        assertThat(assessment.rooms().get(0).rain().rating().basis()).isEqualTo(Basis.ASSUMED);
        assertThat(assessment.questions()).isEmpty();
        assertThat(assessment.diagnostics())
                .filteredOn(GuessNote::isGuess)
                .extracting(Diagnostic::severity)
                .containsOnly(Diagnostic.Severity.NOTE);
    }

    @Test
    void aVagueNameIsAskedAbout() {
        Project project =
                open(BoxRoom.under(layer("PVC membrane", 1.5), layer("Insulation", 200), layer("Steel deck", 0.9)));
        assertThat(new Promises(project).assessment().questions())
                .first()
                .extracting(Question::text)
                .isEqualTo("What is \"Insulation\" in the roof \"Roof\"?");
    }

    @Test
    void aRoomOfUnknownUseIsJudgedAndAskedAbout() {
        ModelBuilder model = new ModelBuilder("Box");
        var level = model.storey("Ground", 0);
        level.space("1", "Zone Q", Solid.box(0, 0, 0, 8, 7, 3));
        level.roofSlab("Roof", Solid.box(0, 0, 3, 8, 7, 0.006)).layers(layer("Glass", 6));
        Assessment assessment = Checks.assess(model, folder, "");
        assertThat(assessment.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(assessment.questions())
                .extracting(Question::text)
                .containsExactly("What is the room \"Zone Q\" used for?");
    }

    @ParameterizedTest
    @CsvSource({
        "Bedroom, bb93-new, true",
        "Ward, bb93-new, true",
        "Ward, htm-08-01, false",
        "Classroom, bb93-new, false"
    })
    void aSchemeThatDoesNotListTheMainRoomsSaysSo(String name, String criteria, boolean foreign) {
        ModelBuilder model = new ModelBuilder("House");
        var level = model.storey("Ground", 0);
        List<String> names = List.of(name, "Corridor", "WC");
        names.forEach(room -> level.space("", room, Solid.box(9 * names.indexOf(room), 0, 0, 8, 7, 3)));
        assertThat(Checks.assess(model, folder, "criteria: " + criteria).diagnostics().stream()
                        .anyMatch(found -> found.code().equals("scheme-does-not-fit")))
                .isEqualTo(foreign);
    }

    /** Level = LIA + 10 lg(56 × 0.8 / 168) + 14 = LIA + 8.3 dB, against 60 dB(A), less a test's uncertainty of 3 dB or more, and what the test's slope spares it. */
    @Test
    void aProductThatJustMeetsTheRequirementPassesAndALouderOneDoesNot() {
        BoxRoom box = BoxRoom.under(layer("Default Roof", 400));
        double allowedDbA = Checks.assess(box.model(), folder, "")
                .questions()
                .get(0)
                .requirement()
                .allowedDbA();
        assertThat(allowedDbA).isLessThan(48.7);
        assertThat(verdict(box, "assemblies: [{match: Roof, laboratory: " + allowedDbA + "}]"))
                .isEqualTo(Verdict.PASS);
        assertThat(verdict(box, "assemblies: [{match: Roof, laboratory: " + (allowedDbA + 0.5) + "}]"))
                .isEqualTo(Verdict.MARGINAL);
    }

    @ParameterizedTest
    @ValueSource(ints = {35, 45, 55, 65, 75})
    void theRequirementsOfARoofAndARooflightHoldTogetherAtAnyLimit(int limitDbA) {
        BoxRoom box = BoxRoom.under(layer("Steel", 0.7));
        box.rooflight(1, 1, 3, 2).layers(layer("Polycarbonate", 3));
        String criteria = "criteria: " + limitDbA + "\n";
        String tests = Checks.assess(box.model(), folder, criteria).guidance().specification().items().stream()
                .map(item -> "{match: '" + item.name() + "', laboratory: "
                        + item.requirement().allowedDbA() + "}")
                .collect(Collectors.joining(", "));
        assertThat(verdict(box, criteria + "assemblies: [" + tests + "]")).isEqualTo(Verdict.PASS);
    }

    @Test
    void anAnswerAboutOneLayerLeavesTheOthersOpen() {
        Promises promises = new Promises(open(BoxRoom.under(
                layer("PVC membrane", 1.5), layer("Insulation", 100), layer("XY-12", 20), layer("Steel deck", 0.9))));
        Question.Option wool = promises.assessment().questions().get(0).options().stream()
                .filter(option -> option.text().matches("\"Insulation\": [^;]*wool[^;]*"))
                .findFirst()
                .orElseThrow();

        Assessment after = promises.after(wool.edits()).assessment();

        assertThat(wool.edits())
                .singleElement()
                .satisfies(edit -> assertThat(edit.values()).containsOnlyKeys("part Insulation"));
        Rating rating = after.rooms().get(0).rain().rating();
        assertThat(rating.basis()).isEqualTo(Basis.ASSUMED);
        assertThat(rating.loudestDbA()).isGreaterThan(rating.quietestDbA() + 1);
        assertThat(after.diagnostics())
                .filteredOn(GuessNote::isGuess)
                .singleElement()
                .satisfies(guess -> assertThat(guess.finding()).contains("XY-12"));
    }

    @Test
    void aPartThatIsNotOpenIsLeftOutAndNamed() {
        Assessment assessment = Checks.assess(
                BoxRoom.under(layer("Glass", 6)).model(),
                folder,
                "assemblies: [{match: Roof, part Glass: 'concrete:200'}]");
        assertThat(assessment.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(assessment.diagnostics()).extracting(Diagnostic::code).contains("part-not-open");
    }

    @Test
    void aPartThatIsOpenUnderOneRuleDoesNotHideAStaleOneUnderAnother() {
        BoxRoom box = BoxRoom.under(layer("PVC membrane", 1.5), layer("Insulation", 100), layer("Steel deck", 0.9));
        box.ceiling(0.3);
        Assessment assessment = Checks.assess(box.model(), folder, """
                assemblies:
                  - {match: Roof, part Insulation: 'mineral-wool-board:100'}
                  - {match: Ceiling, part Insulation: 'mineral-wool:100'}
                  - {match: [Ceiling, Roof], part Insulation: 'mineral-wool-board:100'}
                """);
        assertThat(assessment.diagnostics())
                .filteredOn(found -> found.code().equals("part-not-open"))
                .singleElement()
                .satisfies(found -> assertThat(found.finding()).contains("line 3"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            layers: 'concrete:200'; true
            layers: 'steel:0.7 / mineral-wool:200 / steel:0.4'; true
            below: 'plasterboard:12.5'; true
            above: 'gravel:50'; true
            layers: 'steel:0.9:trapezoidal=40x200'; false
            """)
    void aFactAgainstASheetOfUnknownGaugeIsListed(String fact, boolean listed) {
        Assessment assessment = Checks.assess(
                BoxRoom.under(layer("Trapezoidal steel sheet", 40)).model(),
                folder,
                "assemblies: [{match: Roof, " + fact + "}]");
        assertThat(assessment.diagnostics().stream().anyMatch(SettingsChange::isContradiction))
                .isEqualTo(listed);
    }

    @Test
    void noRoomIsExemptBecauseTheDefaultUseIs() {
        ModelBuilder model = new ModelBuilder("Box");
        var level = model.storey("Ground", 0);
        level.space("1", "Zone Q", Solid.box(0, 0, 0, 8, 7, 3));
        level.roofSlab("Roof", Solid.box(0, 0, 3, 8, 7, 0.006)).layers(layer("Glass", 6));
        assertThat(Checks.assess(model, folder, "criteria: {uses: {classroom: none}}")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void anAnswerSparesAKnownElementOfTheSameName() {
        ModelBuilder model = new ModelBuilder("Two");
        var level = model.storey("Ground", 0);
        for (int room = 0; room < 2; room++) {
            level.space("" + room, "Classroom", Solid.box(9 * room, 0, 0, 8, 7, 3));
            level.roofSlab("Roof", Solid.box(9 * room, 0, 3, 8, 7, 0.2))
                    .layers(layer(room == 0 ? "Concrete" : "Solid", 200));
        }
        model.write(folder.resolve("two.ifc"));
        Promises promises = new Promises(Checks.open(folder.resolve("two.ifc")));
        assertThat(promises.assessment().questions()).hasSize(1);
        promises.everyAnswerStaysInTheRangeAndHasItsOutcome();
    }

    @TestFactory
    Stream<DynamicTest> onRandomRoomsEveryAnswerAndEverySpecificationKeepsItsPromise() {
        List<String> names = List.of(
                "Default",
                "XY-12",
                "Aluminium",
                "Insulation",
                "Concrete",
                "Wood",
                "Membrane",
                "Trapezoidal sheet",
                "Plasterboard",
                "Tiles",
                "Screed",
                "Sandwich panel");
        double[] sizesMm = {1, 12, 40, 90, 200};
        return IntStream.range(0, 30)
                .mapToObj(seed -> DynamicTest.dynamicTest("seed " + seed, () -> {
                    Random random = new Random(seed * 7919L);
                    Supplier<MaterialLayer> any = () ->
                            layer(names.get(random.nextInt(names.size())), sizesMm[random.nextInt(sizesMm.length)]);
                    BoxRoom box = BoxRoom.under(
                            Stream.generate(any).limit(random.nextInt(3)).toArray(MaterialLayer[]::new));
                    if (random.nextBoolean()) {
                        box.ceiling(0.1 + 0.5 * random.nextDouble())
                                .layers(layer(random.nextBoolean() ? "Default" : "Plasterboard", 12.5));
                    }
                    if (random.nextBoolean()) {
                        box.rooflight(1, 1, 1 + 3 * random.nextDouble(), 2);
                    }
                    Promises promises = new Promises(open(box));
                    promises.everyUndecidedRoomHasAQuestion();
                    promises.everyAnswerStaysInTheRangeAndHasItsOutcome();
                    promises.theSpecificationMendsEveryRoomOrSaysWhy();
                }));
    }

    @TestFactory
    Stream<DynamicTest> onPublicModelsFiveQuestionsCoverNineRoomsInTenAndEveryPromiseHolds() {
        return Checkout.everySharedModel().stream()
                .map(model -> DynamicTest.dynamicTest(model.getFileName().toString(), () -> {
                    Promises promises = new Promises(Checks.open(model));
                    List<Question> questions = promises.assessment().questions();
                    assertThat(roomsOf(questions.stream().limit(5)))
                            .isGreaterThanOrEqualTo((long) Math.ceil(0.9 * roomsOf(questions.stream())));
                    if (List.of("flat.ifc", "fzk-haus.ifc", "smiley-west.ifc")
                            .contains(model.getFileName().toString())) {
                        assertThat(questions).hasSizeBetween(1, 2);
                        assertThat(promises.assessment().count(Verdict.FAIL)).isZero();
                    }
                    promises.everyUndecidedRoomHasAQuestion();
                    promises.everyAnswerStaysInTheRangeAndHasItsOutcome();
                    promises.theSpecificationMendsEveryRoomOrSaysWhy();
                }));
    }

    private static long roomsOf(Stream<Question> questions) {
        return questions
                .flatMap(question -> question.rooms().stream())
                .distinct()
                .count();
    }

    private Verdict verdict(BoxRoom box, String settings) {
        return Checks.assess(box.model(), folder, settings).verdict();
    }

    private Project open(BoxRoom box) {
        box.model().write(folder.resolve("box.ifc"));
        return Checks.open(folder.resolve("box.ifc"));
    }
}
