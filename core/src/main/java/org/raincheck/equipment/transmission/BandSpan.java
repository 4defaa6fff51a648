package org.raincheck.equipment.transmission;

import java.util.ArrayList;
import java.util.List;

/** Two bands that are solved in full, so that those between them can be interpolated. */
record BandSpan(int first, int last) {
    /** Couplings vary slowly enough with frequency for this many third octaves. */
    private static final int WIDEST = 5;

    /** From the lowest band to the highest, each starting where the one before ends. The last may be narrower. */
    static List<BandSpan> covering(int bandCount) {
        List<BandSpan> spans = new ArrayList<>();
        for (int first = 0; first < bandCount - 1; first += WIDEST) {
            spans.add(new BandSpan(first, Math.min(first + WIDEST, bandCount - 1)));
        }
        return spans;
    }

    /** The factor from one band to the next, for a value that grows by this ratio over the span. */
    double growthPerBand(double ratio) {
        return Math.pow(ratio, 1.0 / (last - first));
    }
}
