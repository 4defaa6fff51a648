package org.raincheck.equipment.fabric;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/**
 * A wall's or floor's layers, read as the leaf that carries the vibration and what covers its faces.
 *
 * @param massKgM2 of all its leaves
 * @param front the part of the leaf's radiation that passes the layers on that side
 * @param corePart which of the parts holds the leaf
 */
public record LinedLeaf(ThinPlate leaf, boolean framed, double massKgM2, Spectrum front, Spectrum back, int corePart) {
    /** From this thickness, masonry is a screed or a wall, not a render or a tile. */
    private static final double MASSIVE_MASONRY_M = 0.04;

    /** From this thickness, timber or board spans by itself, and is no lining on studs. */
    private static final double MASSIVE_BOARD_M = 0.06;

    private static final Spectrum BARE = Spectrum.ofRatios(band -> 1);

    /** One sheet of plasterboard: what stands in where the layers hold nothing solid. */
    private static final ThinPlate LIGHTEST = ThinPlate.solid(680, 1810, 0.0125, 0.3, 0.0125);

    /** The stiffness of air in a cavity: ISO 12354-1 has 0.111 MN/m³ divided by its depth. */
    private static final double CAVITY_MODULUS_PA = 111e3;

    /** An estimate of what each face of a stud wall keeps back. */
    private static final double EACH_FRAMED_FACE_DB = 5;

    /** Solid layers that touch, after soft ones of this compliance in m³/N. */
    private record Run(ThinPlate leaf, boolean massive, boolean masonry, int part, double complianceBefore) {}

    public static LinedLeaf of(List<Layer> layers, boolean wall) {
        return ofParts(List.of(layers), List.of(0.0), wall);
    }

    /**
     * From the layers of elements that lie against each other, front first.
     *
     * @param gapsM the air behind each part
     */
    static LinedLeaf ofParts(List<List<Layer>> parts, List<Double> gapsM, boolean wall) {
        List<Run> runs = runs(parts, gapsM);
        if (runs.isEmpty()) {
            return new LinedLeaf(LIGHTEST, true, LIGHTEST.massKgM2(), BARE, BARE, 0);
        }
        int heaviest = 0;
        double massKgM2 = 0;
        for (int i = 0; i < runs.size(); i++) {
            massKgM2 += runs.get(i).leaf().massKgM2();
            heaviest = runs.get(i).leaf().massKgM2() > runs.get(heaviest).leaf().massKgM2() ? i : heaviest;
        }
        Run core = runs.get(heaviest);
        double coreKgM2 = core.leaf().massKgM2();
        if (!core.massive()) {
            Spectrum faces = runs.size() == 1
                    ? BARE
                    : lining(runs, heaviest, heaviest == 0 ? 1 : heaviest - 1)
                            .transmission(coreKgM2, EACH_FRAMED_FACE_DB);
            return new LinedLeaf(core.leaf(), true, massKgM2, faces, faces, core.part());
        }
        Spectrum front = BARE;
        Spectrum back = BARE;
        // A model's layers may run either way, so a lone lining within a wall's own layers has no known side.
        boolean bothSides = heaviest > 0 && heaviest + 1 < runs.size();
        for (int other : new int[] {heaviest - 1, heaviest + 1}) {
            if (other < 0 || other == runs.size()) {
                continue;
            }
            Run run = runs.get(other);
            Lining lining = lining(runs, heaviest, other);
            boolean sideKnown = run.part() != core.part();
            if (!wall && (other < heaviest || (run.masonry() && run.massive() && !sideKnown))) {
                front = lining.transmission(coreKgM2, run.masonry() ? Lining.FLOATING_FLOOR_DB : Lining.ON_STUDS_DB);
            } else if (!wall
                    || sideKnown
                    || (bothSides && !runs.get(2 * heaviest - other).masonry() && !run.masonry())) {
                front = other < heaviest ? lining.transmissionWithDip(coreKgM2) : front;
                back = other > heaviest ? lining.transmissionWithDip(coreKgM2) : back;
            }
        }
        return new LinedLeaf(core.leaf(), false, coreKgM2, front, back, core.part());
    }

    public Panel panel(double sideM, double otherSideM) {
        return framed ? Panel.framed(leaf, sideM, otherSideM) : Panel.heavy(leaf, sideM, otherSideM);
    }

    /** The transmission coefficient of airborne sound by the mass law alone. */
    public Spectrum forcedTransmission(Panel panel) {
        IsoPlate plate = panel.outline();
        double byOtherLeaves = Math.pow(leaf.massKgM2() / massKgM2, 2);
        return Spectrum.ofRatios(band -> Math.min(
                1,
                plate.forcedTransmission(Bands.nominalHz(band))
                        * byOtherLeaves
                        * front.ratio(band)
                        * back.ratio(band)));
    }

    private static Lining lining(List<Run> runs, int core, int other) {
        return new Lining(
                runs.get(other).leaf().massKgM2(),
                1 / runs.get(Math.max(core, other)).complianceBefore());
    }

    private static List<Run> runs(List<List<Layer>> parts, List<Double> gapsM) {
        List<Run> runs = new ArrayList<>();
        double compliance = 0;
        for (int part = 0; part < parts.size(); part++) {
            for (Layer layer : parts.get(part)) {
                Material material = layer.material();
                switch (material.kind()) {
                    case AIR -> compliance += layer.thicknessM() / CAVITY_MODULUS_PA;
                    case POROUS -> compliance += layer.thicknessM() / (CAVITY_MODULUS_PA + material.youngsModulusPa());
                    case FOAM -> compliance += layer.thicknessM() / material.youngsModulusPa();
                    case MEMBRANE, LOOSE -> {}
                    default -> {
                        addSolid(runs, layer, part, compliance);
                        compliance = 0;
                    }
                }
            }
            compliance += gapsM.get(part) / CAVITY_MODULUS_PA;
        }
        return runs;
    }

    private static void addSolid(List<Run> runs, Layer layer, int part, double compliance) {
        if (layer.thicknessM() <= 0) {
            return;
        }
        ThinPlate leaf = ThinPlate.of(layer.material(), layer.thicknessM());
        boolean masonry = layer.is(Material.Kind.MASONRY);
        boolean massive = layer.thicknessM() >= (masonry ? MASSIVE_MASONRY_M : MASSIVE_BOARD_M);
        Run run = new Run(leaf, massive, masonry, part, compliance);
        if (compliance == 0 && !runs.isEmpty()) {
            Run before = runs.remove(runs.size() - 1);
            Run main = before.leaf().massKgM2() >= leaf.massKgM2() ? before : run;
            run = new Run(
                    before.leaf().plus(leaf),
                    massive || before.massive(),
                    main.masonry(),
                    main.part(),
                    before.complianceBefore());
        }
        runs.add(run);
    }
}
