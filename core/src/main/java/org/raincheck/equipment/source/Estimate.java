package org.raincheck.equipment.source;

/**
 * What a source may give where it has no data.
 *
 * @param structureBorne on the reception plate of EN 15657, when it is rigidly fixed
 * @param mountable whether it is a machine, which may stand on resilient mounts
 * @param basis where the figures come from
 */
public record Estimate(PowerRange airborne, PowerRange structureBorne, boolean mountable, Habits habits, String basis) {
    public PowerRange of(Sound sound) {
        return sound == Sound.AIRBORNE ? airborne : structureBorne;
    }

    /** A machine's airborne power moves the likeliest structure-borne one. It rules out nothing louder: a casing hides much. */
    Estimate given(double airborneDbA) {
        if (!mountable || !Double.isFinite(airborneDbA)) {
            return this;
        }
        PowerRange moved = PowerRange.of(
                Math.min(structureBorne.quietestDbA(), airborneDbA - 10),
                airborneDbA - 10,
                Math.max(airborneDbA - 10, structureBorne.loudestDbA()));
        return new Estimate(airborne, moved, true, habits, basis);
    }
}
