package org.raincheck.rain.modal;

import org.raincheck.leaf.Leaf;
import org.raincheck.leaf.LeafStack;
import org.raincheck.plate.Air;
import org.raincheck.plate.Complex;

/** One plate, or two and the air between them, moving in a single shape at one frequency. */
final class CoupledPlates {
    private final Leaf upper;
    private final Leaf lower;
    private final boolean single;
    private final double depthM;
    private final Complex airWavenumberSquared;
    private final double hz;

    /** Velocities of the outer and inner plate under 1 Pa on the outer one, and that plate's own impedance. */
    record Motion(Complex outer, Complex inner, Complex outerImpedance) {
        /** The inner plate's velocity for a volume velocity of 1 at the outer one, which acts as its impedance would. */
        Complex pumped() {
            return inner.times(outerImpedance);
        }

        /** What that volume velocity works against: the outer plate in parallel with all that lies below it. */
        Complex pumpingImpedance() {
            return outerImpedance.times(Complex.ONE.minus(outerImpedance.times(outer)));
        }
    }

    CoupledPlates(LeafStack stack, double hz) {
        this.single = stack.gaps().isEmpty();
        this.upper = stack.top();
        this.lower = stack.leaves().get(single ? 0 : 1);
        this.depthM = single ? 0 : stack.gaps().get(0).airDepthM();
        double airLoss =
                single ? 0 : stack.gaps().get(0).layers().get(0).material().lossFactor();
        this.airWavenumberSquared = Complex.damped(1, airLoss).inverse().times(Math.pow(Air.wavenumber(hz), 2));
        this.hz = hz;
    }

    Motion respond(double along, double across, double radiationEfficiency) {
        Complex outer = impedance(upper, along, across, radiationEfficiency);
        if (single) {
            return new Motion(outer.inverse(), outer.inverse(), outer);
        }
        Complex decay = airWavenumberSquared
                .times(-1)
                .plus(along * along + across * across)
                .sqrt();
        Complex tanh = decay.times(depthM / 2).tanh();
        double inertia = 2 * Math.PI * hz * Air.DENSITY_KG_M3;
        Complex squeezing = decay.times(tanh).inverse().turned(inertia / 2);
        Complex swaying = tanh.over(decay).turned(inertia / 2);
        Complex own = squeezing.plus(swaying);
        Complex mutual = squeezing.minus(swaying);
        Complex passed =
                mutual.over(impedance(lower, along, across, radiationEfficiency).plus(own));
        Complex velocity = outer.plus(own).minus(mutual.times(passed)).inverse();
        return new Motion(velocity, velocity.times(passed), outer);
    }

    private Complex impedance(Leaf leaf, double along, double across, double radiationEfficiency) {
        double omega = 2 * Math.PI * hz;
        double root = Math.sqrt(leaf.alongRibs().bendingStiffnessNm()) * along * along
                + Math.sqrt(leaf.plate().bendingStiffnessNm()) * across * across;
        double mass = omega * leaf.massKgM2();
        double radiation = (single ? 2 : 1) * Air.IMPEDANCE_PA_S_M * radiationEfficiency;
        return new Complex(mass * leaf.lossFactor(hz, radiation / mass, true), mass - root * root / omega);
    }
}
