package org.raincheck.bimserver.command;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.raincheck.base.InputException;
import org.raincheck.base.SafeFiles;

/** A real BIMserver on the loopback address. In a process of its own, it sees only the plug-in's copy of our classes. */
final class ServerProcess implements AutoCloseable {
    static final String ADMINISTRATOR = "admin@example.org";

    private static final String MAIN_CLASS = "org.raincheck.bimserver.server.LoopbackServer";
    private static final int LONGEST_START_S = 300;
    private static final int LONGEST_STOP_S = 30;

    private final Process process;
    private final String address;

    private ServerProcess(Process process, String address) {
        this.process = process;
        this.address = address;
    }

    /** Keeps its database and server.log in the home folder. Port 0 takes any that is free. */
    static ServerProcess start(Path home, int port, String password) {
        return start(home, port, password, List.of());
    }

    static ServerProcess start(Path home, int port, String password, List<String> javaOptions) {
        Path libraries = Libraries.server();
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                // Keeps it from the user's Maven settings.
                "-Duser.home=" + home));
        words.addAll(javaOptions);
        words.addAll(List.of(
                "-cp",
                libraries + File.separator + "*",
                MAIN_CLASS,
                libraries.toString(),
                home.toString(),
                Integer.toString(port)));
        ProcessBuilder command = new ProcessBuilder(words)
                .redirectError(Redirect.appendTo(home.resolve("server.log").toFile()));
        try {
            Process process = command.start();
            process.getOutputStream().write((ADMINISTRATOR + "\n" + password + "\n").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
            String answer = CompletableFuture.supplyAsync(
                            () -> process.inputReader().lines().findFirst().orElse("it ended"))
                    .completeOnTimeout("it took more than " + LONGEST_START_S + " s", LONGEST_START_S, TimeUnit.SECONDS)
                    .join();
            if (!answer.matches("https?://.*")) {
                process.destroyForcibly();
                throw new InputException("Cannot start BIMserver: " + answer + ".");
            }
            return new ServerProcess(process, answer);
        } catch (IOException e) {
            throw new InputException("Cannot start BIMserver: " + SafeFiles.reason(e) + ".", e);
        }
    }

    String address() {
        return address;
    }

    void awaitEnd() {
        process.onExit().join();
    }

    /** As a power cut would. */
    void kill() {
        process.destroyForcibly();
        awaitEnd();
    }

    @Override
    public void close() {
        try {
            process.getOutputStream().close();
            process.onExit()
                    .completeOnTimeout(process, LONGEST_STOP_S, TimeUnit.SECONDS)
                    .join();
        } catch (IOException e) {
            // It has ended already.
        }
        kill();
    }
}
