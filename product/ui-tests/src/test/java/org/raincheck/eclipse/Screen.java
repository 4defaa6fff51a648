package org.raincheck.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.raincheck.assessment.Assessment;
import org.raincheck.eclipse.session.ModelFiles;
import org.raincheck.eclipse.session.Session;
import org.raincheck.eclipse.widgets.Page;
import org.raincheck.eclipse.widgets.Views;

/** Works the window as a user does. The tests run on the display's thread, so they keep its events moving. */
final class Screen {
    private static final Duration HANG = Duration.ofMinutes(3);

    private Screen() {}

    static void await(String what, BooleanSupplier condition) {
        Instant giveUp = Instant.now().plus(HANG);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).as("waiting for " + what).isBefore(giveUp);
            if (!display().readAndDispatch()) {
                LockSupport.parkNanos(500_000);
            }
        }
    }

    /** Waits until all work is done and all events are handled. */
    static void settle() {
        await(
                "the work to end",
                () -> Session.get().worker().activity().isEmpty() && !display().readAndDispatch());
    }

    static Assessment open(Path... models) {
        Session.get().open(ModelFiles.of(List.of(models)));
        settle();
        assertThat(Session.get().model().orElseThrow().project().models()).containsExactly(models);
        return results();
    }

    static Assessment results() {
        return Session.get().assessment().orElseThrow();
    }

    static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    /** Fails if the command is disabled. */
    static void command(String name) {
        try {
            window().getService(IHandlerService.class).executeCommand("org.raincheck.eclipse." + name, null);
        } catch (CommandException e) {
            throw new AssertionError(name + " did not run", e);
        }
        settle();
    }

    /** Brings a list to the front. */
    static Table table(String viewId) {
        try {
            window().getActivePage().showView(viewId);
        } catch (PartInitException e) {
            throw new AssertionError(e);
        }
        settle();
        return all(window().getShell(), Table.class).get(0);
    }

    static List<String> column(Table table, int column) {
        return Stream.of(table.getItems()).map(item -> item.getText(column)).toList();
    }

    static TableItem row(Table table, int column, String part) {
        return Stream.of(table.getItems())
                .filter(item -> item.getText(column).contains(part))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + part + " among " + column(table, column)));
    }

    static void click(TableItem row) {
        row.getParent().setSelection(row);
        row.getParent().notifyListeners(SWT.Selection, new Event());
    }

    static Page detail() {
        List<Page> pages = all(window().getShell(), Page.class);
        return pages.stream()
                .max(Comparator.comparingInt(page -> page.toDisplay(0, 0).x))
                .orElseThrow();
    }

    /** Brings a view that is one page to the front, and waits for these words on it. */
    static Page page(String viewId, String words) {
        Views.show(viewId);
        Supplier<Optional<Page>> found = () -> all(window().getShell(), Page.class).stream()
                .filter(page -> page != detail() && page.text().contains(words))
                .findFirst();
        await(words, () -> found.get().isPresent());
        return found.get().orElseThrow();
    }

    /** Tabs to a page's link, counted from 1, and presses Enter. */
    static void follow(Page page, int link) {
        for (int step = 0; step < link; step++) {
            Event tab = new Event();
            tab.detail = SWT.TRAVERSE_TAB_NEXT;
            page.notifyListeners(SWT.Traverse, tab);
        }
        Event enter = new Event();
        enter.keyCode = SWT.CR;
        page.notifyListeners(SWT.KeyDown, enter);
        settle();
    }

    static Canvas plan() {
        return all(window().getShell(), Canvas.class).stream()
                .filter(canvas -> canvas.getClass().getSimpleName().equals("PlanCanvas"))
                .findFirst()
                .orElseThrow();
    }

    static void mouse(Control control, int type, int x, int y) {
        Event event = new Event();
        event.setBounds(new Rectangle(x, y, 0, 0));
        event.button = 1;
        event.count = 1;
        control.notifyListeners(type, event);
    }

    /** The visible controls of a type. */
    static <T extends Control> List<T> all(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root) && root.isVisible()) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }
}
