package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.raincheck.assembly.TypeNames;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Requirement;
import org.raincheck.assessment.Specification;
import org.raincheck.base.Numbers;
import org.raincheck.base.Once;
import org.raincheck.building.Identity;
import org.raincheck.equipment.source.Contact;
import org.raincheck.equipment.source.Sound;
import org.raincheck.equipment.source.SourceRange;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.spectrum.Spectrum;
import org.raincheck.text.Words;

/** Says what power each type of source may have, and proposes mounts and makes with which the rooms pass. */
final class EquipmentSpecifier {
    private final AssessedSources sources;
    private final Supplier<PowerBudget> budget;

    EquipmentSpecifier(AssessedSources sources) {
        this.sources = sources;
        this.budget = new Once<>(() -> new PowerBudget(sources));
    }

    /** For the powers of a type that are open. Null if it reaches no room with a limit. */
    @Nullable
    Requirement requirement(SourceType type) {
        return requirement(sharesOf(type).stream()
                .filter(share -> type.range().isOpen(share.sound))
                .toList());
    }

    Specification specification() {
        boolean needed =
                sources.judged().stream().anyMatch(room -> sources.rating(room).spareDb() < 0);
        List<Emitter> all = sources.emitters();
        List<Specification.Item> items = new ArrayList<>();
        Map<Emitter, Emitter> changed = new LinkedHashMap<>();
        for (SourceType type : sources.types()) {
            List<PowerBudget.Share> shares = sharesOf(type);
            Set<Emitter> own = new HashSet<>(type.emitters());
            List<Integer> rooms = sources.judged().stream()
                    .filter(room -> sources.levels().get(room).parts().stream()
                            .anyMatch(part -> part.highest() >= 1 && own.contains(part.emitter())))
                    .toList();
            for (PowerBudget.Share share : shares) {
                boolean changes = needed && !keys(share, type.range()).isEmpty();
                items.add(new Specification.Item(
                        NoiseKind.EQUIPMENT,
                        Words.listed(type.names(), 2),
                        type.kind().id() + ", " + share.sound.word(),
                        0,
                        rooms,
                        requirement(List.of(share)),
                        changes ? change(share) : "",
                        true,
                        changes
                                ? type.edits(range -> keys(share, range), all).stream()
                                        .map(SettingsEdit::asProposal)
                                        .toList()
                                : List.of()));
            }
            if (needed) {
                changed.putAll(sources.changed(type.emitters(), range -> {
                    Map<String, String> keys = new LinkedHashMap<>();
                    shares.forEach(share -> keys.putAll(keys(share, range)));
                    return keys;
                }));
            }
        }
        items.sort(Comparator.comparing(item -> item.change().isEmpty()));
        return new Specification(items, shortfalls(changed));
    }

    private List<PowerBudget.Share> sharesOf(SourceType type) {
        return budget.get().shares().stream()
                .filter(share -> share.type.equals(type))
                .toList();
    }

    private @Nullable Requirement requirement(List<PowerBudget.Share> shares) {
        if (shares.isEmpty()) {
            return null;
        }
        PowerBudget.Share first = shares.get(0);
        PowerBudget.Share tightest = Collections.min(shares, Comparator.comparingInt(PowerBudget.Share::allowedDb));
        Identity room = sources.room(tightest.governingRoom());
        String powers = Words.joined(shares.stream()
                .map(share ->
                        power(share, share.allowedDb()) + (share.mounts == null ? "" : ", on " + share.mounts.getKey()))
                .toList());
        return new Requirement(
                first.type.emitters().stream()
                                .mapToDouble(
                                        emitter -> referenceDbA(emitter.source().range(), first.sound))
                                .min()
                                .orElseThrow()
                        + first.allowedDb(),
                room,
                "For every room to pass, " + (first.type.emitters().size() == 1 ? "it" : "each") + " may have " + powers
                        + "; room " + room.label() + " governs.");
    }

    private static String power(PowerBudget.Share share, int db) {
        return share.type.figure(range -> referenceDbA(range, share.sound) + db) + " " + share.sound.word()
                + (share.type.kind().isPipe() ? " at each fixing" : "");
    }

    /** What a share's decibels count from. Structure-borne power is that on the reception plate, without mounts. */
    private static double referenceDbA(SourceRange range, Sound sound) {
        if (range.isOpen(sound)) {
            return range.range(sound).likeliestDbA() + sound.adjustmentDb(range.rule());
        }
        return sound == Sound.AIRBORNE
                ? Objects.requireNonNull(range.given().airborne()).stated().totalDbA()
                : range.given().contacts().stream()
                        .map(Contact::onReceptionPlate)
                        .reduce(Spectrum.SILENCE, Spectrum::plus)
                        .totalDbA();
    }

    private static Map<String, String> keys(PowerBudget.Share share, SourceRange range) {
        Map<String, String> keys = new LinkedHashMap<>();
        Sound sound = share.sound;
        share.chosenDb().ifPresent(db -> {
            if (range.isOpen(sound)) {
                keys.put(sound.totalKey(), Integer.toString(range.range(sound).likeliestDbA() + db));
            } else {
                keys.put(sound.adjustKey(), Numbers.brief(Math.max(-100, sound.ownAdjustmentDb(range.rule()) + db), 1));
            }
        });
        if (share.mounts != null) {
            keys.put("mountFrequencyHz", share.mounts.getValue().toString());
        }
        return keys;
    }

    private static String change(PowerBudget.Share share) {
        List<String> steps = new ArrayList<>();
        if (share.mounts != null) {
            steps.add("put it on " + share.mounts.getKey() + " with a natural frequency of " + share.mounts.getValue()
                    + " Hz");
        }
        share.chosenDb().ifPresent(db -> steps.add("choose a make of at most " + power(share, db)));
        return Words.capitalised(String.join(", and ", steps));
    }

    private List<Specification.Shortfall> shortfalls(Map<Emitter, Emitter> changed) {
        List<Specification.Shortfall> shortfalls = new ArrayList<>();
        for (int room = 0; room < sources.results().size(); room++) {
            Rating before = sources.rating(room);
            AssessedSources.Trial after = before.marginDb() == null
                    ? new AssessedSources.Trial(before, before.verdict())
                    : sources.tried(room, changed);
            if (after.verdict().needsAttention()) {
                shortfalls.add(new Specification.Shortfall(
                        NoiseKind.EQUIPMENT, room, after.verdict(), reason(room, after.rating(), changed)));
            }
        }
        return shortfalls;
    }

    private String reason(int room, Rating rating, Map<Emitter, Emitter> changed) {
        if (!rating.complete()) {
            return "No choice of equipment can mend it: " + rating.reason() + ".";
        }
        RoomLevels levels = sources.levels().get(room).with(changed);
        Source loudest = Collections.max(
                        levels.parts(),
                        Comparator.comparingDouble(part -> levels.share(part, RoomLevels.Measure.HIGHEST)))
                .emitter()
                .source();
        return "With the quietest usual make of \"" + TypeNames.of(loudest.identity()) + "\", it is still "
                + Numbers.fixed(-rating.spareDb(), 1) + " dB short of a pass for equipment. "
                + (rating.hasRange()
                        ? "State what the walls, floors and ceilings are made of first."
                        : "It needs an enclosure, a heavier wall or door, or the source elsewhere.");
    }
}
