package org.raincheck.assessment;

import org.raincheck.assembly.Assembly;
import org.raincheck.building.Element;
import org.raincheck.noise.RoofNoise;
import org.raincheck.spectrum.Spectrum;

/**
 * One wetted surface's part in a room's rain noise.
 *
 * @param element the one that the rain strikes
 * @param level the sound pressure level that it alone causes in the room
 */
public record RainSurface(
        Element element, Assembly assembly, double areaM2, double slopeDeg, RoofNoise noise, Spectrum level) {}
