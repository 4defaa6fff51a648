package org.raincheck.rain.room;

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
import org.raincheck.settings.SettingsEdit;
import org.raincheck.text.DataRow;

/**
 * A change that may lower a room's rain noise.
 *
 * @param ladder measures of one ladder replace each other
 * @param glazedShare how much of the glazed area stays
 */
record RainRemedyOption(
        String ladder, double effort, String description, List<SettingsEdit> edits, double glazedShare) {
    private static final List<DataRow> TABLE = DataRow.ofResource(RainRemedyOption.class, "remedies.csv");

    /** Rooms for speech are rarely made drier than this. */
    private static final double SHORTEST_REVERBERATION_S = 0.4;

    /** Those that make sense for this room, least effort first within each ladder. */
    static List<RainRemedyOption> open(RoomAcoustics room, RainResult rain) {
        return TABLE.stream().flatMap(row -> of(row, room, rain).stream()).toList();
    }

    RainRemedyOption and(RainRemedyOption other) {
        return new RainRemedyOption(
                ladder + "+" + other.ladder,
                effort + other.effort,
                description + ", and " + other.description,
                Stream.concat(edits.stream(), other.edits.stream()).toList(),
                glazedShare * other.glazedShare);
    }

    private static Optional<RainRemedyOption> of(DataRow row, RoomAcoustics room, RainResult rain) {
        String roomId = room.room().identity().globalId();
        List<String> opaque = elementIds(rain, false);
        List<String> glazed = elementIds(rain, true);
        return switch (row.text("target")) {
            case "room" -> editing(row, opaque.isEmpty() ? List.of() : List.of(roomId));
            case "opaque" -> editing(row, opaque);
            case "glazing" -> editing(row, glazed);
            case "glazed-area" ->
                Optional.of(measure(row, "", List.of(), row.number("value")))
                        .filter(unused -> !opaque.isEmpty() && !glazed.isEmpty());
            case "reverberation" ->
                drier(row, roomId, Numbers.round(room.reverberationTimeS().value() * row.number("value"), 1));
            default -> throw row.error("unknown target.");
        };
    }

    private static Optional<RainRemedyOption> editing(DataRow row, List<String> globalIds) {
        // A construction takes the place of whatever an earlier rule for that element stated.
        Map<String, Object> values = row.text("key").equals("construction")
                ? Map.of(
                        "construction",
                        row.text("value"),
                        "layers",
                        "",
                        "laboratory",
                        "",
                        "laboratoryRain",
                        "",
                        "laboratorySlope",
                        "")
                : Map.of(row.text("key"), row.text("value"));
        List<SettingsEdit> edits = globalIds.stream()
                .map(id -> new SettingsEdit("assemblies", id, values))
                .toList();
        return edits.isEmpty() ? Optional.empty() : Optional.of(measure(row, "", edits, 1));
    }

    private static Optional<RainRemedyOption> drier(DataRow row, String roomId, double timeS) {
        SettingsEdit edit = new SettingsEdit(RoomRules.SECTION, roomId, Map.of(row.text("key"), timeS));
        return Optional.of(measure(
                        row, " for a reverberation time of " + Numbers.fixed(timeS, 1) + " s", List.of(edit), 1))
                .filter(unused -> timeS >= SHORTEST_REVERBERATION_S);
    }

    private static RainRemedyOption measure(DataRow row, String detail, List<SettingsEdit> edits, double glazedShare) {
        return new RainRemedyOption(
                row.text("ladder"), row.number("effort"), row.text("description") + detail, edits, glazedShare);
    }

    private static List<String> elementIds(RainResult rain, boolean glazed) {
        return rain.surfaces().stream()
                .map(RainSurface::element)
                .filter(element -> element.kind() != Element.Kind.WALL && element.kind() != Element.Kind.DOOR)
                .filter(element -> (element.kind() == Element.Kind.GLAZING) == glazed)
                .map(element -> element.identity().globalId())
                .distinct()
                .toList();
    }
}
