package org.raincheck.bimserver.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.raincheck.base.InputException;
import org.raincheck.base.Progress;
import org.raincheck.bimserver.client.Attachment;
import org.raincheck.bimserver.client.Credentials;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.bimserver.client.ServerProject;
import org.raincheck.fixtures.Programs.Outcome;
import org.raincheck.fixtures.example.School;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.LengthUnit;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Schema;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.ifc.schema.IfcFile;

/** The command line against a real server. */
class ClientIT {
    @TempDir
    Path folder;

    private final Server server = TestServer.connect();
    private final Cli cli = Cli.administrator();

    @AfterEach
    void disconnect() {
        server.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"IFC2X3", "IFC4"})
    void checksAttachesAndChecksInOnce(Schema schema) {
        ModelBuilder school = School.model().schema(schema);
        ServerProject project = TestServer.project(server, schema);
        Revision first = TestServer.checkIn(server, project, school);
        Outcome local = cli.run("check", school.write(folder.resolve("school.ifc")), "--format", "json");

        Outcome remote = cli.run("bimserver", "check", "--project", project.name(), "--check-in", "--format", "json");
        Outcome again = cli.run(
                "bimserver", "check", "--project", project.name(), "--check-in", "--format", "json", "--no-attach");

        assertThat(remote.exitCode()).as(remote.err()).isEqualTo(local.exitCode());
        assertThat(Cli.figures(remote.out()))
                .isNotEmpty()
                .isEqualTo(Cli.figures(local.out()))
                .isEqualTo(Cli.figures(again.out()));
        assertThat(again.err()).contains("already holds these results");
        assertThat(server.revisions(project)).hasSize(2);
        assertThat(server.download(server.latest(project), folder, Progress.NONE)
                        .get(0))
                .content()
                .contains("'Raincheck_RainNoise'");
        Api api = Api.administrator();
        JsonNode attached = api.call("Service.getAllExtendedDataOfRevision", Map.of("roid", first.id()));
        assertThat(attached.findValues("schemaId"))
                .extracting(id -> api.call("Service.getExtendedDataSchemaById", Map.of("oid", id))
                        .get("name")
                        .asText())
                .contains("RAINCHECK_REPORT_HTML", "RAINCHECK_SCHEDULE_CSV", "RAINCHECK_ISSUES_BCF");
    }

    @Test
    void neverChecksInOverANewerRevision() {
        ServerProject project = withRevision(room());
        server.checkIn(project, file(room().text()), "Dachfenster größer", Progress.NONE);

        Outcome outcome = cli.run("bimserver", "check", "--project", project.name(), "--revision", 1, "--check-in");

        assertRefused(outcome, "would replace the newer revision 2 (\"Dachfenster größer\")");
        assertThat(outcome.out()).contains("1 room");
        assertThat(keptFolder(outcome))
                .isDirectoryContaining("glob:**.ifc")
                .isDirectoryContaining("glob:**report.html");
        assertTakesRevision(project, 3);
    }

    @Test
    void checksSubprojectsInDifferentUnitsAsOneBuilding() {
        ServerProject parent = TestServer.project(server, Schema.IFC4);
        ModelBuilder rooms = new ModelBuilder("Rooms").unit(LengthUnit.METRE);
        rooms.storey("Ground", 0).space("1", "Classroom", Solid.box(0, 0, 0, 8, 7, 3));
        ModelBuilder shell = new ModelBuilder("Shell").unit(LengthUnit.MILLIMETRE);
        shell.storey("Ground", 0)
                .roofSlab("Roof", Solid.box(0, 0, 3, 8, 7, 0.2))
                .layers(layer("Concrete", 200));
        TestServer.checkIn(server, server.createProject(parent.name() + "/Rooms", parent.schema()), rooms);
        TestServer.checkIn(server, server.createProject(parent.name() + "/Shell", parent.schema()), shell);

        Outcome outcome = cli.run("bimserver", "check", "--project", parent.name(), "--format", "json", "--check-in");

        assertThat(Cli.json(outcome.out()).at("/rooms/0/rain/roofPlanAreaM2").asDouble())
                .isEqualTo(56);
        assertRefused(outcome, "its models belong to its subprojects");
    }

    @Test
    void checksAllOfAUsersProjectsWithAToken() {
        Api api = Api.administrator();
        long user = api.addOrdinaryUser("consultant@example.org", "listening");
        ServerProject loud = withRevision(room());
        ServerProject roomless = withRevision(new ModelBuilder("Empty"));
        for (ServerProject project : List.of(loud, roomless, TestServer.project(server, Schema.IFC4))) {
            api.call("Service.addUserToProject", Map.of("uoid", user, "poid", project.id()));
        }
        Api consultant = Api.as("consultant@example.org", "listening");
        String permanent =
                consultant.call("Auth.getLoggedInUser", Map.of()).get("token").asText();
        Cli anonymous = new Cli(Map.of(Login.URL, TestServer.address() + "/apps/bimviews/"));

        Outcome all = anonymous.with(Login.TOKEN, permanent).run("bimserver", "check", "--all", "--out", folder);
        Outcome listed =
                anonymous.with(Login.TOKEN, consultant.token()).run("bimserver", "revisions", "--project", loud.name());

        assertThat(all.exitCode()).as(all.err()).isEqualTo(1);
        assertThat(all.out().lines()).hasSize(4);
        assertThat(all.out()).contains("1 room: 1 fail", "No rooms", "No revision");
        assertThat(folder.resolve(loud.fileName()).resolve("report.html")).isNotEmptyFile();
        assertThat(listed.out()).contains("Fail. 1 room: 1 fail");
        assertThat(TestServer.log()).doesNotContain(permanent, "listening");
    }

    @Test
    void fetchesAnAttachmentOfTwentyMegabytes() {
        Revision revision = server.latest(withRevision(room()));
        String text = "0123456789".repeat(2_000_000);

        server.attachNote(revision, "Long", text);

        Attachment note = server.attachments(revision).get(0);
        assertThat(note.packed()).isFalse();
        assertThat(Arrays.equals(server.content(note), (text + "\n").getBytes(StandardCharsets.UTF_8)))
                .isTrue();
    }

    @Test
    void neverRepeatsASecret() {
        String secret = "0pen5esame";
        Map<String, Outcome> refusals = Map.of(
                "Invalid username/password", cli.with(Login.PASSWORD, secret).run("bimserver", "projects"),
                "token is unknown", cli.with(Login.TOKEN, secret).run("bimserver", "projects"),
                "not taken as an argument", cli.run("bimserver", "projects", "--password", secret),
                "must not hold", cli.run("bimserver", "projects", "--server", "http://me:" + secret + "@127.0.0.1"),
                "no terminal", cli.with(Login.PASSWORD, "").run("bimserver", "projects"));

        refusals.forEach((words, outcome) -> {
            assertRefused(outcome, words);
            assertThat(outcome.err().lines()).singleElement().asString().doesNotContain(secret);
        });
    }

    @Test
    void namesWhatItCannotFind() {
        ServerProject empty = server.createProject("Library", org.raincheck.ifc.schema.IfcSchema.IFC4);
        Credentials any = Credentials.password("someone@example.org", "any");

        assertRefused(cli.run("bimserver", "check", "--project", "Libary"), "no project \"Libary\"", "Library");
        assertThatThrownBy(() -> server.latest(empty)).hasMessageContaining("has no revision yet");
        assertThatThrownBy(() -> server.revision(withRevision(room()), 7))
                .hasMessageContaining("no revision 7. Its latest is 1");
        assertThatThrownBy(() -> Server.connect(TestServer.address() + "/elsewhere", any))
                .hasMessageContaining("Check the address");
    }

    @Test
    void refusesOtherSchemasBeforeSendingThem() {
        ServerProject project = withRevision(room());
        Path older = room().schema(Schema.IFC2X3).write(folder.resolve("older.ifc"));
        Path newer = room().schema(Schema.IFC4X3).write(folder.resolve("newer.ifc"));

        assertRefused(
                cli.run("bimserver", "check-in", older, "--project", project.name()),
                "older.ifc is IFC2X3 and the project is IFC4");
        assertRefused(
                cli.run("bimserver", "check-in", newer, "--project", project.name()), "IFC4X3", "raincheck check");
        assertRefused(cli.run("bimserver", "check-in", newer, "--project", "Railway", "--create"), "IFC4X3");
        assertThat(server.findProject("Railway")).isEmpty();
        assertTakesRevision(project, 2);
    }

    @Test
    void relaysWhyTheServerRefusesAModel() {
        ServerProject project = withRevision(room());
        IfcFile tooFewFields =
                file(room().text().replace("DATA;", "DATA;\n#999999=IFCWALL('0123456789012345678901',$);"));

        assertThatThrownBy(() -> server.checkIn(project, tooFewFields, "", Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("the server says", "IfcWall", "No revision was added");
        assertTakesRevision(project, 2);
    }

    @ParameterizedTest
    @EnumSource(names = {"CUT", "FREEZE"})
    void checksNothingOfABrokenDownload(FaultyLink.Fault fault) throws IOException {
        ServerProject project = withRevision(School.model());
        try (FaultyLink link = new FaultyLink("/download", fault)) {
            Outcome outcome = cli.run(
                    "bimserver", "check", "--server", link.address(), "--project", project.name(), "--timeout", 10);

            assertRefused(
                    outcome,
                    "Cannot download revision 1",
                    fault == FaultyLink.Fault.CUT ? "broke" : "did not answer in time");
            assertThat(outcome.out()).isEmpty();
            assertThat(link.requestLines())
                    .contains("POST /download HTTP/1.1")
                    .noneMatch(line -> line.contains("token"));
        }
        assertThat(server.attachments(server.latest(project))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"CUT", "FREEZE"})
    void keepsTheResultsOfABrokenCheckIn(FaultyLink.Fault fault) throws IOException {
        ServerProject project = withRevision(School.model());
        Outcome outcome;
        try (FaultyLink link = new FaultyLink("/upload", fault)) {
            outcome = cli.run(
                    "bimserver",
                    "check",
                    "--server",
                    link.address(),
                    "--project",
                    project.name(),
                    "--check-in",
                    "--timeout",
                    10);
        }

        assertRefused(
                outcome,
                "Cannot check in to",
                fault == FaultyLink.Fault.CUT ? "No revision was added" : "did not answer in time");
        assertThat(Files.readString(keptFolder(outcome).resolve(project.fileName() + "-r1.ifc")))
                .contains("Raincheck_RainNoise");
        assertTakesRevision(project, 2);
    }

    private static ModelBuilder room() {
        return BoxRoom.under(layer("Steel", 0.7)).model();
    }

    private static IfcFile file(String text) {
        return IfcFile.of("model.ifc", text.getBytes(StandardCharsets.UTF_8), Progress.NONE);
    }

    private ServerProject withRevision(ModelBuilder model) {
        ServerProject project = TestServer.project(server, Schema.IFC4);
        TestServer.checkIn(server, project, model);
        return project;
    }

    /** So the failure left neither a revision nor a lock. */
    private void assertTakesRevision(ServerProject project, int number) {
        assertThat(TestServer.checkIn(server, project, room()).number()).isEqualTo(number);
    }

    private static void assertRefused(Outcome outcome, String... words) {
        assertThat(outcome.err()).contains(words).doesNotContain("Exception");
        assertThat(outcome.exitCode()).isEqualTo(2);
    }

    private static Path keptFolder(Outcome outcome) {
        return Path.of(outcome.err().replaceFirst("(?s).*The results are kept in (.*)\\.\\s*$", "$1"));
    }
}
