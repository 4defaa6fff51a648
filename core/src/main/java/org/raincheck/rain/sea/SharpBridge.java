package org.raincheck.rain.sea;

import org.raincheck.construction.Bridge;
import org.raincheck.construction.Mounting;
import org.raincheck.leaf.ModeFamily;
import org.raincheck.plate.Air;
import org.raincheck.plate.PanelSize;
import org.raincheck.plate.Plate;

/**
 * The structure-borne path between two leaves (Griffin, Eq. 5 and 6). Besides Sharp's near field at each connection,
 * the lower leaf's resonant modes radiate the power that the connections feed them.
 */
final class SharpBridge {
    /** Estimates: a hanger that resonates near 20 Hz under a board, and gains 15 dB at best. */
    private static final double RESILIENT_STIFFNESS_N_M = 2e5;

    private static final double RESILIENT_LIMIT = 0.03;

    private SharpBridge() {}

    /** The lower leaf's sound power as a fraction of what the upper one would radiate alone. */
    static double fraction(LeafResponse upper, Bridge bridge, LeafResponse lower) {
        double power = 0;
        for (ModeFamily modes : upper.families()) {
            power += switch (bridge.kind()) {
                case JOISTS -> throughLines(upper, modes, 1 / bridge.spacingM(), lower);
                case EDGES, INDEPENDENT -> {
                    PanelSize size = upper.leaf().isGlazing() ? upper.leaf().size() : Mounting.ROOM;
                    // An edge has plate on one side only, so it counts as half a line.
                    yield throughLines(upper, modes, size.perimeterM() / (2 * size.areaM2()), lower);
                }
                case SPACERS, HANGERS, RESILIENT_HANGERS -> throughPoints(upper, modes, bridge, lower);
            };
        }
        return power / upper.power();
    }

    private static double throughPoints(LeafResponse upper, ModeFamily modes, Bridge bridge, LeafResponse lower) {
        double rigid = modes.plate().mobility() + Math.max(lower.mobility(), firmest(lower));
        double spring = bridge.kind() == Bridge.Kind.RESILIENT_HANGERS ? upper.omega() / RESILIENT_STIFFNESS_N_M : 0;
        double passed = Math.max(RESILIENT_LIMIT, rigid * rigid / (rigid * rigid + spring * spring));
        double pointsPerM2 = 1 / (bridge.spacingM() * bridge.spacingM());
        double forceSquared = pointsPerM2 * upper.velocitySquared(modes) * passed / (rigid * rigid);
        return forceSquared * lower.power() * remaining(forceSquared * lower.mobility(), modes);
    }

    private static double throughLines(LeafResponse upper, ModeFamily modes, double linesPerM, LeafResponse lower) {
        Plate receiver = lower.families().get(0).plate();
        double above = lineResistance(modes.plate(), upper.hz());
        double below = lineResistance(receiver, upper.hz());
        double share = above / (above + below);
        double velocitySquared = linesPerM * upper.velocitySquared(modes) * share * share;
        double criticalWavelength = Air.SOUND_SPEED_M_S / Math.max(receiver.criticalHz(), upper.hz());
        double nearField = 2 * Air.IMPEDANCE_PA_S_M * criticalWavelength * velocitySquared / Math.PI;
        double fed = velocitySquared * below;
        return (nearField + fed * lower.resonantPower() / lower.mobility()) * remaining(fed, modes);
    }

    /** The connections drain the upper leaf, so they can never pass on more power than the rain puts in. */
    private static double remaining(double drainedPower, ModeFamily modes) {
        return modes.mobility() == 0 ? 0 : 1 / (1 + drainedPower / modes.mobility());
    }

    private static double firmest(LeafResponse response) {
        return response.families().get(0).plate().mobility();
    }

    private static double lineResistance(Plate plate, double hz) {
        return 2 * plate.massKgM2() * plate.bendingSpeedMS(hz);
    }
}
