package org.raincheck.equipment;

import org.raincheck.equipment.source.Sound;

/**
 * Power into one node of a fabric. Structure-borne sound feeds a room where a false wall radiates it.
 *
 * @param room the one room that gets another power than the rest, as the source is right above it or its ceiling; or -1
 * @param squaresDb its {@link Uncertainty}
 */
record Feed(int node, Sound sound, Powers power, int room, Powers inRoom, double squaresDb) {
    Feed(int node, Sound sound, Powers power, double squaresDb) {
        this(node, sound, power, -1, power, squaresDb);
    }

    Powers toward(int listener) {
        return listener == room ? inRoom : power;
    }

    /** With another into the same node. */
    Feed plus(Feed other) {
        return new Feed(
                node,
                sound,
                power.plus(other.power),
                Math.max(room, other.room),
                inRoom.plus(other.inRoom),
                Math.max(squaresDb, other.squaresDb));
    }
}
