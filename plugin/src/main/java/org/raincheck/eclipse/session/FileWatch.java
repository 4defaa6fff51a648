package org.raincheck.eclipse.session;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Display;

/** Notices when another program saves the model or its settings. It polls, as network drives send no events. */
final class FileWatch extends Job {
    private static final int INTERVAL_MS = 1000;

    private final Session session;
    private final Display display = Display.getCurrent();
    private List<Stamp> previous = List.of();
    private List<Stamp> handled = List.of();

    FileWatch(Session session) {
        super("Watching the model");
        this.session = session;
        setSystem(true);
        display.disposeExec(this::cancel);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        if (monitor.isCanceled() || display.isDisposed()) {
            return Status.CANCEL_STATUS;
        }
        session.loaded().ifPresent(loaded -> {
            List<Stamp> models = Stamp.of(loaded.model().project().models());
            Stamp settings = Stamp.of(loaded.model().settings().file());
            display.asyncExec(() -> compare(loaded, models, settings));
        });
        schedule(INTERVAL_MS);
        return Status.OK_STATUS;
    }

    private void compare(Session.Loaded seen, List<Stamp> models, Stamp settings) {
        if (session.loaded()
                .filter(now -> now.modelStamps().equals(seen.modelStamps())
                        && now.saved().equals(seen.saved()))
                .isEmpty()) {
            return;
        }
        session.setStale(!models.equals(seen.modelStamps()));
        List<Stamp> all = Stream.concat(models.stream(), Stream.of(settings)).toList();
        // An export takes a while, so a file must have come to rest.
        boolean atRest = all.equals(previous);
        previous = all;
        if (!atRest || all.equals(handled) || session.worker().activity().isPresent() || isDialogOpen()) {
            return;
        }
        handled = all;
        if (settings.exists() && !settings.equals(seen.saved().stamp()) && !session.hasUnsavedEdits()) {
            session.rereadSettings();
        }
        if (session.isStale()
                && models.stream().allMatch(Stamp::exists)
                && Preferences.store().getBoolean(Preferences.RELOAD)) {
            session.reload();
        }
    }

    private boolean isDialogOpen() {
        return Stream.of(display.getShells()).anyMatch(shell -> shell.isVisible() && shell.getData() instanceof Dialog);
    }
}
