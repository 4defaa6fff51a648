package org.raincheck.ventilation;

import java.util.Locale;
import org.raincheck.equipment.fabric.Ceilings;
import org.raincheck.spectrum.Octaves;

/** What may hide the ducts above a room, where the model does not say. */
enum VoidCeiling {
    NONE("No ceiling, or an open one"),
    TILES("Mineral tiles"),
    BOARDS("Plasterboard");

    private final String text;

    VoidCeiling(String text) {
        this.text = text;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String text() {
        return text;
    }

    /** The part of the sound in the void that reaches the room. */
    Octaves passing() {
        return switch (this) {
            case NONE -> Octaves.ALL;
            case TILES -> Octaves.meanOf(Ceilings.usualTiles());
            case BOARDS -> Octaves.meanOf(Ceilings.usualBoards());
        };
    }
}
