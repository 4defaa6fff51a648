package org.raincheck.equipment.source;

import org.raincheck.settings.Setting;

/** The two ways in which a source's sound leaves it. */
public enum Sound {
    AIRBORNE("airborne", "airbornePowerDbA", "adjustAirborneDb"),
    STRUCTURE_BORNE("structure-borne", "receptionPlatePowerDbA", "adjustStructureBorneDb");

    private final String word;
    private final String totalKey;
    private final String adjustKey;

    Sound(String word, String totalKey, String adjustKey) {
        this.word = word;
        this.totalKey = totalKey;
        this.adjustKey = adjustKey;
    }

    public String word() {
        return word;
    }

    /** The key of a rule that gives this power as an A-weighted total. */
    public String totalKey() {
        return totalKey;
    }

    /** The key of a rule that changes this power alone. */
    public String adjustKey() {
        return adjustKey;
    }

    /** What a rule says under that key. */
    public double ownAdjustmentDb(Setting rule) {
        return rule.get(adjustKey).map(db -> db.number(-100, 60)).orElse(0.0);
    }

    /** All that a rule adds to this power. */
    public double adjustmentDb(Setting rule) {
        return SourceData.adjustmentDb(rule) + ownAdjustmentDb(rule);
    }
}
