package org.raincheck.eclipse.guide;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Question;
import org.raincheck.eclipse.frame.SessionView;
import org.raincheck.eclipse.widgets.Block;
import org.raincheck.eclipse.widgets.Colours;
import org.raincheck.eclipse.widgets.Fonts;
import org.raincheck.eclipse.widgets.Page;
import org.raincheck.eclipse.widgets.Views;

/** What the model leaves open that decides a verdict. */
public final class QuestionsView extends SessionView {
    public static final String ID = "org.raincheck.eclipse.questions";

    /** Answering these brings up the next. */
    private static final int MOST_SHOWN = 20;

    @Override
    protected Control createContents(Composite parent) {
        Page page = new Page(parent, 1000);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
        followResultsInSight(
                page,
                () -> page.show(session.assessment().map(QuestionsView::blocks).orElse(List.of())));
        return page;
    }

    private static List<Block> blocks(Assessment assessment) {
        List<Question> questions = assessment.questions();
        Runnable specify = () -> Views.show(SpecificationView.ID);
        if (questions.isEmpty()) {
            return List.of(new Block.Line(0)
                    .text("No verdict depends on an open question. ")
                    .link("Specify the roofs", specify));
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Line(0)
                .styled(Question.lead(questions), Fonts.HEADING, Colours.INK)
                .faint("  Click the answer that is true. If it is still yours to design, ")
                .link("let Raincheck specify it", Fonts.SMALL, specify));
        questions.stream()
                .limit(MOST_SHOWN)
                .forEach(question -> blocks.addAll(QuestionBlocks.of(assessment, question)));
        return blocks;
    }
}
