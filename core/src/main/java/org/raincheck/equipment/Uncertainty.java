package org.raincheck.equipment;

import java.util.List;
import java.util.stream.IntStream;
import org.raincheck.building.Structure;
import org.raincheck.equipment.fabric.BuiltFabric;
import org.raincheck.equipment.fabric.Panel;
import org.raincheck.equipment.fabric.PlateReader;
import org.raincheck.spectrum.Decibels;

/** How much louder than a reading the truth may be. The causes are independent, so their squares add, in dB². */
final class Uncertainty {
    /** Bailhache and Villot found their heavy wall's level within 4 dB(A); the rest is an estimate for the junctions. */
    static final double HEAVY_DB = 5;

    /** Estimates: no measurement of a framed support stands behind them. */
    static final double FRAMED_MEASURED_DB = 7;

    static final double FRAMED_ESTIMATED_DB = 10;

    /**
     * Our estimate for each lesser cause: the junctions on the way to a distant room, a room enclosed by framed elements or
     * a guessed roof, a casing, and a running time that is twice the usual.
     */
    static final double LESSER_DB = 3;

    private Uncertainty() {}

    static double ofSupport(Panel panel) {
        boolean measured = panel.measuredK() != null && panel.measuredEfficiency() != null;
        return Math.pow(!panel.framed() ? HEAVY_DB : measured ? FRAMED_MEASURED_DB : FRAMED_ESTIMATED_DB, 2);
    }

    static double lesser(boolean applies) {
        return applies ? LESSER_DB * LESSER_DB : 0;
    }

    /** For each room, by how much of what encloses it is framed or a guessed roof. */
    static List<Double> ofEnclosures(Structure structure, BuiltFabric built) {
        double[] enclosingM2 = new double[built.fabric().roomCount()];
        double[] doubtfulM2 = new double[enclosingM2.length];
        for (int plate = 0; plate < structure.plates().size(); plate++) {
            PlateReader.Reading reading = built.plates().get(plate);
            boolean doubtful =
                    reading.buildUp().framed() || !reading.alternatives().isEmpty();
            for (Structure.Facing facing : structure.plates().get(plate).facings()) {
                enclosingM2[facing.room()] += facing.areaM2();
                doubtfulM2[facing.room()] += doubtful ? facing.areaM2() : 0;
            }
        }
        return IntStream.range(0, enclosingM2.length)
                .mapToObj(room ->
                        Math.pow(LESSER_DB * Math.min(1, 2 * doubtfulM2[room] / Math.max(enclosingM2[room], 1)), 2))
                .toList();
    }

    /** The most that a squared pressure may be, where the worst that its data leave possible is one more cause. */
    static double highest(double loudest, double worst, double squaresDb) {
        if (worst <= loudest || loudest == 0) {
            return Math.max(loudest, worst) * Decibels.toRatio(Math.sqrt(squaresDb));
        }
        double worstDb = Decibels.ofRatio(worst / loudest);
        return loudest * Decibels.toRatio(Math.sqrt(squaresDb + worstDb * worstDb));
    }
}
