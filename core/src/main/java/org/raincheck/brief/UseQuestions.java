package org.raincheck.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Tally;
import org.raincheck.assessment.Verdict;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.Match;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.text.DataRow;
import org.raincheck.text.Words;
import org.raincheck.use.RoomUses;

/**
 * Asks what rooms of unknown use are, once for each name. Such a room is judged as the scheme's default use meanwhile,
 * so unlike any other answer this one can turn a pass into a fail, or a fail into a pass.
 */
public final class UseQuestions {

    private static final List<DataRow> COMMON = DataRow.ofResource(UseQuestions.class, "common-uses.csv");

    private final BuildingBrief building;
    private final NoiseKind noise;
    private final IntFunction<Rating> ratings;
    private final BiFunction<Integer, RoomBrief, Verdict> verdictAs;
    private final Map<String, Integer> roomsByName = new HashMap<>();
    private final Map<String, Integer> roomsByGlobalId = new HashMap<>();

    private UseQuestions(
            BuildingBrief building,
            NoiseKind noise,
            IntFunction<Rating> ratings,
            BiFunction<Integer, RoomBrief, Verdict> verdictAs) {
        this.building = building;
        this.noise = noise;
        this.ratings = ratings;
        this.verdictAs = verdictAs;
        for (Room room : building.building().rooms()) {
            room.identity().names().stream()
                    .map(Match::fold)
                    .distinct()
                    .forEach(name -> roomsByName.merge(name, 1, Integer::sum));
            roomsByGlobalId.merge(room.identity().globalId(), 1, Integer::sum);
        }
    }

    /**
     * For one kind of noise. A room that another question keeps undecided is asked about afterwards.
     *
     * @param verdictAs that of a room, as another use would have it
     */
    public static List<Question> of(
            BuildingBrief building,
            NoiseKind noise,
            IntFunction<Rating> ratings,
            BiFunction<Integer, RoomBrief, Verdict> verdictAs) {
        Map<String, List<Integer>> byName = new LinkedHashMap<>();
        for (int room = 0; room < building.rooms().size(); room++) {
            Rating rating = ratings.apply(room);
            if (building.rooms().get(room).isUseAssumed()
                    && Double.isFinite(rating.spareDb())
                    && rating.verdict() != Verdict.NOT_ASSESSED) {
                byName.computeIfAbsent(
                                Match.fold(
                                        name(building.rooms().get(room).room().identity())),
                                unused -> new ArrayList<>())
                        .add(room);
            }
        }
        if (byName.isEmpty()) {
            return List.of();
        }
        UseQuestions asker = new UseQuestions(building, noise, ratings, verdictAs);
        return byName.values().stream()
                .flatMap(named -> asker.question(named).stream())
                .toList();
    }

    private Optional<Question> question(List<Integer> named) {
        RoomUses uses = building.schemes().uses();
        String defaultUse = building.rooms().get(named.get(0)).acoustics().use().value();
        List<Identity> identities = named.stream()
                .map(room -> building.rooms().get(room).room().identity())
                .toList();
        String name = name(identities.get(0));
        List<Question.Option> options = new ArrayList<>();
        boolean matters = false;
        for (String use : Stream.concat(Stream.of(defaultUse), COMMON.stream().map(row -> row.text("use")))
                .distinct()
                .toList()) {
            List<SettingsEdit> edits = matches(name, identities).stream()
                    .map(match -> new SettingsEdit(RoomRules.SECTION, match, Map.of("use", use)))
                    .toList();
            List<Verdict> verdicts = new ArrayList<>();
            for (int room : named) {
                RoomBrief brief = building.edited(building.rooms().get(room).room(), edits.subList(0, 1));
                Verdict verdict = verdictAs.apply(room, brief);
                verdicts.add(verdict);
                // Any room could be exempt as a store. That alone is no reason to ask about one that passes.
                matters |= verdict != ratings.apply(room).verdict()
                        && (verdict != Verdict.NOT_APPLICABLE
                                || ratings.apply(room).needsAdvice());
            }
            options.add(new Question.Option(
                    uses.nameOf(use), use, use.equals(defaultUse), Tally.of(verdicts.stream()), edits));
        }
        options.sort(Comparator.comparing(Question.Option::outcome, Tally.BEST_FIRST));
        return !matters
                ? Optional.empty()
                : Optional.of(new Question(
                        "use:" + name,
                        noise,
                        "What " + (named.size() == 1 ? "is the room \"" : "are the rooms \"") + name + "\" used for?",
                        "decides " + Words.count(named.size(), "room"),
                        "The name leaves that open, so it is judged as " + Words.withArticle(defaultUse) + ".",
                        null,
                        named,
                        identities,
                        options));
    }

    /** The name, unless that picks other rooms too. */
    private List<String> matches(String name, List<Identity> identities) {
        boolean exact = Match.isLiteral(name) && roomsByName.getOrDefault(Match.fold(name), 0) == identities.size();
        Set<String> ids =
                identities.stream().map(Identity::globalId).collect(Collectors.toCollection(LinkedHashSet::new));
        boolean idsServe = !ids.contains("") && ids.stream().allMatch(id -> roomsByGlobalId.getOrDefault(id, 0) == 1);
        return exact || !idsServe ? List.of(name) : List.copyOf(ids);
    }

    private static String name(Identity room) {
        return !room.longName().isBlank() ? room.longName() : room.label();
    }
}
