package org.raincheck.ifc.rooms;

/** What a line of sight can meet. */
sealed interface SightTarget permits FabricElement, Space {}
