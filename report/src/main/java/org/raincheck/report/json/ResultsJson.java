package org.raincheck.report.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.ProjectDetails;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Version;
import org.raincheck.building.Identity;
import org.raincheck.building.Point;
import org.raincheck.criteria.Scheme;
import org.raincheck.noise.NoiseKind;
import org.raincheck.report.schedule.AssemblyUse;
import org.raincheck.report.schedule.AssemblyUses;

/** The results of a check, as {@code docs/results.schema.json} describes them. */
public final class ResultsJson {
    public static final String FILE_NAME = "results.json";

    /** Raised only when a field is removed or changes its meaning. */
    public static final int FORMAT_VERSION = 1;

    private ResultsJson() {}

    /** A full result also has the specification, and each room's advice and walls. */
    public static void write(Assessment assessment, OutputStream out, boolean full) throws IOException {
        try (JsonWriter json = new JsonWriter(out)) {
            fields(json, assessment, full, full);
        }
    }

    /** Writes the results into an object that is already open. */
    public static void fields(JsonWriter json, Assessment assessment, boolean withAdvice, boolean withWalls)
            throws IOException {
        AssemblyUses assemblies = new AssemblyUses(assessment);
        json.integer("formatVersion", FORMAT_VERSION);
        heading(json, assessment);
        provenance(json, assessment, withAdvice);
        json.array("rooms");
        for (RoomResult room : assessment.rooms()) {
            RoomJson.write(json.item(), room, assemblies, assessment.criteria().rain());
            if (withAdvice) {
                RoomJson.advice(json, assessment, room);
            }
            if (withWalls) {
                RoomJson.walls(json, assessment.building().sides().apply(room.room()));
            }
            json.end();
        }
        json.end();
        GuidanceJson.questions(json, assessment);
        GuidanceJson.changes(json, "proposals", assessment, assessment.proposals());
        GuidanceJson.changes(json, "contradictions", assessment, assessment.contradictions());
        if (withAdvice) {
            GuidanceJson.specification(json.object("specification"), assessment);
            json.end();
        }
        json.array("assemblies");
        for (AssemblyUse assembly : assemblies.all()) {
            AssemblyJson.write(json.item(), assembly);
            json.end();
        }
        json.end().array("sources");
        for (SourceSummary source : assessment.sources()) {
            source(json, source);
        }
        json.end().array("assumptions");
        for (Assessment.Assumption assumption : assessment.assumptions()) {
            json.item()
                    .text("topic", assumption.topic())
                    .text("statement", assumption.statement())
                    .flag("caveat", assumption.caveat())
                    .end();
        }
        json.end().array("diagnostics");
        for (Diagnostic diagnostic : assessment.diagnostics()) {
            diagnostic(json, diagnostic);
        }
        json.end();
    }

    /** A constant as JSON spells it, such as {@code input-property}. */
    public static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static @Nullable String globalId(@Nullable Identity identity) {
        return identity == null ? null : identity.globalId();
    }

    private static void heading(JsonWriter json, Assessment assessment) throws IOException {
        json.text("building", assessment.building().name())
                .texts("files", assessment.building().fileNames())
                .text("criteria", assessment.scheme().id())
                .text("criteriaTitle", assessment.scheme().title())
                .object("criteriaByNoise");
        for (NoiseKind kind : NoiseKind.values()) {
            Scheme scheme = assessment.criteria().of(kind);
            json.object(kind.id())
                    .text("id", scheme.id())
                    .text("title", scheme.title())
                    .end();
        }
        json.end()
                .text("rain", assessment.rain())
                .bands()
                .object("summary")
                .text("verdict", assessment.verdict().name())
                .text("text", assessment.summary())
                .flag("modelComplete", !assessment.isIncomplete())
                .integer("rooms", assessment.rooms().size())
                .integer("proposals", assessment.proposals().size());
        GuidanceJson.counts(json, "counts", assessment.tally(RoomResult::verdict));
        GuidanceJson.counts(
                json,
                "countsWithoutProposals",
                assessment.tally(room -> room.withoutProposals().verdict()));
        json.end();
    }

    private static void provenance(JsonWriter json, Assessment assessment, boolean withChecksums) throws IOException {
        ProjectDetails project = assessment.project();
        json.text("raincheckVersion", Version.NUMBER)
                .object("project")
                .optionalText("name", project.name())
                .optionalText("client", project.client())
                .optionalText("number", project.number())
                .optionalText("author", project.author())
                .optionalText("revision", project.revision())
                .end();
        if (withChecksums) {
            json.texts("filesSha256", assessment.building().checksums().get());
        }
    }

    private static void source(JsonWriter json, SourceSummary source) throws IOException {
        json.item()
                .optionalText("globalId", source.identity().globalId())
                .text("name", source.identity().label())
                .text("kind", source.kind())
                .text("storey", source.storey());
        Point position = source.position();
        if (position == null) {
            json.text("positionM", null);
        } else {
            json.numbers("positionM", new double[] {position.xM(), position.yM(), position.zM()}, 2);
        }
        json.optionalText("roomGlobalId", globalId(source.room()))
                .optionalText("supportGlobalId", globalId(source.support()))
                .text("data", source.data())
                .level("installedPowerDbA", source.installedPowerDbA())
                .level("allowedPowerDbA", source.allowedPowerDbA())
                .end();
    }

    private static void diagnostic(JsonWriter json, Diagnostic diagnostic) throws IOException {
        json.item()
                .text("code", diagnostic.code())
                .text("severity", id(diagnostic.severity()))
                .optionalText("globalId", diagnostic.globalId())
                .text("message", diagnostic.message())
                .text("finding", diagnostic.finding())
                .optionalText("remedy", diagnostic.remedy())
                .end();
    }
}
