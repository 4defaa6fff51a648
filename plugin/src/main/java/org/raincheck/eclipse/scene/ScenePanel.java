package org.raincheck.eclipse.scene;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.raincheck.eclipse.session.Session;
import org.raincheck.eclipse.widgets.Icons;
import org.raincheck.report.scene.Scene;

/** The 3D view with its controls. It shows the storey of whatever is selected. */
final class ScenePanel extends Composite {
    private final Combo storeys;
    private final Button roofs;
    private final SceneCanvas canvas;
    private List<String> storeyNames = List.of();

    ScenePanel(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        Composite bar = new Composite(this, SWT.NONE);
        canvas = new SceneCanvas(this);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        GridDataFactory.fillDefaults().applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 4).applyTo(bar);

        storeys = new Combo(bar, SWT.READ_ONLY);
        storeys.setToolTipText("Hides the storeys above");
        GridDataFactory.swtDefaults().hint(230, SWT.DEFAULT).applyTo(storeys);
        roofs = new Button(bar, SWT.CHECK);
        roofs.setText("Roofs");
        roofs.setSelection(true);
        List.of(storeys, roofs).forEach(control -> control.addListener(SWT.Selection, event -> cut()));
        CLabel hint = new CLabel(bar, SWT.NONE);
        hint.setText("Drag to orbit, with Shift to pan");
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(hint);
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        Icons.addTool(tools, "zoom-out", "Zoom out (−)", () -> canvas.zoom(1 / SceneGestures.ZOOM_STEP));
        Icons.addTool(tools, "zoom-in", "Zoom in (+)", () -> canvas.zoom(SceneGestures.ZOOM_STEP));
        Icons.addTool(tools, "fit", "Show the whole building (0)", canvas::goHome);

        new SceneGestures(canvas);
        canvas.whenSceneIsNew(this::listStoreys);
        Session.get().selection().changed().follow(this, this::revealSelection);
    }

    @Override
    public boolean setFocus() {
        return canvas.setFocus();
    }

    /** The highest comes first, as in the building. An edit leaves the choice as it is. */
    private void listStoreys(Scene scene) {
        if (!scene.storeys().equals(storeyNames)) {
            storeyNames = scene.storeys();
            storeys.setItems("All storeys");
            for (int storey = storeyNames.size() - 2; storey >= 0; storey--) {
                storeys.add("Up to " + storeyNames.get(storey));
            }
            storeys.select(0);
            cut();
        }
    }

    private int topStorey() {
        return storeyNames.size() - 1 - storeys.getSelectionIndex();
    }

    private void cut() {
        canvas.show(new Scene.Cut(topStorey(), roofs.getSelection()));
    }

    private void revealSelection() {
        if (topStorey() < storeyNames.size() - 1) {
            canvas.shown()
                    .map(shown -> shown.storeyOf(Session.get().selection()))
                    .filter(storey -> storey > topStorey())
                    .ifPresent(storey -> {
                        storeys.select(storeyNames.size() - 1 - storey);
                        cut();
                    });
        }
        canvas.redraw();
    }
}
