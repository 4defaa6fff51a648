package org.raincheck.ifc.geometry;

import java.util.List;
import org.raincheck.ifc.step.Entity;
import org.raincheck.ifc.step.Value;

/** A B-spline surface, rational or not, with both parameters from 0 to 1. */
final class SplineSurface implements CurvedSurface {
    private static final int GRID = 12;
    private static final int REFINEMENTS = 6;
    private static final double DELTA = 1e-5;

    private final double[][][] controls;
    private final Knots knotsU;
    private final Knots knotsV;
    private final MeshingBudget budget;
    private final Vec[] samples = new Vec[(GRID + 1) * (GRID + 1)];
    private Vec periods = Vec.ZERO;

    SplineSurface(Entity surface, Measures measures, MeshingBudget budget) {
        this.budget = budget;
        List<Value> rows = Attributes.items(surface, 2);
        List<Value> weights = surface.value(12).items();
        controls = new double[rows.size()][][];
        for (int i = 0; i < controls.length; i++) {
            double[] rowWeights = i < weights.size() ? weights.get(i).numbers() : new double[0];
            controls[i] = Knots.weighted(surface, measures.points(rows.get(i).entities()), rowWeights);
            if (controls[i].length != controls[0].length) {
                throw Attributes.invalid(surface, 2);
            }
        }
        knotsU = Knots.of(surface, 0, controls.length, 7, 9);
        knotsV = Knots.of(surface, 1, controls[0].length, 8, 10);
        for (int i = 0; i < samples.length; i++) {
            samples[i] = point(gridU(i), gridV(i));
        }
        periods = new Vec(
                Polylines.joins(point(0, 0.4), point(1, 0.4)) ? 1 : 0,
                Polylines.joins(point(0.4, 0), point(0.4, 1)) ? 1 : 0,
                0);
    }

    private static double gridU(int sample) {
        return (double) Math.floorDiv(sample, GRID + 1) / GRID;
    }

    private static double gridV(int sample) {
        return (double) (sample % (GRID + 1)) / GRID;
    }

    /** Gauss-Newton steps from the nearest sample. */
    @Override
    public Vec parametersOf(Vec point) {
        int nearest = 0;
        for (int i = 1; i < samples.length; i++) {
            nearest = samples[i].distance(point) < samples[nearest].distance(point) ? i : nearest;
        }
        double u = gridU(nearest);
        double v = gridV(nearest);
        for (int step = 0; step < REFINEMENTS; step++) {
            Vec here = point(u, v);
            Vec miss = point.minus(here);
            if (miss.length() < Polylines.SAME_POINT_M) {
                break;
            }
            double deltaU = u < 0.5 ? DELTA : -DELTA;
            double deltaV = v < 0.5 ? DELTA : -DELTA;
            Vec alongU = point(u + deltaU, v).minus(here).times(1 / deltaU);
            Vec alongV = point(u, v + deltaV).minus(here).times(1 / deltaV);
            // Slight damping keeps the step finite where an edge of the surface shrinks to a point.
            double damping = 1e-9 * (alongU.dot(alongU) + alongV.dot(alongV)) + 1e-30;
            double uu = alongU.dot(alongU) + damping;
            double vv = alongV.dot(alongV) + damping;
            double uv = alongU.dot(alongV);
            u = within(u + (vv * miss.dot(alongU) - uv * miss.dot(alongV)) / (uu * vv - uv * uv), periods.x());
            v = within(v + (uu * miss.dot(alongV) - uv * miss.dot(alongU)) / (uu * vv - uv * uv), periods.y());
        }
        return new Vec(u, v, 0);
    }

    private static double within(double parameter, double period) {
        return period > 0 ? parameter - Math.floor(parameter) : Math.max(0, Math.min(1, parameter));
    }

    @Override
    public Vec point(double u, double v) {
        budget.spend((long) controls.length * knotsV.cost() + knotsU.cost());
        double[][] column = new double[controls.length][];
        for (int i = 0; i < column.length; i++) {
            column[i] = knotsV.evaluate(controls[i], within(v, periods.y()));
        }
        return Knots.unweighted(knotsU.evaluate(column, within(u, periods.x())));
    }

    @Override
    public Vec periods() {
        return periods;
    }

    @Override
    public double stepV() {
        return 1.0 / Math.min(32, knotsV.chords());
    }

    @Override
    public double stepU() {
        return 1.0 / Math.min(32, knotsU.chords());
    }
}
