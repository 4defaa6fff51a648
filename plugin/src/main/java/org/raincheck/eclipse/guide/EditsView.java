package org.raincheck.eclipse.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.raincheck.eclipse.frame.SessionView;
import org.raincheck.eclipse.session.OpenModel;
import org.raincheck.eclipse.session.Session;
import org.raincheck.eclipse.widgets.Block;
import org.raincheck.eclipse.widgets.Colours;
import org.raincheck.eclipse.widgets.Fonts;
import org.raincheck.eclipse.widgets.Page;
import org.raincheck.eclipse.widgets.Views;
import org.raincheck.report.words.EditWords;
import org.raincheck.settings.SettingsChange;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.text.Words;

/** All that the settings change, in plain words. Each edit can be taken back by itself. */
public final class EditsView extends SessionView {
    public static final String ID = Views.EDITS_ID;

    /** The latest, since they stand last. */
    private static final int MOST_SHOWN = 200;

    private static final int ROOMS_NAMED = 4;

    @Override
    protected Control createContents(Composite parent) {
        Page page = new Page(parent, 1000);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
        followResultsInSight(
                page, () -> page.show(session.model().map(EditsView::blocks).orElse(List.of())));
        return page;
    }

    private static List<Block> blocks(OpenModel model) {
        List<EditWords.Edit> edits = EditWords.of(model.assessment());
        if (edits.isEmpty()) {
            return List.of(new Block.Line(0).text("Nothing is edited. These are the results of the model as it is."));
        }
        List<Block> blocks = new ArrayList<>();
        section(
                blocks,
                model,
                "Proposals",
                "Not in the model. Every report also gives the verdicts without them.",
                edits.stream().filter(EditWords.Edit::proposal).toList());
        section(
                blocks,
                model,
                "Facts",
                "What you state about the building and its criteria.",
                edits.stream().filter(edit -> !edit.proposal()).toList());
        return blocks;
    }

    private static void section(
            List<Block> blocks, OpenModel model, String title, String meaning, List<EditWords.Edit> edits) {
        if (edits.isEmpty()) {
            return;
        }
        int skipped = Math.max(0, edits.size() - MOST_SHOWN);
        blocks.add(new Block.Line(blocks.isEmpty() ? 0 : 18)
                .styled(title, Fonts.HEADING, Colours.INK)
                .faint("  " + meaning
                        + (skipped == 0 ? "" : " The first " + skipped + " are under Edit > Settings as Text.")));
        for (EditWords.Edit edit : edits.subList(skipped, edits.size())) {
            Block.Line line = new Block.Line(8)
                    .bold(edit.subject())
                    .text("  " + edit.change())
                    .right();
            blocks.add(line);
            SettingsChange.Rule rule = new SettingsChange.Rule(edit.key(), edit.rule());
            if (edit.proposal()) {
                line.link("Make it a fact", () -> RuleChanges.makeFact(rule)).text("    ");
                model.assessment().proposals().stream()
                        .filter(proposal -> proposal.rules().contains(rule))
                        .forEach(proposal -> blocks.add(
                                new Block.Line(2).faint(model.assessment().withoutProposals(proposal, ROOMS_NAMED))));
            }
            line.link("Remove", Fonts.BOLD, () -> remove(edit, rule));
        }
    }

    private static void remove(EditWords.Edit edit, SettingsChange.Rule rule) {
        String label = "Remove an edit of " + Words.lowered(edit.subject());
        if (edit.rule() < 0) {
            Session.get().edit(label, List.of(new SettingsEdit("", "", Map.of(edit.key(), ""))));
        } else {
            RuleChanges.remove(label, List.of(rule));
        }
    }
}
