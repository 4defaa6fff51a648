package org.raincheck.assembly;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Material;
import org.raincheck.text.DataRow;
import org.raincheck.text.Span;

/** What a density that the model states is good for, by densities.csv and believed-densities.csv. */
final class Densities {
    private static final List<DataRow> MATERIALS = DataRow.ofResource(Densities.class, "densities.csv");
    private static final List<DataRow> BELIEVED = DataRow.ofResource(Densities.class, "believed-densities.csv");

    private static final double CONTRADICTING_TIMES = 4;
    private static final double THICKEST_FINISH_M = 0.1;
    private static final double HEAVIEST_INSULATION_KG_M3 = 400;

    private Densities() {}

    /** For a material whose name says nothing. Null if its density does not either. */
    static @Nullable Substance identify(double kgM3, double thicknessM, Catalogue catalogue) {
        for (DataRow row : kgM3 > 0 ? MATERIALS : List.<DataRow>of()) {
            if (Span.of(row, "kgM3").holds(kgM3) && Span.of(row, "mm").holds(1000 * thicknessM)) {
                return row.text("material").isEmpty()
                        ? null
                        : new Substance(
                                catalogue.material(row.text("material")),
                                Substance.Form.SOLID,
                                row.texts("others").stream()
                                        .map(catalogue::material)
                                        .toList());
            }
        }
        return null;
    }

    /** A density that the named material cannot have gives the name a second sense. Ribs and frames spread a metal out. */
    static Substance weighed(Substance named, double kgM3, double thicknessM, Catalogue catalogue) {
        Material material = named.material();
        Substance dense = identify(kgM3, thicknessM, catalogue);
        if (dense == null
                || named.form() != Substance.Form.SOLID
                || named.is(Material.Kind.METAL)
                || named.is(Material.Kind.AIR)) {
            return named;
        }
        boolean stony = named.is(Material.Kind.MASONRY) || named.is(Material.Kind.TILE);
        if (stony
                && dense.is(Material.Kind.MASONRY)
                && thicknessM
                        > Math.max(
                                THICKEST_FINISH_M, MaterialPractice.of(material).mostM())) {
            // A solid slab is often named after its finish.
            return new Substance(dense.material(), Substance.Form.SOLID, List.of(material));
        }
        double times = kgM3 / material.densityKgM3();
        boolean bothLight = Math.max(kgM3, material.densityKgM3()) < HEAVIEST_INSULATION_KG_M3;
        if (isBelieved(kgM3, material) || bothLight || Math.max(times, 1 / times) < CONTRADICTING_TIMES) {
            return named;
        }
        return new Substance(
                material,
                named.form(),
                Stream.concat(named.others().stream(), Stream.of(dense.material()))
                        .distinct()
                        .toList());
    }

    static boolean isBelieved(double kgM3, Material usual) {
        return kgM3 > 0
                && BELIEVED.stream()
                        .anyMatch(row ->
                                row.text("kind").equalsIgnoreCase(usual.kind().name())
                                        && Span.of(row, "kgM3").holds(kgM3)
                                        && Span.of(row, "times").holds(kgM3 / usual.densityKgM3()));
    }
}
