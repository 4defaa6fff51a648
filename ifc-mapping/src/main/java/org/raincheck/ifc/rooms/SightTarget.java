package org.raincheck.ifc.rooms;

/** What a line of sight can meet. */
sealed interface SightTarget permits FabricElement, Space, SightTarget.Probe {
    /** The owner of a body that is only looked from. */
    enum Probe implements SightTarget {
        PROBE
    }
}
