package org.raincheck.eclipse.scene;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.RoomResult;
import org.raincheck.eclipse.edit.Editors;
import org.raincheck.eclipse.session.Selection;
import org.raincheck.eclipse.session.Session;
import org.raincheck.report.scene.Solid;

/** What the mouse and the keys do in the 3D view. */
final class SceneGestures {
    static final double ZOOM_STEP = 1.25;
    private static final int DRAG_PX = 4;
    private static final int KEY_PX = 24;

    private record Grip(int x, int y, int button, boolean dragging) {}

    private final SceneCanvas canvas;
    private final Selection selection = Session.get().selection();
    private @Nullable Grip grip;

    SceneGestures(SceneCanvas canvas) {
        this.canvas = canvas;
        canvas.addListener(SWT.MouseDown, mouse -> grip = new Grip(mouse.x, mouse.y, mouse.button, false));
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseDoubleClick, this::edit);
        canvas.addListener(SWT.MouseHover, this::describe);
        canvas.addListener(
                SWT.MouseWheel,
                mouse -> canvas.move(
                        orbit -> orbit.zoomed(Math.pow(ZOOM_STEP, Integer.signum(mouse.count)), mouse.x, mouse.y)));
        canvas.addListener(SWT.KeyDown, this::press);
        canvas.addListener(
                SWT.Traverse,
                key -> key.doit = key.detail == SWT.TRAVERSE_TAB_NEXT || key.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    private void drag(Event mouse) {
        Grip from = grip;
        if (from != null && (from.dragging() || Math.hypot(mouse.x - from.x(), mouse.y - from.y()) > DRAG_PX)) {
            canvas.setToolTipText(null);
            shove(mouse.x - from.x(), mouse.y - from.y(), from.button() != 1 || isShifted(mouse));
            grip = new Grip(mouse.x, mouse.y, from.button(), true);
        }
    }

    private void shove(int rightPx, int downPx, boolean pan) {
        if (pan) {
            canvas.move(orbit -> orbit.panned(rightPx, downPx));
        } else {
            canvas.turn(rightPx, downPx);
        }
    }

    private static boolean isShifted(Event event) {
        return (event.stateMask & SWT.SHIFT) != 0;
    }

    private void release(Event mouse) {
        Grip from = grip;
        grip = null;
        if (from != null && !from.dragging() && from.button() == 1) {
            canvas.solidAt(mouse.x, mouse.y).ifPresent((mouse.stateMask & SWT.MOD1) == 0 ? this::select : this::toggle);
        }
    }

    /** What belongs to no room, such as a duct, leaves the selected room as it is. */
    private void select(Solid solid) {
        Optional<RoomResult> room =
                roomOf(solid).or(() -> Session.get().assessment().flatMap(selection::room));
        selection.select(
                room.map(result -> result.room().identity()).orElse(null),
                solid.subject().element());
    }

    private void toggle(Solid solid) {
        roomOf(solid)
                .ifPresent(room -> selection.toggle(
                        Session.get().assessment().orElseThrow(), room.room().identity()));
    }

    // The dialog swallows the release of the button.
    private void edit(Event mouse) {
        grip = null;
        canvas.solidAt(mouse.x, mouse.y).ifPresent(solid -> {
            select(solid);
            Session.get().assessment().ifPresent(results -> {
                switch (solid.kind()) {
                    case ROOM, ATTIC -> selection.room(results).ifPresent(Editors::room);
                    case ROOF -> selection.surface(results).ifPresent(Editors::roof);
                    case SERVICE -> selection.source(results).ifPresent(Editors::source);
                }
            });
        });
    }

    private void press(Event key) {
        switch (key.character == 0 ? key.keyCode : key.character) {
            case SWT.ARROW_LEFT -> shove(-KEY_PX, 0, isShifted(key));
            case SWT.ARROW_RIGHT -> shove(KEY_PX, 0, isShifted(key));
            case SWT.ARROW_UP -> shove(0, -KEY_PX, isShifted(key));
            case SWT.ARROW_DOWN -> shove(0, KEY_PX, isShifted(key));
            case '+', '=' -> canvas.zoom(ZOOM_STEP);
            case '-' -> canvas.zoom(1 / ZOOM_STEP);
            case '0', SWT.HOME -> canvas.goHome();
            default -> {}
        }
    }

    private void describe(Event mouse) {
        String text = canvas.solidAt(mouse.x, mouse.y).stream()
                .flatMap(solid -> Stream.concat(
                        Stream.of(solid.subject().caption()),
                        roomOf(solid).stream()
                                .map(room -> room.room().identity().label() + ": "
                                        + room.verdict().label())))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        canvas.setToolTipText(LegacyActionTools.escapeMnemonics(text));
    }

    private Optional<RoomResult> roomOf(Solid solid) {
        return canvas.shown().flatMap(shown -> shown.roomOf(solid));
    }
}
