package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Tally;
import org.raincheck.equipment.fabric.FabricReading;
import org.raincheck.equipment.source.PowerRange;
import org.raincheck.equipment.source.Sound;
import org.raincheck.equipment.source.SourceRange;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.text.Words;

/** Asks about each type of source whose power is open, and about the guessed walls and floors, where a verdict hangs on it. */
final class EquipmentQuestions {
    /** A type that takes less of a room's limit than this, even at its loudest, decides nothing there. */
    private static final double LEAST_SHARE = 0.02;
    /** An answer that narrows an undecided room's range by this much helps to decide it, even if others are needed too. */
    private static final double TELLING_DB = 3;

    private final AssessedSources sources;
    private final EquipmentSpecifier specifier;
    private final OpenFabric fabric;
    private final List<Integer> unsettled;
    private final Set<Integer> asked = new HashSet<>();

    /** One possible answer. Its trials are by room. */
    private record Answer(
            String text,
            String detail,
            boolean likeliest,
            Supplier<List<SettingsEdit>> edits,
            Map<Integer, AssessedSources.Trial> trials) {
        AssessedSources.Trial in(int room) {
            return Objects.requireNonNull(trials.get(room));
        }
    }

    private record Make(String name, ToIntFunction<PowerRange> reading, boolean likeliest) {}

    private static final List<Make> MAKES = List.of(
            new Make("Quiet", PowerRange::quietestDbA, false),
            new Make("Usual", PowerRange::likeliestDbA, true),
            new Make("Loud", PowerRange::loudestDbA, false));

    private EquipmentQuestions(AssessedSources sources, EquipmentSpecifier specifier, OpenFabric fabric) {
        this.sources = sources;
        this.specifier = specifier;
        this.fabric = fabric;
        this.unsettled = sources.judged().stream()
                .filter(room -> sources.rating(room).dependsOnOpenInputs())
                .sorted(Comparator.comparingDouble(room -> sources.rating(room).spareDb()))
                .toList();
    }

    static List<Question> of(AssessedSources sources, EquipmentSpecifier specifier, OpenFabric fabric) {
        EquipmentQuestions asker = new EquipmentQuestions(sources, specifier, fabric);
        List<Question> questions = asker.aboutSources();
        asker.aboutFabric().ifPresent(questions::add);
        return questions;
    }

    private List<Question> aboutSources() {
        List<SourceType> open =
                sources.types().stream().filter(type -> type.range().isOpen()).toList();
        List<Map<Integer, Double>> shares = open.stream().map(this::shares).toList();
        List<Question> questions = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        for (int index = 0; index < open.size(); index++) {
            SourceType type = open.get(index);
            Map<Integer, Double> own = shares.get(index);
            // Of many loud types none decides a room alone, so each that could overfill it is asked about, and the
            // loudest.
            Predicate<Integer> weighs = room -> sources.rating(room).limitLiesInRange()
                    && (own.getOrDefault(room, 0.0) >= 1
                            || shares.stream()
                                    .allMatch(other -> other.getOrDefault(room, 0.0) <= own.getOrDefault(room, 0.0)));
            List<Integer> rooms = unsettled.stream().filter(own::containsKey).toList();
            List<Answer> answers = rooms.isEmpty() ? List.of() : answers(type, rooms);
            List<Integer> decided = rooms.stream()
                    .filter(room -> weighs.test(room) || changesVerdict(answers, room))
                    .toList();
            String id = "source:" + type.names().get(0);
            int occurrence = seen.merge(id, 1, Integer::sum);
            if (!decided.isEmpty()) {
                asked.addAll(decided);
                questions.add(question(id + (occurrence == 1 ? "" : "#" + occurrence), type, answers, decided));
            }
        }
        return questions;
    }

    /** The part of each unsettled room's limit that a type's estimates take at their loudest, where that matters. */
    private Map<Integer, Double> shares(SourceType type) {
        Set<Emitter> own = new HashSet<>(type.emitters());
        Map<Integer, Double> shares = new HashMap<>();
        for (int room : unsettled) {
            RoomLevels levels = sources.levels().get(room);
            double share = levels.parts().stream()
                    .filter(part -> own.contains(part.emitter()))
                    .mapToDouble(part ->
                            levels.share(part, RoomLevels.Measure.LOUDEST) * (1 - part.given() / part.highest()))
                    .sum();
            if (share >= LEAST_SHARE) {
                shares.put(room, share);
            }
        }
        return shares;
    }

    private List<Answer> answers(SourceType type, List<Integer> rooms) {
        List<Answer> answers = new ArrayList<>();
        boolean mountsOpen = type.range().mayHaveMounts();
        for (Make make : MAKES) {
            String powers = Stream.of(Sound.values())
                    .filter(type.range()::isOpen)
                    .map(sound ->
                            type.figure(range -> make.reading().applyAsInt(range.range(sound))) + " " + sound.word())
                    .collect(Collectors.joining(", "));
            String text = make.name() + ": " + powers;
            if (mountsOpen) {
                answers.add(answer(
                        type, text + ", on rubber mounts", false, range -> range.keys(make.reading(), true), rooms));
            }
            answers.add(answer(
                    type,
                    text + (mountsOpen ? ", rigidly fixed" : ""),
                    make.likeliest(),
                    range -> range.keys(make.reading(), false),
                    rooms));
        }
        if (mountsOpen) {
            Map<String, String> mounts = Map.of("mountFrequencyHz", Integer.toString(SourceRange.RUBBER_MOUNTS_HZ));
            answers.add(answer(type, "On rubber mounts, of unknown power", false, range -> mounts, rooms));
        }
        return answers;
    }

    private Answer answer(
            SourceType type,
            String text,
            boolean likeliest,
            Function<SourceRange, Map<String, String>> keys,
            List<Integer> rooms) {
        return new Answer(
                text,
                String.join(", ", new TreeMap<>(keys.apply(type.range())).keySet()),
                likeliest,
                () -> type.edits(keys, sources.emitters()),
                trials(rooms, sources.changed(type.emitters(), keys)));
    }

    private Question question(String id, SourceType type, List<Answer> answers, List<Integer> decided) {
        boolean one = type.emitters().size() == 1;
        String mounts = one ? ", and is it on mounts?" : ", and are they on mounts?";
        String ranges = Words.joined(Stream.of(Sound.values())
                .filter(type.range()::isOpen)
                .map(sound -> type.estimate(sound).text() + " " + sound.word())
                .toList());
        return new Question(
                id,
                NoiseKind.EQUIPMENT,
                "How loud " + (one ? "is " : "are ") + type.phrase()
                        + (type.range().mayHaveMounts() ? mounts : "?"),
                Words.count(type.emitters().size(), "source") + ", decides " + Words.count(decided.size(), "room"),
                "Without data, its power is estimated at " + ranges
                        + (type.kind().isPipe() ? " at each fixing" : "")
                        + ". Choose an answer only if the maker's figures are no higher.",
                specifier.requirement(type),
                decided,
                type.emitters().stream()
                        .map(emitter -> emitter.source().identity())
                        .filter(identity -> !identity.globalId().isEmpty())
                        .toList(),
                options(answers, decided));
    }

    /** One question for them all, as each answer needs a solution of its own. */
    private Optional<Question> aboutFabric() {
        List<Solution> solutions = sources.site().solutions();
        List<Emitter> emitters = sources.emitters();
        List<Answer> answers = new ArrayList<>();
        for (int index = 0; index < solutions.size() && solutions.size() > 1 && !unsettled.isEmpty(); index++) {
            FabricReading reading = solutions.get(index).built().reading();
            Map<Emitter, Emitter> settled = new LinkedHashMap<>();
            for (Emitter emitter : emitters) {
                settled.put(emitter, emitter.in(index));
            }
            answers.add(new Answer(
                    fabric.answer(reading),
                    fabric.detail(reading),
                    index == 0,
                    () -> fabric.edits(reading),
                    trials(unsettled, settled)));
        }
        List<Integer> decided = unsettled.stream()
                .filter(room -> !answers.isEmpty()
                        && (changesVerdict(answers, room)
                                || (sources.rating(room).limitLiesInRange()
                                        && (narrowingDb(answers, room) >= TELLING_DB || !asked.contains(room)))))
                .toList();
        return decided.isEmpty()
                ? Optional.empty()
                : Optional.of(new Question(
                        "walls-and-floors",
                        NoiseKind.EQUIPMENT,
                        fabric.question(),
                        Words.count(fabric.elements().size(), "element") + ", decides "
                                + Words.count(decided.size(), "room"),
                        "The model does not say, and equipment noise travels through them. If they differ from each other,"
                                + " give each its layers under assemblies in the settings.",
                        null,
                        decided,
                        fabric.elements(),
                        options(answers, decided)));
    }

    private Map<Integer, AssessedSources.Trial> trials(List<Integer> rooms, Map<Emitter, Emitter> changed) {
        return rooms.stream().collect(Collectors.toMap(room -> room, room -> sources.tried(room, changed)));
    }

    private boolean changesVerdict(List<Answer> answers, int room) {
        return answers.stream()
                .anyMatch(answer ->
                        answer.in(room).verdict() != sources.rating(room).verdict());
    }

    private double narrowingDb(List<Answer> answers, int room) {
        return answers.stream()
                .mapToDouble(answer -> answer.in(room).rating().spareDb()
                        - sources.rating(room).spareDb())
                .max()
                .orElse(0);
    }

    private static List<Question.Option> options(List<Answer> answers, List<Integer> decided) {
        return answers.stream()
                .sorted(Comparator.comparingDouble(
                        answer -> -answer.in(decided.get(0)).rating().spareDb()))
                .map(answer -> new Question.Option(
                        answer.text(),
                        answer.detail(),
                        answer.likeliest(),
                        Tally.of(decided.stream().map(room -> answer.in(room).verdict())),
                        answer.edits().get()))
                .sorted(Comparator.comparing(Question.Option::outcome, Tally.BEST_FIRST))
                .toList();
    }
}
