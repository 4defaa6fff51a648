package org.raincheck.rain.sea;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.plate.Air;
import org.raincheck.plate.Plate;

/**
 * How the inner face of a panel vibrates in one band, and the sound power that leaves it.
 *
 * @param forcedPower radiated by motion that follows the load: the near field of a force, or the mass law
 * @param leakedPower that passes through pores and joints or around the panel, and moves nothing
 */
record Motion(List<Wave> waves, double forcedPower, double leakedPower) {
    static final Motion STILL = new Motion(List.of(), 0, 0);

    /**
     * Free bending waves of one kind.
     *
     * @param plate the isotropic plate that carries such waves
     * @param velocitySquared their mean-square velocity, times the area
     * @param supply the power that keeps them going
     */
    record Wave(Plate plate, double velocitySquared, double radiationEfficiency, double supply) {
        double power() {
            return velocitySquared * Air.IMPEDANCE_PA_S_M * radiationEfficiency;
        }

        Wave times(double factor) {
            return new Wave(plate, velocitySquared * factor, radiationEfficiency, supply * factor);
        }
    }

    double resonantPower() {
        double sum = 0;
        for (Wave wave : waves) {
            sum += wave.power();
        }
        return sum;
    }

    /** Of the free waves. */
    double velocitySquared() {
        double sum = 0;
        for (Wave wave : waves) {
            sum += wave.velocitySquared();
        }
        return sum;
    }

    double power() {
        return resonantPower() + forcedPower + leakedPower;
    }

    Motion times(double factor) {
        return times(factor, factor);
    }

    Motion times(double ofWaves, double ofTheRest) {
        List<Wave> scaled = new ArrayList<>(waves.size());
        for (Wave wave : waves) {
            scaled.add(wave.times(ofWaves));
        }
        return new Motion(scaled, forcedPower * ofTheRest, leakedPower * ofTheRest);
    }

    Motion plus(Motion other) {
        List<Wave> both = new ArrayList<>(waves);
        both.addAll(other.waves);
        return new Motion(both, forcedPower + other.forcedPower, leakedPower + other.leakedPower);
    }

    /** With as much leaking past it as brings its power up to this. */
    Motion atLeast(double leastPower) {
        return new Motion(waves, forcedPower, leakedPower + Math.max(0, leastPower - power()));
    }
}
