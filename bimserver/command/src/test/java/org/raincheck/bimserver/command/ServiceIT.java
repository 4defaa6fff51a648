package org.raincheck.bimserver.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.raincheck.base.Progress;
import org.raincheck.bimserver.client.Attachment;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.bimserver.client.ServerProject;
import org.raincheck.bimserver.client.ServiceOptions;
import org.raincheck.fixtures.Programs.Outcome;
import org.raincheck.fixtures.example.School;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Schema;
import org.raincheck.fixtures.model.Solid;

/** The packaged plug-in inside a real server. */
class ServiceIT {
    private static final List<String> FILES =
            List.of("schedule.csv", "schedule.xlsx", "results.json", "report.html", "issues.bcf");
    private static final ServiceOptions ATTACH_ONLY = new ServiceOptions("", "", "", false);

    @TempDir
    Path folder;

    private final Server server = TestServer.connect();
    private final Cli cli = Cli.administrator();

    @BeforeAll
    static void install() {
        TestServer.installService();
    }

    @AfterEach
    void disconnect() {
        server.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"IFC2X3", "IFC4"})
    void checksEachRevisionOnceAndAsTheCommandLineDoes(Schema schema) throws IOException {
        Path model = School.model().schema(schema).write(folder.resolve("school.ifc"));
        Path settings = Files.writeString(folder.resolve("school.yaml"), "version: 1\nrain: artificial-intense # lé\n");
        ServerProject project = TestServer.project(server, schema);
        Outcome local = cli.run("check", model, "--settings", settings, "--criteria", "nr-35", "--format", "json");

        Outcome install = cli.run(
                "bimserver",
                "install",
                "--project",
                project.name(),
                "--settings",
                settings,
                "--criteria",
                "nr-35",
                "--check-in");
        cli.run("bimserver", "check-in", model, "--project", project.name());
        TestServer.await("the results", () -> server.latest(project).holdsResults());
        Outcome results = cli.run("bimserver", "results", "--project", project.name(), "--out", folder);

        assertThat(install.out()).contains("already has the service");
        assertThat(results.exitCode()).as(results.err()).isEqualTo(local.exitCode());
        assertThat(Cli.figures(Files.readString(folder.resolve("results.json"))))
                .isNotEmpty()
                .isEqualTo(Cli.figures(local.out()));
        List<Revision> revisions = server.revisions(project);
        assertThat(server.download(revisions.get(1), folder, Progress.NONE).get(0))
                .content()
                .contains("'Raincheck_RainNoise'", "'Raincheck_EquipmentNoise'", "'Raincheck_Assembly'");

        // Had the service woken for its own revision, it would be done with that before it is done with the next.
        Revision next = TestServer.checkIn(server, project, room().schema(schema));
        TestServer.await("the next results", () -> server.latest(project).holdsResults());
        assertThat(next.number()).isEqualTo(3);
        assertThat(server.revisions(project))
                .extracting(revision -> server.attachments(revision).size())
                .containsExactly(5, 0, 5, 0);
        assertThat(server.attachments(revisions.get(0)))
                .extracting(Attachment::fileName)
                .containsExactlyInAnyOrderElementsOf(FILES);
    }

    @Test
    void leavesResultsFromTheCommandLineAlone() {
        ServerProject project = subscribed(ATTACH_ONLY);
        results(TestServer.checkIn(server, project, room()));

        cli.run("bimserver", "check", "--project", project.name(), "--check-in", "--no-attach");
        results(TestServer.checkIn(server, project, room()));

        assertThat(server.revisions(project))
                .extracting(revision -> server.attachments(revision).size())
                .containsExactly(5, 0, 5);
    }

    @Test
    void takesCriteriaThatAreEditedInTheServerForThatProjectAlone() {
        ServerProject edited = subscribed(ATTACH_ONLY);
        ServerProject other = subscribed(ATTACH_ONLY);
        Api api = Api.administrator();
        for (JsonNode configuration : api.call("Plugin.getAllInternalServices", Map.of("onlyEnabled", true))) {
            if (configuration.get("name").asText().equals("Raincheck for " + edited.name())) {
                JsonNode form = api.call(
                        "Plugin.getPluginObjectDefinition", Map.of("oid", configuration.get("pluginDescriptorId")));
                assertThat(form.findValuesAsText("identifier"))
                        .containsExactly("criteria", "rain", "settings", "checkIn");
                ObjectNode settings = (ObjectNode) Cli.json("""
                        {"__type": "SObjectType", "parameters": [{"__type": "SParameter", "identifier": "criteria",
                            "name": "Criteria", "value": {"__type": "SStringType", "value": "bb93-refurbishment"}}]}""");
                api.call("Plugin.setPluginSettings", Map.of("poid", configuration.get("oid"), "settings", settings));
            }
        }

        assertThat(results(TestServer.checkIn(server, edited, room()))
                        .get("criteria")
                        .asText())
                .isEqualTo("bb93-refurbishment");
        assertThat(results(TestServer.checkIn(server, other, room()))
                        .get("criteria")
                        .asText())
                .isEqualTo("bb93-new");
    }

    @Test
    void leavesANoteWhereItCannotCheck() {
        ServerProject project = subscribed(new ServiceOptions("bb39", "", "", true));
        TestServer.checkIn(server, project, room());

        Outcome results =
                cli.run("bimserver", "results", "--project", project.name(), "--wait", TestServer.AMPLE.toSeconds());

        assertThat(results.exitCode()).isEqualTo(2);
        assertThat(results.err()).contains("Not checked: revision 1", "bb39");
        assertThat(server.revisions(project)).hasSize(1);
    }

    @Test
    void readsNoFileOfTheServer() throws IOException {
        Path file = Files.writeString(folder.resolve("private.csv"), "Confidential,words\n100,50\n");
        ServerProject bySettings =
                subscribed(new ServiceOptions("", "", "catalogue: {materials: '" + file + "'}", false));
        BoxRoom naming = BoxRoom.under(layer("Steel", 0.7));
        naming.level().pump("Pump", Solid.box(1, 1, 0, 0.5, 0.5, 0.5)).input("InstalledPowerDb", file.toString());

        Revision first = TestServer.checkIn(server, bySettings, room());
        Revision second = TestServer.checkIn(server, subscribed(ATTACH_ONLY), naming.model());

        for (Revision revision : List.of(first, second)) {
            awaitEnd(revision);
            assertThat(server.attachments(revision))
                    .extracting(this::text)
                    .noneMatch(text -> text.contains("Confidential"));
        }
        assertThat(text(server.attachments(first).get(0))).contains("reads no files");
    }

    @Test
    void installRefusesOptionsThatTheServiceWould() throws IOException {
        Files.writeString(folder.resolve("more.csv"), "id\n");
        Path settings = Files.writeString(folder.resolve("settings.yaml"), "catalogue: {materials: more.csv}\n");
        String name = TestServer.project(server, Schema.IFC4).name();

        assertThat(cli.run("bimserver", "install", "--project", name, "--settings", settings)
                        .err())
                .contains("line 1", "reads no files");
        assertThat(cli.run("bimserver", "install", "--project", name, "--criteria", "bb39")
                        .err())
                .contains("bb39");
        assertThat(cli.run("bimserver", "unsubscribe", "--project", name).out()).contains("was not checking");
    }

    @Test
    void servesAUserWhoIsNoAdministrator() throws IOException {
        Api api = Api.administrator();
        long user = api.addOrdinaryUser("architect@example.org", "drawing");
        ServerProject project = TestServer.project(server, Schema.IFC4);
        api.call("Service.addUserToProject", Map.of("uoid", user, "poid", project.id()));
        Cli architect = Cli.as("architect@example.org", "drawing");
        Path model = room().write(folder.resolve("room.ifc"));
        String hidden = TestServer.project(server, Schema.IFC4).name();

        architect.run("bimserver", "check-in", model, "--project", project.name());
        Outcome check = architect.run("bimserver", "check", "--project", project.name(), "--check-in");
        architect.run("bimserver", "install", "--project", project.name(), "--check-in");
        architect.run("bimserver", "check-in", model, "--project", project.name());

        assertThat(check.err()).contains("Attached the results", "Checked the results in as revision 2");
        TestServer.await("the service", () -> server.revisions(project).size() == 4);
        assertThat(server.attachments(server.revision(project, 3))).hasSize(5);
        assertThat(architect.run("bimserver", "projects").out())
                .contains(project.name())
                .doesNotContain(hidden);
    }

    @Test
    void twentyCheckInsFourAtATimeGiveTwentyReports() throws Exception {
        // Half of them compete for one project, whose service checks in too.
        ServerProject shared = subscribed(new ServiceOptions("", "", "", true));
        List<ServerProject> projects = List.of(shared, subscribed(ATTACH_ONLY), shared, subscribed(ATTACH_ONLY));
        List<Callable<Revision>> checkIns = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            int index = i;
            checkIns.add(() -> {
                BoxRoom box = BoxRoom.under(layer("Steel", 0.7));
                box.rooflight(1, 1, 1, 1 + index / 10.0);
                try (Server own = TestServer.connect()) {
                    return TestServer.checkIn(own, projects.get(index % 4), box.model());
                }
            });
        }
        ExecutorService four = Executors.newFixedThreadPool(4);
        List<Future<Revision>> revisions = four.invokeAll(checkIns);
        four.shutdown();

        for (int i = 0; i < 20; i++) {
            Revision revision = revisions.get(i).get();
            assertThat(results(revision).at("/rooms/0/rain/glazedPlanAreaM2").asDouble())
                    .isCloseTo(1 + i / 10.0, within(0.01));
        }
        TestServer.await("the last results", () -> server.latest(shared).holdsResults());
        List<Revision> all = projects.stream()
                .distinct()
                .flatMap(project -> server.revisions(project).stream())
                .toList();
        assertThat(all)
                .filteredOn(revision -> !revision.holdsResults())
                .hasSize(20)
                .allSatisfy(revision -> assertThat(server.attachments(revision)).hasSize(5));
        assertThat(all)
                .filteredOn(Revision::holdsResults)
                .allSatisfy(revision ->
                        assertThat(revision.comment()).contains("for revision " + (revision.number() - 1) + "."));
    }

    @Test
    void worksAgainAfterTheServerDiedInAnUpload() throws IOException {
        ServerProject project = subscribed(new ServiceOptions("bb93-refurbishment", "", "", false));
        results(TestServer.checkIn(server, project, room()));
        List<String> plugins = plugins();

        Outcome broken;
        try (FaultyLink link = new FaultyLink("/upload", FaultyLink.Fault.STOP_SERVER)) {
            broken = cli.run(
                    "bimserver",
                    "check",
                    "--server",
                    link.address(),
                    "--project",
                    project.name(),
                    "--check-in",
                    "--no-attach",
                    "--out",
                    folder);
        } finally {
            TestServer.restart();
        }

        assertThat(broken.exitCode()).isEqualTo(2);
        assertThat(broken.err()).contains("Cannot check in to", "The results are kept in " + folder);
        assertThat(folder.resolve("report.html")).isNotEmptyFile();
        assertThat(plugins()).hasSize(2).isEqualTo(plugins);
        try (Server again = TestServer.connect()) {
            Revision second = TestServer.checkIn(again, project, room());
            assertThat(second.number()).isEqualTo(2);
            assertThat(results(second).get("criteria").asText()).isEqualTo("bb93-refurbishment");
        }
    }

    private static List<String> plugins() throws IOException {
        try (Stream<Path> jars = Files.list(TestServer.home().resolve("plugins"))) {
            return jars.map(Path::toString).sorted().toList();
        }
    }

    private static ModelBuilder room() {
        return BoxRoom.under(layer("Steel", 0.7)).model();
    }

    private ServerProject subscribed(ServiceOptions options) {
        ServerProject project = TestServer.project(server, Schema.IFC4);
        server.installer().subscribe(project, options);
        return project;
    }

    private void awaitEnd(Revision revision) {
        TestServer.await("the check of " + revision.label(), () -> {
            List<Attachment> attached = server.attachments(revision);
            return attached.size() >= FILES.size() || attached.stream().anyMatch(Attachment::isNote);
        });
    }

    private JsonNode results(Revision revision) {
        awaitEnd(revision);
        List<Attachment> attached = server.attachments(revision);
        assertThat(attached.stream().filter(Attachment::isNote).map(this::text)).isEmpty();
        return Cli.json(text(attached.stream()
                .filter(file -> file.fileName().equals("results.json"))
                .findFirst()
                .orElseThrow()));
    }

    private String text(Attachment attachment) {
        return new String(server.content(attachment), StandardCharsets.UTF_8);
    }
}
