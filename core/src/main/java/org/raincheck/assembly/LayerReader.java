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
    private static final double SLIGHT_M = 0.02;
    private static final double DEEPEST_FRAME_M = 1;
    private static final double BOARD_WOOL_KG_M3 = 90;

    private final Catalogue catalogue;
    private final MaterialNames names;
    private final Element element;
    private final List<Doubt> doubts;

    LayerReader(Catalogue catalogue, MaterialNames names, Element element, List<Doubt> doubts) {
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
                        ? List.of(SheetMetal.read(drawn, material, terms, typeName, doubts))
                        : solid(drawn, perforated(material, drawn), substance.vague(), terms);
        };
    }

    private List<ReadLayer> framing(DrawnLayer drawn, Material between) {
        if (drawn.thicknessM() < 0.001) {
            return List.of();
        }
        Material filling = between.kind() == Material.Kind.BOARD ? catalogue.material("air") : between;
        double depthM = Math.min(drawn.thicknessM(), DEEPEST_FRAME_M);
        String note = "framing, with " + (filling.kind() == Material.Kind.AIR ? "air" : "insulation")
                + " between its members";
        return List.of(ReadLayer.known(
                Layer.of(filling, depthM).withBridge(Bridge.Kind.JOISTS.usual()),
                drawn.origin(drawn.thicknessOrigin(), note)));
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
        doubts.add(new Doubt(Doubt.Topic.BUILD_UP, drawn.text() + " is " + Defaults.describe(read)));
        return read;
    }

    private List<ReadLayer> solid(DrawnLayer drawn, Material material, boolean vague, Set<String> terms) {
        Practice practice = Practice.of(material);
        double drawnM = drawn.thicknessM();
        boolean soft = material.kind() == Material.Kind.FOAM || material.kind() == Material.Kind.POROUS;
        if (material.kind() == Material.Kind.AIR || (soft && !practice.isLining())) {
            if (drawnM < Math.max(practice.leastM(), 0.001)) {
                return List.of();
            }
        }
        String sense = vague ? "the name does not say which kind, so it is taken as the louder" : "";
        if (practice.allows(drawnM) || drawn.thicknessOrigin() == Origin.SETTINGS) {
            ReadLayer read =
                    ReadLayer.known(shaped(material, drawnM, 0, terms), drawn.origin(drawn.thicknessOrigin(), sense));
            boolean weighty = drawn.thicknessOrigin() == Origin.ASSUMED && material.kind() == Material.Kind.MASONRY;
            return List.of(
                    weighty ? read.orAtWorst(List.of(Layer.of(material, Numbers.round(0.6 * drawnM, 3)))) : read);
        }
        double namedM = Dimensions.thicknessM(drawn.name());
        namedM = practice.allows(namedM) || element.layers().size() > 1
                ? namedM
                : Dimensions.thicknessM(TypeNames.of(element.identity()));
        boolean named = practice.allows(namedM) && (drawnM == 0 || namedM < drawnM);
        // A slab that is drawn too thin may be just that.
        boolean tooThin = drawnM > 0 && drawnM < practice.leastM();
        double thicknessM = named ? namedM : tooThin ? practice.leastM() : practice.usualM();
        Layer layer = shaped(material, thicknessM, drawnM, terms);
        String reason = drawn.text()
                + (drawnM == 0
                        ? " has no thickness"
                        : tooThin ? " is too thin to be real" : " is too thick to be solid");
        ReadLayer read = ReadLayer.known(layer, drawn.origin(named ? Origin.NAME : Origin.ASSUMED, reason));
        boolean usual =
                drawnM == 0 ? material.kind() == Material.Kind.MEMBRANE : !tooThin && drawnM <= practice.drawnM();
        if (named || usual || (tooThin && material.kind() == Material.Kind.MEMBRANE)) {
            return List.of(read);
        }
        doubts.add(new Doubt(Doubt.Topic.THICKNESS, reason + ", so it is taken as " + layer.text() + "."));
        double leastM = tooThin
                ? Math.max(drawnM, thicknessM / 4)
                : Math.max(practice.leastM(), Numbers.round(thicknessM / 2, 4));
        return List.of(read.orAtWorst(List.of(shaped(material, leastM, drawnM, terms))));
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
        return holed ? catalogue.material("perforated-board") : material;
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
