package org.raincheck.report.json;

import static org.raincheck.report.json.ResultsJson.id;

import java.io.IOException;
import org.raincheck.assembly.Assembly;
import org.raincheck.construction.Bridge;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Profile;
import org.raincheck.noise.RoofNoise;
import org.raincheck.report.schedule.AssemblyUse;

/** The fields of one assembly. */
final class AssemblyJson {
    private AssemblyJson() {}

    static void write(JsonWriter json, AssemblyUse use) throws IOException {
        Assembly assembly = use.assembly();
        Construction construction = assembly.construction();
        RoofNoise noise = use.loudest();
        json.text("id", use.id())
                .text("name", assembly.name())
                .text("basis", assembly.basis().id())
                .text("construction", construction.text())
                .number("massKgM2", use.massKgM2(), 1)
                .number("areaM2", use.areaM2(), 2)
                .level("intensityDbA", use.intensityDbA())
                .level("uncertaintyDb", noise == null ? null : noise.uncertaintyDb())
                .text("family", noise == null ? null : noise.family())
                .flag("validated", noise == null ? null : noise.validated())
                .text("model", noise == null ? null : noise.model())
                .texts("warnings", use.warnings())
                .texts("alternatives", use.alternatives())
                .array("layers");
        for (int index = 0; index < construction.layers().size(); index++) {
            layer(json, construction.layers().get(index), use.origin(index));
        }
        json.end();
    }

    private static void layer(JsonWriter json, Layer layer, Assembly.LayerOrigin origin) throws IOException {
        json.item()
                .text("text", layer.text())
                .text("material", layer.material().id())
                .text("materialName", layer.material().name())
                .text("kind", id(layer.material().kind()))
                .number("thicknessMm", layer.thicknessM() * 1000, 2)
                .number("depthMm", layer.depthM() * 1000, 2)
                .number("densityKgM3", layer.material().densityKgM3(), 1)
                .optionalText("modelName", origin.modelName())
                .text("materialOrigin", id(origin.material()))
                .text("thicknessOrigin", id(origin.thickness()))
                .optionalText("note", origin.note())
                .text("source", layer.material().source());
        Profile profile = layer.profile();
        if (profile == null) {
            json.text("profile", null);
        } else {
            json.object("profile")
                    .text("shape", profile.shape().id())
                    .number("pitchMm", profile.pitchM() * 1000, 1)
                    .end();
        }
        Bridge bridge = layer.bridge();
        if (bridge == null) {
            json.text("bridge", null);
        } else {
            json.object("bridge")
                    .text("kind", bridge.kind().id())
                    .number("spacingMm", bridge.spacingM() > 0 ? bridge.spacingM() * 1000 : null, 0)
                    .end();
        }
        json.end();
    }
}
