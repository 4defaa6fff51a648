package org.raincheck.rain.layered;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.construction.Material.Kind;
import org.raincheck.plate.Air;
import org.raincheck.plate.Complex;
import org.raincheck.plate.SpatialWindow;

/**
 * Flat layers with air on both sides, driven by one wave at a time. Layers in contact share their deflection, and also
 * their sliding where bonded; air and open pores share their flow. Not for use by several threads.
 */
public final class InfiniteLayers {
    private final List<Layer> layers;
    private final ToDoubleBiFunction<Layer, Double> lossFactorAtHz;
    private final SpatialWindow window;
    private final int[][] tops;
    private final int[][] bottoms;
    private final Medium[] media;
    private final LayerMatrix matrix = new LayerMatrix();
    private final BandedSystem system;
    private int unknowns;
    private double hz;

    /**
     * Under a normal stress of 1 Pa on the outer face.
     *
     * @param mobility that face's velocity
     * @param radiating the inner face's velocity, scaled so that its squared modulus is the intensity
     */
    record WaveResponse(Complex mobility, Complex radiating) {}

    public InfiniteLayers(List<Layer> layers, ToDoubleBiFunction<Layer, Double> lossFactorAtHz, SpatialWindow window) {
        this.layers = layers;
        this.lossFactorAtHz = lossFactorAtHz;
        this.window = window;
        this.tops = new int[layers.size()][];
        this.bottoms = new int[layers.size()][];
        this.media = new Medium[layers.size()];
        for (int index = 0; index < layers.size(); index++) {
            tops[index] = index == 0 ? freeFace(layers.get(0)) : faceBelow(index - 1);
            bottoms[index] = freeFace(layers.get(index));
        }
        this.system = new BandedSystem(unknowns);
    }

    /** The fraction of a plane wave's power that passes, at an angle from the normal. */
    public double transmission(double frequencyHz, double angleDeg) {
        tune(frequencyHz);
        double angle = Math.toRadians(angleDeg);
        double blockedPressure = 2;
        Complex radiating =
                respond(Air.wavenumber(hz) * Math.sin(angle), last(tops[0])).radiating();
        return radiating.times(blockedPressure).absSquared() * Air.IMPEDANCE_PA_S_M / Math.cos(angle);
    }

    void tune(double frequencyHz) {
        hz = frequencyHz;
        double omega = 2 * Math.PI * hz;
        for (int index = 0; index < media.length; index++) {
            Layer layer = layers.get(index);
            Material material = layer.material();
            double loss = lossFactorAtHz.applyAsDouble(layer, hz);
            media[index] = switch (material.kind()) {
                case AIR -> Medium.fluid(Air.DENSITY_KG_M3, Complex.damped(Air.BULK_MODULUS_PA, loss), omega);
                case POROUS -> Biot.medium(material, omega);
                default ->
                    Medium.solid(
                            material.densityKgM3(),
                            Complex.damped(material.youngsModulusPa(), loss),
                            material.poissonRatio(),
                            omega);
            };
        }
    }

    /** Rain strikes the frame of a porous layer, whereas sound drives the air in it. */
    WaveResponse respondToForce(double wavenumber) {
        return respond(wavenumber, tops[0][1]);
    }

    private WaveResponse respond(double wavenumber, int loaded) {
        system.clear();
        for (int index = 0; index < media.length; index++) {
            matrix.addTo(
                    system,
                    tops[index],
                    bottoms[index],
                    media[index],
                    layers.get(index).thicknessM(),
                    wavenumber);
        }
        double omega = 2 * Math.PI * hz;
        Complex air = window.impedance(wavenumber, Air.wavenumber(hz)).times(Air.IMPEDANCE_PA_S_M);
        int outer = last(tops[0]);
        int inner = last(bottoms[media.length - 1]);
        system.add(outer, outer, -omega * air.im(), omega * air.re());
        system.add(inner, inner, -omega * air.im(), omega * air.re());
        system.solve(loaded);
        return new WaveResponse(
                system.solution(loaded).turned(omega),
                system.solution(inner).turned(omega * Math.sqrt(Math.max(0, air.re()))));
    }

    private int[] freeFace(Layer layer) {
        int[] face = new int[layer.is(Kind.AIR) ? 1 : layer.is(Kind.POROUS) ? 3 : 2];
        for (int entry = 0; entry < face.length; entry++) {
            face[entry] = unknowns++;
        }
        return face;
    }

    /** The unknowns of the face that meets this layer from below. The last one of each face is its volume flow. */
    private int[] faceBelow(int index) {
        int[] above = bottoms[index];
        Layer upper = layers.get(index);
        Layer lower = layers.get(index + 1);
        if (lower.is(Kind.AIR)) {
            return new int[] {last(above)};
        }
        int sliding = lower.bonded() && !upper.is(Kind.AIR) ? above[0] : unknowns++;
        if (lower.is(Kind.POROUS)) {
            return new int[] {sliding, upper.is(Kind.AIR) ? unknowns++ : above[1], last(above)};
        }
        if (upper.is(Kind.POROUS)) {
            // A solid seals the pores. The flow's own number is left to the solid's sliding, or taken back.
            int freed = above[2];
            above[2] = above[1];
            unknowns--;
            return new int[] {lower.bonded() ? sliding : freed, above[1]};
        }
        return new int[] {sliding, last(above)};
    }

    private static int last(int[] face) {
        return face[face.length - 1];
    }
}
