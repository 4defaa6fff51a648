package org.raincheck.eclipse.session;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.raincheck.eclipse.widgets.Block;
import org.raincheck.eclipse.widgets.Page;

/** Fills a page with what takes long to work out, from a thread of its own. Only what was asked for last is shown. */
public final class LateContent {
    private final Page page;
    private final AtomicInteger turns = new AtomicInteger();

    public LateContent(Page page) {
        this.page = page;
    }

    /** Shows this at once, and drops whatever is still on its way. */
    public void show(List<Block> blocks) {
        turns.incrementAndGet();
        page.show(blocks);
    }

    /** Also drops what is on its way. The blocks are made on the display's thread, as their icons belong to it. A failure is told by its cause. */
    public <T> void follow(
            String name, Supplier<T> work, Function<T, List<Block>> blocks, Function<String, List<Block>> failure) {
        int turn = turns.incrementAndGet();
        Display display = page.getDisplay();
        Job job = Job.create(name, monitor -> {
            if (turns.get() == turn) {
                Supplier<List<Block>> outcome = attempt(work, blocks, failure);
                if (!display.isDisposed()) {
                    display.asyncExec(() -> {
                        if (turns.get() == turn && !page.isDisposed()) {
                            page.show(outcome.get());
                        }
                    });
                }
            }
            return Status.OK_STATUS;
        });
        job.setSystem(true);
        job.schedule();
    }

    private static <T> Supplier<List<Block>> attempt(
            Supplier<T> work, Function<T, List<Block>> blocks, Function<String, List<Block>> failure) {
        try {
            T result = work.get();
            return () -> blocks.apply(result);
        } catch (RuntimeException e) {
            return () -> failure.apply(Worker.causeOf(e));
        }
    }
}
