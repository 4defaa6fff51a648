package org.raincheck.eclipse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.eclipse.lists.RoomsView;
import org.raincheck.eclipse.session.Session;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.example.Campus;
import org.raincheck.settings.SettingsEdit;

/** Run by tools/benchmark-workbench. Each time runs from the user's action until the window has been painted. */
class WorkbenchBenchmark {
    private static final int ROUNDS = 20;

    @Test
    void editsOnDigitalHub(@TempDir Path folder) throws IOException {
        Assessment results =
                Screen.open(Files.copy(Checkout.shared("models/digitalhub.ifc"), folder.resolve("hub.ifc")));
        Screen.table(RoomsView.ID);
        RoomResult room = results.rooms().stream()
                .filter(result -> !result.rain().surfaces().isEmpty())
                .min(Assessment.WORST_FIRST)
                .orElseThrow();
        String roof = room.rain().surfaces().get(0).element().identity().globalId();
        Session.get().selection().select(room.room().identity(), null);
        time(
                "digitalhub: a room's reverberation time",
                round -> edit("rooms", room.room().identity().globalId(), "reverberationTimeS", 0.5 + round / 20.0));
        time(
                "digitalhub: a roof's layers",
                round -> edit(
                        "assemblies", roof, "layers", "steel:0.7 / mineral-wool:" + (100 + round) + " / steel:0.5"));
        time("digitalhub: the rain", round -> edit("", "", "rain", "natural:" + (10 + round)));
        Screen.command("save");
    }

    @Test
    void fiveThousandRooms(@TempDir Path folder) {
        Path campus = folder.resolve("campus.ifc");
        Campus.of(5000, false).write(campus);
        String first = Screen.open(campus).rooms().get(0).room().identity().globalId();
        Table table = Screen.table(RoomsView.ID);
        Text search = Screen.all(table.getParent(), Text.class).get(0);
        Canvas plan = Screen.plan();
        time("5,000 rooms: scroll the table", round -> table.setTopIndex(200 * round));
        time("5,000 rooms: sort", round -> table.getColumn(round % 7).notifyListeners(SWT.Selection, new Event()));
        time("5,000 rooms: search", round -> search.setText(round % 2 == 0 ? "class " + round : ""));
        time("5,000 rooms: select a room", round -> Screen.click(table.getItem(200 * round)));
        Screen.mouse(plan, SWT.MouseDown, 300, 100);
        time("5,000 rooms: pan the plan", round -> Screen.mouse(plan, SWT.MouseMove, 310 + 5 * round, 100));
        Screen.mouse(plan, SWT.MouseUp, 400, 100);
        time(
                "5,000 rooms: zoom the plan",
                round -> Screen.mouse(plan, SWT.MouseWheel, plan.getSize().x / 2, plan.getSize().y / 2));
        time("5,000 rooms: an edit", round -> edit("rooms", first, "reverberationTimeS", 0.5 + round / 20.0));
        Screen.command("save");
    }

    private static void edit(String section, String match, String key, Object value) {
        Session.get().edit("Benchmark", List.of(new SettingsEdit(section, match, Map.of(key, value))));
    }

    private static void time(String name, IntConsumer action) {
        List<Double> timesMs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            action.accept(round);
            Screen.settle();
            awaitFrame();
            timesMs.add((System.nanoTime() - start) / 1e6);
        }
        double firstMs = timesMs.get(0);
        Collections.sort(timesMs);
        System.out.printf(
                Locale.ROOT,
                "%-42s first %4.0f ms, median %4.0f ms, slowest %4.0f ms%n",
                name,
                firstMs,
                timesMs.get(ROUNDS / 2),
                timesMs.get(ROUNDS - 1));
    }

    /** GTK paints all that is due in one frame, so the frame in which the plan is painted is the whole result. */
    private static void awaitFrame() {
        Canvas plan = Screen.plan();
        AtomicBoolean painted = new AtomicBoolean();
        Listener listener = event -> painted.set(true);
        plan.addListener(SWT.Paint, listener);
        plan.redraw(0, 0, 1, 1, false);
        Screen.await("a frame", painted::get);
        plan.removeListener(SWT.Paint, listener);
    }
}
