package org.raincheck.rain.advice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.raincheck.assessment.RainResult;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.base.Numbers;
import org.raincheck.brief.RoomRules;
import org.raincheck.building.Element;
import org.raincheck.building.Room;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.rain.room.ReplacingEdit;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.text.DataRow;

/**
 * A change that may lower a room's rain noise.
 *
 * @param ladders those of its measures; measures of one ladder replace each other
 * @param elements those that it changes, for every room under them
 * @param glazedShare how much of the glazed area stays
 */
record RainRemedyOption(
        List<String> ladders,
        double effort,
        String description,
        List<SettingsEdit> edits,
        List<Element> elements,
        double glazedShare) {
    static final List<DataRow> TABLE = DataRow.ofResource(RainRemedyOption.class, "remedies.csv");

    static final RainRemedyOption NONE = new RainRemedyOption(List.of(), 0, "", List.of(), List.of(), 1);

    /** Rooms for speech are rarely made drier than this. */
    private static final double SHORTEST_REVERBERATION_S = 0.4;

    /** No ceiling is proposed that leaves a room lower than this on average. Our estimate. */
    private static final double LEAST_HEADROOM_M = 2.2;

    /** Those that make sense for this room, least effort first within each ladder. None touches a build-up that was guessed. */
    static List<RainRemedyOption> open(RoomAcoustics room, RainResult rain, Catalogue catalogue) {
        return TABLE.stream()
                .flatMap(row -> of(row, room, rain, catalogue).stream())
                .toList();
    }

    /** A new ceiling takes the place of a modelled one, so a room that has one has the height for it. */
    static boolean hasHeadroom(Room room, Construction ceiling) {
        Double volumeM3 = room.volumeM3();
        Double floorM2 = room.floorAreaM2();
        boolean ceiled = room.patches().stream()
                .anyMatch(patch ->
                        patch.stack().get(patch.stack().size() - 1).element().kind() == Element.Kind.CEILING);
        return ceiled
                || volumeM3 == null
                || floorM2 == null
                || volumeM3 / floorM2
                                - ceiling.layers().stream()
                                        .mapToDouble(Layer::depthM)
                                        .sum()
                        >= LEAST_HEADROOM_M;
    }

    static boolean hasMetalSkin(RainSurface surface) {
        Construction construction = surface.assembly().construction();
        return construction.laboratory() == null && construction.layers().get(0).is(Material.Kind.METAL);
    }

    RainRemedyOption and(RainRemedyOption other) {
        return new RainRemedyOption(
                Stream.concat(ladders.stream(), other.ladders.stream()).toList(),
                effort + other.effort,
                description + ", and " + other.description,
                Stream.concat(edits.stream(), other.edits.stream()).toList(),
                Stream.concat(elements.stream(), other.elements.stream()).toList(),
                glazedShare * other.glazedShare);
    }

    private static Optional<RainRemedyOption> of(
            DataRow row, RoomAcoustics room, RainResult rain, Catalogue catalogue) {
        String roomId = room.room().identity().globalId();
        List<RainSurface> opaque = surfaces(rain, false);
        List<RainSurface> glazed = surfaces(rain, true);
        boolean knownRoof = !opaque.isEmpty() && opaque.stream().allMatch(RainRemedyOption::isKnown);
        return switch (row.text("target")) {
            case "room" ->
                Optional.of(option(row, "", List.of(edit(row, List.of(roomId))), List.of(), 1))
                        .filter(unused -> knownRoof
                                && (!row.text("key").equals("ceiling")
                                        || hasHeadroom(room.room(), catalogue.construction(row.text("value")))));
            case "metal" -> changing(row, opaque.stream().filter(RainRemedyOption::hasMetalSkin));
            case "glazing" -> changing(row, glazed.stream());
            case "glazed-area" ->
                Optional.of(option(row, "", List.of(), List.of(), row.number("value")))
                        .filter(unused -> !opaque.isEmpty()
                                && !glazed.isEmpty()
                                && glazed.stream().allMatch(RainRemedyOption::isKnown));
            case "reverberation" ->
                drier(row, roomId, Numbers.round(room.reverberationTimeS().value() * row.number("value"), 1))
                        .filter(unused -> rain.surfaces().stream().allMatch(RainRemedyOption::isKnown));
            default -> throw row.error("unknown target.");
        };
    }

    private static boolean isKnown(RainSurface surface) {
        return surface.assembly().basis() != Basis.ASSUMED;
    }

    private static Optional<RainRemedyOption> changing(DataRow row, Stream<RainSurface> surfaces) {
        List<Element> elements = surfaces.filter(RainRemedyOption::isKnown)
                .map(RainSurface::element)
                .distinct()
                .toList();
        List<String> globalIds = elements.stream()
                .map(element -> element.identity().globalId())
                .distinct()
                .sorted()
                .toList();
        return elements.isEmpty()
                ? Optional.empty()
                : Optional.of(option(row, "", List.of(edit(row, globalIds)), elements, 1));
    }

    private static SettingsEdit edit(DataRow row, List<String> globalIds) {
        return new SettingsEdit(
                "assemblies", globalIds, ReplacingEdit.values(Map.of(row.text("key"), row.text("value"))));
    }

    private static Optional<RainRemedyOption> drier(DataRow row, String roomId, double timeS) {
        SettingsEdit edit = new SettingsEdit(RoomRules.SECTION, roomId, Map.of(row.text("key"), timeS));
        return Optional.of(option(
                        row,
                        " for a reverberation time of " + Numbers.fixed(timeS, 1) + " s",
                        List.of(edit),
                        List.of(),
                        1))
                .filter(unused -> timeS >= SHORTEST_REVERBERATION_S);
    }

    private static RainRemedyOption option(
            DataRow row, String detail, List<SettingsEdit> edits, List<Element> elements, double glazedShare) {
        return new RainRemedyOption(
                List.of(row.text("ladder")),
                row.number("effort"),
                row.text("description") + detail,
                edits,
                elements,
                glazedShare);
    }

    private static List<RainSurface> surfaces(RainResult rain, boolean glazed) {
        return rain.surfaces().stream()
                .filter(surface -> surface.element().kind() != Element.Kind.WALL
                        && surface.element().kind() != Element.Kind.DOOR)
                .filter(surface -> (surface.element().kind() == Element.Kind.GLAZING) == glazed)
                .toList();
    }
}
