package org.raincheck.validation;

import static org.raincheck.validation.Page.db;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.raincheck.base.Numbers;
import org.raincheck.construction.Bridge;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.NamedConstruction;
import org.raincheck.leaf.LeafStack;
import org.raincheck.plate.Air;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/** Where a heavier layer makes a roof louder, and the resonance that does it. */
final class AddedMassSection implements Section {
    private static final double THICKER = 1.5;
    private static final double NOTABLE_DB = 0.5;

    /** A resonance explains a rise within an octave of it. */
    private static final double REACH = 2;

    /** A coincidence explains nothing unless it has come down, by at least half a band. */
    private static final double LEAST_FALL = 1.12;

    private static final String UNEXPLAINED = "**none found**";
    private static final String THIN_LINING = "bitumen:4 / plywood:25 / mineral-wool:100 / plywood:6";

    @Override
    public void write(Page page) {
        page.heading("Where more mass is louder");
        page.paragraph("""
                Each solid layer of each family in the catalogue is made half as thick again, and every rise of more than
                0.5 dB is listed. So is a lining of 6 mm that becomes one of 25 mm.

                A thicker board is also a stiffer one, and its coincidence falls into the bands where rain is loud. There
                it radiates well whatever joists or hangers feed it, and its weight does little against them. Two thin
                boards add the mass without the stiffness. A heavier leaf also lowers its resonance on a core or an air
                gap, which can move that to where the drops have more force. A resonance is named only if it lies within
                an octave of the rise, and a coincidence only if it has come down. One further cause is no resonance: a
                stiffer sheet drives rigid fixings harder. It is named only if the rise vanishes without them.
                """);
        List<List<String>> rows = new ArrayList<>();
        compare("`" + THIN_LINING + "`", Roofs.of(THIN_LINING), 3, 25.0 / 6, rows);
        for (NamedConstruction entry : Catalogue.standard().constructions()) {
            Construction roof = Roofs.whole(entry);
            int first = roof.layers().size() - entry.construction().layers().size();
            for (int index = first;
                    entry.id().equals(entry.family()) && index < roof.layers().size();
                    index++) {
                if (!roof.layers().get(index).isSoft()) {
                    compare("`" + entry.id() + "`", roof, index, THICKER, rows);
                }
            }
        }
        page.table(List.of("Construction", "Layer, mm", "Rise, dB", "Mostly at", "Cause"), rows);
        long named = rows.stream().filter(row -> !row.contains(UNEXPLAINED)).count();
        page.claim(
                "Wherever a heavier layer is louder, a resonance or its rigid fixings explain it",
                named + " of " + rows.size(),
                named == rows.size());
    }

    private static void compare(String name, Construction roof, int index, double factor, List<List<String>> rows) {
        Layer thin = roof.layers().get(index);
        Layer thick = thin.withThickness(thin.thicknessM() * factor);
        List<Layer> layers = new ArrayList<>(roof.layers());
        layers.set(index, thick);
        Construction heavier = roof.withLayers(layers);
        Spectrum before = Roofs.predict(roof, 0).intensity();
        Spectrum after = Roofs.predict(heavier, 0).intensity();
        double riseDb = after.rainDbA() - before.rainDbA();
        if (riseDb > NOTABLE_DB) {
            int worst = IntStream.range(0, Bands.COUNT)
                    .boxed()
                    .max(Comparator.comparingDouble(band ->
                            (after.ratio(band) - before.ratio(band)) * Decibels.toRatio(Bands.aWeightingDb(band))))
                    .orElseThrow();
            rows.add(List.of(
                    name,
                    thin.material().id() + " " + Numbers.brief(thin.thicknessM() * 1000, 1) + " to "
                            + Numbers.brief(thick.thicknessM() * 1000, 1),
                    db(riseDb),
                    Bands.nominalHz(worst) + " Hz",
                    cause(roof, heavier, Bands.exactHz(worst))));
        }
    }

    private static String cause(Construction lighter, Construction heavier, double hz) {
        LeafStack stack = LeafStack.of(heavier);
        LeafStack former = LeafStack.of(lighter);
        int leaf = 0;
        while (stack.leaves()
                .get(leaf)
                .layers()
                .equals(former.leaves().get(leaf).layers())) {
            leaf++;
        }
        for (int gap = Math.max(0, leaf - 1); gap <= leaf && gap < stack.gaps().size(); gap++) {
            double springHz = massSpringMassHz(stack, gap);
            if (hz > springHz / REACH && hz < springHz * REACH) {
                return "Mass-spring-mass, now at " + Numbers.fixed(springHz, 0) + " Hz";
            }
        }
        double criticalHz = stack.leaves().get(leaf).alongRibs().criticalHz();
        double formerHz = former.leaves().get(leaf).alongRibs().criticalHz();
        if (formerHz > criticalHz * LEAST_FALL && hz > criticalHz / REACH && hz < criticalHz * REACH) {
            return "Coincidence, now from " + Numbers.fixed(criticalHz, 0) + " Hz";
        }
        return unfixedDbA(heavier) < unfixedDbA(lighter) ? "No resonance: rigid fixings" : UNEXPLAINED;
    }

    private static double unfixedDbA(Construction roof) {
        List<Layer> layers = roof.layers().stream()
                .map(layer -> layer.isSoft() ? layer.withBridge(Bridge.Kind.INDEPENDENT.usual()) : layer)
                .toList();
        return Roofs.predict(roof.withLayers(layers), 0).intensity().rainDbA();
    }

    /** By the textbook formula, not by the model. */
    private static double massSpringMassHz(LeafStack stack, int gap) {
        double compliance = stack.gaps().get(gap).layers().stream()
                .mapToDouble(layer -> layer.thicknessM()
                        / Math.max(Air.BULK_MODULUS_PA, layer.material().youngsModulusPa()))
                .sum();
        double inverseMass = 1 / stack.leaves().get(gap).massKgM2()
                + 1 / stack.leaves().get(gap + 1).massKgM2();
        return Math.sqrt(inverseMass / compliance) / (2 * Math.PI);
    }
}
