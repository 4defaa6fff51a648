package org.raincheck.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.eclipse.lists.RoomsView;
import org.raincheck.eclipse.session.Session;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.Programs;

/** Opens a fresh copy of the school for each test, and fails a test during which an error was logged. */
abstract class SchoolFixture {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final int ROOM = 0;
    static final int RAIN = 3;
    static final int RAIN_LEVEL = 4;
    static final int RAIN_LIMIT = 5;

    /** Under a single skin of steel. */
    static final String LOUD_ROOM = "1.01 Classroom";

    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status);
        }
    };

    @TempDir
    Path folder;

    Path model;
    Path settings;
    Table rooms;

    @BeforeEach
    void openTheSchool() throws IOException {
        Platform.addLogListener(log);
        model = Files.copy(Checkout.school(), folder.resolve("school.ifc"));
        settings = folder.resolve("school.raincheck.yaml");
        Screen.open(model);
        rooms = Screen.table(RoomsView.ID);
        Screen.click(room(LOUD_ROOM));
    }

    @AfterEach
    void leaveNothingToAskAbout() {
        while (Session.get().hasUnsavedEdits() && Session.get().canUndo()) {
            Screen.command("undo");
        }
        Platform.removeLogListener(log);
        assertThat(errors).isEmpty();
    }

    TableItem room(String name) {
        return Screen.row(rooms, ROOM, name);
    }

    double levelOf(String name) {
        return Double.parseDouble(room(name).getText(RAIN_LEVEL));
    }

    static String settingsText() {
        return Session.get().model().orElseThrow().settings().text();
    }

    static void concreteRoof() {
        Popup.of(
                "editRoof",
                dialog -> dialog.choose("A fact").pick("Bare concrete slab").accept());
    }

    static Programs.Outcome commandLine(Object... arguments) {
        List<String> command = new ArrayList<>(
                List.of(JAVA, "-jar", Checkout.file("cli/target/raincheck.jar").toString()));
        Stream.of(arguments).forEach(argument -> command.add(argument.toString()));
        return Programs.run(new ProcessBuilder(command));
    }
}
