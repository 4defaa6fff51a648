package org.raincheck.report.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Identity;

/**
 * A body with upright sides and a flat, perhaps sloping, top. Everything in the scene is one.
 *
 * @param storey the index of the scene's storey with which it is hidden
 * @param rings its plan, filled by the even-odd rule; for each corner x, y, the lower z and the upper z, in metres from
 *     the scene's origin
 */
public record Solid(Kind kind, Look look, int storey, Subject subject, List<double[]> rings) {
    /** How many numbers make a corner. */
    public static final int STRIDE = 4;

    public static final int LOW = 2;
    public static final int HIGH = 3;

    /** How it is drawn. */
    public enum Kind {
        /** Has a floor and no top, so that one can look in. */
        ROOM,
        /** The same, but it has no verdict and is hidden with the roofs. */
        ATTIC,
        ROOF,
        /** A source, a duct or a terminal. It shows faintly through what lies just in front of it. */
        SERVICE
    }

    /**
     * What a click on it selects.
     *
     * @param room the index in the assessment of the room that it is, covers or stands in, or {@link #NO_ROOM}
     * @param element null for a room
     * @param caption what it is, in a line; empty for a room
     */
    public record Subject(int room, @Nullable Identity element, String caption) {
        public static final int NO_ROOM = -1;
    }

    /** Which z of a corner its one drawn end has: the floor of a room, or the top of anything else. */
    public int capOffset() {
        return kind == Kind.ROOM || kind == Kind.ATTIC ? LOW : HIGH;
    }
}
