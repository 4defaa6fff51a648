package org.raincheck.ifc.geometry;

import java.util.Arrays;
import org.raincheck.ifc.step.Entity;

/** One direction of a B-spline. Parameters run from 0 to 1, and control points are x, y, z times their weight, and it. */
final class Knots {
    private static final int HIGHEST_DEGREE = 25;

    private final int degree;
    private final int count;
    private final double[] knots;

    private Knots(int degree, int count, double[] knots) {
        this.degree = degree;
        this.count = count;
        this.knots = knots;
    }

    /** Without knots, as in the Bézier curves of IFC2X3, each piece takes as many points as the degree. */
    static Knots of(Entity spline, int degreeIndex, int count, int multiplicityIndex, int knotIndex) {
        int degree = (int) Attributes.number(spline, degreeIndex);
        if (degree < 1 || degree > HIGHEST_DEGREE || count <= degree) {
            throw Attributes.invalid(spline, degreeIndex);
        }
        double[] knots = new double[count + degree + 1];
        if (!spline.type().endsWith("WITHKNOTS")) {
            for (int i = degree + 1; i < knots.length; i++) {
                int piece = i < count ? (i - 1) / degree : (count + degree - 2) / degree;
                knots[i] = piece;
            }
            return new Knots(degree, count, knots);
        }
        double[] multiplicities = spline.numbers(multiplicityIndex);
        double[] values = spline.numbers(knotIndex);
        int filled = 0;
        for (int i = 0; i < values.length && values.length == multiplicities.length; i++) {
            if (multiplicities[i] < 1
                    || multiplicities[i] > knots.length - filled
                    || (i > 0 && values[i] < values[i - 1])) {
                throw Attributes.invalid(spline, knotIndex);
            }
            Arrays.fill(knots, filled, filled + (int) multiplicities[i], values[i]);
            filled += (int) multiplicities[i];
        }
        double range = knots[count] - knots[degree];
        if (filled != knots.length || !(range > 0 && Double.isFinite(range))) {
            throw Attributes.invalid(spline, knotIndex);
        }
        return new Knots(degree, count, knots);
    }

    /** Weights count only if the spline is rational. */
    static double[][] weighted(Entity spline, double[] points, double[] weights) {
        double[][] controls = new double[points.length / 3][];
        boolean rational = spline.type().contains("RATIONAL");
        for (int i = 0; i < controls.length; i++) {
            double w = !rational ? 1 : weights.length == controls.length ? weights[i] : 0;
            if (!(w > 1e-12 && w < 1e12)) {
                throw new UnreadableItem(spline, "has missing or damaged weights");
            }
            controls[i] = new double[] {w * points[3 * i], w * points[3 * i + 1], w * points[3 * i + 2], w};
        }
        return controls;
    }

    static Vec unweighted(double[] control) {
        return Vec.at(control, 0).times(1 / control[3]);
    }

    /** Enough chords to follow the curve. */
    int chords() {
        return degree == 1 ? count - 1 : Math.max(16, Math.min(256, 6 * (count - degree)));
    }

    /** Arithmetic steps for one point. */
    int cost() {
        return count + 10 * degree * degree;
    }

    /** From the file's own parameter. */
    double fraction(double parameter) {
        return Math.max(0, Math.min(1, (parameter - knots[degree]) / (knots[count] - knots[degree])));
    }

    /** By de Boor's algorithm. */
    double[] evaluate(double[][] controls, double fraction) {
        double t = knots[degree] + fraction * (knots[count] - knots[degree]);
        int span = degree;
        while (span < count - 1 && knots[span + 1] <= t && knots[span + 1] < knots[count]) {
            span++;
        }
        double[][] d = new double[degree + 1][];
        for (int j = 0; j <= degree; j++) {
            d[j] = controls[span - degree + j].clone();
        }
        for (int r = 1; r <= degree; r++) {
            for (int j = degree; j >= r; j--) {
                double low = knots[span - degree + j];
                double width = knots[span + 1 + j - r] - low;
                double alpha = width > 0 ? (t - low) / width : 0;
                for (int k = 0; k < 4; k++) {
                    d[j][k] = (1 - alpha) * d[j - 1][k] + alpha * d[j][k];
                }
            }
        }
        return d[degree];
    }

    /** The curve between two fractions, in either order. One of first degree is its own control polygon. */
    double[] points(double[][] controls, double from, double to) {
        boolean polygon = degree == 1 && from == 0 && to == 1;
        int chords = chords();
        double[] points = new double[3 * chords + 3];
        for (int i = 0; i <= chords; i++) {
            unweighted(polygon ? controls[i] : evaluate(controls, from + (to - from) * i / chords))
                    .put(points, 3 * i);
        }
        return points;
    }
}
