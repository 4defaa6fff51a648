package org.raincheck.bimserver.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.raincheck.base.Progress;
import org.raincheck.base.TemporaryFolder;
import org.raincheck.bimserver.client.Credentials;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.bimserver.client.ServerProject;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Schema;
import org.raincheck.ifc.schema.IfcFile;

/** The real BIMserver that all tests share. It starts on first use, and ends with the process that runs them. */
final class TestServer {
    static final String PASSWORD = "password of the tests";

    /** Only a hang takes this long. */
    static final Duration AMPLE = Duration.ofMinutes(4);

    private static final TemporaryFolder HOME = TemporaryFolder.create();
    private static final AtomicInteger PROJECTS = new AtomicInteger();
    private static ServerProcess process = ServerProcess.start(HOME.path(), 0, PASSWORD);
    private static boolean serviceInstalled;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            process.kill();
            HOME.close();
        }));
    }

    private TestServer() {}

    static String address() {
        return process.address();
    }

    static Path home() {
        return HOME.path();
    }

    static Server connect() {
        return Server.connect(address(), Credentials.password(ServerProcess.ADMINISTRATOR, PASSWORD), AMPLE);
    }

    /** By the command, unless another test has done so. */
    static void installService() {
        if (!serviceInstalled) {
            assertThat(Cli.administrator().run("bimserver", "install").out())
                    .isEqualToIgnoringNewLines("Installed the service.");
            serviceInstalled = true;
        }
    }

    static void kill() {
        process.kill();
    }

    static void restart() {
        process.close();
        process = ServerProcess.start(HOME.path(), URI.create(address()).getPort(), PASSWORD);
    }

    /** A new project for models of this schema. */
    static ServerProject project(Server server, Schema schema) {
        return server.createProject(
                "Project " + PROJECTS.incrementAndGet(), org.raincheck.ifc.schema.IfcSchema.valueOf(schema.name()));
    }

    static Revision checkIn(Server server, ServerProject project, ModelBuilder model) {
        return server.checkIn(
                project, IfcFile.of("model.ifc", model.bytes(), Progress.NONE), "A design", Progress.NONE);
    }

    static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + AMPLE.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                List<String> log = log().lines().toList();
                throw new AssertionError("Waited in vain for " + what + ". The server's log ends:\n"
                        + String.join("\n", log.subList(Math.max(0, log.size() - 60), log.size())));
            }
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
        }
    }

    static String log() {
        try {
            return Files.readString(HOME.path().resolve("server.log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
