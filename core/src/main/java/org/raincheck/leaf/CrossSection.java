package org.raincheck.leaf;

import java.util.List;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material.Kind;
import org.raincheck.construction.Mounting;
import org.raincheck.plate.Plate;

/** The bending stiffness and damping of layers in contact. Bonded layers bend about one axis; the others slide. */
final class CrossSection {
    /** Estimates of the loss factor that friction adds, and that a limp or loose layer gives by its share of the mass. */
    private static final double FRICTION = 0.01;

    private static final double DEAD_WEIGHT = 0.1;

    private final List<Layer> layers;
    private final double[] stiffnessesNm;
    private final Plate plate;
    private final double contactLoss;

    CrossSection(List<Layer> layers, boolean padded) {
        this.layers = layers;
        this.stiffnessesNm = new double[layers.size()];
        int start = 0;
        boolean slides = padded;
        for (int end = 1; end <= layers.size(); end++) {
            if (end == layers.size() || !layers.get(end).bonded()) {
                bendTogether(start, end);
                slides |= start > 0;
                start = end;
            }
        }
        double mass = 0;
        double deadMass = 0;
        double stiffness = 0;
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            boolean dead = layer.is(Kind.LOOSE) || layer.is(Kind.MEMBRANE);
            mass += layer.massKgM2();
            deadMass += dead && layers.size() > 1 ? layer.massKgM2() : 0;
            stiffness += stiffnessesNm[index];
        }
        this.plate = new Plate(mass, stiffness);
        this.contactLoss = (slides ? FRICTION : 0) + DEAD_WEIGHT * deadMass / mass;
    }

    Plate plate() {
        return plate;
    }

    /** Each layer's loss factor counts by its share of the strain energy. */
    double lossFactor(double hz) {
        double loss = 0;
        for (int index = 0; index < layers.size(); index++) {
            loss += stiffnessesNm[index] * Mounting.lossFactor(layers.get(index), hz);
        }
        return loss / plate.bendingStiffnessNm() + contactLoss;
    }

    private void bendTogether(int start, int end) {
        double depth = 0;
        double moment = 0;
        double tension = 0;
        for (Layer layer : layers.subList(start, end)) {
            tension += tensileStiffness(layer);
            moment += tensileStiffness(layer) * (depth + layer.thicknessM() / 2);
            depth += layer.thicknessM();
        }
        double offset = -moment / tension;
        for (int index = start; index < end; index++) {
            Layer layer = layers.get(index);
            double arm = offset + layer.thicknessM() / 2;
            stiffnessesNm[index] = layer.plate().bendingStiffnessNm() + tensileStiffness(layer) * arm * arm;
            offset += layer.thicknessM();
        }
    }

    private static double tensileStiffness(Layer layer) {
        return 12 * layer.plate().bendingStiffnessNm() / (layer.thicknessM() * layer.thicknessM());
    }
}
