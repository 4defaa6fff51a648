package org.raincheck.ventilation;

import java.util.Objects;
import org.raincheck.building.DuctPart;
import org.raincheck.ventilation.element.Spread;

/** Gives each part of a system its air flow: from the terminals, else their rooms, else the fan, else usual speeds. */
final class AirFlows {
    /** In a terminal's neck. Our estimate, around the speeds of ASHRAE's Handbook (2019), chapter 49, Table 9. */
    static final Spread NECK_M_PER_S = new Spread(1, 2.5, 5);
    /** A stated flow that gives a speed outside these is in the wrong unit. */
    private static final double SLOWEST_M_PER_S = 0.05;

    private static final double FASTEST_M_PER_S = 30;
    /** How far a terminal may be from its even share of the fan's air. */
    private static final double UNEVEN = 1.5;

    private AirFlows() {}

    static void assign(DuctSystem system, Design design) {
        double knownM3S = 0;
        double unknownM2 = 0;
        for (Node node : system.nodes) {
            if (node.is(DuctPart.Kind.TERMINAL)) {
                node.outletM3S = Spread.of(statedM3S(node, design.site()));
                knownM3S += node.outletM3S.likeliest();
                unknownM2 += node.outletM3S.likeliest() == 0 ? node.section.areaM2() : 0;
            }
        }
        Spread speed = neckSpeed(system.fan < 0 ? 0 : (fanM3S(design, system.fan) - knownM3S) / unknownM2);
        for (int at = system.nodes.size() - 1; at >= 0; at--) {
            Node node = system.nodes.get(at);
            double areaM2 = node.section.areaM2();
            if (node.is(DuctPart.Kind.TERMINAL) && node.outletM3S.likeliest() == 0) {
                node.outletM3S = speed.map(neck -> neck * areaM2);
            } else if (node.loose) {
                double flowM3S = NECK_M_PER_S.likeliest() * areaM2;
                node.outletM3S = node.data.end == null ? new Spread(0, 0, flowM3S) : Spread.of(flowM3S);
            }
            node.flowM3S = node.children.stream().map(child -> child.flowM3S).reduce(node.outletM3S, Spread::plus);
        }
    }

    /** 0 if it is not stated. */
    static double fanM3S(Design design, int fan) {
        return Objects.requireNonNullElse(
                design.data(fan).airFlowM3S, design.site().part(fan).traits().airFlowM3S());
    }

    /** Whether the model gives a terminal a flow that its neck cannot have. */
    static boolean isImplausible(Node terminal) {
        double flowM3S = terminal.part.traits().airFlowM3S();
        return terminal.data.airFlowM3S == null && flowM3S > 0 && !isPlausible(flowM3S / terminal.section.areaM2());
    }

    private static double statedM3S(Node terminal, DuctSite site) {
        if (terminal.data.airFlowM3S != null) {
            return terminal.data.airFlowM3S;
        }
        double ownM3S = terminal.part.traits().airFlowM3S();
        double flowM3S = ownM3S > 0 ? ownM3S : site.roomFlowM3S(terminal.index);
        return isPlausible(flowM3S / terminal.section.areaM2()) ? flowM3S : 0;
    }

    /** The model may hold only some of the terminals that share the fan's air, so they may get less. */
    private static Spread neckSpeed(double evenMPerS) {
        return isPlausible(evenMPerS)
                ? new Spread(Math.min(NECK_M_PER_S.likeliest(), evenMPerS / UNEVEN), evenMPerS, evenMPerS * UNEVEN)
                : NECK_M_PER_S;
    }

    private static boolean isPlausible(double speedMPerS) {
        return speedMPerS >= SLOWEST_M_PER_S && speedMPerS <= FASTEST_M_PER_S;
    }
}
