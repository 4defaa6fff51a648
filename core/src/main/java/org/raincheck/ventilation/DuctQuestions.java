package org.raincheck.ventilation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Tally;
import org.raincheck.assessment.Verdict;
import org.raincheck.building.Identity;
import org.raincheck.criteria.Threshold;
import org.raincheck.noise.NoiseKind;
import org.raincheck.noise.SoundLevel;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.text.Words;

/** Asks about what the ventilation leaves open, where a verdict hangs on it. */
final class DuctQuestions {
    /** An answer that narrows the range of a room's ventilation by this much helps to decide it, even if others are needed too. */
    private static final double TELLING_DB = 3;
    /** Ventilation that takes less of a room's limit than this, even at its loudest, decides nothing there. */
    private static final double LEAST_SHARE_DB = -10;

    private static final double SAME_DB = 0.01;

    private final SharedRooms rooms;
    private final Outcome outcome;
    private final Map<Integer, Rating> unsettled = new LinkedHashMap<>();

    /** An input, with each answer tried in the unsettled rooms that it bears on. */
    private record Tried(OpenDuctInputs.Input input, List<Map<Integer, Trial>> answers) {
        Stream<Trial> in(int room) {
            return answers.stream().flatMap(answer -> Stream.ofNullable(answer.get(room)));
        }
    }

    /** By how much the answer narrows the range of the ventilation alone. */
    private record Trial(Rating rating, double narrowingDb) {}

    private DuctQuestions(SharedRooms rooms, Outcome outcome) {
        this.rooms = rooms;
        this.outcome = outcome;
        IntStream.range(0, rooms.site().roomCount())
                .filter(room -> rooms.site().limits.all().get(room).isPresent()
                        && (outcome.sound(room).isPresent()
                                || !outcome.missing(room).isEmpty()))
                .boxed()
                .map(room -> Map.entry(room, rooms.rating(outcome, room)))
                .filter(room -> room.getValue().verdict() != Verdict.FAIL
                        && (!outcome.missing(room.getKey()).isEmpty() || hangsOnDucts(room.getKey(), room.getValue())))
                .sorted(Comparator.comparingDouble(room -> room.getValue().spareDb()))
                .forEach(room -> unsettled.put(room.getKey(), room.getValue()));
    }

    static List<Question> of(SharedRooms rooms, Outcome outcome) {
        DuctQuestions asker = new DuctQuestions(rooms, outcome);
        if (asker.unsettled.isEmpty()) {
            return List.of();
        }
        List<Tried> tried =
                OpenDuctInputs.of(outcome).stream().map(asker::tried).toList();
        List<Question> questions = new ArrayList<>();
        for (Tried one : tried) {
            List<Integer> decided = asker.unsettled.keySet().stream()
                    .filter(room -> asker.decides(one, tried, room))
                    .toList();
            if (!decided.isEmpty()) {
                questions.add(asker.question(one, decided));
            }
        }
        return questions;
    }

    private boolean hangsOnDucts(int room, Rating rating) {
        return rating.dependsOnOpenInputs()
                && outcome.sound(room).orElseThrow().prediction().highest().dbA()
                        >= Objects.requireNonNull(rating.limitDbA()) + LEAST_SHARE_DB;
    }

    private Tried tried(OpenDuctInputs.Input input) {
        Set<Integer> reached = input.parts().isEmpty()
                ? input.answers().get(0).change().ceilings().keySet()
                : new HashSet<>(outcome.roomsOf(input.parts()));
        // No answer about a spectrum offers the hum that the uncertainty allows for, so none may settle a marginal
        // room.
        boolean onlyInRange = input.id().startsWith(OpenSpectra.ID);
        List<Integer> own = reached.stream()
                .filter(room -> {
                    Rating rating = unsettled.get(room);
                    return rating != null && (!onlyInRange || rating.limitLiesInRange());
                })
                .toList();
        return new Tried(
                input,
                own.isEmpty()
                        ? List.of()
                        : input.answers().stream()
                                .map(answer -> outcome.tried(
                                        answer.change(),
                                        own,
                                        (after, room) -> new Trial(
                                                rooms.rating(after, room),
                                                widthDb(outcome, room) - widthDb(after, room))))
                                .toList());
    }

    /** Between the margins of its ends, as against a curve they may differ in their octaves alone. */
    private double widthDb(Outcome of, int room) {
        Threshold limit = rooms.site().limits.all().get(room).orElseThrow().threshold(true);
        ToDoubleFunction<SoundLevel> marginDb = level -> limit.dbAFor(level) - level.dbA();
        return of.sound(room)
                .map(RoomSound::prediction)
                .map(range -> marginDb.applyAsDouble(range.quietest()) - marginDb.applyAsDouble(range.loudest()))
                .orElse(0.0);
    }

    /** Of several inputs none may decide a room alone. It is then asked about the one that narrows its range most. */
    private boolean decides(Tried one, List<Tried> all, int room) {
        Rating before = Objects.requireNonNull(unsettled.get(room));
        if (one.in(room)
                .anyMatch(trial ->
                        trial.rating.verdict() != before.verdict() || trial.rating.complete() != before.complete())) {
            return true;
        }
        if (one.input.id().equals(OpenDuctInputs.UNKNOWN_FANS)) {
            return outcome.isUnfed(room);
        }
        double own = narrowingDb(one, room);
        return before.limitLiesInRange()
                && own > SAME_DB
                && all.stream().allMatch(other -> narrowingDb(other, room) <= own + SAME_DB)
                && (own >= TELLING_DB
                        || rooms.equipment().rooms().get(room).rating().spareDb() >= 0);
    }

    private static double narrowingDb(Tried tried, int room) {
        return tried.in(room).mapToDouble(Trial::narrowingDb).max().orElse(0);
    }

    private Question question(Tried tried, List<Integer> decided) {
        DuctSite site = rooms.site();
        OpenDuctInputs.Input input = tried.input;
        List<Question.Option> options = new ArrayList<>();
        for (int index = 0; index < input.answers().size(); index++) {
            OpenDuctInputs.Answer answer = input.answers().get(index);
            Map<Integer, Trial> trials = tried.answers.get(index);
            List<SettingsEdit> edits = answer.change().edits(site);
            options.add(new Question.Option(
                    answer.text(),
                    String.join(", ", edits.get(0).stated().keySet()),
                    answer.likeliest(),
                    Tally.of(decided.stream()
                            .map(room -> Objects.requireNonNull(trials.get(room))
                                    .rating
                                    .verdict())),
                    edits));
        }
        options.sort(Comparator.comparing(Question.Option::outcome, Tally.BEST_FIRST));
        List<Identity> elements = input.parts().isEmpty()
                ? decided.stream()
                        .map(room -> site.room(room).room().identity())
                        .toList()
                : input.parts().stream()
                        .filter(part -> !site.rules.isAdded(part))
                        .map(part -> site.part(part).identity())
                        .toList();
        return new Question(
                input.id(),
                NoiseKind.EQUIPMENT,
                input.text(),
                (input.parts().isEmpty() ? "" : Words.count(input.parts().size(), "element") + ", ") + "decides "
                        + Words.count(decided.size(), "room"),
                input.evidence(),
                null,
                decided,
                elements,
                options);
    }
}
