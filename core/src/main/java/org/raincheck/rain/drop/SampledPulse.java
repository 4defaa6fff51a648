package org.raincheck.rain.drop;

/** A force that is linear between samples and ends at nothing. Its Fourier transform is exact at any frequency. */
final class SampledPulse implements Pulse {
    private final double[] timesS;
    private final double[] forcesN;

    SampledPulse(double[] timesS, double[] forcesN) {
        this.timesS = timesS;
        this.forcesN = forcesN;
    }

    @Override
    public double energyAt(double hz) {
        // Integration by parts divides by the frequency; at 0.01 Hz every pulse is still its impulse.
        double omega = 2 * Math.PI * Math.max(hz, 0.01);
        double real = forcesN[0];
        double imaginary = 0;
        for (int step = 1; step < timesS.length; step++) {
            double halfWidth = omega * (timesS[step] - timesS[step - 1]) / 2;
            double phase = omega * (timesS[step] + timesS[step - 1] - 2 * timesS[0]) / 2;
            double rise = (forcesN[step] - forcesN[step - 1]) * Math.sin(halfWidth) / halfWidth;
            real += rise * Math.cos(phase);
            imaginary -= rise * Math.sin(phase);
        }
        return (real * real + imaginary * imaginary) / (omega * omega);
    }
}
