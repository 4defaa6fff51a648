package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.base.Numbers;
import org.raincheck.base.Origin;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Layer;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.text.DataRow;

/** The build-ups of defaults.csv, which stand in where the model says nothing. */
final class Defaults {
    private static final List<DataRow> ROWS = DataRow.ofResource(Defaults.class, "defaults.csv");
    private static final String REST = "REST";
    private static final double LEAST_REST_MM = 20;

    private Defaults() {}

    /** An element without a thickness is taken to be thin. */
    static List<ReadLayer> of(String situation, double thicknessM, Assembly.LayerOrigin origin, Catalogue catalogue) {
        for (DataRow row : ROWS) {
            if (row.text("situation").equals(situation)
                    && thicknessM * 1000 <= row.optionalNumber("upToMm").orElse(Double.POSITIVE_INFINITY)) {
                String layers = row.text("layers");
                double restMm = thicknessM * 1000 + 1;
                for (Layer layer : LayerSyntax.parseAll(layers.replace(REST, "1"), catalogue)) {
                    restMm -= layer.depthM() * 1000;
                }
                restMm = Math.max(
                        LEAST_REST_MM,
                        Math.min(restMm, row.optionalNumber("mostRestMm").orElse(0)));
                return ReadLayer.guessed(
                        LayerSyntax.parseAll(layers.replace(REST, Numbers.brief(restMm, 0)), catalogue),
                        origin,
                        LayerSyntax.parseAll(row.text("loudest"), catalogue));
            }
        }
        throw new IllegalArgumentException("No default for " + situation);
    }

    /** In the layer syntax. */
    static String loudest(String situation) {
        return ROWS.stream()
                .filter(row -> row.text("situation").equals(situation))
                .findFirst()
                .orElseThrow()
                .text("loudest");
    }

    static Assembly.LayerOrigin origin(String modelName, String note) {
        return new Assembly.LayerOrigin(modelName, Origin.ASSUMED, Origin.ASSUMED, note);
    }

    /** Such as {@code taken as glass:6, and it could be as loud as polycarbonate:3.} */
    static String describe(List<ReadLayer> guess) {
        List<Layer> loudest = new ArrayList<>();
        guess.forEach(layer -> loudest.addAll(layer.loudest()));
        List<Layer> layers = ReadLayer.layers(guess);
        String worst = loudest.isEmpty()
                ? ", but it may stop no sound."
                : ", but it could be as loud as " + LayerSyntax.print(loudest) + ".";
        return "taken as " + LayerSyntax.print(layers) + (loudest.equals(layers) ? "." : worst);
    }
}
