package org.raincheck.eclipse;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.eclipse.plan.PlanView;
import org.raincheck.eclipse.widgets.Views;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.example.Campus;

/** Run by tools/benchmark-workbench. It drags the 3D view round, waiting for each frame, without a warm-up. */
class SceneBenchmark {
    private static final int FRAMES = 200;

    @Test
    void digitalHub(@TempDir Path folder) throws IOException {
        orbit("digitalhub", Files.copy(Checkout.shared("models/digitalhub.ifc"), folder.resolve("hub.ifc")));
    }

    @Test
    void fiveThousandRooms(@TempDir Path folder) {
        orbit("5,000 rooms", Campus.of(5000, false).write(folder.resolve("campus.ifc")));
    }

    private static void orbit(String name, Path model) {
        Screen.open(model);
        SceneScreen scene = SceneScreen.show();
        Point size = scene.canvas().getSize();
        long startNs = System.nanoTime();
        long processorStartNs = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Screen.mouse(scene.canvas(), SWT.MouseDown, 0, 100);
        for (int frame = 1; frame <= FRAMES; frame++) {
            Screen.mouse(scene.canvas(), SWT.MouseMove, 8 * frame, 100);
            scene.awaitFrame();
        }
        Screen.mouse(scene.canvas(), SWT.MouseUp, 0, 100);
        System.out.printf(
                Locale.ROOT,
                "%s: orbits at %.0f frames a second at %d x %d px, with %.1f ms of processor time each%n",
                name,
                FRAMES * 1e9 / (System.nanoTime() - startNs),
                size.x,
                size.y,
                (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - processorStartNs) / 1e6 / FRAMES);
        Views.show(PlanView.ID);
    }
}
