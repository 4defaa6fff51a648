package org.raincheck.workbench;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Runs the workbench until its window closes. */
public final class Application implements IApplication {
    private static final String RAINCHECK_PERSPECTIVE = "org.raincheck.eclipse.perspective";

    @Override
    public Object start(IApplicationContext context) {
        Display display = PlatformUI.createDisplay();
        // The frame must suit the system's own controls, which no style sheet reaches.
        boolean dark =
                display.getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB().getHSB()[2] < 0.5;
        System.setProperty("cssTheme", "org.raincheck.workbench." + (dark ? "night" : "theme"));
        if (dark) {
            // The usual way pales a disabled icon, which on a dark ground makes it the brightest.
            System.setProperty("org.eclipse.swt.image.disablement", "gtk");
        }
        try {
            PlatformUI.createAndRunWorkbench(display, new Advisor());
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    private static final class Advisor extends WorkbenchAdvisor {
        @Override
        public void initialize(IWorkbenchConfigurer configurer) {
            configurer.setSaveAndRestore(true);
        }

        @Override
        public String getInitialWindowPerspectiveId() {
            boolean installed =
                    PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(RAINCHECK_PERSPECTIVE)
                            != null;
            return installed ? RAINCHECK_PERSPECTIVE : EmptyPerspective.ID;
        }

        @Override
        public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
            return new Window(configurer);
        }
    }
}
