package org.raincheck.leaf;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;
import org.raincheck.construction.Bridge;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material.Kind;
import org.raincheck.construction.laboratory.LaboratoryData;

/**
 * A construction as leaves that bend, with a gap between each and the next.
 *
 * @param gaps one fewer than the leaves
 */
public record LeafStack(List<Leaf> leaves, List<Gap> gaps) {
    public static LeafStack of(Construction construction) {
        List<Layer> layers = withoutOuterAir(construction.layers());
        boolean[] inLeaf = leafMembers(layers);
        List<List<Layer>> runs = new ArrayList<>();
        for (int index = 0; index < layers.size(); index++) {
            if (index == 0 || inLeaf[index] != inLeaf[index - 1]) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(layers.get(index));
        }
        List<Gap> gaps = new ArrayList<>();
        for (int run = 1; run < runs.size(); run += 2) {
            gaps.add(new Gap(runs.get(run)));
        }
        List<Leaf> leaves = new ArrayList<>();
        boolean sized = true;
        for (int run = 0; run < runs.size(); run += 2) {
            List<Layer> own = runs.get(run);
            // A stated size is that of the roof or the glazing unit, not of a ceiling that hangs below it.
            sized &= run == 0 || !gaps.get(run / 2 - 1).isCavity() || Leaf.isGlazing(own);
            boolean padded = (run > 0 && !last(runs.get(run - 1)).is(Kind.AIR))
                    || (run + 1 < runs.size() && !runs.get(run + 1).get(0).is(Kind.AIR));
            leaves.add(new Leaf(own, sized ? construction.size() : null, construction.lossFactor(), padded));
        }
        return new LeafStack(List.copyOf(leaves), List.copyOf(gaps));
    }

    /** Air before the first layer or after the last is the weather or the room. */
    public static List<Layer> withoutOuterAir(List<Layer> layers) {
        int first = 0;
        int end = layers.size();
        while (first < end && layers.get(first).is(Kind.AIR)) {
            first++;
        }
        while (end > first && layers.get(end - 1).is(Kind.AIR)) {
            end--;
        }
        if (first == end) {
            throw new InputException("A construction needs a layer other than air.");
        }
        return layers.subList(first, end);
    }

    /** How many layers lie above the first cavity. */
    public static int layersAboveVoid(List<Layer> layers) {
        int count = 0;
        while (count < layers.size() && Gap.isOpen(layers.get(count))) {
            count++;
        }
        while (count < layers.size() && !Gap.isOpen(layers.get(count))) {
            count++;
        }
        return count;
    }

    /** What stands in for the sizes and connections that a construction leaves unsaid, or the terms of its test. */
    public static List<String> assumptions(Construction construction) {
        LaboratoryData test = construction.laboratory();
        if (test != null) {
            return List.of("The test was made in " + test.rain().description() + ", on a slope of "
                    + Numbers.brief(test.slopeDeg(), 1) + "°.");
        }
        LeafStack stack = of(construction);
        List<String> assumptions = new ArrayList<>();
        if (construction.size() == null) {
            assumptions.add("The " + stack.top().structural().material().id() + " spans "
                    + stack.top().size().text() + " m between its supports.");
        }
        for (int index = 0; index < stack.gaps.size(); index++) {
            Gap gap = stack.gaps.get(index);
            Leaf lower = stack.leaves.get(index + 1);
            for (Bridge bridge : gap.bridges(stack.leaves.get(index), lower)) {
                if (gap.layers().stream().allMatch(layer -> layer.bridge() == null)) {
                    assumptions.add("The " + lower.structural().material().id() + " is joined to the leaf above by "
                            + (bridge.kind() == Bridge.Kind.EDGES
                                    ? "its edges."
                                    : "rigid " + bridge.kind().id() + " at " + Numbers.brief(bridge.spacingM(), 2)
                                            + " m centres."));
                }
            }
        }
        return assumptions;
    }

    public Leaf top() {
        return leaves.get(0);
    }

    private static boolean[] leafMembers(List<Layer> layers) {
        int count = layers.size();
        boolean[] inLeaf = new boolean[count];
        for (int index = 0; index < count; index++) {
            inLeaf[index] = !Gap.isSoft(layers.get(index));
        }
        // Insulation that the rain strikes is part of the first leaf, and whatever faces the room is a leaf.
        for (int index = 0; index < count && isInsulation(layers.get(index)); index++) {
            inLeaf[index] = true;
        }
        inLeaf[count - 1] = true;
        for (int index = count - 1; index > 0 && layers.get(index).is(Kind.FOAM); index--) {
            inLeaf[index - 1] |= layers.get(index - 1).is(Kind.FOAM);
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
            if (end > start && new Gap(layers.subList(start, end)).isCavity()) {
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

    private static Layer last(List<Layer> layers) {
        return layers.get(layers.size() - 1);
    }
}
