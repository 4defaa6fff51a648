package org.raincheck.report.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.raincheck.building.Point;
import org.raincheck.report.json.JsonWriter;
import org.raincheck.report.scene.Look;
import org.raincheck.report.scene.Scene;
import org.raincheck.report.scene.Solid;

/** The 3D scene, packed as {@code scene.js} unpacks it: a large building has tens of thousands of solids. */
final class SceneData {
    private final Map<Look, Integer> looks = new LinkedHashMap<>();
    private final Map<String, Integer> captions = new LinkedHashMap<>();

    private SceneData() {}

    static void write(JsonWriter json, Scene scene) throws IOException {
        new SceneData().fields(json.object("scene"), scene);
        json.end();
    }

    private void fields(JsonWriter json, Scene scene) throws IOException {
        json.texts("storeys", scene.storeys())
                .number("homeYawRad", scene.homeYawRad(), 4)
                .texts("kinds", Stream.of(Solid.Kind.values()).map(Enum::name).toList())
                .integers("solids", packed(scene.solids()))
                .array("callouts");
        for (Scene.Callout callout : scene.callouts()) {
            json.item()
                    .text("text", callout.text())
                    .integer("look", indexOf(looks, callout.look()))
                    .array("anchors");
            for (Scene.Anchor anchor : callout.anchors()) {
                Point at = anchor.at();
                json.item()
                        .integer("solid", anchor.solid())
                        .numbers("at", new double[] {at.xM(), at.yM(), at.zM()}, 2)
                        .end();
            }
            json.end().end();
        }
        json.end().array("legend");
        for (Scene.Key key : scene.legend()) {
            List<Integer> listed =
                    key.looks().stream().map(look -> indexOf(looks, look)).toList();
            json.item().text("title", key.title()).integers("looks", listed).end();
        }
        json.end().texts("captions", captions.keySet()).array("looks");
        for (Look look : looks.keySet()) {
            json.item()
                    .text("label", look.label())
                    .integer("rgb", look.rgb())
                    .integer("stripeRgb", look.stripeRgb())
                    .integer("sideRgb", look.sideRgb())
                    .end();
        }
        json.end();
    }

    /**
     * For each solid its kind, look, storey, room, caption and number of rings; then for each ring its length and its
     * numbers in millimetres, each as the difference from the same number of the corner before.
     */
    private List<Integer> packed(List<Solid> solids) {
        List<Integer> packed = new ArrayList<>();
        int[] lastMm = new int[Solid.STRIDE];
        List<Solid.Kind> kinds = List.of(Solid.Kind.values());
        for (Solid solid : solids) {
            packed.addAll(List.of(
                    kinds.indexOf(solid.kind()),
                    indexOf(looks, solid.look()),
                    solid.storey(),
                    solid.subject().room(),
                    indexOf(captions, solid.subject().caption()),
                    solid.rings().size()));
            for (double[] ring : solid.rings()) {
                packed.add(ring.length);
                for (int at = 0; at < ring.length; at++) {
                    int mm = (int) Math.round(1000 * ring[at]);
                    packed.add(mm - lastMm[at % Solid.STRIDE]);
                    lastMm[at % Solid.STRIDE] = mm;
                }
            }
        }
        return packed;
    }

    private static <T> int indexOf(Map<T, Integer> table, T entry) {
        return table.computeIfAbsent(entry, unused -> table.size());
    }
}
