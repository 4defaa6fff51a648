package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Numbers;
import org.raincheck.building.Room;
import org.raincheck.equipment.source.Contact;
import org.raincheck.equipment.source.PowerRange;
import org.raincheck.equipment.source.Sound;
import org.raincheck.equipment.source.SourceData;
import org.raincheck.equipment.transmission.Transfer;
import org.raincheck.text.Words;

/** What is missing or doubtful about the sources. Sources of one kind share one diagnostic. */
final class SourceFindings {
    private static final int NAMES_SHOWN = 4;

    /** A support further away than this was reached by hangers or a frame that the model does not show. */
    private static final double TOUCHING_M = 1;

    private final EquipmentContext site;
    private final Neighbourhoods neighbourhoods;
    private final Map<List<Object>, Group> groups = new LinkedHashMap<>();
    private final BitSet shapeless = new BitSet();
    private final List<Diagnostic> all = new ArrayList<>();
    private final Map<Integer, List<Diagnostic>> byRoom = new HashMap<>();
    private final Map<Integer, String> reasons = new HashMap<>();

    /** Those with a reason keep rooms from being assessed. */
    private enum Problem {
        SOURCE_INPUT_UNUSABLE(
                "a source's Raincheck_Input is unusable",
                "Raincheck_Input cannot be used",
                "Correct the property in the model, or give the data in the settings."),
        SOURCE_WITHOUT_DATA(
                "",
                "no structure-borne noise data",
                "Give receptionPlatePowerDbA, other source data or a catalogue entry in an equipment rule, or mark the source"
                        + " silent. raincheck specify says what power each may have."),
        SOURCE_WITHOUT_SUPPORT(
                "a source near it has no support",
                "no wall or floor was found that could carry it",
                "Check that the models share their coordinates, or give room, support or position in an equipment rule."),
        SOURCE_WITHOUT_ROOM(
                "a source near it is in no room",
                "it is outdoors or in a shaft without a space, so its airborne sound is counted only through the walls and floors beside it",
                "Name its room in an equipment rule, or set airborne: false there."),
        SOURCE_WITHOUT_PATH(
                "no path from a source near it was found",
                "the model's walls and floors do not join it to every room within "
                        + Numbers.brief(Neighbourhoods.NEAR_M, 0) + " m",
                "Check that these rooms' walls and floors are modelled and meet."),
        VOLUME_UNKNOWN(
                Room.UNKNOWN_VOLUME,
                "its room has no volume, so the level there cannot be found",
                "Export spaces with their 3D shape, or with base quantities."),
        SOURCE_WITHOUT_AIRBORNE_DATA(
                "",
                "no airborne noise data",
                "Give airbornePowerDb or airbornePowerDbA in an equipment rule, or set airborne: false there."),
        SOURCE_SPECTRUM_INCOMPLETE(
                "",
                "bands are missing from its data, which widens the uncertainty",
                "Give every band from 63 Hz to 4 kHz."),
        SOURCE_SUPPORT_DISTANT(
                "",
                "taken to hang from a wall or floor more than " + Numbers.brief(TOUCHING_M, 0) + " m away",
                "Check the support in the list of sources, and name another in an equipment rule if it is wrong.");

        private final String reason;
        private final String finding;
        private final String remedy;

        Problem(String reason, String finding, String remedy) {
            this.reason = reason;
            this.finding = finding;
            this.remedy = remedy;
        }
    }

    private record Group(Problem problem, List<Source> sources, BitSet rooms) {}

    SourceFindings(EquipmentContext site, Neighbourhoods neighbourhoods, List<Emitter> emitters) {
        this.site = site;
        this.neighbourhoods = neighbourhoods;
        IntStream.range(0, site.rooms().size())
                .filter(room -> site.rooms().get(room).room().bounds() == null)
                .forEach(shapeless::set);
        Set<Integer> placedFiles = new HashSet<>();
        for (Emitter emitter : emitters) {
            if (emitter.spots().stream().anyMatch(spot -> !spot.supports().isEmpty())) {
                placedFiles.add(emitter.source().identity().fileIndex());
            }
        }
        emitters.forEach(emitter -> inspect(emitter, placedFiles));
        List<Group> ordered = new ArrayList<>(groups.values());
        ordered.sort(Comparator.comparing(Group::problem));
        ordered.forEach(this::report);
    }

    List<Diagnostic> all() {
        return all;
    }

    List<Diagnostic> of(int room) {
        return byRoom.getOrDefault(room, List.of());
    }

    /** Why a room's level is incomplete; empty if it is not. */
    String reason(int room) {
        return reasons.getOrDefault(room, "");
    }

    private void inspect(Emitter emitter, Set<Integer> placedFiles) {
        Source source = emitter.source();
        SourceData data = source.data();
        BitSet own = new BitSet();
        BitSet adrift = new BitSet();
        boolean unsupported = false;
        for (FixingPoint spot : emitter.spots()) {
            if (spot.room() >= 0) {
                own.set(spot.room());
            }
            // A pipe in no room, with nothing near it, is a drain in the ground, if the rest of its model fits.
            boolean buried = source.kind().isPipe()
                    && spot.room() < 0
                    && placedFiles.contains(source.identity().fileIndex());
            if (spot.supports().isEmpty() && !buried) {
                unsupported = true;
                adrift.or(neighbourhoods.around(spot));
            }
        }
        if (!source.refusal().isEmpty()) {
            note(Problem.SOURCE_INPUT_UNUSABLE, emitter, source.range().isOpen() ? emitter.near() : new BitSet());
        } else if (data.lacksStructureBorne()) {
            note(Problem.SOURCE_WITHOUT_DATA, emitter, new BitSet());
        }
        if (unsupported && (data.lacksStructureBorne() || !data.contacts().isEmpty())) {
            // A source that is nowhere could be anywhere.
            if (emitter.near().isEmpty()) {
                adrift.set(0, site.rooms().size());
            }
            adrift.or(emitter.spots().size() == 1 ? emitter.near() : adrift);
            note(Problem.SOURCE_WITHOUT_SUPPORT, emitter, adrift);
        }
        // Pipes are often underground, and a casing is what a shaft should have.
        boolean cased =
                emitter.spots().stream().anyMatch(spot -> !spot.casings().isEmpty());
        boolean radiates = source.kind().isPipe()
                ? data.airborne() != null && !cased
                : data.airborne() != null || data.lacksAirborne();
        if (radiates && own.isEmpty()) {
            note(Problem.SOURCE_WITHOUT_ROOM, emitter, cased ? new BitSet() : emitter.near());
        }
        BitSet unmeasured = new BitSet();
        own.stream().filter(room -> !site.rooms().get(room).room().hasVolume()).forEach(unmeasured::set);
        if (!affected(emitter, unmeasured).isEmpty()) {
            note(Problem.VOLUME_UNKNOWN, emitter, unmeasured);
        }
        if (data.lacksAirborne() && source.refusal().isEmpty()) {
            note(Problem.SOURCE_WITHOUT_AIRBORNE_DATA, emitter, new BitSet());
        }
        if (data.contacts().stream().anyMatch(Contact::isIncomplete)) {
            note(Problem.SOURCE_SPECTRUM_INCOMPLETE, emitter, new BitSet());
        }
        if (!emitter.likeliest().feeds().isEmpty()) {
            inspectPaths(emitter);
        }
    }

    private void inspectPaths(Emitter emitter) {
        BitSet unreached = new BitSet();
        boolean distant = false;
        for (FixingPoint spot : emitter.spots()) {
            unreached.or(neighbourhoods.around(spot));
            distant |= !spot.supports().isEmpty() && spot.support(null).distanceM() > TOUCHING_M;
        }
        unreached.or(shapeless);
        for (Feed feed : emitter.likeliest().feeds()) {
            Transfer transfer = site.likeliest().propagation().from(feed.node());
            unreached.stream().filter(transfer::reaches).boxed().toList().forEach(unreached::clear);
        }
        if (!affected(emitter, unreached).isEmpty()) {
            note(Problem.SOURCE_WITHOUT_PATH, emitter, unreached);
        }
        if (distant && !emitter.source().range().likeliest().contacts().isEmpty()) {
            note(Problem.SOURCE_SUPPORT_DISTANT, emitter, new BitSet());
        }
    }

    private BitSet affected(Emitter emitter, BitSet rooms) {
        BitSet affected = new BitSet();
        rooms.stream()
                .filter(room -> site.limits().get(room).isPresent() && site.counts(emitter, room))
                .forEach(affected::set);
        return affected;
    }

    private void note(Problem problem, Emitter emitter, BitSet rooms) {
        Source source = emitter.source();

        Group group = groups.computeIfAbsent(
                List.of(problem, source.kind(), source.refusal()),
                unused -> new Group(problem, new ArrayList<>(), new BitSet()));
        group.sources().add(source);
        group.rooms().or(affected(emitter, rooms));
    }

    private void report(Group group) {
        Problem problem = group.problem();
        Source first = group.sources().get(0);
        boolean alone = group.sources().size() == 1;
        String subject = (alone ? "Source" : group.sources().size() + " sources") + " ("
                + first.kind().id() + ") "
                + Words.quoted(
                        group.sources().stream()
                                .map(source -> source.identity().label())
                                .distinct()
                                .toList(),
                        NAMES_SHOWN);
        List<String> rooms = group.rooms().stream()
                .mapToObj(room -> site.rooms().get(room).room().identity().label())
                .toList();
        String cause = switch (problem) {
            case SOURCE_INPUT_UNUSABLE -> ". " + first.refusal();
            case SOURCE_WITHOUT_DATA -> estimated(group.sources(), Sound.STRUCTURE_BORNE);
            case SOURCE_WITHOUT_AIRBORNE_DATA -> estimated(group.sources(), Sound.AIRBORNE);
            default -> ".";
        };
        String effect = rooms.isEmpty()
                ? ""
                : " " + Words.count(rooms.size(), "room") + " cannot pass: " + Words.quoted(rooms, NAMES_SHOWN) + ".";
        Diagnostic diagnostic = new Diagnostic(
                rooms.isEmpty() ? Diagnostic.Severity.WARNING : Diagnostic.Severity.GAP,
                problem.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                first.identity().globalId().isEmpty() ? null : first.identity().globalId(),
                subject + ": " + problem.finding + cause + effect,
                problem.remedy);
        all.add(diagnostic);
        group.rooms().stream().forEach(room -> {
            byRoom.computeIfAbsent(room, unused -> new ArrayList<>()).add(diagnostic);
            reasons.putIfAbsent(room, problem.reason);
        });
    }

    private static String estimated(List<Source> sources, Sound sound) {
        PowerRange range = sources.stream()
                .map(source -> source.range().range(sound))
                .reduce(PowerRange::or)
                .orElseThrow();
        return ", so its power is estimated at " + range.text() + " ("
                + sources.stream()
                        .map(source -> source.range().estimate().basis())
                        .distinct()
                        .collect(Collectors.joining("; or "))
                + ").";
    }
}
