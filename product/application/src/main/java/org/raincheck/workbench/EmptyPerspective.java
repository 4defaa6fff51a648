package org.raincheck.workbench;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** What a bare workbench shows until the feature is installed. */
public final class EmptyPerspective implements IPerspectiveFactory {
    static final String ID = "org.raincheck.workbench.empty";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
    }
}
