package org.raincheck.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.raincheck.construction.Material.Kind;

/**
 * Neighbouring layers that form one leaf, or one gap of air and insulation between leaves.
 *
 * @param start the index of the first in the construction
 */
public record LayerRun(int start, List<Layer> layers) {
    /**
     * Leaves and gaps in turn, starting with a leaf. Air before the first layer or after the last is left out. A quilt
     * that faces the room is a last gap, with no leaf below it.
     */
    public static List<LayerRun> split(List<Layer> all) {
        LayerRun trimmed = withoutOuterAir(all);
        int first = trimmed.start;
        int end = trimmed.end();
        if (first == end) {
            return List.of();
        }
        int solidEnd = end;
        while (solidEnd > first && all.get(solidEnd - 1).isOpen()) {
            solidEnd--;
        }
        boolean[] inLeaf =
                Arrays.copyOf(leafMembers(all.subList(first, solidEnd > first ? solidEnd : end)), end - first);
        List<LayerRun> runs = new ArrayList<>();
        int start = 0;
        for (int index = 1; index <= inLeaf.length; index++) {
            if (index == inLeaf.length || inLeaf[index] != inLeaf[start]) {
                runs.add(new LayerRun(first + start, all.subList(first + start, first + index)));
                start = index;
            }
        }
        return runs;
    }

    /** From the first layer that is not air to the last. Empty if there is none. */
    public static LayerRun withoutOuterAir(List<Layer> all) {
        int first = 0;
        int end = all.size();
        while (first < end && all.get(first).is(Kind.AIR)) {
            first++;
        }
        while (end > first && all.get(end - 1).is(Kind.AIR)) {
            end--;
        }
        return new LayerRun(first, all.subList(first, end));
    }

    /** For layers that start with the void below a roof that is not among them. The first run is empty. */
    static List<LayerRun> splitBelowRoof(List<Layer> ceiling) {
        int depth = 0;
        while (depth < ceiling.size() && ceiling.get(depth).isOpen()) {
            depth++;
        }
        List<LayerRun> runs =
                new ArrayList<>(List.of(new LayerRun(0, List.of()), new LayerRun(0, ceiling.subList(0, depth))));
        for (LayerRun run : split(ceiling.subList(depth, ceiling.size()))) {
            runs.add(new LayerRun(depth + run.start, run.layers));
        }
        return runs;
    }

    /** The index after the last. */
    public int end() {
        return start + layers.size();
    }

    public double massKgM2() {
        double mass = 0;
        for (Layer layer : layers) {
            mass += layer.massKgM2();
        }
        return mass;
    }

    public boolean has(Kind kind) {
        return layers.stream().anyMatch(layer -> layer.is(kind));
    }

    public boolean isAllOf(Kind... kinds) {
        List<Kind> allowed = List.of(kinds);
        return layers.stream()
                .allMatch(layer -> allowed.contains(layer.material().kind()));
    }

    /** Whether only panes, plastic sheets or foils carry it, which are held at their edges alone. */
    public boolean isGlazing() {
        return (has(Kind.GLASS) || has(Kind.PLASTIC) || has(Kind.MEMBRANE))
                && !(has(Kind.METAL) || has(Kind.MASONRY) || has(Kind.BOARD) || has(Kind.TILE));
    }

    private static boolean[] leafMembers(List<Layer> layers) {
        int count = layers.size();
        boolean[] inLeaf = new boolean[count];
        for (int index = 0; index < count; index++) {
            inLeaf[index] = !layers.get(index).isSoft();
        }
        // Insulation that the rain strikes is part of the first leaf, and the last layer is a leaf.
        for (int index = 0; index < count && isInsulation(layers.get(index)); index++) {
            inLeaf[index] = true;
        }
        inLeaf[count - 1] = true;
        for (int index = count - 1; index > 0 && layers.get(index).is(Kind.FOAM); index--) {
            inLeaf[index - 1] |= layers.get(index - 1).is(Kind.FOAM);
        }
        // A ceiling tile that is written as two layers is not its own absorber.
        for (int index = count - 1;
                index > 0
                        && layers.get(index - 1)
                                .material()
                                .equals(layers.get(index).material());
                index--) {
            inLeaf[index - 1] = true;
        }
        dropLoneFoils(layers, inLeaf);
        attachFoamBesideCavities(layers, inLeaf);
        return inLeaf;
    }

    /** A foil within a gap stops no bridge, so it must not split the gap into two. */
    private static void dropLoneFoils(List<Layer> layers, boolean[] inLeaf) {
        for (int start = 1; start < inLeaf.length; start++) {
            int end = start;
            while (!inLeaf[start - 1] && end < inLeaf.length && layers.get(end).is(Kind.MEMBRANE)) {
                end++;
            }
            for (int index = start; index < end && end < inLeaf.length && !inLeaf[end]; index++) {
                inLeaf[index] = false;
            }
        }
    }

    /** Foam with a cavity on its other side is no spring: it moves with the leaf that it touches. */
    private static void attachFoamBesideCavities(List<Layer> layers, boolean[] inLeaf) {
        int start = 1;
        while (start < inLeaf.length) {
            int end = start;
            while (end < inLeaf.length && !inLeaf[end]) {
                end++;
            }
            if (end > start && layers.subList(start, end).stream().anyMatch(Layer::isOpen)) {
                for (int index = start; layers.get(index).is(Kind.FOAM); index++) {
                    inLeaf[index] = true;
                }
                for (int index = end - 1; layers.get(index).is(Kind.FOAM); index--) {
                    inLeaf[index] = true;
                }
            }
            start = end + 1;
        }
    }

    private static boolean isInsulation(Layer layer) {
        return layer.is(Kind.FOAM) || layer.is(Kind.POROUS);
    }
}
