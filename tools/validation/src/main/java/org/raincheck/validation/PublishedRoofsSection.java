package org.raincheck.validation;

import static org.raincheck.validation.Page.db;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.noise.RoofNoise;

/** Single numbers and rank orders from reports and trade literature. */
final class PublishedRoofsSection implements Section {
    private static final double SLOPE_DEG = 30;
    private static final double HIT_DB = 3;
    private static final String CONFERENCE = "Proceedings \"Nuisances sonores aéroportuaires\", p. 96";
    private static final String LEAFLET = "Trade leaflet \"Are Metal Roofs Noisy When it Rains?\"; rain unknown";

    private record Figure(String what, String ours, double publishedDb, String source) {}

    private static final List<Figure> FIGURES = List.of(
            new Figure("Polycarbonate, as solid sheet", "polycarbonate-sheet", 71, CONFERENCE + "; kind not given"),
            new Figure("Polycarbonate, as multiwall", "polycarbonate-multiwall", 71, "The same figure"),
            new Figure("Laminated glass 44.2", "laminated-glazing", 53, "The same proceedings"),
            new Figure("Glazing 6/12/44.2", "double-glazing-laminated", 52, "The same proceedings"),
            new Figure("The same, acoustic interlayer", "double-glazing-acoustic", 46, "The same proceedings"),
            new Figure(
                    "Roof window with damped cladding",
                    "glass:6 / air:14 / laminated-glass:6.4",
                    48,
                    "Velux press release, May 2011: \"below 48\"; the gap is our guess"),
            new Figure("Standing-seam metal", "standing-seam-on-plywood", 52, LEAFLET),
            new Figure("Asphalt shingles", "shingles-on-plywood", 46, "The same leaflet"));

    @Override
    public void write(Page page) {
        page.heading("Published single numbers and rank orders");
        page.standing(Page.Standing.SHAPED);
        page.paragraph("""
                None of these sources says that its figure is an ISO LIA, and few state the rain or the build-up. All
                are at second hand. We predict for heavy rain at 30°, and call more than 3 dB a miss. The figures were
                known when the uncertainties were set, and that of plastic sheet rests on the first.
                """);
        List<List<String>> rows = new ArrayList<>();
        int covered = 0;
        for (Figure figure : FIGURES) {
            RoofNoise noise = Roofs.predict(roof(figure.ours), SLOPE_DEG);
            double error = noise.intensity().rainDbA() - figure.publishedDb;
            covered += error + noise.uncertaintyDb() >= 0 ? 1 : 0;
            rows.add(List.of(
                    figure.what,
                    "`" + figure.ours + "`",
                    db(figure.publishedDb),
                    db(noise.intensity().rainDbA()) + " + " + db(noise.uncertaintyDb()),
                    Math.abs(error) <= HIT_DB
                            ? "near"
                            : "**miss**, " + db(Math.abs(error)) + (error > 0 ? " high" : " low"),
                    figure.source));
        }
        page.table(List.of("Roof", "Taken as", "Published, dB", "Ours + uncertainty", "Result", "Source"), rows);
        page.claim(
                "No published single number lies above our level plus its uncertainty",
                covered + " of " + FIGURES.size() + " covered",
                covered == FIGURES.size());
        rankOrders(page);
    }

    private static void rankOrders(Page page) {
        List<List<String>> rows = List.of(
                order(
                        "ETFE, polycarbonate, laminated double glazing (BRE report 220312)",
                        "etfe-cushion",
                        "polycarbonate-multiwall",
                        "glass:6 / air:12 / laminated-glass:6.4"),
                order(
                        "Stainless steel is louder than lead (Historic England 55/2021)",
                        "stainless-on-boards",
                        "lead-on-boards"),
                order(
                        "An underlay lowers it (the same report)",
                        "stainless-on-boards",
                        "stainless-steel:0.4:standing-seam=25x500 / bitumen:1.5 / timber:22"),
                order("Standing seam is 6 dB louder than shingles", "standing-seam-on-plywood", "shingles-on-plywood"),
                order("Mass helps (Ballagh, 1990)", "profiled-aluminium", "profiled-steel"),
                order(
                        "So do a ceiling and an absorber (Ballagh, 1990)",
                        "profiled-steel",
                        "steel:0.7:trapezoidal / air:200 / plasterboard:12.5",
                        "steel:0.7:trapezoidal / air:150 / mineral-wool:50 / plasterboard:12.5"));
        page.table(List.of("Published order, loudest first", "Ours, dB(A)", "Same order"), rows);
        long kept = rows.stream().filter(row -> row.get(2).equals("yes")).count();
        page.claim("Published rank orders are reproduced", kept + " of " + rows.size(), kept == rows.size());
        double lower = natural("natural:20") - natural("natural:10");
        double upper = natural("natural:80") - natural("natural:40");
        page.paragraph("In heavy natural rain, the level is reported to be linear in the logarithm of the rate (Yan, Lu"
                + " and Li, 2016). For profiled steel we get " + db(lower) + " dB from 10 to 20 mm/h, and " + db(upper)
                + " dB from 40 to 80 mm/h.");
        page.paragraph("Knauf Insulation says that a room under an untreated lightweight flat roof can reach 70 dB. We"
                + " give `membrane-pir-steel-deck` an LIA of "
                + db(Roofs.predict(roof("membrane-pir-steel-deck"), 0)
                        .intensity()
                        .rainDbA())
                + " dB when level; a classroom 3 m high with a reverberation time of 0.8 s is 8 dB above that.");
        page.paragraph("""
                Two findings cannot be compared, because Raincheck does not model their subjects: mesh rain suppressors
                on ETFE (up to 10 dB quieter), and batten rolls (quieter than standing seams).
                """);
    }

    private static List<String> order(String finding, String... loudestFirst) {
        List<String> levels = new ArrayList<>();
        boolean falling = true;
        double previous = Double.POSITIVE_INFINITY;
        for (String name : loudestFirst) {
            double level = Roofs.predict(roof(name), SLOPE_DEG).intensity().rainDbA();
            falling &= level < previous;
            previous = level;
            levels.add(db(level));
        }
        return List.of(finding, String.join(", ", levels), falling ? "yes" : "**no**");
    }

    private static double natural(String rain) {
        return Roofs.predict(roof("profiled-steel"), 0, rain, null, "auto")
                .intensity()
                .rainDbA();
    }

    private static Construction roof(String idOrLayers) {
        return idOrLayers.contains(":")
                ? Roofs.of(idOrLayers)
                : Catalogue.standard().construction(idOrLayers);
    }
}
