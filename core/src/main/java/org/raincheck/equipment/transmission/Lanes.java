package org.raincheck.equipment.transmission;

import java.util.function.IntUnaryOperator;

/**
 * The power through one node from each of eight sources, which are solved side by side. They are fields, not an array,
 * since Java's quick compiler checks every index and uses no vector instructions.
 */
final class Lanes {
    static final int COUNT = 8;

    /** Keeps values out of the subnormal range, where arithmetic is slow. */
    private static final float LEAST = 1e-25f;

    /** A change from one band to the next is expected to repeat, up to this factor. */
    private static final float MOST_GROWTH = 2;

    private float a;
    private float b;
    private float c;
    private float d;
    private float e;
    private float f;
    private float g;
    private float h;

    float get(int lane) {
        return switch (lane) {
            case 0 -> a;
            case 1 -> b;
            case 2 -> c;
            case 3 -> d;
            case 4 -> e;
            case 5 -> f;
            case 6 -> g;
            default -> h;
        };
    }

    /** One watt from each source that feeds this node. */
    static Lanes inputAt(int node, int[] sources) {
        IntUnaryOperator watts = lane -> sources[lane % sources.length] == node ? 1 : 0;
        Lanes input = new Lanes();
        input.a = watts.applyAsInt(0);
        input.b = watts.applyAsInt(1);
        input.c = watts.applyAsInt(2);
        input.d = watts.applyAsInt(3);
        input.e = watts.applyAsInt(4);
        input.f = watts.applyAsInt(5);
        input.g = watts.applyAsInt(6);
        input.h = watts.applyAsInt(7);
        return input;
    }

    void add(Lanes other, float factor) {
        a += factor * other.a;
        b += factor * other.b;
        c += factor * other.c;
        d += factor * other.d;
        e += factor * other.e;
        f += factor * other.f;
        g += factor * other.g;
        h += factor * other.h;
    }

    /**
     * Moves toward the input and the neighbours' parts, by this factor of the way.
     *
     * @return whether any value was further from there than the tolerated part of it, with the floor added to it.
     *     A tolerance of 0 skips that test
     */
    boolean relax(
            Lanes input, Lanes[] neighbours, float[] weights, int first, float factor, float tolerance, float floor) {
        float toA = input.a;
        float toB = input.b;
        float toC = input.c;
        float toD = input.d;
        float toE = input.e;
        float toF = input.f;
        float toG = input.g;
        float toH = input.h;
        for (int n = 0; n < neighbours.length; n++) {
            Lanes from = neighbours[n];
            float weight = weights[first + n];
            toA += weight * from.a;
            toB += weight * from.b;
            toC += weight * from.c;
            toD += weight * from.d;
            toE += weight * from.e;
            toF += weight * from.f;
            toG += weight * from.g;
            toH += weight * from.h;
        }
        boolean moved = tolerance > 0
                && (size(toA - a) > tolerance * (toA + floor)
                        || size(toB - b) > tolerance * (toB + floor)
                        || size(toC - c) > tolerance * (toC + floor)
                        || size(toD - d) > tolerance * (toD + floor)
                        || size(toE - e) > tolerance * (toE + floor)
                        || size(toF - f) > tolerance * (toF + floor)
                        || size(toG - g) > tolerance * (toG + floor)
                        || size(toH - h) > tolerance * (toH + floor));
        // An overshoot below zero is mirrored, which needs no branch.
        a = size(a + factor * (toA - a)) + LEAST;
        b = size(b + factor * (toB - b)) + LEAST;
        c = size(c + factor * (toC - c)) + LEAST;
        d = size(d + factor * (toD - d)) + LEAST;
        e = size(e + factor * (toE - e)) + LEAST;
        f = size(f + factor * (toF - f)) + LEAST;
        g = size(g + factor * (toG - g)) + LEAST;
        h = size(h + factor * (toH - h)) + LEAST;
        return moved;
    }

    /** Becomes a guess for the next band, from the band before. That in turn takes the present values. */
    void extrapolate(Lanes before) {
        Lanes now = new Lanes();
        now.add(this, 1);
        a *= growth(before.a, a);
        b *= growth(before.b, b);
        c *= growth(before.c, c);
        d *= growth(before.d, d);
        e *= growth(before.e, e);
        f *= growth(before.f, f);
        g *= growth(before.g, g);
        h *= growth(before.h, h);
        before.a = now.a;
        before.b = now.b;
        before.c = now.c;
        before.d = now.d;
        before.e = now.e;
        before.f = now.f;
        before.g = now.g;
        before.h = now.h;
    }

    private static float growth(float before, float now) {
        return before == 0 ? 1 : now > MOST_GROWTH * before ? MOST_GROWTH : now / before;
    }

    /** The quick compiler has an instruction for doubles alone. */
    private static float size(float value) {
        return (float) Math.abs((double) value);
    }
}
