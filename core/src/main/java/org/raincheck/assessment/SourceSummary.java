package org.raincheck.assessment;

import org.jspecify.annotations.Nullable;
import org.raincheck.building.Identity;
import org.raincheck.building.Point;

/**
 * A piece of service equipment, as schedules list it.
 *
 * @param identity for a source that only the settings add, its file index is -1 and its GlobalId is empty
 * @param kind such as {@code pump} or {@code waste-pipe}
 * @param support the wall or floor that carries it
 * @param data where its noise data comes from; null if it has none
 * @param allowedPowerDbA the highest installed power with which every room meets its limit, in dB(A) re 1 pW
 */
public record SourceSummary(
        Identity identity,
        String kind,
        String storey,
        @Nullable Point position,
        @Nullable Identity room,
        @Nullable Identity support,
        @Nullable String data,
        @Nullable Double installedPowerDbA,
        @Nullable Double allowedPowerDbA) {}
