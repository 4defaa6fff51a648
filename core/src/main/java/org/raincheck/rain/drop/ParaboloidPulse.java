package org.raincheck.rain.drop;

/** A force that jumps to ρπr²v² and falls linearly to nothing at 8r/3v (Guigou-Carter et al., Eq. 1). */
record ParaboloidPulse(Impact impact) implements Pulse {
    @Override
    public double energyAt(double hz) {
        double phase = 2 * Math.PI * hz * 8 * impact.radiusM() / (3 * impact.normalSpeedMS());
        double momentum = impact.momentumNs();
        if (phase < 1e-3) {
            return momentum * momentum;
        }
        double real = 1 - Math.cos(phase);
        double imaginary = phase - Math.sin(phase);
        return 4 * momentum * momentum * (real * real + imaginary * imaginary) / (phase * phase * phase * phase);
    }
}
