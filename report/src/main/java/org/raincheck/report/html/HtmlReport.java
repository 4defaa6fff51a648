package org.raincheck.report.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.raincheck.assessment.Assessment;
import org.raincheck.report.json.JsonWriter;
import org.raincheck.report.json.ResultsJson;
import org.raincheck.text.TextFiles;

/**
 * One HTML file with the results as JSON, and the scripts that draw them. A model's text is only ever in that JSON,
 * from where it goes into text nodes, so it cannot become markup.
 */
public final class HtmlReport {
    private static final List<String> STYLES =
            List.of("page.css", "figures.css", "ducts.css", "scene.css", "statement.css", "phone.css", "print.css");
    private static final List<String> SCRIPTS = List.of(
            "dom.js",
            "results.js",
            "charts.js",
            "buildup.js",
            "ducts.js",
            "plan.js",
            "scene-orbit.js",
            "scene-render.js",
            "scene-canvas.js",
            "scene.js",
            "findings.js",
            "guidance.js",
            "summary.js",
            "schedule.js",
            "patter.js",
            "listen.js",
            "room.js",
            "sections.js",
            "terms.js",
            "statement.js",
            "omissions.js",
            "printing.js",
            "main.js");

    private HtmlReport() {}

    public static void write(Assessment assessment, OutputStream out, LocalDate date) throws IOException {
        String page = resource("page.html")
                .replace("/*styles*/", joined(STYLES))
                .replace("/*scripts*/", joined(SCRIPTS))
                .replace("/*results*/", data(assessment, date));
        out.write(page.getBytes(StandardCharsets.UTF_8));
    }

    private static String data(Assessment assessment, LocalDate date) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonWriter json = JsonWriter.compact(bytes)) {
            ResultsJson.fields(json, assessment, true, false);
            PageData.write(json.object("page").text("date", date.toString()), assessment);
            json.end();
        }
        // In JSON this sign occurs only within strings. Unescaped, a name could end the script element.
        return bytes.toString(StandardCharsets.UTF_8).replace("<", "\\u003c");
    }

    private static String joined(List<String> names) {
        return names.stream().map(HtmlReport::resource).collect(Collectors.joining("\n"));
    }

    private static String resource(String name) {
        return TextFiles.resource(HtmlReport.class, name);
    }
}
