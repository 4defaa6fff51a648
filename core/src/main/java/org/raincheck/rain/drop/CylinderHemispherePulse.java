package org.raincheck.rain.drop;

/** A flat-bottomed drop: the force is the flux of momentum through a cylinder, then through the dome on top of it. */
final class CylinderHemispherePulse {
    private static final int DOME_STEPS = 32;

    private CylinderHemispherePulse() {}

    static Pulse of(Impact impact) {
        double peakN = impact.flowImpedance() * impact.normalSpeedMS();
        double radiusS = impact.radiusM() / impact.normalSpeedMS();
        double[] timesS = new double[DOME_STEPS + 2];
        double[] forcesN = new double[DOME_STEPS + 2];
        forcesN[0] = peakN;
        for (int step = 0; step <= DOME_STEPS; step++) {
            double height = (double) step / DOME_STEPS;
            timesS[step + 1] = (2.0 / 3 + height) * radiusS;
            forcesN[step + 1] = peakN * (1 - height * height);
        }
        return new SampledPulse(timesS, forcesN);
    }
}
