package org.raincheck.rain.drop;

import java.util.List;
import org.raincheck.weather.FallSpeed;

/**
 * Yu and Hopkins' fits to measured forces, Eq. 1 to 14, rebuilt from their tables. Each table has a row for a dry
 * surface, and for 1 and 2 mm of water. Other sizes and speeds than those measured follow by similarity.
 */
final class EmpiricalPulse {
    private static final double SMALL_MM = 2;
    private static final double LARGE_MM = 4.5;
    private static final double NEARLY_TERMINAL = 0.98;
    private static final int SAMPLES = 120;

    /** Tables 1 and 2: slope and offset of ln C, α and β against speed. */
    private static final double[][] SMALL_BY_SPEED = {
        {0.5088, -5.001, 0.1748, 1.3930, -0.0727, 1.3148},
        {0.4728, -4.7645, 0.2003, 0.5220, 0.0270, 0.9816},
        {0.4402, -4.5871, 0.2266, 0.1213, 0.0584, 0.9180}
    };

    private static final double[][] LARGE_BY_SPEED = {
        {0.4616, -3.1084, 0.3391, 0.2307, 0.0381, 1.1176},
        {0.4227, -2.9358, 0.3672, -0.7840, 0.1314, 0.5461},
        {0.4153, -2.9193, 0.3703, -0.9777, 0.1392, 0.4741}
    };

    /** Tables 3 and 4. */
    private static final List<Term> SMALL_TERMINAL = List.of(
            new Term(0.1389, 2.5912, 0.9867), new Term(0.1504, 2.0231, 1.1196), new Term(0.1553, 1.6889, 1.1136));

    private static final List<Term> LARGE_TERMINAL = List.of(
            new Term(2.7186, 3.3367, 1.5027), new Term(1.7168, 2.0703, 1.3129), new Term(1.7673, 1.8683, 1.4361));
    private static final List<Term> LARGE_SPLASH =
            List.of(new Term(0, 0, 1), new Term(1.5693, 2.8439, 0.4645), new Term(1.2078, 2.8984, 0.509));

    /** Table 5: Ca1, Ca2, Cb1, Cb2 and Cb3. */
    private static final double[][] PEAK_BY_SIZE = {
        {2.32e-7, 8.49e-4, 8.22e-7, 2.30e-4, 0.114},
        {2.16e-7, 8.72e-4, 3.53e-7, 6.88e-4, 0.0225},
        {1.83e-7, 8.49e-4, 3.74e-7, 6.05e-4, 0.044}
    };

    /** Of v²D², where the two dry curves of Table 5 meet. */
    private static final double CURVES_MEET = 811;

    /** A force C exp(-(ln t + α)²/β²), with t in ms (Eq. 1). */
    private record Term(double peakN, double alpha, double beta) {
        double forceN(double logTimeMs) {
            double distance = (logTimeMs + alpha) / beta;
            return peakN * Math.exp(-distance * distance);
        }
    }

    private EmpiricalPulse() {}

    static Pulse of(Impact impact, int waterMm) {
        double diameter = impact.diameterMm();
        double speed = impact.normalSpeedMS();
        boolean measuredSize = diameter == SMALL_MM || diameter == LARGE_MM;
        if (impact.fallSpeedMS() >= NEARLY_TERMINAL * FallSpeed.terminalMS(diameter)) {
            double ofTerminal = speed / FallSpeed.terminalMS(diameter);
            Term measured = (diameter == SMALL_MM ? SMALL_TERMINAL : LARGE_TERMINAL).get(waterMm);
            Term splash = LARGE_SPLASH.get(waterMm);
            // Eq. 14
            double share = Math.max(0, (diameter - 2.5) / (LARGE_MM - 2.5));
            return sampled(
                    measuredSize ? measured : anySize(diameter, waterMm),
                    new Term(share * splash.peakN, splash.alpha, splash.beta),
                    1,
                    ofTerminal);
        }
        boolean small = diameter < Math.sqrt(SMALL_MM * LARGE_MM);
        double[] fit = (small ? SMALL_BY_SPEED : LARGE_BY_SPEED)[waterMm];
        double fitted = Math.max(2.6, Math.min(speed, small ? 6.5 : 9.1));
        // Eq. 2 to 4
        Term term = new Term(Math.exp(fit[0] * fitted + fit[1]), fit[2] * fitted + fit[3], fit[4] * fitted + fit[5]);
        return sampled(term, LARGE_SPLASH.get(0), diameter / (small ? SMALL_MM : LARGE_MM), speed / fitted);
    }

    /** Eq. 11 to 13. */
    private static Term anySize(double diameterMm, int waterMm) {
        double x = sizeMeasure(diameterMm);
        double[] c = PEAK_BY_SIZE[waterMm];
        double along = (x - sizeMeasure(SMALL_MM)) / (sizeMeasure(LARGE_MM) - sizeMeasure(SMALL_MM));
        Term small = SMALL_TERMINAL.get(waterMm);
        Term large = LARGE_TERMINAL.get(waterMm);
        return new Term(
                x < CURVES_MEET ? (c[0] * x + c[1]) * x : (c[2] * x + c[3]) * x + c[4],
                small.alpha + along * (large.alpha - small.alpha),
                small.beta + along * (large.beta - small.beta));
    }

    private static double sizeMeasure(double diameterMm) {
        double product = FallSpeed.terminalMS(diameterMm) * diameterMm;
        return product * product;
    }

    /** By similarity, force goes as size and speed squared, and time as size over speed. */
    private static Pulse sampled(Term main, Term splash, double sizeRatio, double speedRatio) {
        double[] timesS = new double[SAMPLES];
        double[] forcesN = new double[SAMPLES];
        double forceRatio = sizeRatio * sizeRatio * speedRatio * speedRatio;
        for (int sample = 0; sample < SAMPLES; sample++) {
            double logTimeMs = -main.alpha + main.beta * (8.0 * sample / (SAMPLES - 1) - 3.5);
            timesS[sample] = Math.exp(logTimeMs) / 1000 * sizeRatio / speedRatio;
            boolean end = sample == 0 || sample == SAMPLES - 1;
            forcesN[sample] = end ? 0 : forceRatio * (main.forceN(logTimeMs) + splash.forceN(logTimeMs));
        }
        return new SampledPulse(timesS, forcesN);
    }
}
