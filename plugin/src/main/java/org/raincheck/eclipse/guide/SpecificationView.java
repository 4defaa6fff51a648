package org.raincheck.eclipse.guide;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Requirement;
import org.raincheck.assessment.Specification;
import org.raincheck.base.Numbers;
import org.raincheck.eclipse.frame.SessionView;
import org.raincheck.eclipse.session.LateContent;
import org.raincheck.eclipse.widgets.Block;
import org.raincheck.eclipse.widgets.Colours;
import org.raincheck.eclipse.widgets.Fonts;
import org.raincheck.eclipse.widgets.Icons;
import org.raincheck.eclipse.widgets.Page;
import org.raincheck.eclipse.widgets.Views;
import org.raincheck.settings.SettingsChange;
import org.raincheck.text.Words;

/** What each roof and source must achieve, the changes with which every room passes, and the proposals that are in force. */
public final class SpecificationView extends SessionView {
    public static final String ID = Views.SPECIFICATION_ID;

    private static final int ROOMS_NAMED = 6;
    private static final int MOST_SHOWN = 40;

    /** Whether the results are newer than the page. */
    private boolean outdated;

    @Override
    protected Control createContents(Composite parent) {
        Page page = new Page(parent, 1000);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
        LateContent content = new LateContent(page);
        followResultsInSight(page, () -> {
            outdated = true;
            content.show(session.assessment()
                    .map(results -> withProposals(results, "Specifying…"))
                    .orElse(List.of()));
        });
        // The search takes time, so it waits until the page is in sight.
        page.addListener(
                SWT.Paint,
                event -> session.assessment().filter(unused -> outdated).ifPresent(results -> {
                    outdated = false;
                    content.follow(
                            "Specifying",
                            results.guidance()::specification,
                            found -> blocks(results, found),
                            cause -> withProposals(results, cause));
                }));
        return page;
    }

    private List<Block> withProposals(Assessment results, String heading) {
        List<Block> blocks = new ArrayList<>();
        if (!results.proposals().isEmpty()) {
            blocks.add(new Block.Line(0).styled("Proposed, and not in the model", Fonts.HEADING, Colours.INK));
        }
        for (SettingsChange proposal : results.proposals()) {
            blocks.add(new Block.Line(6)
                    .text(proposal.text())
                    .right()
                    .link("Drop", Fonts.BOLD, () -> RuleChanges.remove("Drop a proposal", proposal.rules())));
            blocks.add(new Block.Line(2).faint(results.withoutProposals(proposal, ROOMS_NAMED)));
        }
        blocks.add(new Block.Line(blocks.isEmpty() ? 0 : 16).styled(heading, Fonts.HEADING, Colours.INK));
        return blocks;
    }

    private List<Block> blocks(Assessment results, Specification specification) {
        List<Block> blocks = withProposals(results, specification.outcome());
        if (!specification.edits().isEmpty()) {
            List<Integer> changed = specification.items().stream()
                    .filter(item -> !item.edits().isEmpty())
                    .flatMap(item -> item.rooms().stream())
                    .distinct()
                    .toList();
            blocks.add(new Block.Line(6)
                    .link(
                            "Propose these changes",
                            Fonts.BOLD,
                            () -> session.edit("Specification", specification.edits()))
                    .faint("  They change " + results.labels(changed, ROOMS_NAMED) + "."));
        }
        for (Specification.Item item :
                specification.items().stream().limit(MOST_SHOWN).toList()) {
            Requirement most = item.requirement();
            String extent = item.areaM2() == 0 ? ", heard in " : ", " + Numbers.brief(item.areaM2(), 0) + " m² over ";
            blocks.add(new Block.Line(12)
                    .bold(item.name())
                    .faint("  " + item.kind() + extent
                            + Words.count(item.rooms().size(), "room")));
            blocks.add(new Block.Line(2).text(item.changeText() + "."));
            if (most != null) {
                blocks.add(new Block.Line(2).faint(most.text()));
            }
        }
        for (Specification.Shortfall shortfall :
                specification.shortfalls().stream().limit(MOST_SHOWN).toList()) {
            blocks.add(new Block.Line(10)
                    .icon(Icons.of(shortfall.verdict()))
                    .bold(results.labels(List.of(shortfall.room()), 1))
                    .text("  " + shortfall.reason()));
        }
        return blocks;
    }
}
