package org.raincheck.ifc.geometry;

import java.util.List;

/**
 * A planar polygon in metres. The first loop is the outer one and the rest are holes; each holds x, y, z for every
 * corner, without repeating the first.
 */
public record Face(List<double[]> loops) {}
