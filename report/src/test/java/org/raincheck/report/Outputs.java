package org.raincheck.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.raincheck.assessment.Assessment;
import org.raincheck.fixtures.Programs;

/** Writes the formats, and has other programs read them back. */
final class Outputs {
    /** Text that breaks careless writers. */
    static final String AWKWARD = " <img src=x></script><!-- \"a\" 'b', & ]]> \\ /*results*/\n教室 𠮷";

    private Outputs() {}

    static byte[] bytes(ReportFormat format, Assessment assessment) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.writeFull(assessment, out);
        return out.toByteArray();
    }

    static Path file(ReportFormat format, Assessment assessment, Path folder) throws IOException {
        return Files.write(Files.createDirectories(folder).resolve(format.fileName()), bytes(format, assessment));
    }

    static Map<String, Object> readBack(ReportFormat format, Assessment assessment, Path folder) throws IOException {
        return facts("read_output.py", List.of(file(format, assessment, folder)));
    }

    /** What a script of tools/report prints, by name. */
    static Map<String, Object> facts(String script, List<Path> files) {
        Map<String, Object> facts = new LinkedHashMap<>();
        Programs.runPython(
                        "tools/report/" + script,
                        files.stream().map(Path::toString).toList())
                .lines()
                .map(line -> line.split("=", 2))
                .forEach(fact -> facts.put(fact[0], parse(fact[1])));
        return facts;
    }

    private static Object parse(String text) {
        try (JsonParser json = new JsonFactory().createParser(text)) {
            json.nextToken();
            return value(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Object value(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(json));
            }
            return items;
        }
        return switch (json.currentToken()) {
            case VALUE_NULL -> null;
            case VALUE_STRING -> json.getText();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            default -> json.getDoubleValue();
        };
    }
}
