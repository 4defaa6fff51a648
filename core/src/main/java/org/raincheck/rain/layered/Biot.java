package org.raincheck.rain.layered;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.construction.Material;
import org.raincheck.plate.Air;
import org.raincheck.plate.Complex;

/**
 * Biot's three waves in a porous material, with the Johnson-Champoux-Allard model of the air in its pores. The pores
 * are taken to be straight cylinders in a mineral frame, so that density and flow resistivity settle all parameters.
 */
final class Biot {
    private static final double VISCOSITY_PA_S = 1.84e-5;
    private static final double PRANDTL_NUMBER = 0.71;
    private static final double HEAT_RATIO = 1.4;
    private static final double MINERAL_KG_M3 = 2500;
    private static final double LEAST_POROSITY = 0.2;

    private Biot() {}

    static Medium medium(Material material, double omega) {
        double porosity = Math.max(LEAST_POROSITY, 1 - material.densityKgM3() / MINERAL_KG_M3);
        double resistivity = material.flowResistivityPaSM2();
        double viscousLengthSquared = 8 * VISCOSITY_PA_S / (resistivity * porosity);
        Complex airDensity = airDensity(porosity, resistivity, omega);
        Complex airModulus = airModulus(4 * viscousLengthSquared, omega).times(1 / porosity);
        Complex youngs = Complex.damped(material.youngsModulusPa(), material.lossFactor());
        Complex frameModulus = Medium.constrainedModulus(youngs, material.poissonRatio());
        double density = material.densityKgM3() + porosity * Air.DENSITY_KG_M3;
        double air = Air.DENSITY_KG_M3;

        // The squared slownesses are the roots of a s² - b s + c.
        Complex a = frameModulus.times(airModulus);
        Complex b = frameModulus.plus(airModulus).times(airDensity).plus(airModulus.times(density - 2 * air));
        Complex c = airDensity.times(density).plus(-air * air);
        Complex root = a.times(c).over(b.times(b)).times(-4).plus(1).sqrt();
        Complex half = b.times(root.plus(1)).times(0.5);
        List<Medium.Compression> compressions = new ArrayList<>();
        for (Complex slowness : List.of(half.over(a), c.over(half))) {
            Complex flow = airDensity.plus(-air).over(airDensity.minus(airModulus.times(slowness)));
            Complex wavenumberSquared = slowness.times(omega * omega);
            compressions.add(new Medium.Compression(
                    wavenumberSquared,
                    frameModulus.times(wavenumberSquared),
                    airModulus.times(flow).times(wavenumberSquared),
                    flow));
        }
        Complex shearModulus = Medium.shearModulus(youngs, material.poissonRatio());
        Medium.Shear shear = new Medium.Shear(
                c.over(airDensity).over(shearModulus).times(omega * omega),
                airDensity.plus(-air).over(airDensity));
        return new Medium(compressions, shearModulus, shear, true, true);
    }

    private static Complex airDensity(double porosity, double resistivity, double omega) {
        double inertiaToDrag = omega * Air.DENSITY_KG_M3 / (resistivity * porosity);
        Complex drag = new Complex(1, inertiaToDrag / 2).sqrt().turned(-1 / inertiaToDrag);
        return drag.plus(1).times(Air.DENSITY_KG_M3 / porosity);
    }

    private static Complex airModulus(double thermalLengthSquared, double omega) {
        double reduced = Air.DENSITY_KG_M3 * omega * PRANDTL_NUMBER * thermalLengthSquared / (8 * VISCOSITY_PA_S);
        Complex exchange =
                new Complex(1, reduced / 2).sqrt().turned(-1 / reduced).plus(1);
        return exchange.inverse()
                .times(1 - HEAT_RATIO)
                .plus(HEAT_RATIO)
                .inverse()
                .times(Air.BULK_MODULUS_PA);
    }
}
