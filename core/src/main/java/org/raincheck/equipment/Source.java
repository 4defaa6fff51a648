package org.raincheck.equipment;

import org.jspecify.annotations.Nullable;
import org.raincheck.building.Appliance;
import org.raincheck.building.Identity;
import org.raincheck.equipment.source.SourceData;
import org.raincheck.equipment.source.SourceRule;
import org.raincheck.settings.Match;
import org.raincheck.settings.Setting;

/**
 * An appliance, or a source that the settings add, with the rules that apply to it.
 *
 * @param rule its own properties and every rule that picks it, merged
 * @param room the room that the settings put it in, or -1
 * @param element for a source added on a wall or floor, what picks that element
 * @param refusal why its {@code Raincheck_Input} could not be used; else empty
 */
record Source(
        Appliance appliance,
        Setting rule,
        SourceData data,
        int room,
        @Nullable Match element,
        String refusal) {
    /** The distance between the clamps of Bailhache and Villot's pipe. */
    private static final double FIXING_SPACING_M = 1.25;

    static SourceData dataOf(Setting rule, Appliance.Kind kind) {
        return SourceData.read(rule, !kind.isPipe() && !kind.isSanitary() && kind != Appliance.Kind.LIFT);
    }

    Identity identity() {
        return appliance.identity();
    }

    Appliance.Kind kind() {
        return appliance.kind();
    }

    boolean isSilent() {
        return isSet("silent");
    }

    boolean isOnFloatingFloor() {
        return isSet("onFloatingFloor");
    }

    boolean carriesWater() {
        return kind().isPipe() || kind().isSanitary();
    }

    double fixingSpacingM() {
        return rule.get("fixingSpacingM")
                .map(spacing -> spacing.number(0.1, 20))
                .orElse(FIXING_SPACING_M);
    }

    /** What a rule needs as its {@code match} to pick this source alone. */
    String match() {
        return identity().globalId().isEmpty() ? identity().name() : identity().globalId();
    }

    /** With one more rule, as advice tries it. */
    Source with(Setting change) {
        Setting changed = SourceRule.merge(rule, change);
        return new Source(appliance, changed, dataOf(changed, kind()), room, element, refusal);
    }

    private boolean isSet(String key) {
        return rule.get(key).map(Setting::flag).orElse(false);
    }
}
