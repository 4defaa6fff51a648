package org.raincheck.rain.sea;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.construction.Bridge;
import org.raincheck.construction.Material.Kind;
import org.raincheck.construction.Mounting;
import org.raincheck.leaf.Gap;
import org.raincheck.leaf.Leaf;
import org.raincheck.plate.Air;
import org.raincheck.plate.Complex;
import org.raincheck.plate.PanelSize;
import org.raincheck.plate.Plate;
import org.raincheck.rain.sea.Motion.Wave;

/**
 * The structure-borne path between two leaves (Griffin, Eq. 5 and 6). Besides Sharp's near field at each connection,
 * the lower leaf's resonant modes radiate the power that the connections feed them.
 */
final class Bridges {
    // Estimates: a hanger that resonates near 20 Hz under a board, and gains 15 dB at best.
    private static final double RESILIENT_STIFFNESS_N_M = 2e5;
    private static final double RESILIENT_LIMIT = 0.03;

    // Estimates at the light end: a softwood stud of 45 by 95 mm, with boards screwed to it.
    private static final double JOIST_KG_M = 2;
    private static final double JOIST_STIFFNESS_N_M2 = 3e4;
    private static final double SCREW_CENTRES_M = 0.3;

    /** An estimate of the centres at which noggings, brackets or wall fixings make rigid points along a line. */
    private static final double POINT_CENTRES_M = 2;

    private final PanelResponse lower;
    private final double omega;

    /** Mean-square forces on the lower panel, in N², as its free waves and its near field feel them. */
    private record Forces(double onWaves, double onNearField) {
        Forces plus(Forces other, double share) {
            return new Forces(onWaves + share * other.onWaves, onNearField + share * other.onNearField);
        }

        Forces atMost(Forces other) {
            return new Forces(Math.min(onWaves, other.onWaves), Math.min(onNearField, other.onNearField));
        }

        Forces atLeast(Forces other) {
            return new Forces(Math.max(onWaves, other.onWaves), Math.max(onNearField, other.onNearField));
        }
    }

    private static final Forces NONE = new Forces(0, 0);

    private Bridges(PanelResponse lower) {
        this.lower = lower;
        this.omega = 2 * Math.PI * lower.hz();
    }

    /** What the motion of the upper leaf makes the lower panel do. */
    static Motion drive(Motion motion, Leaf upper, List<Gap.Connection> connections, PanelResponse lower) {
        List<Wave> sources = new ArrayList<>(motion.waves());
        // Forced motion radiates with half the gain of field incidence, and is too strongly driven to be drained.
        double efficiency = PanelResponse.FIELD_INCIDENCE / 2;
        double forced = motion.forcedPower() / (Air.IMPEDANCE_PA_S_M * efficiency);
        sources.add(new Wave(upper.meanPlate(), forced, efficiency, Double.POSITIVE_INFINITY));
        Bridges bridges = new Bridges(lower);
        Forces forces = NONE;
        for (Gap.Connection connection : connections) {
            Forces own = NONE;
            for (Wave wave : sources) {
                own = own.plus(bridges.through(connection.bridge(), wave, upper), 1);
            }
            // Several that each cross the whole roof lie one below the other, and pass no more than the stiffest.
            forces = connection.share() == 1 ? forces.atLeast(own) : forces.plus(own, connection.share());
        }
        return lower.byForce().times(forces.onWaves, forces.onNearField);
    }

    private Forces through(Bridge bridge, Wave wave, Leaf upper) {
        double perM = 1 / bridge.spacingM();
        return switch (bridge.kind()) {
            case INDEPENDENT -> NONE;
            case SPACERS, HANGERS -> throughPoints(wave, perM * perM, 0);
            case RESILIENT_HANGERS -> throughPoints(wave, perM * perM, omega / RESILIENT_STIFFNESS_N_M);
            case JOISTS ->
                throughLines(wave, perM, JOIST_KG_M)
                        .atMost(throughScrews(wave, perM / SCREW_CENTRES_M))
                        .atLeast(throughPoints(wave, perM / POINT_CENTRES_M, 0));
            case EDGES -> {
                // A spacer joins panes all round. A ceiling is fixed to the walls of its room here and there.
                double panes = upper.glazingShare() * lower.outer().glazingShare();
                yield NONE.plus(throughLines(wave, edgesPerM(upper.size()), 0), panes)
                        .plus(throughPoints(wave, edgesPerM(Mounting.ROOM) / POINT_CENTRES_M, 0), 1 - panes);
            }
        };
    }

    /** An edge has plate on one side only, so it counts as half a line. */
    private static double edgesPerM(PanelSize size) {
        return size.perimeterM() / (2 * size.areaM2());
    }

    private Forces throughPoints(Wave wave, double pointsPerM2, double springMobility) {
        double rigid = wave.plate().mobility()
                + Math.max(lower.mobility(), lower.outer().meanPlate().mobility());
        double passed = Math.max(RESILIENT_LIMIT, rigid * rigid / (rigid * rigid + springMobility * springMobility));
        double forceSquared = pointsPerM2 * wave.velocitySquared() * passed / (rigid * rigid);
        forceSquared *= remaining(forceSquared * lower.mobility(), wave);
        return new Forces(forceSquared, forceSquared);
    }

    /**
     * Once the bending waves are short, a screwed line is a row of points on a beam. The power that the beam carries away
     * ends up in both leaves, and the more mobile one takes the smaller part.
     */
    private Forces throughScrews(Wave wave, double screwsPerM2) {
        double above = 1 / wave.plate().mobility();
        double below = 1 / lower.mobility();
        double beam = 2 * JOIST_KG_M * Math.sqrt(omega * Math.sqrt(JOIST_STIFFNESS_N_M2 / JOIST_KG_M));
        double shareSquared = above * above / new Complex(above + below + beam, beam).absSquared();
        double fed = screwsPerM2 * wave.velocitySquared() * shareSquared * (below + beam * below / (above + below));
        double forceSquared = fed * remaining(fed, wave) * below;
        return new Forces(forceSquared, forceSquared);
    }

    /** Sharp's line has no mass. A real joist has, and that holds the leaves back as the frequency rises. */
    private Forces throughLines(Wave wave, double linesPerM, double lineKgM) {
        Plate receiver = lower.outer().meanPlate();
        double above = lineResistance(wave.plate());
        double below = lineResistance(receiver);
        // A plate's line impedance has a mass reactance as large as its resistance.
        double shareSquared =
                2 * above * above / new Complex(above + below, above + below + omega * lineKgM).absSquared();
        double velocitySquared = linesPerM * wave.velocitySquared() * shareSquared;
        velocitySquared *= remaining(velocitySquared * below, wave);
        double criticalWavelength = Air.SOUND_SPEED_M_S / Math.max(receiver.criticalHz(), lower.hz());
        double nearField = 2 * Air.IMPEDANCE_PA_S_M * criticalWavelength * velocitySquared / Math.PI;
        return new Forces(velocitySquared * below / lower.mobility(), nearField / receiver.nearFieldPower(lower.hz()));
    }

    /**
     * The connections drain the wave, so they can never pass on more power than it is given. By reciprocity they also
     * drain the lower leaf, whose modes can never hold more energy than those that feed them.
     */
    private double remaining(double drainedPower, Wave wave) {
        if (drainedPower == 0 || wave.supply() == 0) {
            return 0;
        }
        double returned = drainedPower
                / wave.velocitySquared()
                * wave.plate().mobility()
                * lower.byForce().velocitySquared()
                / (lower.mobility() * lower.mobility());
        // A framed pane's loss factor is a measured total, which includes what returns through its edges.
        return 1
                / (1
                        + drainedPower / wave.supply()
                        + returned * (1 - lower.outer().share(Kind.GLASS)));
    }

    private double lineResistance(Plate plate) {
        return 2 * plate.massKgM2() * plate.bendingSpeedMS(lower.hz());
    }
}
