package org.raincheck.bimserver.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.Progress;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.bimserver.client.ServerProject;
import org.raincheck.bimserver.client.ServiceOptions;
import org.raincheck.fixtures.Programs.Outcome;
import org.raincheck.fixtures.model.Level;
import org.raincheck.fixtures.model.MaterialLayer;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Schema;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.workflow.Project;

/** A building whose models lie in a project and its subprojects, on a real server. */
class SubprojectsIT {
    private final Server server = TestServer.connect();
    private final Cli cli = Cli.administrator();
    private final ServerProject parent = TestServer.project(server, Schema.IFC4);

    @AfterEach
    void disconnect() {
        server.close();
    }

    @Test
    void aQuietAnnexDoesNotHideTheParentsLoudRoom() {
        TestServer.checkIn(server, parent, loud(0));
        TestServer.checkIn(server, subproject("Annex"), quiet(1));

        Outcome outcome = cli.run("bimserver", "check", "--project", parent.name());

        assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(1);
        assertThat(outcome.out()).contains("2 rooms: 1 fail, 1 pass");
        assertThat(outcome.err())
                .contains("checking revision 1 of \"%s\", revision 1 of \"%1$s/Annex\".".formatted(parent.name()));
        assertThat(server.attachments(server.latest(parent)).get(0).outcome())
                .endsWith("Models: %s-r1.ifc, %1$s-Annex-r1.ifc".formatted(parent.fileName()));
    }

    @Test
    void eachRevisionHasTheModelsOfItsTimeAtEveryDepth() {
        ServerProject annex = subproject("Annex");
        ServerProject roof = subproject("Annex/Roof");
        subproject("Empty");
        for (ServerProject project : List.of(annex, parent, roof, annex, parent, roof)) {
            TestServer.checkIn(server, project, quiet(0));
        }

        assertThat(server.revisions(parent))
                .extracting(this::models)
                .containsExactly(
                        "/Annex 1",
                        "2, /Annex 1",
                        "2, /Annex 1, /Annex/Roof 1",
                        "2, /Annex 3, /Annex/Roof 1",
                        "5, /Annex 3, /Annex/Roof 1",
                        "5, /Annex 3, /Annex/Roof 2");
        assertThat(models(server.latest(annex))).isEqualTo("/Annex 3, /Annex/Roof 2");
    }

    @Test
    void aDeletedSubprojectCountsForNoUser() {
        ServerProject shed = subproject("Shed");
        TestServer.checkIn(server, subproject("Annex"), quiet(1));
        TestServer.checkIn(server, shed, loud(2));
        Api api = Api.administrator();
        long user = api.addOrdinaryUser("engineer@example.org", "calculating");
        api.call("Service.addUserToProject", Map.of("uoid", user, "poid", parent.id()));
        api.call("Service.deleteProject", Map.of("poid", shed.id()));

        for (Cli someone : List.of(cli, Cli.as("engineer@example.org", "calculating"))) {
            Outcome outcome = someone.run("bimserver", "check", "--project", parent.name(), "--no-attach");

            assertThat(outcome.exitCode()).as(outcome.err()).isZero();
            assertThat(outcome.out()).contains("1 room: 1 pass");
        }
    }

    @Test
    void aProjectWhoseOnlyModelWasDeletedDoesNotPass() {
        ServerProject shed = subproject("Shed");
        TestServer.checkIn(server, shed, quiet(0));
        Api.administrator().call("Service.deleteProject", Map.of("poid", shed.id()));

        Outcome outcome = cli.run("bimserver", "check", "--project", parent.name());

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("subprojects that were deleted");
    }

    @Test
    void resultsDoNotOutliveTheModelsThatTheyAreFor() {
        ServerProject shed = subproject("Shed");
        TestServer.checkIn(server, parent, quiet(0));
        TestServer.checkIn(server, shed, loud(1));
        Api api = Api.administrator();
        api.call("Service.deleteProject", Map.of("poid", shed.id()));
        assertThat(onParent("check").exitCode()).isZero();
        assertThat(onParent("results").exitCode()).isZero();

        api.call("Service.undeleteProject", Map.of("poid", shed.id()));
        assertOutOfDate(onParent("results"));

        assertThat(onParent("check").exitCode()).isEqualTo(1);
        assertThat(onParent("results").exitCode()).isEqualTo(1);

        api.call("Service.deleteProject", Map.of("poid", shed.id()));
        assertOutOfDate(onParent("results"));
    }

    /** As an older Raincheck attached them, which checked the server's content of the revision. */
    @Test
    void resultsThatLeaveOutAModelDoNotPassButCanBeFetched(@TempDir Path folder) {
        TestServer.checkIn(server, parent, loud(0));
        Revision annex = TestServer.checkIn(server, subproject("Annex"), quiet(1));
        Project part =
                Project.open(server.download(annex, folder, Progress.NONE), Project.DEFAULT_ENGINE, Progress.NONE);
        Assessment passing = part.assess(new ServiceOptions("", "", "", false).settings(), Progress.NONE);
        server.attachResults(server.latest(parent), passing, Progress.NONE);

        assertOutOfDate(cli.run("bimserver", "results", "--project", parent.name(), "--out", folder));

        assertThat(folder.resolve("results.json")).content().contains("Room 1");
    }

    @Test
    void theServiceChecksTheWholeBuildingWhicheverProjectChecksIn() {
        TestServer.installService();
        ServerProject annex = subproject("Annex");
        server.installer().subscribe(parent, new ServiceOptions("", "", "", true));
        ServerProject later = subproject("Annex/Later");

        assertThat(serviceOutcome(annex, loud(1))).startsWith("Fail. 1 room: 1 fail");
        assertThat(serviceOutcome(parent, quiet(0))).startsWith("Fail. 2 rooms: 1 fail, 1 pass. Models:");
        assertThat(serviceOutcome(later, quiet(2))).startsWith("Fail. 3 rooms: 1 fail, 2 pass. Models:");
        Api api = Api.administrator();
        api.call("Service.deleteProject", Map.of("poid", later.id()));
        assertThat(serviceOutcome(annex, quiet(1))).startsWith("Pass. 2 rooms: 2 pass. Models:");

        assertThat(onParent("results").exitCode()).isZero();
        assertThat(server.revisions(parent)).hasSize(4).noneMatch(Revision::holdsResults);
        assertThat(server.attachments(server.latest(annex))).isEmpty();
        server.installer().unsubscribe(parent);
        assertThat(api.call("Service.getProjectByPoid", Map.of("poid", annex.id()))
                        .get("services"))
                .isEmpty();
    }

    private Outcome onParent(String command) {
        return cli.run("bimserver", command, "--project", parent.name());
    }

    private static void assertOutOfDate(Outcome outcome) {
        assertThat(outcome.exitCode()).as(outcome.out()).isEqualTo(2);
        assertThat(outcome.err()).contains("are out of date");
    }

    private String serviceOutcome(ServerProject project, ModelBuilder model) {
        TestServer.checkIn(server, project, model);
        return AttachedResults.await(server, server.latest(parent), TestServer.AMPLE)
                .outcome();
    }

    private String models(Revision revision) {
        return server.models(revision).checkIns().stream()
                .map(checkIn ->
                        (checkIn.project().name().substring(parent.name().length()) + " " + checkIn.number()).strip())
                .collect(Collectors.joining(", "));
    }

    private ServerProject subproject(String name) {
        return server.createProject(parent.name() + "/" + name, parent.schema());
    }

    private static ModelBuilder loud(int plot) {
        return classroom(plot, layer("Steel", 0.7));
    }

    private static ModelBuilder quiet(int plot) {
        return classroom(plot, layer("Concrete", 200));
    }

    private static ModelBuilder classroom(int plot, MaterialLayer roof) {
        ModelBuilder model = new ModelBuilder("Plot " + plot);
        Level ground = model.storey("Ground", 0);
        ground.space("Room " + plot, "Classroom", Solid.box(20 * plot, 0, 0, 8, 7, 3));
        ground.roofSlab("Roof " + plot, Solid.box(20 * plot, 0, 3, 8, 7, 0.2)).layers(roof);
        return model;
    }
}
