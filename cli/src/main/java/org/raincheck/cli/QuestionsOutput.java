package org.raincheck.cli;

import java.io.PrintStream;
import java.util.List;
import org.raincheck.assessment.Question;
import org.raincheck.text.Words;

/** The questions, each with its answers and what they lead to. */
final class QuestionsOutput {
    private static final int ASKED_AT_FIRST = 5;

    private QuestionsOutput() {}

    static void print(List<Question> questions, boolean all, PrintStream out) {
        if (questions.isEmpty()) {
            return;
        }
        out.println(Question.lead(questions) + "\n");
        int shown = all ? questions.size() : Math.min(questions.size(), ASKED_AT_FIRST);
        for (int index = 0; index < shown; index++) {
            Question question = questions.get(index);
            Terminal.printWrapped((index + 1) + ". ", question.text() + " (" + question.extent() + ")", out);
            Terminal.printWrapped("   ", question.explanation(), out);
            TextTable table = new TextTable("", "", "", "");
            for (int option = 0; option < question.options().size(); option++) {
                Question.Option answer = question.options().get(option);
                table.add(
                        "   " + (index + 1) + Question.letter(option),
                        answer.text(),
                        answer.outcomeText(),
                        all ? answer.detail() : "");
            }
            table.lines().stream().skip(1).forEach(out::println);
            out.println();
        }
        if (shown < questions.size()) {
            out.println(
                    "And " + Words.count(questions.size() - shown, "smaller question") + ", which --details lists.");
        }
        out.println(
                "If you know: raincheck answer MODEL --choose 1a. If it is yours to design: raincheck specify MODEL.\n");
    }
}
