package org.raincheck.rain;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;
import org.raincheck.rain.drop.DropModel;
import org.raincheck.rain.drop.RainForce;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.weather.Rainfall;

/**
 * What to add to a level per square metre of roof, to carry it from one rain and slope to another (Yu and Hopkins,
 * Section 4.2). It holds for any surface that is too stiff or heavy to yield to a drop.
 */
public record RainConversion(Spectrum factors, List<String> warnings) {
    private static final double NOTABLE_DB = 1;

    public static RainConversion between(
            Rainfall from, double fromSlopeDeg, Rainfall to, double toSlopeDeg, DropModel drop) {
        Spectrum before = new RainForce(from, drop, fromSlopeDeg, 0).onRigidSurface();
        Spectrum after = new RainForce(to, drop, toSlopeDeg, 0).onRigidSurface();
        if (before.ratio(0) == 0 || after.ratio(0) == 0) {
            throw new InputException(
                    "No rain strikes a vertical surface in still air, so there is nothing to convert.");
        }
        List<String> warnings = new ArrayList<>(ValidityWarnings.of(from, drop, fromSlopeDeg, Wind.STILL));
        warnings.addAll(ValidityWarnings.of(to, drop, toSlopeDeg, Wind.STILL));
        Spectrum unsloped = new RainForce(to, drop, fromSlopeDeg, 0).onRigidSurface();
        double excessDb = SlopeCredit.excessDb(unsloped.rainDbA() - after.rainDbA(), fromSlopeDeg, toSlopeDeg);
        if (excessDb >= NOTABLE_DB) {
            warnings.add("The steeper slope takes about " + Numbers.brief(excessDb, 0) + " dB(A) more off than Yu and"
                    + " Hopkins report. Do not count on that part; roof and check add it to the uncertainty.");
        }
        return new RainConversion(
                after.over(before), warnings.stream().distinct().toList());
    }

    /** The arithmetic mean over the bands, as in the paper's Table 7. */
    public double meanDb() {
        double sum = 0;
        for (int band = 0; band < Bands.COUNT; band++) {
            sum += factors.db(band);
        }
        return sum / Bands.COUNT;
    }
}
