package org.raincheck.leaf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;
import org.raincheck.construction.Bridge;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.LayerRun;
import org.raincheck.construction.Material.Kind;
import org.raincheck.construction.laboratory.LaboratoryData;

/**
 * A construction as leaves that bend, with a gap between each and the next.
 *
 * @param gaps one fewer than the leaves
 * @param lining any quilt, and air above it, that lies below the last leaf
 */
public record LeafStack(List<Leaf> leaves, List<Gap> gaps, Gap lining) {
    public static LeafStack of(Construction construction) {
        List<LayerRun> runs = LayerRun.split(withoutOuterAir(construction.layers()));
        List<Gap> gaps = new ArrayList<>();
        for (int run = 1; run + 1 < runs.size(); run += 2) {
            gaps.add(Gap.between(last(runs.get(run - 1)), runs.get(run).layers(), first(runs.get(run + 1))));
        }
        List<Leaf> leaves = new ArrayList<>();
        boolean sized = true;
        for (int run = 0; run < runs.size(); run += 2) {
            LayerRun own = runs.get(run);
            // A stated size is that of the roof or the glazing unit, not of a ceiling that hangs below it.
            sized &= run == 0 || !gaps.get(run / 2 - 1).isCavity() || own.isGlazing();
            boolean padded = (run > 0 && !last(runs.get(run - 1)).is(Kind.AIR))
                    || (run + 1 < runs.size() && !first(runs.get(run + 1)).is(Kind.AIR));
            leaves.add(Leaf.of(own.layers(), sized ? construction.size() : null, construction.lossFactor(), padded));
        }
        Gap lining = new Gap(runs.size() % 2 == 0 ? runs.get(runs.size() - 1).layers() : List.of());
        return new LeafStack(List.copyOf(leaves), List.copyOf(gaps), lining);
    }

    /** Outside first, with the losses that the cores have as built. */
    public List<Layer> layers() {
        List<Layer> layers = new ArrayList<>();
        for (int index = 0; index < leaves.size(); index++) {
            layers.addAll(leaves.get(index).layers());
            layers.addAll((index < gaps.size() ? gaps.get(index) : lining).layers());
        }
        return layers;
    }

    /** Air before the first layer or after the last is the weather or the room. */
    public static List<Layer> withoutOuterAir(List<Layer> layers) {
        List<Layer> inner = LayerRun.withoutOuterAir(layers).layers();
        if (inner.isEmpty()) {
            throw new InputException("A construction needs a layer other than air.");
        }
        return inner;
    }

    /** How many layers lie above the first cavity. */
    public static int layersAboveVoid(List<Layer> layers) {
        int count = 0;
        while (count < layers.size() && layers.get(count).isOpen()) {
            count++;
        }
        while (count < layers.size() && !layers.get(count).isOpen()) {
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
            gap.connections(stack.leaves.get(index), lower).stream()
                    .filter(connection -> !gap.statesItsBridge())
                    .max(Comparator.comparingDouble(Gap.Connection::share))
                    .ifPresent(likeliest -> assumptions.add(
                            "The " + lower.structural().material().id() + " is joined to the leaf above by "
                                    + inWords(likeliest.bridge()) + "."));
        }
        return assumptions;
    }

    public Leaf top() {
        return leaves.get(0);
    }

    private static String inWords(Bridge bridge) {
        return bridge.kind() == Bridge.Kind.EDGES
                ? "its edges"
                : "rigid " + bridge.kind().id() + " at " + Numbers.brief(bridge.spacingM(), 2) + " m centres";
    }

    private static Layer first(LayerRun run) {
        return run.layers().get(0);
    }

    private static Layer last(LayerRun run) {
        return run.layers().get(run.layers().size() - 1);
    }
}
