package org.raincheck.eclipse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.preference.IPreferenceStore;
import org.junit.jupiter.api.Test;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.Progress;
import org.raincheck.bimserver.client.Credentials;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.bimserver.client.ServerProject;
import org.raincheck.eclipse.session.Preferences;
import org.raincheck.eclipse.session.Session;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.Programs;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.report.ReportFormat;

/** Against a real BIMserver on the loopback address, and the real IfcOpenShell. */
class ServerTest extends SchoolFixture {
    private static final String USER = "admin@example.org";
    private static final String PASSWORD = "only-for-this-test";

    @Test
    void revisionsAreOpenedWithTheirSubprojectsAndResultsGoBackUnlessANewerOneHasCome() throws Exception {
        Process process = startServer();
        try {
            String address = process.inputReader().readLine();
            assertThat(address)
                    .as("the address of the server, which needs the module bimserver built")
                    .isNotNull();
            try (Server server = Server.connect(address, Credentials.password(USER, PASSWORD))) {
                roundTrip(server, address);
                openWithSubproject(server);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void thePreferenceSwitchesToIfcOpenShell() {
        double embeddedDbA = levelOf(LOUD_ROOM);
        Assessment before = Screen.results();
        IPreferenceStore preferences = Preferences.store();
        String python = Programs.python().toString();
        try {
            preferences.setValue(Preferences.GEOMETRY, "ifcopenshell");
            preferences.setValue(
                    Preferences.GEOMETRY_SERVER,
                    folder.resolve("no-such-program").toString());
            Popup.of("reload", refusal -> refusal.awaitText("no-such-program").press("OK"));
            assertThat(Screen.results()).isSameAs(before);

            preferences.setToDefault(Preferences.GEOMETRY_SERVER);
            preferences.setValue(Preferences.PYTHON, python);
            Screen.command("reload");
            assertThat(Screen.results()).isNotSameAs(before);
            assertThat(levelOf(LOUD_ROOM)).isCloseTo(embeddedDbA, within(0.15));
        } finally {
            List.of(Preferences.GEOMETRY, Preferences.GEOMETRY_SERVER, Preferences.PYTHON)
                    .forEach(preferences::setToDefault);
        }
    }

    private void roundTrip(Server server, String address) throws IOException {
        IfcFile school = IfcFile.read(model, Progress.NONE);
        ServerProject project = server.createProject("School", school.schema());
        server.checkIn(project, school, "First issue", Progress.NONE);
        List<String> localLevels = Screen.column(rooms, RAIN_LEVEL);

        Popup.of("openFromServer", dialog -> {
            dialog.enter("Server", address).enter("User", USER).enter("Password or token", "wrong");
            dialog.press("Connect").awaitText("log in");
            dialog.enter("Password or token", PASSWORD)
                    .press("Connect")
                    .press("Open")
                    .awaitClosing();
        });
        assertThat(Session.get().model().orElseThrow().files().folder()).startsWith(Preferences.folder());
        assertThat(Screen.column(rooms, RAIN_LEVEL)).isEqualTo(localLevels);

        Popup.of(
                "checkIn",
                dialog -> Popup.during(
                        () -> dialog.press("Check In"),
                        news -> news.awaitText("revision 2").press("Close")));
        Revision annotated = server.latest(project);
        assertThat(server.attachments(annotated)).hasSize(ReportFormat.values().length);
        Path downloaded = server.download(annotated, Files.createDirectory(folder.resolve("download")), Progress.NONE)
                .get(0);
        assertThat(Files.readString(downloaded)).contains("Raincheck_RainNoise");

        server.checkIn(project, school, "A colleague's change", Progress.NONE);
        Popup.of(
                "checkIn",
                dialog -> dialog.press("Check In").awaitText("revision 3").press("Cancel"));
        assertThat(server.revisions(project)).hasSize(3);
    }

    private void openWithSubproject(Server server) {
        int schoolRooms = Screen.results().rooms().size();
        ModelBuilder annex = BoxRoom.under(layer("Concrete", 200)).model().movedTo(200, 0);
        ServerProject school = server.project("School");
        server.checkIn(
                server.createProject("School/Annex", school.schema()),
                IfcFile.of("annex.ifc", annex.bytes(), Progress.NONE),
                "An annex",
                Progress.NONE);

        Popup.of("openFromServer", dialog -> {
            dialog.enter("Password or token", PASSWORD).press("Connect");
            Popup.during(
                    () -> dialog.press("Open"),
                    news -> news.awaitText("revision 3 of \"School\", revision 1 of \"School/Annex\"")
                            .press("Close"));
        });
        assertThat(Screen.results().rooms()).hasSize(schoolRooms + 1);

        Popup.of(
                "checkIn",
                dialog -> Popup.during(
                        () -> dialog.press("Check In"),
                        news -> news.awaitText("attached to revision 4").press("Close")));
        assertThat(server.revisions(school)).hasSize(4);
    }

    private Process startServer() throws IOException {
        Path libraries = Checkout.file("bimserver/target/lib/bimserver/server");
        Path home = Files.createDirectory(folder.resolve("server"));
        Process process = new ProcessBuilder(
                        JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.home=" + home,
                        "-cp",
                        libraries + "/*",
                        "org.raincheck.bimserver.server.LoopbackServer",
                        libraries.toString(),
                        home.toString(),
                        "0")
                .redirectError(home.resolve("server.log").toFile())
                .start();
        process.outputWriter().append(USER + "\n" + PASSWORD + "\n").flush();
        return process;
    }
}
