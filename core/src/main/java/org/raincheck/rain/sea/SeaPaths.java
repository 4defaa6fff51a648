package org.raincheck.rain.sea;

import org.raincheck.construction.Bridge;
import org.raincheck.leaf.Gap;
import org.raincheck.leaf.LeafStack;
import org.raincheck.rain.response.PointResponse;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/**
 * The outer leaf by statistical energy analysis, and each further leaf by the fraction of the sound that it passes on.
 *
 * @param bridged the part of the radiated power that crosses a bridge or flanks a cavity, which the models of infinite
 *     layers leave out
 */
public record SeaPaths(PointResponse response, Spectrum bridged) {
    /** Flanking through walls, lights and grilles: an estimate of 25 dB at best for one cavity, and 40 dB for all. */
    private static final double ONE_CAVITY_LIMIT = 3.16e-3;

    private static final double ALL_CAVITIES_LIMIT = 1e-4;

    public static SeaPaths of(LeafStack stack) {
        LeafResponse[] tops = new LeafResponse[Bands.COUNT];
        Passed[] passed = new Passed[Bands.COUNT];
        for (int band = 0; band < Bands.COUNT; band++) {
            tops[band] = LeafResponse.of(stack.top(), band);
            passed[band] = passed(stack, tops[band], band);
        }
        return new SeaPaths(
                new PointResponse(
                        Spectrum.ofRatios(band -> tops[band].mobility()),
                        Spectrum.ofRatios(band -> tops[band].resonantPower() * passed[band].total),
                        Spectrum.ofRatios(band -> tops[band].forcedPower() * passed[band].total)),
                Spectrum.ofRatios(band -> tops[band].power() * Math.max(0, passed[band].total - passed[band].direct)));
    }

    /** Fractions of the outer leaf's sound: by all paths, and through the layers alone. */
    private record Passed(double total, double direct) {}

    private static Passed passed(LeafStack stack, LeafResponse top, int band) {
        double cavities = 1;
        double cores = 1;
        double direct = 1;
        LeafResponse upper = top;
        double massAbove = top.leaf().massKgM2();
        for (int index = 0; index < stack.gaps().size(); index++) {
            Gap gap = stack.gaps().get(index);
            LeafResponse lower = LeafResponse.of(stack.leaves().get(index + 1), band);
            double fraction = gap.isCavity()
                    ? SharpCavity.fraction(upper, massAbove, gap, lower)
                    : ElasticCore.fraction(upper, gap, lower);
            double bridges = 0;
            for (Bridge bridge : gap.bridges(upper.leaf(), lower.leaf())) {
                bridges += SharpBridge.fraction(upper, bridge, lower);
            }
            if (gap.isCavity()) {
                // Below the resonance the air already makes the leaves move as one, so a bridge has nothing to add.
                boolean coupled = upper.hz() < SharpCavity.resonanceHz(upper.leaf(), gap, lower.leaf());
                double bridged = coupled ? fraction : Math.min(fraction + bridges, Math.max(1, fraction));
                cavities *= Math.max(ONE_CAVITY_LIMIT, bridged);
                direct *= coupled ? Math.max(0, fraction - bridges) : fraction;
            } else {
                cores *= fraction + bridges;
                direct *= fraction;
            }
            massAbove += gap.massKgM2() + lower.leaf().massKgM2();
            upper = lower;
        }
        return new Passed(cores * Math.max(ALL_CAVITIES_LIMIT, cavities), direct);
    }
}
