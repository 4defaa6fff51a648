package org.raincheck.assembly;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Material;
import org.raincheck.text.DataRow;
import org.raincheck.text.Span;

/** What a density that the model states is good for, by densities.csv and believed-densities.csv. */
final class Densities {
    private static final List<DataRow> MATERIALS = DataRow.ofResource(Densities.class, "densities.csv");
    private static final List<DataRow> BELIEVED = DataRow.ofResource(Densities.class, "believed-densities.csv");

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

    static boolean isBelieved(double kgM3, Material usual) {
        return kgM3 > 0
                && BELIEVED.stream()
                        .anyMatch(row ->
                                row.text("kind").equalsIgnoreCase(usual.kind().name())
                                        && Span.of(row, "kgM3").holds(kgM3)
                                        && Span.of(row, "times").holds(kgM3 / usual.densityKgM3()));
    }
}
