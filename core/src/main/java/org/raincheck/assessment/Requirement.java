package org.raincheck.assessment;

import org.raincheck.building.Identity;

/**
 * The most noise that a thing may make for every room to pass.
 *
 * @param allowedDbA for a roof or a rooflight, the LIA of its laboratory test; the test's uncertainty is allowed for.
 *     For a source, its power re 1 pW; where the text gives two, the airborne one
 * @param room the one that governs
 * @param text both, as a sentence
 */
public record Requirement(double allowedDbA, Identity room, String text) {}
