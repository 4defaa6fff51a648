package org.raincheck.rain.sea;

import java.util.List;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.construction.Material.Kind;
import org.raincheck.plate.Air;
import org.raincheck.plate.Complex;

/**
 * The transfer matrix of a core that is squeezed straight across: pressure and displacement at its upper face are
 * [a b; c d] times those at its lower face.
 */
record CoreMatrix(Complex a, Complex b, Complex c, Complex d) {
    /** Some 350 dB. More could overflow, and changes nothing. */
    private static final double MOST_NEPERS = 40;

    static CoreMatrix of(List<Layer> layers, double hz, double leastLossFactor) {
        double omega = 2 * Math.PI * hz;
        CoreMatrix product = new CoreMatrix(Complex.ONE, Complex.ZERO, Complex.ZERO, Complex.ONE);
        double nepersLeft = MOST_NEPERS;
        for (Layer layer : layers) {
            Material material = layer.material();
            Complex modulus = Complex.damped(modulusPa(material), Math.max(leastLossFactor, material.lossFactor()));
            Complex wavenumber =
                    modulus.inverse().times(material.densityKgM3()).sqrt().times(omega);
            double phase = wavenumber.re() * layer.thicknessM();
            double nepers = Math.min(nepersLeft, -wavenumber.im() * layer.thicknessM());
            nepersLeft -= nepers;
            Complex cosine = new Complex(Math.cos(phase) * Math.cosh(nepers), Math.sin(phase) * Math.sinh(nepers));
            Complex sine = new Complex(Math.sin(phase) * Math.cosh(nepers), -Math.cos(phase) * Math.sinh(nepers));
            Complex stiffness = modulus.times(wavenumber);
            product = product.times(
                    new CoreMatrix(cosine, sine.times(stiffness).times(-1), sine.over(stiffness), cosine));
        }
        return product;
    }

    /** The pressure on the upper leaf for a displacement of 1 of the lower, given each leaf's dynamic stiffness. */
    Complex load(Complex upper, Complex lower) {
        return a.times(lower).plus(b).plus(upper.times(upperDisplacement(lower)));
    }

    /** For a displacement of 1 of the lower leaf. */
    Complex upperDisplacement(Complex lower) {
        return c.times(lower).plus(d);
    }

    /** A wide layer cannot bulge sideways, and the air in its pores cannot escape. */
    private static double modulusPa(Material material) {
        double poisson = material.poissonRatio();
        return material.youngsModulusPa() * (1 - poisson) / ((1 + poisson) * (1 - 2 * poisson))
                + (material.kind() == Kind.POROUS ? Air.BULK_MODULUS_PA : 0);
    }

    private CoreMatrix times(CoreMatrix next) {
        return new CoreMatrix(
                a.times(next.a).plus(b.times(next.c)),
                a.times(next.b).plus(b.times(next.d)),
                c.times(next.a).plus(d.times(next.c)),
                c.times(next.b).plus(d.times(next.d)));
    }
}
