package org.raincheck.equipment.fabric;

/** The ways to read all of a building's guessed walls and floors at once. Each is solved as a fabric of its own. */
public enum FabricReading {
    LIKELIEST,
    LIGHT,
    /** Light walls on heavy floors, which is the commonest mix and need not lie between the others. */
    LIGHT_WALLS,
    HEAVY
}
