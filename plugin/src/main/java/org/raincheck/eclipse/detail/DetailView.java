package org.raincheck.eclipse.detail;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Remedy;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.building.Identity;
import org.raincheck.eclipse.frame.SessionView;
import org.raincheck.eclipse.session.Worker;
import org.raincheck.eclipse.widgets.Block;
import org.raincheck.eclipse.widgets.Colours;
import org.raincheck.eclipse.widgets.Fonts;
import org.raincheck.eclipse.widgets.Icons;
import org.raincheck.eclipse.widgets.Page;
import org.raincheck.report.plan.VerdictStyle;

/** The selected room. Its advice takes longer than the rest, so it follows from a thread of its own. */
public final class DetailView extends SessionView {
    public static final String ID = "org.raincheck.eclipse.detail";

    /** Counts what was shown, so that late advice for an earlier room or result is dropped. */
    private final AtomicInteger showing = new AtomicInteger();

    private final Executor adviser = Executors.newSingleThreadExecutor(DetailView::daemon);
    private Optional<Identity> shownRoom = Optional.empty();

    @Override
    protected Control createContents(Composite parent) {
        Page page = new Page(parent, 720);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
        followResultsAndSelection(page, () -> show(page));
        return page;
    }

    private void show(Page page) {
        int turn = showing.incrementAndGet();
        Optional<RoomResult> selected = session.assessment().flatMap(session.selection()::room);
        Optional<Identity> identity = selected.map(room -> room.room().identity());
        if (!identity.equals(shownRoom)) {
            shownRoom = identity;
            page.scrollTo(0);
        }
        page.show(selected.map(room -> RoomPage.of(room, List.of(), "Trying remedies…"))
                .orElseGet(DetailView::key));
        selected.filter(RoomResult::needsAdvice)
                .ifPresent(room -> advise(page, session.assessment().orElseThrow(), room, turn));
    }

    private void advise(Page page, Assessment assessment, RoomResult room, int turn) {
        Display display = page.getDisplay();
        adviser.execute(() -> {
            if (showing.get() == turn) {
                Supplier<List<Block>> blocks = advised(assessment, room);
                display.asyncExec(() -> {
                    if (showing.get() == turn && !page.isDisposed()) {
                        page.show(blocks.get());
                    }
                });
            }
        });
    }

    /** The page itself is made later, as its icons belong to the display's thread. */
    private static Supplier<List<Block>> advised(Assessment assessment, RoomResult room) {
        try {
            List<Remedy> advice = assessment.advice(room);
            return () -> RoomPage.of(room, advice, "None of the usual remedies is enough.");
        } catch (RuntimeException e) {
            String cause = Worker.causeOf(e);
            return () -> RoomPage.of(room, List.of(), cause);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "Raincheck advice");
        thread.setDaemon(true);
        return thread;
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
