package org.raincheck.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.raincheck.plate.PanelSize;
import org.raincheck.text.DataRow;

/** One thickness of a family in constructions.csv. It is parsed when first asked for: most checks need few. */
final class ShippedConstruction implements Supplier<NamedConstruction> {
    private static final String THICKNESS = "MM";

    private final DataRow family;
    private final String thicknessMm;
    private final Catalogue catalogue;
    private volatile @Nullable NamedConstruction parsed;

    private ShippedConstruction(DataRow family, String thicknessMm, Catalogue catalogue) {
        this.family = family;
        this.thicknessMm = thicknessMm;
        this.catalogue = catalogue;
    }

    /** In each family the usual thickness comes first. */
    static List<ShippedConstruction> all(Catalogue catalogue) {
        List<ShippedConstruction> all = new ArrayList<>();
        for (DataRow row : DataRow.ofResource(Catalogue.class, "constructions.csv")) {
            for (String mm :
                    (row.text("usualMm") + " " + row.text("otherMm")).strip().split(" ", -1)) {
                all.add(new ShippedConstruction(row, mm, catalogue));
            }
        }
        return all;
    }

    String id() {
        return family.text("family") + (thicknessMm.equals(family.text("usualMm")) ? "" : "-" + thicknessMm);
    }

    @Override
    public NamedConstruction get() {
        NamedConstruction entry = parsed;
        if (entry == null) {
            entry = parse();
            parsed = entry;
        }
        return entry;
    }

    private NamedConstruction parse() {
        Construction layers =
                Construction.of(LayerSyntax.parseAll(family.text("layers").replace(THICKNESS, thicknessMm), catalogue));
        String size = family.text("size");
        return new NamedConstruction(
                id(),
                family.text("name").replace(THICKNESS, thicknessMm),
                size.isEmpty() ? layers : layers.withSize(PanelSize.parse(size)),
                NamedConstruction.Role.valueOf(family.text("role").toUpperCase(Locale.ROOT)),
                family.text("family"),
                new PitchRange(
                        family.optionalNumber("pitchFromDeg").orElse(PitchRange.ANY.fromDeg()),
                        family.optionalNumber("pitchToDeg").orElse(PitchRange.ANY.toDeg())));
    }
}
