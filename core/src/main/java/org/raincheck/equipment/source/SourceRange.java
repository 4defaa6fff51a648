package org.raincheck.equipment.source;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.raincheck.settings.Setting;

/**
 * A source's data as they are given, and completed by each end and the middle of its estimate. Where nothing is
 * missing, the four are one.
 *
 * @param rule the source's own properties and every rule that picks it, merged
 * @param estimate before its data bear on it
 */
public record SourceRange(
        Setting rule,
        Estimate estimate,
        SourceData given,
        SourceData quietest,
        SourceData likeliest,
        SourceData loudest) {
    /** The natural frequency of the rubber mounts that a machine may turn out to have. */
    public static final int RUBBER_MOUNTS_HZ = 12;

    public static SourceRange of(Setting rule, Estimate estimate) {
        SourceData given = SourceData.read(rule, estimate.habits());
        SourceRange bare = new SourceRange(rule, estimate, given, given, given, given);
        return !bare.isOpen()
                ? bare
                : new SourceRange(
                        rule,
                        estimate,
                        given,
                        bare.completed(PowerRange::quietestDbA, bare.mayHaveMounts()),
                        bare.completed(PowerRange::likeliestDbA, false),
                        bare.completed(PowerRange::loudestDbA, false));
    }

    /** With one more rule. */
    public SourceRange with(Setting change) {
        return of(SourceRule.merge(rule, change), estimate);
    }

    /** Whether this power is neither given nor declared negligible. */
    public boolean isOpen(Sound sound) {
        return sound == Sound.AIRBORNE ? given.lacksAirborne() : given.lacksStructureBorne();
    }

    public boolean isOpen() {
        return given.lacksAirborne() || given.lacksStructureBorne();
    }

    /** What this power may be, if it is open. */
    public PowerRange range(Sound sound) {
        Strength airborne = given.airborne();
        return (airborne == null
                        ? estimate
                        : estimate.given(Math.max(
                                        airborne.stated().totalDbA(),
                                        airborne.padded().totalDbA())
                                - Sound.AIRBORNE.adjustmentDb(rule)))
                .of(sound);
    }

    public boolean statesMounts() {
        return Mounts.KEYS.stream().anyMatch(key -> rule.get(key).isPresent());
    }

    /** Structure-borne data are taken as the source is installed, so only an estimate leaves its mounts open. */
    public boolean mayHaveMounts() {
        return estimate.mountable() && given.lacksStructureBorne() && !statesMounts();
    }

    /** The keys that give each open power at one reading. */
    public Map<String, String> keys(ToIntFunction<PowerRange> reading, boolean onMounts) {
        Map<String, String> keys = new LinkedHashMap<>();
        for (Sound sound : Sound.values()) {
            if (isOpen(sound)) {
                keys.put(sound.totalKey(), Integer.toString(reading.applyAsInt(range(sound))));
            }
        }
        if (onMounts) {
            keys.put("mountFrequencyHz", Integer.toString(RUBBER_MOUNTS_HZ));
        }
        return keys;
    }

    private SourceData completed(ToIntFunction<PowerRange> reading, boolean onMounts) {
        Setting completion = Setting.group(rule.key(), rule.place(), keys(reading, onMounts));
        return SourceData.read(SourceRule.merge(rule, completion), estimate.habits());
    }
}
