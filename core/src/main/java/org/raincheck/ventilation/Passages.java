package org.raincheck.ventilation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.raincheck.building.DuctPart;
import org.raincheck.spectrum.Octaves;
import org.raincheck.ventilation.element.Attenuation;
import org.raincheck.ventilation.element.FlowNoise;
import org.raincheck.ventilation.element.Readings;
import org.raincheck.ventilation.element.Spread;
import org.raincheck.ventilation.element.Stage;

/** The stages between a part's inlet and each of its outlets: the part itself, and how the power divides there. */
final class Passages {
    /** As in VDI's example, and louder than a rounded branch. */
    private static final double SHARP_CORNER = 0.025;

    private final DuctGraph graph;
    private final Node node;
    private final int before;
    private final double inletM;
    /** For a duct, in the order in which the sound meets them. */
    private final List<Node> branches;

    /** The part before it is -1 if there is none. */
    Passages(DuctGraph graph, Node node, int before) {
        this.graph = graph;
        this.node = node;
        this.before = before;
        this.inletM = before >= 0 ? graph.alongM(node.index, before) : farFromBranches();
        this.branches = new ArrayList<>(node.children);
        if (branches.size() > 1) {
            branches.sort(Comparator.comparingDouble(this::lengthToM));
        }
    }

    /** What an added silencer takes from all that enters. */
    List<Stage> inlet() {
        Octaves added = node.data.addedSilencer;
        return added == null ? List.of() : List.of(new Stage("Added silencer", Readings.of(added), null));
    }

    /** From behind the {@link #inlet} to the inlet of a child. */
    List<Stage> to(Node child) {
        List<Stage> stages = new ArrayList<>();
        stages.add(PartStages.through(
                node,
                lengthToM(child),
                before >= 0 && node.is(DuctPart.Kind.BEND) ? graph.turnDeg(before, node.index, child.index) : 90));
        Spread share = share(child);
        if (share.quietest() < 1) {
            Readings noise = !child.owned
                    ? null
                    : child.speedMPerS()
                            .readings(
                                    node.speedMPerS(),
                                    (own, upstream) ->
                                            FlowNoise.branch(child.section.diameterM(), own, upstream, SHARP_CORNER));
            stages.add(new Stage("Branch", share.readings(Octaves.ALL::times), noise));
        } else if (child.part.kind().isDuct() && Math.abs(child.section.areaM2() / node.section.areaM2() - 1) > 0.02) {
            stages.add(new Stage(
                    "Change of section", Readings.of(Attenuation.changeOfSection(node.section, child.section)), null));
        }
        return node.onLoop ? stages.stream().map(Passages::bypassed).toList() : stages;
    }

    /** From behind the {@link #inlet} out of its own opening: a terminal's, or a loose end. */
    List<Stage> out() {
        return List.of(PartStages.through(node, node.part.lengthM(), 90), PartStages.endReflection(node));
    }

    /** The other way round a loop may be the easier one, so at the loudest no part of it takes anything away. */
    private static Stage bypassed(Stage stage) {
        Readings passing = stage.passing();
        return new Stage(stage.name(), passing == null ? null : passing.or(Readings.ALL), stage.noise(), stage.floor());
    }

    private double farFromBranches() {
        return node.children.stream().anyMatch(child -> graph.alongM(node.index, child.index) == 0)
                ? node.part.lengthM()
                : 0;
    }

    private double lengthToM(Node child) {
        return node.is(DuctPart.Kind.STRAIGHT)
                ? Math.abs(graph.alongM(node.index, child.index) - inletM)
                : node.part.lengthM();
    }

    /** A branch that may be capped takes its part only in the quietest reading. One that is, sends the sound back. */
    private Spread share(Node child) {
        if (branches.size() == 1 && !node.loose) {
            return Spread.of(1);
        }
        double certain = share(child, other -> other.served, node.loose && node.data.end != null);
        return new Spread(Math.min(certain, share(child, other -> other.perhapsServed, node.loose)), certain, certain);
    }

    /** Supply and extract meet only in a section of the plant, and each has the fan's whole power. */
    private static boolean opposed(Node one, Node other) {
        return one.air.servesRooms() && other.air.servesRooms() && one.air != other.air;
    }

    private double share(Node child, Predicate<Node> takes, boolean endTakes) {
        List<Node> taking = branches.stream()
                .filter(other -> other.index == child.index || (takes.test(other) && !opposed(other, child)))
                .toList();
        double ownM2 = child.section.areaM2();
        if (!node.is(DuctPart.Kind.STRAIGHT)) {
            return Attenuation.branch(
                    ownM2,
                    taking.stream().mapToDouble(other -> other.section.areaM2()).sum());
        }
        // Along a duct, each branch divides what is left with the duct itself.
        double left = 1;
        for (int at = 0; ; at++) {
            double branchM2 = taking.get(at).section.areaM2();
            double part = at == taking.size() - 1 && !endTakes
                    ? 1
                    : Attenuation.branch(branchM2, branchM2 + node.section.areaM2());
            if (taking.get(at).index == child.index) {
                return left * part;
            }
            left *= 1 - part;
        }
    }
}
