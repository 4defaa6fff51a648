package org.raincheck.bimserver.command;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.Programs;
import org.raincheck.fixtures.Programs.Outcome;

/** Runs the packaged command line in a process of its own, which is the only way to give it an environment. */
record Cli(Map<String, String> environment) {
    static Cli administrator() {
        return as(ServerProcess.ADMINISTRATOR, TestServer.PASSWORD);
    }

    static Cli as(String user, String password) {
        return new Cli(Map.of(Login.URL, TestServer.address(), Login.USER, user, Login.PASSWORD, password));
    }

    Cli with(String variable, String value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(variable, value);
        return new Cli(changed);
    }

    Outcome run(Object... arguments) {
        Path lib = Checkout.file("bimserver/target/lib");
        String classes = String.join(
                File.pathSeparator,
                Checkout.file("cli/target/raincheck.jar").toString(),
                lib.resolve("bimserver") + File.separator + "*");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + TestServer.home(),
                "-cp",
                classes,
                "org.raincheck.cli.Main"));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        ProcessBuilder program = new ProcessBuilder(command);
        program.environment().keySet().removeIf(name -> name.startsWith("RAINCHECK_BIMSERVER"));
        program.environment().putAll(environment);
        return Programs.run(program);
    }

    /** Each room's verdicts and figures by its GlobalId, as the server reorders a model. */
    static Map<String, String> figures(String resultsJson) {
        Map<String, String> figures = new TreeMap<>();
        for (JsonNode room : json(resultsJson).get("rooms")) {
            List<String> values = new ArrayList<>();
            for (String field : List.of(
                    "/verdict",
                    "/volumeM3",
                    "/rain/levelDbA",
                    "/rain/limitDbA",
                    "/rain/uncertaintyDb",
                    "/rain/spectrumDb",
                    "/rain/roofPlanAreaM2",
                    "/equipment/levelDbA",
                    "/equipment/limitDbA")) {
                values.add(field + "=" + room.at(field));
            }
            figures.put(room.get("globalId").asText(), String.join(" ", values));
        }
        return figures;
    }

    static JsonNode json(String text) {
        try {
            return Api.JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
