package org.raincheck.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.InputException;
import org.raincheck.base.Origin;
import org.raincheck.base.Sourced;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.criteria.Limit;
import org.raincheck.criteria.Scheme;
import org.raincheck.criteria.Thresholds;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsChange;
import org.raincheck.spectrum.Bands;
import org.raincheck.text.Vocabulary;
import org.raincheck.use.Finishes;
import org.raincheck.use.RoomUses;

/** Settles one room's use, reverberation time and limit: from the settings, else its input properties, else by inference. */
final class RoomReader {
    private static final List<String> KEYS = List.of("match", "use", "reverberationTimeS", "finishes", "limit");

    /** An ordinary furnished room, for a scheme that gives its default use no time. Our estimate. */
    private static final double UNLISTED_TIME_S = 0.8;

    private static final double SMALLEST_OCCUPIED_M2 = 10;
    private static final double LOWEST_OCCUPIED_M = 2;

    private final Room room;
    private final Setting rule;
    private final Setting inputs;
    private final Scheme criteria;
    private final RoomUses uses;
    private final List<Diagnostic> diagnostics;

    private RoomReader(Room room, Setting rule, Scheme criteria, RoomUses uses) {
        this.room = room;
        this.rule = rule;
        this.inputs = Setting.group(
                "Raincheck_Input", "Raincheck_Input of " + room.identity().label(), room.inputs());
        this.criteria = criteria;
        this.uses = uses;
        this.diagnostics = new ArrayList<>(room.diagnostics());
    }

    static RoomBrief read(Room room, Setting rule, Scheme criteria, RoomUses uses) {
        RoomReader reader = new RoomReader(room, rule, criteria, uses);
        Sourced<String> use = reader.use();
        reader.noteContradiction(use);
        Optional<Sourced<Optional<Limit>>> own = reader.stated("limit", "RainLimit", RoomReader::ownLimit);
        Optional<Limit> limit = own.map(Sourced::value).orElseGet(() -> criteria.limit(use.value(), room.volumeM3()));
        if (limit.isPresent() && (room.kind() == Room.Kind.OPEN_AIR || room.kind() == Room.Kind.GROSS_VOLUME)) {
            reader.diagnostics.add(limitOutsideRoom(room));
        }
        return new RoomBrief(reader.acoustics(use), limit, own.isPresent(), reader.diagnostics);
    }

    /** Refuses a bad value even in a rule that picks no room. */
    static void validate(Setting rule, RoomUses uses) {
        rule.allowOnly(KEYS);
        rule.get("use").ifPresent(uses::id);
        rule.get("reverberationTimeS").ifPresent(RoomReader::seconds);
        rule.get("finishes").ifPresent(Finishes::from);
        rule.get("limit").ifPresent(RoomReader::ownLimit);
    }

    private Sourced<String> use() {
        return stated("use", "Use", uses::id).orElseGet(this::inferredUse);
    }

    /** A use of the settings, where the model gives the room another. */
    private void noteContradiction(Sourced<String> use) {
        if (use.origin() != Origin.SETTINGS) {
            return;
        }
        Sourced<String> modelled = inputs.get("Use")
                .flatMap(value -> uses.idOf(value.text()))
                .map(id -> new Sourced<>(id, Origin.INPUT_PROPERTY))
                .orElseGet(this::inferredUse);
        if (modelled.origin() != Origin.ASSUMED && !modelled.value().equals(use.value())) {
            diagnostics.add(SettingsChange.contradiction(
                    room.identity().globalId(),
                    "The settings give room \"" + room.identity().label() + "\" the use " + use.value() + ", but "
                            + modelled.origin().phrase() + " says " + modelled.value() + "."));
        }
    }

    private Sourced<String> inferredUse() {
        Identity identity = room.identity();
        Optional<Sourced<String>> named = firstUse(Stream.of(identity.longName(), identity.name()), Origin.NAME);
        Optional<Sourced<String>> hinted = firstUse(hints(), Origin.MODEL);
        String name = identity.longName().isBlank() ? identity.name() : identity.longName();
        Sourced<String> unknown = new Sourced<>(criteria.defaultUse(), Origin.ASSUMED);
        boolean usable = couldBeOccupied()
                && inputs.get("Kind")
                        .filter(kind -> room.kind() == Room.Kind.ATTIC)
                        .isEmpty();
        Optional<Sourced<String>> suggested = named.or(() -> hinted);
        if (usable && suggested.filter(use -> !uses.isOccupied(use.value())).isPresent()) {
            // One word must not exempt a room: some text has to be clear, and none may say that people stay.
            boolean contradicted =
                    hints().flatMap(hint -> uses.guess(hint).stream()).anyMatch(uses::isOccupied);
            boolean clear = named.isPresent() ? isClearOrConfirmed(name) : hasClearUse(hints());
            if (contradicted || !clear) {
                // A hint that is merely unclear says nothing.
                suggested = contradicted || named.isPresent() ? Optional.of(unknown) : Optional.empty();
            }
        }
        return switch (room.kind()) {
            case ROOM -> suggested.orElse(unknown);
            case ATTIC ->
                suggested.orElse(
                        usable && uses.isAmbiguous(name) ? unknown : new Sourced<>(RoomUses.VOID, Origin.MODEL));
            case OPEN_AIR -> new Sourced<>(RoomUses.OUTDOOR, Origin.MODEL);
            case GROSS_VOLUME -> new Sourced<>(RoomUses.VOID, Origin.MODEL);
        };
    }

    /** Revit names a space's type after the space, which confirms nothing. */
    private boolean isClearOrConfirmed(String name) {
        return isClear(name)
                || hasClearUse(hints().filter(hint -> !Vocabulary.fold(hint).contains(Vocabulary.fold(name))));
    }

    private boolean hasClearUse(Stream<String> texts) {
        return texts.anyMatch(text -> uses.guess(text).isPresent() && isClear(text));
    }

    private boolean isClear(String text) {
        return !uses.isAmbiguous(text) && !uses.hasUnknownWord(text);
    }

    private Stream<String> hints() {
        return Stream.concat(room.useHints().stream(), Stream.of(room.identity().typeName()));
    }

    private boolean couldBeOccupied() {
        Double floorM2 = room.floorAreaM2();
        Double volumeM3 = room.volumeM3();
        return floorM2 != null
                && floorM2 >= SMALLEST_OCCUPIED_M2
                && (volumeM3 == null || volumeM3 >= LOWEST_OCCUPIED_M * floorM2);
    }

    private Optional<Sourced<String>> firstUse(Stream<String> texts, Origin origin) {
        return texts.flatMap(text -> uses.guess(text).stream()).findFirst().map(id -> new Sourced<>(id, origin));
    }

    private RoomAcoustics acoustics(Sourced<String> use) {
        Optional<List<Double>> fromFinishes =
                rule.get("finishes").flatMap(group -> Finishes.from(group).reverberationTimesS(room));
        if (fromFinishes.isPresent() && rule.get("reverberationTimeS").isEmpty()) {
            List<Double> timesS = fromFinishes.get();
            double midS = Stream.of(500, 1000, 2000)
                            .mapToDouble(hz -> timesS.get(Bands.indexOf(hz)))
                            .sum()
                    / 3;
            return new RoomAcoustics(room, use, new Sourced<>(midS, Origin.SETTINGS), timesS);
        }
        return new RoomAcoustics(
                room,
                use,
                stated("reverberationTimeS", "ReverberationTime", RoomReader::seconds)
                        .orElseGet(() -> requiredTimeS(use)));
    }

    // A hall of unknown use must not get the short time of a classroom, which would understate its level.
    private Sourced<Double> requiredTimeS(Sourced<String> use) {
        Optional<Double> requiredS = criteria.reverberationTimeS(use.value(), room.volumeM3());
        if (requiredS.isPresent() && use.origin() != Origin.ASSUMED) {
            return new Sourced<>(requiredS.get(), Origin.CRITERIA);
        }
        double usualS = criteria.reverberationTimeS(criteria.defaultUse(), room.volumeM3())
                .orElse(UNLISTED_TIME_S);
        return new Sourced<>(Math.max(usualS, Finishes.usualTimeS(room)), Origin.ASSUMED);
    }

    /** The user has given a use or a limit to a space whose roof was never looked for. */
    private static Diagnostic limitOutsideRoom(Room space) {
        return Diagnostic.gap(
                "limit-without-room",
                space.identity().globalId(),
                "Space \"" + space.identity().label() + "\" is given a use or a limit, but is read as "
                        + (space.kind() == Room.Kind.OPEN_AIR ? "open air." : "a gross volume."),
                "If it is a room, give it the Raincheck_Input property Kind = room. If not, set its limit to none.");
    }

    // A slip in the model should not stop the check of every other room, as a slip in the settings does.
    private <T> Optional<Sourced<T>> stated(String key, String property, Function<Setting, T> reader) {
        Optional<Sourced<T>> fromSettings =
                rule.get(key).map(value -> new Sourced<>(reader.apply(value), Origin.SETTINGS));
        try {
            return fromSettings.or(() -> inputs.get(property)
                    .or(() -> inputs.get(key))
                    .map(value -> new Sourced<>(reader.apply(value), Origin.INPUT_PROPERTY)));
        } catch (InputException e) {
            diagnostics.add(Diagnostic.gap(
                    "room-input-invalid",
                    room.identity().globalId(),
                    String.valueOf(e.getMessage()),
                    "Correct the property in the authoring tool, or give the value under rooms in the settings."));
            return Optional.empty();
        }
    }

    private static double seconds(Setting value) {
        return value.number(0.1, 20);
    }

    private static Optional<Limit> ownLimit(Setting value) {
        return value.parsed(Thresholds::parse).map(Limit::own);
    }
}
