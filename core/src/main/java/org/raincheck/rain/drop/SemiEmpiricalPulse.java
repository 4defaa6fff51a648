package org.raincheck.rain.drop;

import org.raincheck.weather.FallSpeed;

/**
 * A force that goes as √t exp(-t/T) and carries the drop's momentum (Yu and Hopkins, Eq. 15 to 21, rebuilt in part).
 *
 * @param decayS the time T, which is twice the time to the peak
 */
record SemiEmpiricalPulse(double momentumNs, double decayS) implements Pulse {
    private static final double SPHERE_DECAY = 0.3;

    static Pulse ofSphere(Impact impact) {
        return of(impact, SPHERE_DECAY);
    }

    /**
     * A flattened drop stops sooner. The paper's regressions are not available to us, so the decay time is taken to go
     * as the cube of the drop's half-height along the surface's normal. That gives the peaks of the paper's measured
     * 4.5 mm pulses.
     */
    static Pulse ofEllipsoid(Impact impact) {
        double ratio = axisRatio(impact.diameterMm(), impact.fallSpeedMS());
        double halfWidth = 1 / Math.cbrt(ratio);
        double slope = Math.toRadians(impact.slopeDeg());
        double halfHeight = halfWidth * Math.hypot(Math.sin(slope), ratio * Math.cos(slope));
        return of(impact, SPHERE_DECAY * halfHeight * halfHeight * halfHeight);
    }

    /** Height over width, after Table 6: linear in diameter at terminal speed, and flattening with speed squared. */
    static double axisRatio(double diameterMm, double speedMS) {
        double ofTerminal = Math.min(1, speedMS / FallSpeed.terminalMS(diameterMm));
        return 1 - Math.max(0, 0.064 * diameterMm - 0.038) * ofTerminal * ofTerminal;
    }

    private static Pulse of(Impact impact, double decay) {
        return new SemiEmpiricalPulse(impact.momentumNs(), decay * 2 * impact.radiusM() / impact.normalSpeedMS());
    }

    @Override
    public double energyAt(double hz) {
        double phase = 2 * Math.PI * hz * decayS;
        double rollOff = 1 + phase * phase;
        return momentumNs * momentumNs / (rollOff * Math.sqrt(rollOff));
    }
}
