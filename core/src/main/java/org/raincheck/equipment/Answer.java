package org.raincheck.equipment;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Tally;
import org.raincheck.settings.SettingsEdit;

/**
 * One possible answer to a question.
 *
 * @param trials what becomes of each room that the question may decide
 */
record Answer(
        String text,
        String detail,
        boolean likeliest,
        Supplier<List<SettingsEdit>> edits,
        Map<Integer, AssessedSources.Trial> trials) {

    AssessedSources.Trial in(int room) {
        return Objects.requireNonNull(trials.get(room));
    }

    /** The best outcome first. */
    static List<Question.Option> options(List<Answer> answers, List<Integer> decided) {
        return answers.stream()
                .sorted(Comparator.comparingDouble(
                        answer -> -answer.in(decided.get(0)).rating().spareDb()))
                .map(answer -> new Question.Option(
                        answer.text(),
                        answer.detail(),
                        answer.likeliest(),
                        Tally.of(decided.stream().map(room -> answer.in(room).verdict())),
                        answer.edits().get()))
                .sorted(Comparator.comparing(Question.Option::outcome, Tally.BEST_FIRST))
                .toList();
    }
}
