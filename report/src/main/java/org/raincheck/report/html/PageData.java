package org.raincheck.report.html;

import java.io.IOException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Origin;
import org.raincheck.noise.NoiseKind;
import org.raincheck.report.json.DuctJson;
import org.raincheck.report.json.JsonWriter;
import org.raincheck.report.json.ResultsJson;
import org.raincheck.report.plan.VerdictStyle;
import org.raincheck.report.scene.Scene;
import org.raincheck.spectrum.Bands;
import org.raincheck.use.RoomUses;

/** What the page needs besides the results: wording, colours and plans. */
final class PageData {
    private PageData() {}

    static void write(JsonWriter json, Assessment assessment) throws IOException {
        json.levels("aWeightingDb", Bands::aWeightingDb).object("verdicts");
        for (Verdict verdict : Verdict.values()) {
            VerdictStyle style = VerdictStyle.of(verdict);
            json.object(verdict.name())
                    .text("label", verdict.label())
                    .text("symbol", style.symbol())
                    .text("meaning", style.meaning())
                    .text("fill", colour(style.fillRgb()))
                    .text("ink", colour(style.inkRgb()))
                    .end();
        }
        json.end()
                .object("glazing")
                .text("fill", colour(VerdictStyle.GLAZING_RGB))
                .text("ink", colour(VerdictStyle.GLAZING_INK_RGB))
                .end()
                .object("origins");
        for (Origin origin : Origin.values()) {
            json.text(ResultsJson.id(origin), origin.phrase());
        }
        json.end().object("uses");
        RoomUses uses = assessment.criteria().uses();
        for (String use : uses.ids()) {
            json.text(use, uses.nameOf(use));
        }
        json.end().object("noiseNames");
        for (NoiseKind kind : NoiseKind.values()) {
            json.text(kind.id(), kind.title());
        }
        json.end()
                .texts(
                        "shownNoises",
                        assessment.kinds().stream().map(NoiseKind::id).toList())
                .text("questionsLead", Question.lead(assessment.questions()))
                .flag("incomplete", assessment.isIncomplete())
                .text("criteria", assessment.criteriaTitles())
                .text("defaultUse", assessment.scheme().defaultUse())
                .text("rain", assessment.criteria().rain().description());
        SettingsData.write(json, assessment);
        HearingData.write(json, assessment);
        rooms(json, assessment);
        PlanData.write(json, assessment);
        SceneData.write(json, Scene.of(assessment));
    }

    private static void rooms(JsonWriter json, Assessment assessment) throws IOException {
        Map<Diagnostic, Integer> indexes = new HashMap<>();
        for (int index = 0; index < assessment.diagnostics().size(); index++) {
            indexes.putIfAbsent(assessment.diagnostics().get(index), index);
        }
        IdentityHashMap<RoomResult, Integer> places = new IdentityHashMap<>();
        assessment.rooms().stream().sorted(Assessment.WORST_FIRST).forEach(room -> places.put(room, places.size()));
        json.array("rooms");
        for (RoomResult room : assessment.rooms()) {
            List<Integer> own = room.diagnostics().stream()
                    .map(indexes::get)
                    .filter(Objects::nonNull)
                    .toList();
            json.item()
                    .text("label", room.room().identity().label())
                    .integer("place", Objects.requireNonNull(places.get(room)))
                    .integers("diagnosticIndexes", own);
            HearingData.writeRoom(json, assessment, room);
            DuctJson.sheets(json, room.equipment().ducts());
            json.end();
        }
        json.end();
    }

    private static String colour(int rgb) {
        return "#" + VerdictStyle.hex(rgb);
    }
}
