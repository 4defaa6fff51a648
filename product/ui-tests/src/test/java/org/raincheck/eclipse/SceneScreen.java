package org.raincheck.eclipse;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Listener;
import org.raincheck.eclipse.scene.SceneView;
import org.raincheck.eclipse.widgets.Views;

/** Works the 3D view as a user does. */
record SceneScreen(Canvas canvas) {
    static SceneScreen show() {
        Views.show(SceneView.ID);
        Screen.settle();
        SceneScreen scene = new SceneScreen(Screen.all(Screen.window().getShell(), Canvas.class).stream()
                .filter(canvas -> canvas.getClass().getSimpleName().equals("SceneCanvas"))
                .findFirst()
                .orElseThrow());
        scene.awaitFrame();
        return scene;
    }

    void awaitFrame() {
        AtomicBoolean painted = new AtomicBoolean();
        Listener listener = event -> painted.set(true);
        canvas.addListener(SWT.Paint, listener);
        canvas.redraw();
        Screen.await("a frame", painted::get);
        canvas.removeListener(SWT.Paint, listener);
    }

    void click(Point at) {
        Screen.mouse(canvas, SWT.MouseDown, at.x, at.y);
        Screen.mouse(canvas, SWT.MouseUp, at.x, at.y);
        Screen.settle();
    }
}
