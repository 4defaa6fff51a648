package org.raincheck.validation;

import static org.raincheck.validation.Page.db;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.NamedConstruction;
import org.raincheck.noise.RoofNoise;

/** Every shipped construction by two models, whose spread is part of the case for the uncertainties. */
final class CatalogueSection implements Section {
    @Override
    public void write(Page page) {
        page.heading("The catalogue, and the spread between models");
        page.standing(Page.Standing.SHAPED);
        page.paragraph("""
                LIA in dB for a level roof under heavy rain, for the usual thickness of each family; the claim covers all
                thicknesses. Ceilings hang below `profiled-steel`. These are predictions, not measurements. The layered
                model reads low for profiled sheets and tile ceilings, because it has neither flats between ribs nor leaks.
                The uncertainty includes any excess of SEA, so it covers that model by its definition.
                """);
        Catalogue catalogue = Catalogue.standard();
        List<List<String>> rows = new ArrayList<>();
        double leastMargin = Double.POSITIVE_INFINITY;
        for (NamedConstruction entry : catalogue.constructions()) {
            Construction roof = Roofs.whole(entry);
            RoofNoise noise = Roofs.predict(roof, 0);
            double level = noise.intensity().rainDbA();
            double sea = by(roof, "sea");
            double layered = by(roof, "layered");
            leastMargin = Math.min(leastMargin, level + noise.uncertaintyDb() - layered);
            if (!entry.id().equals(entry.family())) {
                continue;
            }
            rows.add(List.of(
                    "`" + entry.id() + "`",
                    noise.family(),
                    db(level),
                    db(noise.uncertaintyDb()),
                    db(sea),
                    db(layered)));
        }
        page.table(List.of("Construction", "Family", "Default", "Uncertainty", "SEA", "Layered"), rows);
        page.claim(
                "Catalogue: the default level plus its uncertainty covers the layered model",
                "by " + db(leastMargin) + " dB at least",
                leastMargin >= 0);
    }

    private static double by(Construction roof, String model) {
        return Roofs.predict(roof, 0, "heavy", null, model).intensity().rainDbA();
    }
}
