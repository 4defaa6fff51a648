package org.raincheck.eclipse;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.raincheck.eclipse.detail.DetailView;
import org.raincheck.eclipse.lists.DiagnosticsView;
import org.raincheck.eclipse.lists.RoofsView;
import org.raincheck.eclipse.lists.RoomsView;
import org.raincheck.eclipse.lists.SourcesView;
import org.raincheck.eclipse.plan.PlanView;

/** The plan over the lists, with the selected room at their right. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.addView(PlanView.ID, IPageLayout.LEFT, 0.95f, layout.getEditorArea());
        layout.addView(DetailView.ID, IPageLayout.RIGHT, 0.7f, PlanView.ID);
        IFolderLayout lists = layout.createFolder("lists", IPageLayout.BOTTOM, 0.55f, PlanView.ID);
        List.of(RoomsView.ID, RoofsView.ID, SourcesView.ID, DiagnosticsView.ID).forEach(lists::addView);
        for (String view :
                List.of(PlanView.ID, DetailView.ID, RoomsView.ID, RoofsView.ID, SourcesView.ID, DiagnosticsView.ID)) {
            layout.getViewLayout(view).setCloseable(false);
            layout.addShowViewShortcut(view);
        }
    }
}
