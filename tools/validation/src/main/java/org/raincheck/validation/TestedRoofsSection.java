package org.raincheck.validation;

import static org.raincheck.validation.Page.db;

import java.util.List;
import org.raincheck.construction.Catalogue;
import org.raincheck.noise.RoofNoise;

/** Results of ISO rain tests on whole roofs, and the measured gains from damping. */
final class TestedRoofsSection implements Section {
    private static final double SLOPE_DEG = 5;
    private static final double HIT_DB = 3;
    private static final double MOST_MEASURED_DAMPING_DB = 4.8;
    private static final String DECK = "steel:0.7:trapezoidal=60x200";
    private static final String BITUMEN = "bitumen:8 / pir:100:bonded / bitumen:3:bonded / " + DECK + ":bonded";

    private record Result(String roof, String layers, double measuredDbA, String source) {
        RoofNoise ours() {
            return Roofs.predict(Roofs.of(layers), SLOPE_DEG);
        }

        double errorDb() {
            return ours().intensity().rainDbA() - measuredDbA;
        }
    }

    private static final Result SHEET = new Result(
            "Trapezoidal sheet TP-30",
            "steel:0.5:trapezoidal=30x200",
            74,
            "Wittmann, Heissler and Oliveira, abstract; rain and gauge not stated");

    private static final List<Result> RESULTS = List.of(
            SHEET,
            new Result(
                    "Bitumen on PIR and a steel deck",
                    BITUMEN,
                    48.9,
                    "Bauder, \"Extra BREEAM Points with Bauder Roofing\""),
            new Result("The same under sedum", "soil:20 / " + BITUMEN, 33.5, "The same"),
            new Result(
                    "A single-ply membrane instead",
                    "pvc-membrane:1.5 / pir:100 / " + DECK,
                    48.9 + 7,
                    "The same: 7 dB or more above the bitumen"),
            new Result(
                    "ClearSky flat-roof window",
                    "glass:6 / air:12 / laminated-glass:8.8",
                    55.7,
                    "Peutz, 2021, quoted by a dealer"));

    @Override
    public void write(Page page) {
        page.heading("ISO tests of whole roofs");
        page.paragraph("""
                No source gives a whole build-up, so the layers are our assumptions, and other plausible ones move a
                prediction by 2 to 6 dB. Makers publish their best results. We predict LIA for heavy rain at 5°, and call
                more than 3 dB a miss.

                Nothing is fitted to these figures. But all except the sheet were in view when the losses of laid
                insulation, the cushioning by soil and the edges of glazing were modelled, so only the sheet is a blind test.
                That is a weak test, since we chose the gauge.
                """);
        page.table(
                List.of("Roof", "Taken as", "Measured, dB", "Ours + uncertainty", "Error", "Source"),
                RESULTS.stream().map(TestedRoofsSection::row).toList());
        page.paragraph("""
                The sedum roof comes out too loud. The model takes the substrate as dry and bare: it credits neither the
                weight of the water nor the plants that break up the drops. The single-ply figure is only a lower bound, so its miss may be none.
                """);
        page.standing(Page.Standing.INDEPENDENT);
        page.claimWithin("ISO test of a trapezoidal sheet, whose gauge we assumed: LIA", SHEET.errorDb(), HIT_DB);
        page.standing(Page.Standing.SHAPED);
        long covered = RESULTS.stream()
                .filter(result -> result.errorDb() + result.ours().uncertaintyDb() >= 0)
                .count();
        page.claim(
                "No ISO test of a roof lies above our level plus its uncertainty",
                covered + " of " + RESULTS.size() + " covered",
                covered == RESULTS.size());
        damping(page);
    }

    private static List<String> row(Result result) {
        RoofNoise ours = result.ours();
        return List.of(
                result.roof,
                "`" + result.layers + "`",
                db(result.measuredDbA),
                db(ours.intensity().rainDbA()) + " + " + db(ours.uncertaintyDb()),
                db(result.errorDb()) + (Math.abs(result.errorDb()) > HIT_DB ? " **miss**" : ""),
                result.source);
    }

    private static void damping(Page page) {
        RoofNoise bare = Roofs.predict(Catalogue.standard().construction("profiled-steel"), SLOPE_DEG);
        RoofNoise damped = Roofs.predict(Catalogue.standard().construction("damped-profiled-steel"), SLOPE_DEG);
        double gainDb = bare.intensity().rainDbA() - damped.intensity().rainDbA();
        double creditedDb = gainDb + bare.uncertaintyDb() - damped.uncertaintyDb();
        page.paragraph(
                "Damping gained about 3 dB on a steel gymnasium roof (Furukawa Review 21, abstract), and 4.8 dB behind"
                        + " a metal tile in a maker's rig. Neither source gives the layer. For `damped-profiled-steel` we predict "
                        + db(gainDb)
                        + " dB, which is a **miss**. So level plus uncertainty credits a damping layer with its mass"
                        + " alone, here " + db(creditedDb) + " dB, and the result is marked as not supported."
                        + " A heavier layer is credited with more than was measured.");
        page.claim(
                "The catalogue's damping sheet of 2 mm is credited with no more than the larger measured gain, 4.8 dB",
                db(creditedDb) + " dB",
                creditedDb <= MOST_MEASURED_DAMPING_DB);
    }
}
