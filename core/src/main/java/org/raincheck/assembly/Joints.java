package org.raincheck.assembly;

import java.util.List;
import org.raincheck.base.Numbers;
import org.raincheck.base.Origin;
import org.raincheck.construction.Bridge;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;

/** What the model does not say about how neighbouring layers are joined. Layers that the user wrote stay as written. */
final class Joints {
    private static final double CLEAR_VOID_M = 0.05;
    private static final double DEEPEST_M = 10;

    private Joints() {}

    static void infer(List<ReadLayer> layers, Catalogue catalogue) {
        for (int index = 1; index < layers.size(); index++) {
            ReadLayer above = layers.get(index - 1);
            ReadLayer read = layers.get(index);
            if (read.isStated()) {
                continue;
            }
            Material material = read.layer().material();
            String board = MaterialPractice.of(material).underLoad();
            if (!board.isEmpty() && read.layer().bridge() == null && restsOn(layers, index)) {
                layers.set(
                        index,
                        read.with(
                                Layer.of(catalogue.material(board), read.layer().thicknessM())));
            }
            boolean core = read.is(Material.Kind.FOAM)
                    && index + 1 < layers.size()
                    && above.is(Material.Kind.METAL)
                    && layers.get(index + 1).is(Material.Kind.METAL);
            boolean interlayer = MaterialPractice.has(material, MaterialPractice.Trait.INTERLAYER)
                    && index + 1 < layers.size()
                    && !layers.get(index + 1).isSoft();
            if (core
                    || interlayer
                    || (MaterialPractice.has(material, MaterialPractice.Trait.DAMPING)
                            && above.is(Material.Kind.METAL))) {
                layers.set(index, read.with(read.layer().bondedToAbove()));
            }
            if (core || interlayer) {
                layers.set(
                        index + 1,
                        layers.get(index + 1).with(layers.get(index + 1).layer().bondedToAbove()));
            }
            if (read.is(Material.Kind.AIR)
                    && read.origin().material() == Origin.GEOMETRY
                    && read.layer().thicknessM() >= CLEAR_VOID_M) {
                unbridge(layers, index, -1);
                unbridge(layers, index, 1);
            }
        }
    }

    /** Battens, rafters, a void and a ceiling's grid are one cavity. */
    static void mergeAir(List<ReadLayer> layers) {
        for (int index = layers.size() - 1; index > 0; index--) {
            ReadLayer upper = layers.get(index - 1);
            ReadLayer lower = layers.get(index);
            if (isPlainAir(upper) && isPlainAir(lower)) {
                Bridge bridge = upper.layer().bridge() != null
                        ? upper.layer().bridge()
                        : lower.layer().bridge();
                double depthM =
                        Numbers.round(upper.layer().thicknessM() + lower.layer().thicknessM(), 6);
                Assembly.LayerOrigin deeper =
                        (upper.layer().thicknessM() >= lower.layer().thicknessM() ? upper : lower).origin();
                String names = upper.origin().modelName()
                        + (upper.origin().modelName().isEmpty()
                                        || lower.origin().modelName().isEmpty()
                                ? ""
                                : " + ")
                        + lower.origin().modelName();
                layers.remove(index);
                layers.set(
                        index - 1,
                        ReadLayer.known(
                                new Layer(upper.layer().material(), depthM, null, false, bridge),
                                new Assembly.LayerOrigin(
                                        names,
                                        deeper.material(),
                                        deeper.thickness(),
                                        "framing and voids that make one cavity")));
            }
        }
    }

    private static boolean isPlainAir(ReadLayer read) {
        return read.is(Material.Kind.AIR)
                && !read.isStated()
                && ReadLayer.loudest(List.of(read)).equals(List.of(read.layer()))
                && read.layer().thicknessM() < DEEPEST_M;
    }

    /** Wool that carries a screed, or the roof's membrane or ballast, is a board. */
    private static boolean restsOn(List<ReadLayer> layers, int wool) {
        boolean underSkin = true;
        for (ReadLayer above : layers.subList(0, wool)) {
            underSkin &= above.is(Material.Kind.MEMBRANE)
                    || above.is(Material.Kind.LOOSE)
                    || MaterialPractice.has(above.layer().material(), MaterialPractice.Trait.WARM_DECK);
        }
        return underSkin
                || MaterialPractice.has(layers.get(wool - 1).layer().material(), MaterialPractice.Trait.TOPPING);
    }

    /** Rafters or a ceiling's grid beside a clear void do not reach across it. */
    private static void unbridge(List<ReadLayer> layers, int from, int step) {
        for (int index = from + step;
                index >= 0 && index < layers.size() && layers.get(index).isSoft();
                index += step) {
            ReadLayer read = layers.get(index);
            if (!read.isStated()) {
                layers.set(
                        index,
                        read.with(Layer.of(read.layer().material(), read.layer().thicknessM())));
            }
        }
    }
}
