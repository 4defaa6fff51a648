package org.raincheck.eclipse.frame;

import java.nio.file.InvalidPathException;
import java.util.List;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.InputException;
import org.raincheck.eclipse.command.Commands;
import org.raincheck.eclipse.command.FileCommands;
import org.raincheck.eclipse.session.Session;
import org.raincheck.eclipse.widgets.Messages;

/** Runs when the first view appears, so that an IDE which does not show the perspective loads nothing. */
final class Startup {
    private static final String ATTACHED = "org.raincheck.eclipse.attached";
    private static boolean started;

    private Startup() {}

    static void attach(IWorkbenchWindow window) {
        IProduct product = Platform.getProduct();
        boolean standAlone = product != null && product.getId().equals("org.raincheck.workbench.product");
        if (!started) {
            started = true;
            start(window.getWorkbench(), standAlone);
        }
        Shell shell = window.getShell();
        if (shell.getData(ATTACHED) == null) {
            shell.setData(ATTACHED, true);
            shell.getDisplay().asyncExec(() -> renewOldLayout(window.getActivePage()));
            Session.get().filesChanged().follow(shell, () -> Commands.refresh(window));
            Session.get().selection().changed().follow(shell, () -> Commands.refresh(window));
            if (standAlone) {
                Session.get().filesChanged().follow(shell, () -> shell.setText(title()));
            }
        }
    }

    /** A layout saved before there was a 3D view would never show it. It cannot be closed, so nothing else lacks it. */
    private static void renewOldLayout(@Nullable IWorkbenchPage page) {
        if (page != null
                && page.getPerspective().getId().equals("org.raincheck.eclipse.perspective")
                && page.findViewReference("org.raincheck.eclipse.scene") == null) {
            page.resetPerspective();
        }
    }

    private static void start(IWorkbench workbench, boolean standAlone) {
        Commands.install(workbench);
        workbench.addWorkbenchListener(new IWorkbenchListener() {
            @Override
            public boolean preShutdown(IWorkbench closing, boolean forced) {
                return FileCommands.mayDropEdits();
            }

            @Override
            public void postShutdown(IWorkbench closed) {
                Session.get().worker().cancel();
            }
        });
        if (standAlone) {
            workbench.getDisplay().asyncExec(Startup::openArguments);
        }
    }

    private static void openArguments() {
        try {
            Arguments.read(List.of(Platform.getApplicationArgs())).ifPresent(Session.get()::open);
        } catch (InputException | InvalidPathException e) {
            Messages.refuse("Cannot open the model", String.valueOf(e.getMessage()));
        }
    }

    private static String title() {
        Session session = Session.get();
        return session.model()
                        .map(model -> (session.hasUnsavedEdits() ? "*" : "")
                                + model.files().label() + " - ")
                        .orElse("")
                + "Raincheck";
    }
}
