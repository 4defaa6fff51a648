package org.raincheck.rain.drop;

/**
 * A drop as it meets a surface.
 *
 * @param fallSpeedMS its speed through the air, which sets its shape
 * @param normalSpeedMS the part of its velocity that is perpendicular to the surface
 */
public record Impact(double diameterMm, double fallSpeedMS, double normalSpeedMS, double slopeDeg) {
    /** On a level surface. */
    public static Impact level(double diameterMm, double speedMS) {
        return new Impact(diameterMm, speedMS, speedMS, 0);
    }

    public double radiusM() {
        return diameterMm / 2000;
    }

    public double momentumNs() {
        return Pulse.WATER_KG_M3 * 4 / 3 * Math.PI * radiusM() * radiusM() * radiusM() * normalSpeedMS;
    }

    /** Petersson's flow impedance, in N s/m (Guigou-Carter et al., Eq. 7). */
    public double flowImpedance() {
        return Pulse.WATER_KG_M3 * Math.PI * radiusM() * radiusM() * normalSpeedMS;
    }
}
