package org.raincheck.ventilation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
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

    /** The most in a duct that a guess about its terminals may lead to. Our estimate. */
    private static final Spread DUCT_M_PER_S = new Spread(2, 6, Double.POSITIVE_INFINITY);

    /** Of the terminals beyond a part: the air that is stated, and the necks of the rest. */
    private record Demand(double knownM3S, double unknownM2) {
        static final Demand NONE = new Demand(0, 0);

        Demand plus(Demand other) {
            return new Demand(knownM3S + other.knownM3S, unknownM2 + other.unknownM2);
        }

        /** A speed in the necks, lowered to what this part would be sized for. */
        Spread fitting(Spread neckMPerS, Node node) {
            return unknownM2 == 0
                    ? neckMPerS
                    : neckMPerS.with(
                            DUCT_M_PER_S,
                            (neck, duct) -> Math.min(
                                    neck,
                                    Math.max(SLOWEST_M_PER_S, (duct * node.section.areaM2() - knownM3S) / unknownM2)));
        }
    }

    private AirFlows() {}

    static void assign(DuctSystem system, Design design) {
        Map<Integer, Long> inRoom = system.nodes.stream()
                .filter(node -> node.is(DuctPart.Kind.TERMINAL))
                .collect(Collectors.groupingBy(
                        node -> design.site().opening(node.index).place().room(), Collectors.counting()));
        Map<Node, Demand> demands = new HashMap<>();
        for (int at = system.nodes.size() - 1; at >= 0; at--) {
            Node node = system.nodes.get(at);
            Demand own = Demand.NONE;
            if (node.is(DuctPart.Kind.TERMINAL)) {
                node.outletM3S = statedM3S(node, design.site(), inRoom);
                own = new Demand(
                        node.outletM3S.likeliest(), node.outletM3S.likeliest() == 0 ? node.section.areaM2() : 0);
            }
            demands.merge(node, own, Demand::plus);
            if (node.parent != null) {
                demands.merge(node.parent, Objects.requireNonNull(demands.get(node)), Demand::plus);
            }
        }
        Demand all = Objects.requireNonNull(demands.get(system.first()));
        double evenMPerS = system.fan < 0 ? 0 : (fanM3S(design, system.fan) - all.knownM3S) / all.unknownM2;
        Map<Node, Spread> speeds = new HashMap<>();
        for (Node node : all.unknownM2 > 0 ? system.nodes : List.<Node>of()) {
            Spread speed = isPlausible(evenMPerS)
                    ? aroundEven(evenMPerS)
                    : Objects.requireNonNull(demands.get(node))
                            .fitting(speeds.getOrDefault(node.parent, NECK_M_PER_S), node);
            speeds.put(node, speed);
            if (node.is(DuctPart.Kind.TERMINAL) && node.outletM3S.likeliest() == 0) {
                node.outletM3S = speed.map(neck -> neck * node.section.areaM2());
            }
        }
        for (int at = system.nodes.size() - 1; at >= 0; at--) {
            Node node = system.nodes.get(at);
            if (node.loose) {
                double flowM3S = NECK_M_PER_S.likeliest() * node.section.areaM2();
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

    /** Zeros if it is not stated. The map counts the system's terminals in each room. */
    private static Spread statedM3S(Node terminal, DuctSite site, Map<Integer, Long> inRoom) {
        if (terminal.data.airFlowM3S != null) {
            return Spread.of(terminal.data.airFlowM3S);
        }
        DuctPart.Traits traits = terminal.part.traits();
        double areaM2 = terminal.section.areaM2();
        boolean range = traits.leastAirFlowM3S() < traits.airFlowM3S();
        Spread own = new Spread(
                range
                        ? Math.min(traits.airFlowM3S(), Math.max(traits.leastAirFlowM3S(), SLOWEST_M_PER_S * areaM2))
                        : traits.airFlowM3S(),
                traits.airFlowM3S(),
                traits.airFlowM3S());
        Spread share = site.roomFlowM3S(
                terminal.index,
                inRoom.getOrDefault(site.opening(terminal.index).place().room(), 1L));
        // The range that a type is made for says less than the room's design.
        Spread flow = own.likeliest() > 0 && !(range && share.likeliest() > 0) ? own : share;
        return isPlausible(flow.likeliest() / areaM2) ? flow : Spread.NONE;
    }

    /** The model may hold only some of the terminals that share the fan's air, so they may get less. */
    private static Spread aroundEven(double evenMPerS) {
        return new Spread(Math.min(NECK_M_PER_S.likeliest(), evenMPerS / UNEVEN), evenMPerS, evenMPerS * UNEVEN);
    }

    private static boolean isPlausible(double speedMPerS) {
        return speedMPerS >= SLOWEST_M_PER_S && speedMPerS <= FASTEST_M_PER_S;
    }
}
