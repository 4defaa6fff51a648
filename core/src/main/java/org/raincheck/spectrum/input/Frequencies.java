package org.raincheck.spectrum.input;

import java.util.Locale;
import java.util.OptionalDouble;
import org.raincheck.base.Numbers;
import org.raincheck.spectrum.Bands;

/** Frequencies as people write them, and the bands that they name. */
public final class Frequencies {
    /** In bands; 3.5%, which takes in nominal, exact and base-two mid-band frequencies alike. */
    private static final double TOLERANCE = 0.15;

    private Frequencies() {}

    /** Reads {@code 1000}, {@code 1k}, {@code 1.25 kHz} and {@code 1,250 Hz}. */
    public static OptionalDouble parseHz(String text) {
        String plain = text.toLowerCase(Locale.ROOT).replace("hz", "").replaceAll("[\\s'\\u202f]", "");
        boolean kilo = plain.endsWith("k");
        OptionalDouble number = Numbers.parse(
                kilo ? plain.substring(0, plain.length() - 1) : plain.replaceAll("^(\\d)[.,](\\d{3})$", "$1$2"));
        return number.isPresent() && number.getAsDouble() > 0
                ? OptionalDouble.of(number.getAsDouble() * (kilo ? 1000 : 1))
                : OptionalDouble.empty();
    }

    /** Whether the nearest third octave is one of those from 50 Hz to 5 kHz. */
    public static boolean isInRange(double hz) {
        return nearestBand(hz) >= 0 && nearestBand(hz) < Bands.COUNT;
    }

    /** Whether it is the middle of a third octave, in range or not. */
    public static boolean isMidBand(double hz) {
        return Math.abs(position(hz) - nearestBand(hz)) <= TOLERANCE;
    }

    public static int nearestBand(double hz) {
        return (int) Math.round(position(hz));
    }

    private static double position(double hz) {
        return 10 * Math.log10(hz / Bands.exactHz(0));
    }
}
