package org.raincheck.eclipse.scene;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.raincheck.eclipse.frame.SessionView;
import org.raincheck.eclipse.plan.Banner;

/** The building in 3D. */
public final class SceneView extends SessionView {
    public static final String ID = "org.raincheck.eclipse.scene";

    @Override
    protected Control createContents(Composite parent) {
        new Banner(parent);
        ScenePanel panel = new ScenePanel(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(panel);
        return panel;
    }
}
