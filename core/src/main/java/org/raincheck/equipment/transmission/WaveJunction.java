package org.raincheck.equipment.transmission;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.apache.commons.math3.complex.Complex;
import org.raincheck.equipment.fabric.ThinPlate;
import org.raincheck.spectrum.Bands;

/**
 * Bending and in-plane waves at a rigid line junction of thin semi-infinite plates, by the dynamic stiffness of their
 * edges. The line has three translations and one rotation. With D the sum of the plates' stiffnesses, and each wave
 * that carries power away a term w wᵀ of Im D, the amplitude from wave i to wave j is δij − 2i wjᵀ D⁻¹ wi.
 *
 * <p>Subsystem {@code 2 a} is the bending field of arm a, and {@code 2 a + 1} its longitudinal and shear waves.
 */
public record WaveJunction(List<ThinPlate> leaves, List<Integer> anglesDeg) {
    private static final int FREEDOMS = 4;
    private static final int POINTS_PER_INTERVAL = 6;

    /** A wave that leaves along one arm. */
    private static final class Channel {
        final int subsystem;
        final double[] shape;

        Channel(int subsystem, double[] shape) {
            this.subsystem = subsystem;
            this.shape = shape;
        }
    }

    /** The diffuse-field transmission coefficient from each subsystem to each, reflection included. */
    public double[][] coefficients(double hz) {
        double[][] flows = flows(hz);
        for (int from = 0; from < flows.length; from++) {
            double[] wavenumbers = wavenumbers(leaves.get(from / 2), 2 * Math.PI * hz);
            double incident = from % 2 == 0 ? wavenumbers[0] : wavenumbers[1] + wavenumbers[2];
            for (int to = 0; to < flows.length; to++) {
                flows[from][to] /= incident;
            }
        }
        return flows;
    }

    /** For each pair of subsystems and band, ω n η per metre of junction, which is the same in both directions. */
    double[][][] conductances() {
        int size = 2 * leaves.size();
        double[][][] conductances = new double[size][size][Bands.COUNT];
        double[][] lower = flows(Bands.nominalHz(0));
        for (BandSpan span : BandSpan.covering(Bands.COUNT)) {
            double[][] upper = flows(Bands.nominalHz(span.last()));
            for (int from = 0; from < size; from++) {
                for (int to = from + 1; to < size; to++) {
                    double value = lower[from][to] / (2 * Math.PI * Math.PI);
                    double growth = value > 0 ? span.growthPerBand(upper[from][to] / lower[from][to]) : 0;
                    for (int band = span.first(); band <= span.last(); band++) {
                        conductances[from][to][band] = value;
                        value *= growth;
                    }
                }
            }
            lower = upper;
        }
        return conductances;
    }

    /** The power coefficients, integrated over the wavenumber along the line. */
    private double[][] flows(double hz) {
        double omega = 2 * Math.PI * hz;
        double[][] wavenumbers = new double[leaves.size()][];
        TreeSet<Double> cutOffs = new TreeSet<>();
        for (int arm = 0; arm < wavenumbers.length; arm++) {
            wavenumbers[arm] = wavenumbers(leaves.get(arm), omega);
            for (double wavenumber : wavenumbers[arm]) {
                cutOffs.add(wavenumber);
            }
        }
        double[][] flows = new double[2 * leaves.size()][2 * leaves.size()];
        double from = 0;
        for (double to : cutOffs) {
            // The points crowd toward each cut-off, where the coefficients have a square-root edge.
            for (int point = 0; point < POINTS_PER_INTERVAL && to > from * (1 + 1e-9); point++) {
                double angle = Math.PI * (point + 0.5) / POINTS_PER_INTERVAL;
                double weight = (to - from) * Math.sin(angle) * Math.sin(Math.PI / (2 * POINTS_PER_INTERVAL));
                scatter(from + (to - from) * (1 - Math.cos(angle)) / 2, wavenumbers, weight, flows);
            }
            from = to;
        }
        return flows;
    }

    /** Bending, longitudinal and shear. */
    private static double[] wavenumbers(ThinPlate leaf, double omega) {
        return new double[] {
            Math.sqrt(omega * Math.sqrt(leaf.massKgM2() / leaf.bendingStiffnessNm())),
            omega / leaf.longitudinalSpeedMS(),
            omega / leaf.shearSpeedMS()
        };
    }

    private void scatter(double trace, double[][] wavenumbers, double weight, double[][] flows) {
        ComplexMatrix stiffness = new ComplexMatrix(FREEDOMS);
        List<Channel> channels = new ArrayList<>();
        for (int arm = 0; arm < leaves.size(); arm++) {
            addBending(arm, trace, wavenumbers[arm][0], stiffness, channels);
            addInPlane(arm, trace, wavenumbers[arm][1], wavenumbers[arm][2], stiffness, channels);
        }
        stiffness.invert();
        for (int i = 0; i < channels.size(); i++) {
            Channel in = channels.get(i);
            for (int j = i; j < channels.size(); j++) {
                Channel out = channels.get(j);
                double real = (i == j ? 1 : 0) + 2 * stiffness.imaginaryForm(out.shape, in.shape);
                double imaginary = -2 * stiffness.realForm(out.shape, in.shape);
                double flow = weight * (real * real + imaginary * imaginary);
                flows[in.subsystem][out.subsystem] += flow;
                flows[out.subsystem][in.subsystem] += i == j ? 0 : flow;
            }
        }
    }

    /** A near field decays at the rate a; the other wave decays at the rate b, or travels where b is imaginary. */
    private void addBending(int arm, double trace, double bending, ComplexMatrix stiffness, List<Channel> channels) {
        ThinPlate leaf = leaves.get(arm);
        double angle = Math.toRadians(anglesDeg.get(arm));
        double[] normal = {0, -Math.sin(angle), Math.cos(angle), 0};
        double[] rotation = {0, 0, 0, 1};
        double rigidity = leaf.bendingStiffnessNm();
        double a = Math.sqrt(trace * trace + bending * bending);
        double bSquared = trace * trace - bending * bending;
        double decaying = Math.sqrt(Math.max(bSquared, 0));
        double travelling = Math.sqrt(Math.max(-bSquared, 0));
        double coupling = rigidity * (a * decaying + leaf.poissonRatio() * trace * trace);
        stiffness.add(normal, normal, rigidity * a * (a * decaying + bSquared), rigidity * a * a * travelling);
        stiffness.add(rotation, rotation, rigidity * (a + decaying), rigidity * travelling);
        stiffness.add(normal, rotation, coupling, rigidity * a * travelling);
        stiffness.add(rotation, normal, coupling, rigidity * a * travelling);
        if (travelling > 0) {
            double size = Math.sqrt(rigidity * travelling);
            channels.add(new Channel(2 * arm, mix(size * a, normal, size, rotation)));
        }
    }

    /** The edge of a half plane in plane stress; motion along the line is a quarter period ahead of the rest. */
    private void addInPlane(
            int arm, double trace, double longitudinal, double shear, ComplexMatrix stiffness, List<Channel> channels) {
        ThinPlate leaf = leaves.get(arm);
        double angle = Math.toRadians(anglesDeg.get(arm));
        double[] along = {1, 0, 0, 0};
        double[] inward = {0, Math.cos(angle), Math.sin(angle), 0};
        double modulus = leaf.massKgM2() * leaf.shearSpeedMS() * leaf.shearSpeedMS();
        Complex p = root(trace * trace - longitudinal * longitudinal);
        Complex s = root(trace * trace - shear * shear);
        Complex common = p.multiply(s).negate().add(trace * trace).reciprocal().multiply(modulus * shear * shear);
        Complex alongAlong = common.multiply(p);
        Complex inwardInward = common.multiply(s);
        Complex cross = common.negate().add(2 * modulus).multiply(trace);
        stiffness.add(along, along, alongAlong.getReal(), alongAlong.getImaginary());
        stiffness.add(inward, inward, inwardInward.getReal(), inwardInward.getImaginary());
        stiffness.add(along, inward, cross.getReal(), cross.getImaginary());
        stiffness.add(inward, along, cross.getReal(), cross.getImaginary());
        if (trace < shear) {
            double size = Math.sqrt(inwardInward.getImaginary());
            channels.add(new Channel(2 * arm + 1, mix(cross.getImaginary() / size, along, size, inward)));
        }
        if (trace < longitudinal) {
            channels.add(new Channel(2 * arm + 1, mix(Math.sqrt(alongAlong.getImaginary()), along, 0, inward)));
        }
    }

    private static Complex root(double square) {
        return square >= 0 ? new Complex(Math.sqrt(square), 0) : new Complex(0, Math.sqrt(-square));
    }

    private static double[] mix(double first, double[] firstShape, double second, double[] secondShape) {
        double[] shape = new double[FREEDOMS];
        for (int i = 0; i < FREEDOMS; i++) {
            shape[i] = first * firstShape[i] + second * secondShape[i];
        }
        return shape;
    }
}
