package org.raincheck.bimserver.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.apache.http.ssl.SSLContexts;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.bimserver.client.Credentials;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.bimserver.client.ServerProject;
import org.raincheck.bimserver.client.ServiceInstaller;
import org.raincheck.bimserver.client.ServiceOptions;
import org.raincheck.bimserver.client.ServiceVersion;
import org.raincheck.fixtures.Programs;
import org.raincheck.fixtures.Programs.Outcome;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Schema;

/**
 * A second real server, set up as an office would host it: HTTPS with its own certificate, under a path, and with the
 * JSON library of newer BIMservers, which refuses long texts.
 */
class HostedServerIT {
    private static final String STORE_PASSWORD = "of-this-test";
    private static final String RELEASED_VERSION = "0.1.0-SNAPSHOT";

    @TempDir
    static Path home;

    private static ServerProcess process;
    private static SSLContext usualTrust;
    private static Path keyStore;

    @BeforeAll
    static void start() throws Exception {
        keyStore = home.resolve("server.p12");
        List<String> keytool = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        keytool.addAll(List.of("-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -validity 2".split(" ")));
        keytool.addAll(List.of("-keystore", keyStore.toString(), "-storepass", STORE_PASSWORD));
        assertThat(Programs.run(new ProcessBuilder(keytool)).exitCode()).isZero();

        usualTrust = SSLContext.getDefault();
        SSLContext.setDefault(SSLContexts.custom()
                .loadTrustMaterial(keyStore.toFile(), STORE_PASSWORD.toCharArray())
                .build());
        process = launch(0);
    }

    @AfterAll
    static void stop() {
        SSLContext.setDefault(usualTrust);
        process.kill();
    }

    @Test
    void checksInChecksAndFetchesOverHttpsUnderAPath(@TempDir Path folder) {
        Cli cli = cli().with(Login.URL, process.address() + "/apps/bimviews/");

        cli.run("bimserver", "check-in", room().write(folder.resolve("room.ifc")), "--project", "Hall", "--create");
        Outcome check = cli.run("bimserver", "check", "--project", "Hall", "--check-in");
        Outcome results = cli.run("bimserver", "results", "--project", "Hall", "--out", folder);

        assertThat(process.address()).matches("https://127.0.0.1:\\d+/office/bim");
        assertThat(check.err()).contains("Checked the results in as revision 2").doesNotContain("unencrypted");
        assertThat(results.exitCode()).as(results.err()).isEqualTo(1);
        assertThat(folder.resolve("results.json")).content().contains("\"FAIL\"");
    }

    @Test
    void saysWhyThereIsNoSecureConnection() {
        String address = process.address();

        assertThat(cli().with("JAVA_TOOL_OPTIONS", "")
                        .run("bimserver", "projects")
                        .err())
                .contains("does not trust the server's certificate", "trustStore");
        assertThatThrownBy(() -> connect(address.replace("127.0.0.1", "localhost")))
                .hasMessageContaining("certificate is for another name");
        assertThatThrownBy(() -> connect(address.replace("https:", "http:")))
                .hasMessageContaining("whether the server wants https");
        assertThatThrownBy(() -> connect(TestServer.address().replace("http:", "https:")))
                .hasMessageContaining("no secure connection could be made");
        assertThatThrownBy(() -> connect(address.replace("/office/bim", ""))).hasMessageContaining("HTTP 404");
    }

    @Test
    void attachesInPartsWhatTheServerRefusesWhole() {
        byte[] noise = new byte[15_000_000];
        new Random(1).nextBytes(noise);
        String text = Base64.getEncoder().encodeToString(noise);
        try (Server server = connect(process.address())) {
            Revision revision = TestServer.checkIn(server, TestServer.project(server, Schema.IFC4), room());

            server.attachNote(revision, "Long", text);

            assertThat(server.attachments(revision)).singleElement().satisfies(note -> {
                assertThat(note.dataIds()).hasSize(2);
                assertThat(note.outcome()).isEqualTo("Long");
                assertThat(Arrays.equals(server.content(note), (text + "\n").getBytes(StandardCharsets.UTF_8)))
                        .isTrue();
            });
        }
    }

    @Test
    void installUpgradesAnOlderServiceAndKeepsEveryonesOptions() throws IOException {
        Api api = Api.at(process.address(), ServerProcess.ADMINISTRATOR, TestServer.PASSWORD);
        long user = api.addOrdinaryUser("architect@example.org", "drawing");
        ServiceOptions options = new ServiceOptions("bb93-refurbishment", "", "rain: artificial-intense # lé\n", false);
        ServerProject project;
        try (Server server = connect(process.address());
                Server architect =
                        Server.connect(process.address(), Credentials.password("architect@example.org", "drawing"))) {
            server.installer().install(olderJar());
            project = TestServer.project(server, Schema.IFC4);
            ServerProject abandoned = TestServer.project(server, Schema.IFC4);
            for (ServerProject own : List.of(project, abandoned)) {
                api.call("Service.addUserToProject", Map.of("uoid", user, "poid", own.id()));
                architect.installer().subscribe(own, options);
            }
            architect.installer().unsubscribe(abandoned);
        }

        Outcome byUser = cli().with(Login.USER, "architect@example.org")
                .with(Login.PASSWORD, "drawing")
                .run("bimserver", "install");
        Outcome upgrade = cli().run("bimserver", "install");

        assertThat(byUser.out()).contains("an administrator can upgrade it");
        assertThat(upgrade.out())
                .as(upgrade.err())
                .contains(
                        "Upgraded the service from version " + RELEASED_VERSION, "subscribed by architect@example.org");
        assertServiceChecks(project, options);
        process.close();
        process = launch(URI.create(process.address()).getPort());
        assertServiceChecks(project, options);
        assertThat(cli().run("bimserver", "install").out()).contains("already has the service");
        assertThat(home.resolve("plugins").toFile().list()).hasSize(2);
        try (Server architect =
                Server.connect(process.address(), Credentials.password("architect@example.org", "drawing"))) {
            architect.installer().subscribe(project, options);
        }
        assertServiceChecks(project, options);
    }

    private static void assertServiceChecks(ServerProject project, ServiceOptions options) {
        try (Server server = connect(process.address())) {
            Revision revision = TestServer.checkIn(server, project, room());
            AttachedResults.await(server, revision, TestServer.AMPLE);

            assertThat(server.installer().installedVersion())
                    .contains(ServiceVersion.of(Libraries.serviceJar()).text());
            assertThat(server.installer().subscribers())
                    .extracting(ServiceInstaller.Subscriber::options)
                    .containsExactly(options);
            assertThat(server.attachments(revision))
                    .filteredOn(file -> file.fileName().equals("results.json"))
                    .singleElement()
                    .satisfies(
                            file -> assertThat(server.content(file)).asString().contains("bb93-refurbishment"));
        }
    }

    /** Our plug-in, under the version of the first release. */
    private static Path olderJar() throws IOException {
        Path jar = Files.copy(Libraries.serviceJar(), home.resolve("older.jar"));
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Path pom = zip.getPath("META-INF/maven/org.raincheck/raincheck-service/pom.xml");
            Files.writeString(
                    pom, Files.readString(pom).replaceFirst("<version>.*<", "<version>" + RELEASED_VERSION + "<"));
        }
        return jar;
    }

    private static ServerProcess launch(int port) throws IOException {
        List<String> options = new ArrayList<>(trustOptions());
        options.add("-Djavax.net.ssl.keyStore=" + keyStore);
        options.add("-Djavax.net.ssl.keyStorePassword=" + STORE_PASSWORD);
        options.add("-Draincheck.contextPath=/office/bim");
        // The client's Jackson, ahead of the server's own.
        try (Stream<Path> jars = Files.list(Libraries.server().getParent())) {
            jars.filter(jar -> jar.toString().contains("jackson"))
                    .forEach(jar -> options.add("-Xbootclasspath/a:" + jar));
        }
        return ServerProcess.start(home, port, TestServer.PASSWORD, options);
    }

    private static List<String> trustOptions() {
        return List.of(
                "-Djavax.net.ssl.trustStore=" + keyStore, "-Djavax.net.ssl.trustStorePassword=" + STORE_PASSWORD);
    }

    private static Cli cli() {
        return Cli.administrator()
                .with(Login.URL, process.address())
                .with("JAVA_TOOL_OPTIONS", String.join(" ", trustOptions()));
    }

    private static Server connect(String address) {
        return Server.connect(
                address, Credentials.password(ServerProcess.ADMINISTRATOR, TestServer.PASSWORD), TestServer.AMPLE);
    }

    private static ModelBuilder room() {
        return BoxRoom.under(layer("Steel", 0.7)).model();
    }
}
