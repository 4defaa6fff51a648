package org.raincheck.eclipse.detail;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.building.Identity;
import org.raincheck.construction.Basis;
import org.raincheck.eclipse.frame.SessionView;
import org.raincheck.eclipse.session.LateContent;
import org.raincheck.eclipse.widgets.Block;
import org.raincheck.eclipse.widgets.Colours;
import org.raincheck.eclipse.widgets.Fonts;
import org.raincheck.eclipse.widgets.Icons;
import org.raincheck.eclipse.widgets.Page;
import org.raincheck.report.plan.VerdictStyle;

/** The selected room. Its advice takes longer than the rest, so it follows from a thread of its own. */
public final class DetailView extends SessionView {
    public static final String ID = "org.raincheck.eclipse.detail";

    private Optional<Identity> shownRoom = Optional.empty();

    @Override
    protected Control createContents(Composite parent) {
        Page page = new Page(parent, 720);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
        LateContent content = new LateContent(page);
        followResultsAndSelection(page, () -> show(page, content));
        return page;
    }

    private void show(Page page, LateContent content) {
        Optional<RoomResult> selected = session.assessment().flatMap(session.selection()::room);
        Optional<Identity> identity = selected.map(room -> room.room().identity());
        if (!identity.equals(shownRoom)) {
            shownRoom = identity;
            page.scrollTo(0);
        }
        if (selected.isEmpty()) {
            content.show(key());
            return;
        }
        Assessment results = session.assessment().orElseThrow();
        RoomResult room = selected.get();
        content.show(RoomPage.of(results, room, List.of(), "Trying remedies…"));
        if (room.needsAdvice()) {
            content.follow(
                    "Trying remedies",
                    () -> results.advice(room),
                    advice -> RoomPage.of(
                            results,
                            room,
                            advice,
                            room.rain().rating().basis() == Basis.ASSUMED
                                    ? "No remedy is offered for a build-up that was guessed. The Specification says what would pass."
                                    : "None of the usual remedies is enough."),
                    cause -> RoomPage.of(results, room, List.of(), cause));
        }
    }

    private static List<Block> key() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Line(0)
                .styled(
                        "Select a room to see its noise, where it comes from and what would help.",
                        Fonts.BODY,
                        Colours.FAINT));
        blocks.add(Figures.rule());
        for (Verdict verdict : Verdict.values()) {
            blocks.add(new Block.Line(12)
                    .icon(Icons.of(verdict))
                    .bold(verdict.label() + "\n")
                    .faint(VerdictStyle.of(verdict).meaning()));
        }
        return blocks;
    }
}
