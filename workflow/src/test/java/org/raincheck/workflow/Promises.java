package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Specification;
import org.raincheck.assessment.Tally;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Progress;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.yaml.SettingsText;

/** What every question and every specification promises, checked by editing the settings as a user would. */
final class Promises {
    /** Levels are shown to a tenth. */
    private static final double SHOWN_DB = 0.1001;

    private static final String RAIN_ALONE = "version: 1\nequipment: [{match: '*', silent: true}]\n";

    private final Project project;
    private final NoiseKind noise;
    private final SettingsText settings;
    private final Assessment first;

    Promises(Project project) {
        this(project, NoiseKind.RAIN, RAIN_ALONE);
    }

    Promises(Project project, NoiseKind noise, String settings) {
        this(project, noise, new SettingsText(settings, Path.of("s.yaml")));
    }

    private Promises(Project project, NoiseKind noise, SettingsText settings) {
        this.noise = noise;
        this.project = project;
        this.settings = settings;
        this.first = project.assess(settings.settings(), Progress.NONE);
    }

    Assessment assessment() {
        return first;
    }

    Promises after(List<SettingsEdit> edits) {
        return new Promises(project, noise, settings.with(edits));
    }

    List<Question> questions() {
        return first.questions().stream()
                .filter(question -> question.noise() == noise)
                .toList();
    }

    /** A question about a room's use is left out: the room is judged as the default use meanwhile, not over a range. */
    void everyAnswerStaysInTheRangeAndHasItsOutcome() {
        for (Question question : questions()) {
            for (Question.Option option : question.options()) {
                Assessment answered = after(option.edits()).first;
                String what = question.text() + " " + option.text();
                assertThat(Tally.of(answered.rooms(question.rooms()).stream()
                                .map(room -> room.rating(noise).verdict())))
                        .as(what)
                        .isEqualTo(option.outcome());
                assertThat(answered.diagnostics())
                        .as(what)
                        .filteredOn(found -> List.of("match-unused", "part-not-open", "settings-contradict-model")
                                        .contains(found.code())
                                && !found.finding().contains("\"*\""))
                        .isEmpty();
                for (int room = 0; room < first.rooms().size() && !question.id().startsWith("use:"); room++) {
                    holds(
                            first.rooms().get(room).rating(noise),
                            answered.rooms().get(room).rating(noise),
                            what);
                }
            }
        }
    }

    void everyUndecidedRoomHasAQuestion() {
        Set<Integer> asked = questions().stream()
                .flatMap(question -> question.rooms().stream())
                .collect(Collectors.toSet());
        for (int room = 0; room < first.rooms().size(); room++) {
            Rating rating = first.rooms().get(room).rating(noise);
            if (rating.verdict() == Verdict.NOT_ASSESSED && rating.complete()) {
                assertThat(asked).contains(room);
            }
        }
    }

    void theSpecificationMendsEveryRoomOrSaysWhy() {
        Specification specification = first.guidance().specification();
        Assessment specified = after(specification.edits()).first;
        Map<Integer, Verdict> shortfalls = specification.shortfalls().stream()
                .filter(shortfall -> shortfall.noise() == noise)
                .collect(Collectors.toMap(Specification.Shortfall::room, Specification.Shortfall::verdict));
        for (int index = 0; index < first.rooms().size(); index++) {
            RoomResult room = specified.rooms().get(index);
            Verdict verdict = room.rating(noise).verdict();
            assertThat(verdict.needsAttention() ? verdict : null)
                    .as(room.room().identity().label())
                    .isEqualTo(shortfalls.get(index));
            assertThat(room.withoutProposals().verdict())
                    .isEqualTo(first.rooms().get(index).verdict());
            assertThat(room.proposals().isEmpty()).isEqualTo(!room.isChangedByProposals());
        }
    }

    private static void holds(Rating before, Rating after, String what) {
        if (before.levelDbA() != null && after.levelDbA() == null) {
            assertThat(before.quietestDbA()).as(what).isNegative();
        } else if (before.levelDbA() != null) {
            assertThat(after.levelDbA())
                    .as(what)
                    .isBetween(before.quietestDbA() - SHOWN_DB, before.loudestDbA() + SHOWN_DB);
        }
        if (before.verdict() == Verdict.PASS || before.verdict() == Verdict.FAIL) {
            assertThat(after.verdict())
                    .as(what)
                    .isNotEqualTo(before.verdict() == Verdict.PASS ? Verdict.FAIL : Verdict.PASS);
        }
    }
}
