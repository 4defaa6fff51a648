package org.raincheck.eclipse.frame;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.ViewPart;
import org.raincheck.eclipse.command.FileCommands;
import org.raincheck.eclipse.session.Session;
import org.raincheck.eclipse.widgets.Messages;

/** A view of the open model. Files can be dropped on it, and the shortcuts work while it has the focus. */
public abstract class SessionView extends ViewPart {
    protected final Session session = Session.get();
    private final Set<Runnable> overdue = new LinkedHashSet<>();
    private Optional<Control> focus = Optional.empty();
    private boolean hidden;

    /** Fills a one-column grid, and returns the control that takes the focus. */
    protected abstract Control createContents(Composite parent);

    @Override
    public final void createPartControl(Composite parent) {
        Startup.attach(getSite().getWorkbenchWindow());
        getSite().getService(IContextService.class).activateContext("org.raincheck.eclipse.context");
        Composite contents = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(contents);
        focus = Optional.of(createContents(contents));
        acceptFiles(contents);
        watchSight(contents);
        Messages.tellLatest(this);
    }

    @Override
    public final void setFocus() {
        focus.ifPresent(Control::setFocus);
    }

    /** Runs the listener now, and whenever the results or the selection change. */
    protected final void followResultsAndSelection(Widget owner, Runnable listener) {
        session.changed().follow(owner, listener);
        session.selection().changed().follow(owner, listener);
    }

    /** Runs the listener for each new result, but not before this view is in sight: a hidden tab must not slow an edit. */
    protected final void followResultsInSight(Widget owner, Runnable listener) {
        Runnable update = () -> {
            if (hidden) {
                overdue.add(listener);
            } else {
                listener.run();
            }
        };
        session.changed().follow(owner, update);
    }

    private void watchSight(Widget contents) {
        IWorkbenchPage page = getSite().getPage();
        IPartListener2 sight = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference reference) {
                if (SessionView.this.equals(reference.getPart(false))) {
                    hidden = false;
                    overdue.forEach(Runnable::run);
                    overdue.clear();
                }
            }

            @Override
            public void partHidden(IWorkbenchPartReference reference) {
                hidden |= SessionView.this.equals(reference.getPart(false));
            }
        };
        page.addPartListener(sight);
        contents.addListener(SWT.Dispose, event -> page.removePartListener(sight));
    }

    private static void acceptFiles(Control control) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new DropTargetAdapter() {
            @Override
            public void dragOver(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] names) {
                    // The file manager waits until this returns, and opening may ask a question.
                    event.display.asyncExec(() ->
                            FileCommands.openAny(Stream.of(names).map(Path::of).toList()));
                }
            }
        });
    }
}
