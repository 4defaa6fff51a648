package org.raincheck.eclipse.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Verdict;
import org.raincheck.building.Identity;
import org.raincheck.eclipse.session.Session;
import org.raincheck.eclipse.widgets.Block;
import org.raincheck.eclipse.widgets.Colours;
import org.raincheck.eclipse.widgets.Fonts;
import org.raincheck.eclipse.widgets.Icons;

/** A question with its answers. One click on an answer states it, for every element of the type. */
public final class QuestionBlocks {
    private static final int INDENT_PX = 14;
    private static final int ROOMS_NAMED = 4;

    private QuestionBlocks() {}

    public static List<Block> of(Assessment assessment, Question question) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Line(14)
                .bold((assessment.questions().indexOf(question) + 1) + ". " + question.text())
                .faint("  " + question.extent()));
        blocks.add(new Block.Line(3).text(question.explanation()));
        for (Question.Option option : question.options()) {
            Verdict worst = Stream.of(Verdict.values())
                    .filter(verdict -> option.outcome().count(verdict) > 0)
                    .findFirst()
                    .orElseThrow();
            blocks.add(new Block.Line(5)
                    .indent(INDENT_PX)
                    .icon(Icons.of(worst))
                    .link(option.text(), () -> Session.get().edit("Answer: " + option.text(), option.edits()))
                    .styled("  " + option.outcomeText(), Fonts.SMALL, Colours.ink(worst)));
        }
        Identity first = assessment.rooms().get(question.rooms().get(0)).room().identity();
        blocks.add(new Block.Line(5)
                .faint("Decides ")
                .link(
                        assessment.labels(question.rooms(), ROOMS_NAMED),
                        Fonts.SMALL,
                        () -> Session.get()
                                .selection()
                                .select(first, question.elements().get(0))));
        return blocks;
    }
}
