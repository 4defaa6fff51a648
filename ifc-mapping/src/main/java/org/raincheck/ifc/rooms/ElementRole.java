package org.raincheck.ifc.rooms;

/** What an element can do for the room below it. */
enum ElementRole {
    /** Lies across rooms, and so forms their stacks: a roof, a slab, a ceiling, a rooflight. */
    SHEET,
    /** A wall or what is set into one. It keeps the rain off the strip that it stands on. */
    UPRIGHT,
    /** An unclassified object, which is taken for the roof only where there is no other. */
    UNCLASSIFIED,
    /** A beam, mullion, chimney or duct. It is no roof, but a gap that it closes is no hole. */
    GAP_FILLER,
    NONE
}
