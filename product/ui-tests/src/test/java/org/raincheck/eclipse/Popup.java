package org.raincheck.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.raincheck.eclipse.widgets.Page;

/** A dialog that is open. */
record Popup(Shell shell) {
    /** Does something that opens a dialog, works the dialog, and waits until it has closed. */
    static void during(Runnable opening, Consumer<Popup> user) {
        List<Shell> earlier = List.of(Screen.display().getShells());
        CompletableFuture<Void> worked = new CompletableFuture<>();
        Screen.display().asyncExec(() -> watch(earlier, user, worked));
        try {
            opening.run();
            Screen.await("a dialog", worked::isDone);
        } finally {
            worked.cancel(false);
        }
        worked.join();
        Screen.settle();
    }

    static void of(String command, Consumer<Popup> user) {
        during(() -> Screen.command(command), user);
    }

    private static void watch(List<Shell> earlier, Consumer<Popup> user, CompletableFuture<Void> worked) {
        Optional<Shell> opened = Stream.of(Screen.display().getShells())
                .filter(shell -> !earlier.contains(shell) && shell.isVisible() && shell.getData() instanceof Dialog)
                .findFirst();
        if (opened.isPresent()) {
            try {
                user.accept(new Popup(opened.get()));
                worked.complete(null);
            } catch (RuntimeException | AssertionError e) {
                worked.completeExceptionally(e);
                opened.filter(shell -> !shell.isDisposed()).ifPresent(Shell::close);
            }
        } else if (!worked.isDone()) {
            Screen.display().timerExec(10, () -> watch(earlier, user, worked));
        }
    }

    /** Types into the field after this label, or picks its first option that has this text. */
    Popup enter(String label, String text) {
        List<Control> controls = Screen.all(shell, Control.class);
        Control field = IntStream.range(0, controls.size())
                .filter(index -> controls.get(index) instanceof Label found
                        && found.getText().equals(label + ":"))
                .mapToObj(index -> controls.get(index + 1))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + label + " in " + text()));
        if (field instanceof Combo combo) {
            Stream.of(combo.getItems())
                    .filter(item -> item.contains(text))
                    .findFirst()
                    .ifPresentOrElse(item -> combo.select(combo.indexOf(item)), () -> combo.setText(text));
            combo.notifyListeners(SWT.Selection, new Event());
        } else {
            ((Text) field).setText(text);
        }
        return this;
    }

    /** Searches the catalogue of the build-up editor, and takes the first that is found. */
    Popup pick(String words) {
        Text search = Screen.all(shell, Text.class).get(0);
        search.setText(words);
        Event enter = new Event();
        enter.detail = SWT.TRAVERSE_RETURN;
        search.notifyListeners(SWT.Traverse, enter);
        return this;
    }

    /** Types the thickness of the layer that is selected in the build-up editor. */
    Popup thickness(String millimetres) {
        Screen.all(shell, StyledText.class).get(0).setText(millimetres);
        return this;
    }

    Table layers() {
        return Screen.all(shell, Table.class).get(1);
    }

    /** Waits for these words among the results in the build-up editor, and returns all of them. */
    String preview(String words) {
        Page page = Screen.all(shell, Page.class).get(0);
        Screen.await(words, () -> page.text().contains(words));
        return page.text();
    }

    /** Picks the radio button whose text starts so. */
    Popup choose(String start) {
        List<Button> radios = Screen.all(shell, Button.class).stream()
                .filter(button -> (button.getStyle() & SWT.RADIO) != 0)
                .toList();
        radios.forEach(
                radio -> radio.setSelection(radio.getText().replace("&", "").startsWith(start)));
        radios.forEach(radio -> radio.notifyListeners(SWT.Selection, new Event()));
        return this;
    }

    /** Waits for a button with this text, as a dialog may still be talking to a server. */
    Popup press(String text) {
        Screen.await("the button " + text, () -> button(text).isPresent());
        button(text).orElseThrow().notifyListeners(SWT.Selection, new Event());
        return this;
    }

    /** Fails with the cause if the edit is refused. */
    void accept() {
        press("OK");
        Screen.settle();
        assertThat(shell.isDisposed() ? "" : text()).isEmpty();
    }

    Popup awaitText(String part) {
        Screen.await(part, () -> text().contains(part));
        return this;
    }

    void awaitClosing() {
        Screen.await("the dialog to close", shell::isDisposed);
    }

    String text() {
        return Screen.all(shell, Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
    }

    private Optional<Button> button(String text) {
        return Screen.all(shell, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(text))
                .findFirst();
    }
}
