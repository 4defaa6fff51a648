package org.raincheck.assembly;

import java.util.List;
import java.util.Set;
import org.raincheck.base.Numbers;
import org.raincheck.base.Origin;
import org.raincheck.building.Element;
import org.raincheck.construction.Bridge;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.construction.Profile;

/** Reads the layers of one element whose materials are known, as a builder would. */
final class LayerReader {
    private static final String PERFORATED = "perforated-board";
    private static final double SLIGHT_M = 0.02;
    private static final double DEEPEST_FRAME_M = 1;
    private static final double BOARD_WOOL_KG_M3 = 90;

    private final Catalogue catalogue;
    private final MaterialNames names;
    private final Element element;
    private final List<GuessNote> doubts;

    LayerReader(Catalogue catalogue, MaterialNames names, Element element, List<GuessNote> doubts) {
        this.catalogue = catalogue;
        this.names = names;
        this.element = element;
        this.doubts = doubts;
    }

    /** The first sheet of an element also takes its shape from the element's type name. */
    List<ReadLayer> read(DrawnLayer drawn, Substance substance, boolean first) {
        if (!drawn.rule().layers().isEmpty()) {
            return ReadLayer.stated(drawn.rule().layers(), drawn.name(), Origin.SETTINGS);
        }
        Set<String> terms = names.terms(drawn.name());
        String typeName = first ? TypeNames.of(element.identity()) : "";
        if (SheetMetal.shape(terms) == null && SheetMetal.shape(names.terms(typeName)) != null) {
            terms = names.terms(typeName);
        }
        Material material = withDensity(substance.material(), drawn);
        return switch (substance.form()) {
            case NOTHING -> List.of();
            case FRAMING -> framing(drawn, material);
            case SANDWICH -> sandwich(drawn, substance);
            case SOLID ->
                material.kind() == Material.Kind.METAL
                        ? List.of(metal(drawn, SheetMetal.read(drawn, material, terms, typeName, doubts), first))
                        : solid(drawn, perforated(material, drawn), substance.vague(), terms);
        };
    }

    /** Thick metal below the covering may be its purlins rather than a liner. */
    private ReadLayer metal(DrawnLayer drawn, ReadLayer sheet, boolean first) {
        boolean framing = !first
                && sheet.guessed()
                && drawn.thicknessM() >= SLIGHT_M
                && !names.terms(drawn.name()).contains("sheet");
        return framing ? sheet.orAtWorst(List.of(joists(catalogue.material("air"), drawn))) : sheet;
    }

    private static Layer joists(Material filling, DrawnLayer drawn) {
        return Layer.of(filling, Math.min(drawn.thicknessM(), DEEPEST_FRAME_M)).withBridge(Bridge.Kind.JOISTS.usual());
    }

    private List<ReadLayer> framing(DrawnLayer drawn, Material between) {
        if (drawn.thicknessM() < 0.001) {
            return List.of();
        }
        Material filling = between.kind() == Material.Kind.BOARD ? catalogue.material("air") : between;

        String note = "framing, with " + (filling.kind() == Material.Kind.AIR ? "air" : "insulation")
                + " between its members";
        return List.of(ReadLayer.known(joists(filling, drawn), drawn.origin(drawn.thicknessOrigin(), note)));
    }

    private List<ReadLayer> sandwich(DrawnLayer drawn, Substance core) {
        Material steel = catalogue.material("steel");
        double coreM = drawn.thicknessM() >= SLIGHT_M ? Math.min(drawn.thicknessM(), 0.2) : 0.08;
        List<Layer> panel = List.of(
                Layer.of(steel, 0.0005),
                Layer.of(core.material(), coreM).bondedToAbove(),
                Layer.of(steel, 0.0004).bondedToAbove());
        List<ReadLayer> read = ReadLayer.guessed(
                panel,
                drawn.origin(Origin.ASSUMED, "a sandwich panel with the usual skins"),
                core.vague() ? List.of(Layer.of(steel, 0.0005).withProfile(Profile.Shape.TRAPEZOIDAL.usual())) : panel);
        doubts.add(new GuessNote(GuessNote.Topic.BUILD_UP, drawn.text() + " is " + Defaults.describe(read)));
        return read;
    }

    private List<ReadLayer> solid(DrawnLayer drawn, Material material, boolean vague, Set<String> terms) {
        UsualThickness practice = UsualThickness.of(material);
        double drawnM = drawn.thicknessM();
        boolean insulation = (material.kind() == Material.Kind.FOAM || material.kind() == Material.Kind.POROUS)
                && !practice.isLining();
        if ((insulation || material.kind() == Material.Kind.AIR) && drawnM < Math.max(practice.leastM(), 0.001)) {
            return List.of();
        }
        if (material.id().equals(PERFORATED) && terms.contains("metal")) {
            return List.of(ReadLayer.known(
                    Layer.of(material, practice.usualM()),
                    drawn.origin(Origin.ASSUMED, "a metal tray that lets sound through")));
        }
        boolean thinButReal = drawnM >= practice.leastM() / 2 && drawnM <= practice.mostM();
        if (!thinButReal && drawn.thicknessOrigin() != Origin.SETTINGS) {
            return List.of(implausible(drawn, material, terms));
        }
        String sense = vague ? "the name does not say which kind" : "";
        ReadLayer read =
                ReadLayer.known(shaped(material, drawnM, 0, terms), drawn.origin(drawn.thicknessOrigin(), sense));
        if (vague && material.id().equals("timber") && element.layers().size() > 1) {
            doubts.add(new GuessNote(
                    GuessNote.Topic.MATERIAL, drawn.text() + " is taken as boards, but it may be battens."));
            return List.of(read.orAtWorst(List.of(joists(catalogue.material("air"), drawn))));
        }
        boolean weighty = drawn.thicknessOrigin() == Origin.ASSUMED && material.kind() == Material.Kind.MASONRY;
        return List.of(weighty ? read.orAtWorst(List.of(Layer.of(material, Numbers.round(0.6 * drawnM, 3)))) : read);
    }

    private ReadLayer implausible(DrawnLayer drawn, Material material, Set<String> terms) {
        UsualThickness practice = UsualThickness.of(material);
        double drawnM = drawn.thicknessM();
        double namedM = Dimensions.thicknessM(drawn.name());
        if (!practice.allows(namedM) && element.layers().size() <= 1) {
            namedM = Dimensions.thicknessM(TypeNames.of(element.identity()));
        }
        boolean named = practice.allows(namedM) && (drawnM == 0 || namedM < drawnM);
        boolean tooThin = drawnM > 0 && drawnM < practice.leastM();
        double thinnestM = practice.leastM() / 2;
        Layer layer = shaped(material, named ? namedM : tooThin ? thinnestM : practice.usualM(), drawnM, terms);
        String reason = drawn.text()
                + (drawnM == 0
                        ? " has no thickness"
                        : tooThin ? " is too thin to be real" : " is too thick to be solid");
        ReadLayer read = ReadLayer.known(layer, drawn.origin(named ? Origin.NAME : Origin.ASSUMED, reason));
        // Membranes are commonly drawn without a thickness, and tiles at the depth of their laps.
        boolean customary =
                drawnM < practice.leastM() ? material.kind() == Material.Kind.MEMBRANE : drawnM <= practice.drawnM();
        if (named || customary) {
            return read;
        }
        doubts.add(new GuessNote(GuessNote.Topic.THICKNESS, reason + ", so it is taken as " + layer.text() + "."));
        double leastM = tooThin ? thinnestM : Math.max(practice.leastM(), Numbers.round(practice.usualM() / 2, 4));
        return read.orAtWorst(List.of(shaped(material, leastM, drawnM, terms)));
    }

    /** Sheets of plastic and fibre cement have ribs too. */
    private static Layer shaped(Material material, double thicknessM, double drawnM, Set<String> terms) {
        boolean sheet =
                material.kind() == Material.Kind.PLASTIC || material.id().equals("fibre-cement");
        Profile.Shape shape = sheet ? SheetMetal.shape(terms) : null;
        if (shape == null || thicknessM > shape.usual().depthM() / 2) {
            return Layer.of(material, thicknessM);
        }
        Profile usual = shape.usual();
        boolean isDepth = drawnM > usual.depthM() && drawnM <= 0.06;
        return new Layer(
                material,
                thicknessM,
                isDepth ? new Profile(shape, drawnM, Math.max(usual.pitchM(), 3.5 * drawnM), usual.spanM()) : usual);
    }

    /** Often only the type's name says that a ceiling has holes. */
    private Material perforated(Material material, DrawnLayer drawn) {
        boolean holed = element.kind() == Element.Kind.CEILING
                && material.kind() == Material.Kind.BOARD
                && drawn.materialOrigin() != Origin.SETTINGS
                && names.terms(TypeNames.of(element.identity()) + " "
                                + element.identity().name())
                        .contains("perforated");
        return holed ? catalogue.material(PERFORATED) : material;
    }

    /** The model's density counts where the material can have it. Dummies such as 0 and 1 are common. */
    private Material withDensity(Material usual, DrawnLayer drawn) {
        if (drawn.rule().densityKgM3() > 0) {
            return usual.withDensity(drawn.rule().densityKgM3());
        }
        double kgM3 = Numbers.round(drawn.densityKgM3(), 0);
        double ratio = kgM3 / usual.densityKgM3();
        boolean plausible = switch (usual.kind()) {
            case MASONRY -> kgM3 >= 300 && kgM3 <= 2800 && ratio <= 2;
            case FOAM -> kgM3 >= 10 && ratio <= 2.5;
            case POROUS -> kgM3 >= 8 && (kgM3 <= 220 || ratio <= 1.5);
            case BOARD, TILE, LOOSE, MEMBRANE, PLASTIC -> ratio >= 0.5 && ratio <= 1.6;
            case METAL, GLASS, AIR -> false;
        };
        if (!plausible || drawn.has(Substance.Form.FRAMING)) {
            return usual;
        }
        boolean board = usual.id().equals("mineral-wool") && kgM3 >= BOARD_WOOL_KG_M3;
        return (board ? catalogue.material("mineral-wool-board") : usual).withDensity(kgM3);
    }
}
