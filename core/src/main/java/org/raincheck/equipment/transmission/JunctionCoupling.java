package org.raincheck.equipment.transmission;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.equipment.fabric.IsoPlate;
import org.raincheck.equipment.fabric.Panel;
import org.raincheck.spectrum.Bands;

/**
 * The couplings across one junction: those of wave theory, held to what buildings show. An ideal junction drains a plate
 * two to three times as fast as a real one, which would understate the levels near a source by 5 to 10 dB. So bending
 * passes from plate to plate no faster than the empirical indices of EN 12354-1 say, and turns into in-plane waves at
 * no more than a part of that rate. The indices were measured with that conversion in them, so the two together drain a
 * plate no faster than the indices alone.
 */
record JunctionCoupling(List<Panel> panels, List<Integer> anglesDeg) {
    /** Wave theory gives about this much for masonry at the lowest frequencies, where it holds best. */
    private static final double MOST_CONVERSION = 1.0 / 3;

    /** The panels' sizes play no part, so they are dropped: like junctions are then equal. */
    static JunctionCoupling of(List<Panel> panels, List<Integer> anglesDeg) {
        List<Panel> alike = new ArrayList<>();
        panels.forEach(panel -> alike.add(new Panel(panel.leaf(), 1, 1, panel.framed(), false, null, null)));
        return new JunctionCoupling(alike, anglesDeg);
    }

    /** For each pair of a {@link WaveJunction}'s subsystems, the lower first, and each band: ω n η per metre. */
    double[][][] conductances() {
        double[][][] conductances =
                new WaveJunction(panels.stream().map(Panel::leaf).toList(), anglesDeg).conductances();
        double[][] empiricalSums = new double[panels.size()][Bands.COUNT];
        for (int arm = 0; arm < panels.size(); arm++) {
            double[] empiricalSum = empiricalSums[arm];
            for (int other = 0; other < panels.size(); other++) {
                if (other != arm) {
                    limitBending(arm, other, between(conductances, 2 * arm, 2 * other), empiricalSum);
                }
            }
            limitConversion(arm, conductances, empiricalSum);
        }
        for (int band = 0; band < Bands.COUNT; band++) {
            makeRoomForConversion(conductances, empiricalSums, band);
        }
        return conductances;
    }

    private void makeRoomForConversion(double[][][] conductances, double[][] empiricalSums, int band) {
        double[] kept = new double[panels.size()];
        for (int arm = 0; arm < kept.length; arm++) {
            double bending = 0;
            double converted = 0;
            for (int other = 0; other < kept.length; other++) {
                bending += other == arm ? 0 : between(conductances, 2 * arm, 2 * other)[band];
                converted += between(conductances, 2 * arm, 2 * other + 1)[band];
            }
            kept[arm] = bending > 0 ? Math.min(1, Math.max(0, empiricalSums[arm][band] - converted) / bending) : 1;
        }
        for (int arm = 0; arm < kept.length; arm++) {
            for (int other = arm + 1; other < kept.length; other++) {
                between(conductances, 2 * arm, 2 * other)[band] *= Math.min(kept[arm], kept[other]);
            }
        }
    }

    private void limitBending(int arm, int other, double[] conductance, double[] empiricalSum) {
        VibrationIndex index = VibrationIndex.of(panels, anglesDeg, arm, other);
        for (int band = 0; band < Bands.COUNT; band++) {
            double hz = Bands.nominalHz(band);
            // The edge term of ISO 12354-1, C.1, times ω and the modal density.
            double empirical = En12354.edgeAbsorption(panels.get(other).leaf().criticalHz(), index.db(hz))
                    * Math.sqrt(hz * panels.get(arm).leaf().criticalHz())
                    / (Math.PI * IsoPlate.SOUND_SPEED_MS);
            conductance[band] = Math.min(conductance[band], empirical);
            empiricalSum[band] += empirical;
        }
    }

    private void limitConversion(int arm, double[][][] conductances, double[] empiricalSum) {
        for (int band = 0; band < Bands.COUNT; band++) {
            double ideal = 0;
            for (int other = 0; other < panels.size(); other++) {
                ideal += between(conductances, 2 * arm, 2 * other + 1)[band];
            }
            double most = MOST_CONVERSION * empiricalSum[band];
            for (int other = 0; other < panels.size() && ideal > most; other++) {
                between(conductances, 2 * arm, 2 * other + 1)[band] *= most / ideal;
            }
        }
    }

    private static double[] between(double[][][] conductances, int one, int other) {
        return conductances[Math.min(one, other)][Math.max(one, other)];
    }
}
