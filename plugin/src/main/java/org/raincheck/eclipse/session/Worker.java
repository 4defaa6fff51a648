package org.raincheck.eclipse.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.eclipse.widgets.Messages;

/** Runs work as cancellable Jobs, one after another, and hands each result back on the display's thread. */
public final class Worker {
    private static final int TICKS = 1000;

    private final Display display = Display.getCurrent();
    private final Deque<Task<?>> queue = new ArrayDeque<>();
    private final Signal changed = new Signal();

    /** What is under way: a name for the whole, and the present stage with the fraction of it that is done. */
    public record Activity(String name, String stage, double fraction) {}

    /**
     * Does the work once all earlier work and its {@code done} have run.
     *
     * @param refused hears the cause of a failure; cancelled work reaches neither consumer
     */
    public <T> void submit(String name, Function<Progress, T> work, Consumer<T> done, Consumer<String> refused) {
        queue.add(new Task<>(name, work, done, refused));
        if (queue.size() == 1) {
            queue.element().schedule();
            changed.fire();
        }
    }

    /** Fires when work starts or ends. */
    public Signal changed() {
        return changed;
    }

    public Optional<Activity> activity() {
        return Optional.ofNullable(queue.peek()).map(task -> task.activity);
    }

    public void cancel() {
        queue.forEach(task -> task.cancelled = true);
    }

    /** The words for a failure. Bad input brings its own; anything else is our fault, and is logged. */
    public static String causeOf(Throwable failure) {
        if (failure instanceof InputException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory. Give Java more, for instance with RAINCHECK_JAVA_OPTS=-Xmx8g.";
        }
        ILog.of(Worker.class).error("Raincheck failed", failure);
        return "Raincheck has a fault: " + failure + ". The details are in " + Platform.getLogFileLocation() + ".";
    }

    private final class Task<T> extends Job {
        private final Function<Progress, T> work;
        private final Consumer<T> done;
        private final Consumer<String> refused;
        private volatile Activity activity;
        private volatile boolean cancelled;
        private volatile Runnable ending = () -> Messages.tell("Cancelled: " + getName());

        Task(String name, Function<Progress, T> work, Consumer<T> done, Consumer<String> refused) {
            super(name);
            this.work = work;
            this.done = done;
            this.refused = refused;
            activity = new Activity(name, "", 0);
            setPriority(INTERACTIVE);
            // A listener also hears of a job that was cancelled before it ran.
            addJobChangeListener(IJobChangeListener.onDone(event -> {
                if (!display.isDisposed()) {
                    display.asyncExec(this::end);
                }
            }));
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            SubMonitor ticks = SubMonitor.convert(monitor, getName(), TICKS);
            try {
                report(ticks, "", 0);
                T result = work.apply((stage, fraction) -> report(ticks, stage, fraction));
                ending = () -> done.accept(result);
            } catch (CancellationException e) {
                return Status.CANCEL_STATUS;
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
                String cause = causeOf(e);
                ending = () -> refused.accept(cause);
            }
            return Status.OK_STATUS;
        }

        private synchronized void report(SubMonitor ticks, String stage, double fraction) {
            if (cancelled || ticks.isCanceled()) {
                throw new CancellationException();
            }
            if (!stage.equals(activity.stage())) {
                ticks.subTask(stage);
                ticks.setWorkRemaining(4).worked(1);
            }
            activity = new Activity(getName(), stage, fraction);
        }

        // The next job starts through the event queue: after this result is in place, even if a dialog then waits.
        private void end() {
            queue.remove();
            Task<?> next = queue.peek();
            if (next != null) {
                display.asyncExec(next::schedule);
            }
            changed.fire();
            ending.run();
        }
    }
}
