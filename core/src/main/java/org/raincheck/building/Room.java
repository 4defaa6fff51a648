package org.raincheck.building;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;

/**
 * A space of the model, or a room that was found between its walls, and what lies above it.
 *
 * @param useHints classification names and properties that may tell its use
 * @param inputs its {@code Raincheck_Input} properties
 * @param volumeM3 of the air in it
 * @param drawnVolumeM3 of the space as drawn, which may run up through its roof
 * @param patches the parts that rain noise reaches; the rest is under other rooms, or has nothing above it
 * @param diagnostics a {@code GAP} here means that rain may reach the room by a way that the patches miss
 */
public record Room(
        Identity identity,
        Kind kind,
        Storey storey,
        List<String> useHints,
        Map<String, String> inputs,
        @Nullable Double floorAreaM2,
        @Nullable Double volumeM3,
        @Nullable Double drawnVolumeM3,
        Outline outline,
        @Nullable Box bounds,
        List<RoofPatch> patches,
        List<Diagnostic> diagnostics) {
    /** Why a room without a volume is not assessed. */
    public static final String UNKNOWN_VOLUME = "its volume is unknown";

    /** A space that is drawn no larger than it is. */
    public Room(
            Identity identity,
            Kind kind,
            Storey storey,
            List<String> useHints,
            Map<String, String> inputs,
            @Nullable Double floorAreaM2,
            @Nullable Double volumeM3,
            Outline outline,
            @Nullable Box bounds,
            List<RoofPatch> patches,
            List<Diagnostic> diagnostics) {
        this(
                identity,
                kind,
                storey,
                useHints,
                inputs,
                floorAreaM2,
                volumeM3,
                volumeM3,
                outline,
                bounds,
                patches,
                diagnostics);
    }

    /** Not every space is a room. */
    public enum Kind {
        ROOM,
        /** A loft or roof void: rain noise passes through it to the rooms below. */
        ATTIC,
        /** A terrace, or another space meant to be open to the sky. Shields nothing. */
        OPEN_AIR,
        /** A volume around other spaces. Shields nothing. */
        GROSS_VOLUME
    }

    /** Whether it was found from walls, slabs and roofs, so that the model has no IfcSpace for it. */
    public boolean isFound() {
        return identity.entityNumber() < 0;
    }

    public Room with(List<Diagnostic> further) {
        return new Room(
                identity,
                kind,
                storey,
                useHints,
                inputs,
                floorAreaM2,
                volumeM3,
                drawnVolumeM3,
                outline,
                bounds,
                patches,
                Stream.concat(diagnostics.stream(), further.stream()).toList());
    }

    /** Plan area with no other room between it and the weather, glazing included. */
    public double roofPlanAreaM2() {
        return patches.stream()
                .filter(patch -> patch.attic() == null)
                .mapToDouble(RoofPatch::planAreaM2)
                .sum();
    }

    public double glazedPlanAreaM2() {
        return patches.stream()
                .filter(patch -> patch.attic() == null && patch.isGlazed())
                .mapToDouble(RoofPatch::planAreaM2)
                .sum();
    }

    public boolean hasVolume() {
        return volumeM3 != null && volumeM3 > 0;
    }

    /** For a room without one, in which some noise has to be judged. */
    public Diagnostic volumeGap() {
        return Diagnostic.gap(
                "volume-unknown",
                identity.globalId(),
                "Room \"" + identity.label() + "\" has no volume, so its level cannot be found.",
                "Export spaces with their 3D shape, or with base quantities.");
    }
}
