package org.raincheck.leaf;

import java.util.List;
import org.raincheck.construction.Layer;
import org.raincheck.construction.LayerRun;
import org.raincheck.construction.Material.Kind;
import org.raincheck.construction.Mounting;
import org.raincheck.construction.Profile;
import org.raincheck.plate.Plate;

/** The bending stiffness and damping of layers in contact. Bonded layers bend about one axis; the others slide. */
final class CrossSection {
    /** An estimate of the loss factor that layers add by rubbing on each other. */
    private static final double FRICTION = 0.01;

    /** An estimate of the share of the mass that has to slide for all of that. A foil presses too lightly to rub. */
    private static final double FULL_FRICTION_MASS = 0.2;

    /** An estimate of the loss factor that a loose-laid membrane or fill gives, by its share of the mass. */
    private static final double DEAD_WEIGHT = 0.1;

    private final List<Layer> layers;
    private final double[] flatNm;
    private final double[] ribsNm;
    private final Plate across;
    private final Plate along;
    private final double contactLoss;

    CrossSection(List<Layer> layers, boolean padded) {
        this.layers = layers;
        this.flatNm = new double[layers.size()];
        this.ribsNm = new double[layers.size()];
        int start = 0;
        double heaviestKgM2 = 0;
        double deadMass = 0;
        for (int end = 1; end <= layers.size(); end++) {
            if (end == layers.size() || !layers.get(end).bonded()) {
                bendTogether(start, end);
                followRibs(start, end);
                deadMass += layers.size() > 1 ? deadMassKgM2(layers.subList(start, end)) : 0;
                heaviestKgM2 = Math.max(heaviestKgM2, new LayerRun(start, layers.subList(start, end)).massKgM2());
                start = end;
            }
        }
        double mass = 0;
        double flat = 0;
        double ribs = 0;
        for (int index = 0; index < layers.size(); index++) {
            mass += layers.get(index).massKgM2();
            flat += flatNm[index];
            ribs += ribsNm[index];
        }
        this.across = new Plate(mass, flat);
        this.along = new Plate(mass, flat + ribs);
        double rubbing = padded ? 1 : Math.min(1, (1 - heaviestKgM2 / mass) / FULL_FRICTION_MASS);
        this.contactLoss = rubbing * FRICTION + DEAD_WEIGHT * deadMass / mass;
    }

    Plate acrossRibs() {
        return across;
    }

    Plate alongRibs() {
        return along;
    }

    /**
     * Each layer's loss factor counts by its share of the strain energy. Along the ribs the metal holds nearly all of it,
     * so a damping layer does little there.
     */
    double lossFactor(double hz, boolean alongRibs) {
        double loss = 0;
        for (int index = 0; index < layers.size(); index++) {
            loss += (flatNm[index] + (alongRibs ? ribsNm[index] : 0)) * Mounting.lossFactor(layers.get(index), hz);
        }
        return loss / (alongRibs ? along : across).bendingStiffnessNm() + contactLoss;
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
            flatNm[index] = layer.plate().bendingStiffnessNm() + tensileStiffness(layer) * arm * arm;
            offset += layer.thicknessM();
        }
    }

    /** A membrane that is bonded to a profiled sheet takes its shape. */
    private void followRibs(int start, int end) {
        Profile ribs = ProfiledSheet.firstProfile(layers.subList(start, end));
        for (int index = start; index < end && ribs != null; index++) {
            Layer layer = layers.get(index);
            ribsNm[index] = ProfiledSheet.ribStiffnessNm(layer.is(Kind.MEMBRANE) ? layer.withProfile(ribs) : layer);
        }
    }

    /** A membrane that is bonded to something stiffer cannot slap against it. */
    private static double deadMassKgM2(List<Layer> bonded) {
        double loose = 0;
        double membranes = 0;
        boolean held = false;
        for (Layer layer : bonded) {
            loose += layer.is(Kind.LOOSE) ? layer.massKgM2() : 0;
            membranes += layer.is(Kind.MEMBRANE) ? layer.massKgM2() : 0;
            held |= !layer.is(Kind.LOOSE) && !layer.is(Kind.MEMBRANE);
        }
        return loose + (held ? 0 : membranes);
    }

    private static double tensileStiffness(Layer layer) {
        return 12 * layer.plate().bendingStiffnessNm() / (layer.thicknessM() * layer.thicknessM());
    }
}
