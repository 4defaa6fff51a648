package org.raincheck.assembly;

/** How much of an element the model leaves open, the most first. */
public enum OpenScope {
    BUILD_UP,
    /** What one of its layers is. */
    MATERIAL,
    /** How thick one of its layers is. */
    THICKNESS
}
