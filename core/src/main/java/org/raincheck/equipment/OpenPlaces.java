package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.raincheck.building.Structure;
import org.raincheck.equipment.source.SourceRange;

/** For each type of source: what carries it where more than one thing could, and what lies around it if no room does. */
record OpenPlaces(AssessedSources sources, SourcePlacer placer, Neighbourhoods neighbourhoods) implements OpenInputs {

    /** An answer, with the one key that states it. */
    private record Choice(String text, String key, String value, boolean likeliest) {}

    @Override
    public List<Input> bearingOn(
            List<Integer> unsettled,
            Function<List<Map<Integer, AssessedSources.Trial>>, List<Integer>> worthTrying,
            int most) {
        List<Input> inputs = new ArrayList<>();
        for (SourceType type : sources.types()) {
            those(type, OpenPlaces::hasOpenSupport).ifPresent(some -> inputs.add(support(some, unsettled)));
            those(type, OpenPlaces::hasOpenSurroundings).ifPresent(some -> inputs.add(surroundings(some, unsettled)));
        }
        return inputs;
    }

    private static Optional<SourceType> those(SourceType type, Predicate<Emitter> open) {
        List<Emitter> some = type.emitters().stream().filter(open).toList();
        return some.isEmpty() ? Optional.empty() : Optional.of(new SourceType(type.kind(), some));
    }

    private static boolean hasOpenSupport(Emitter emitter) {
        Source source = emitter.source();
        boolean rivalled = source.hasOpenBearing()
                && emitter.spots().stream()
                        .anyMatch(spot -> !spot.otherBearings().isEmpty());
        return rivalled
                || (!source.range().likeliest().contacts().isEmpty()
                        && emitter.spots().stream().anyMatch(source::mayStandFreeAt));
    }

    private static boolean hasOpenSurroundings(Emitter emitter) {
        Source source = emitter.source();
        return !source.kind().isPipe()
                && source.surroundings().isEmpty()
                && source.range().likeliest().airborne() != null
                && emitter.spots().stream().anyMatch(spot -> !spot.casings().isEmpty());
    }

    private Input support(SourceType type, List<Integer> rooms) {
        List<FixingPoint> spots = type.emitters().stream()
                .flatMap(emitter -> emitter.spots().stream())
                .filter(spot -> !spot.supports().isEmpty())
                .toList();
        Structure.Bearing likeliest = spots.get(0).support(null).bearing();
        List<Choice> choices = new ArrayList<>();
        spots.stream()
                .flatMap(spot -> Stream.concat(Stream.of(spot.support(null)), spot.otherBearings().stream()))
                .map(Structure.Nearby::bearing)
                .distinct()
                .forEach(bearing -> choices.add(new Choice(
                        switch (bearing) {
                            case FLOOR -> "The floor alone";
                            case WALL -> "The nearest wall";
                            case CEILING -> "The floor or roof above";
                        },
                        "support",
                        bearing.name().toLowerCase(Locale.ROOT),
                        bearing == likeliest)));
        if (spots.stream().allMatch(FixingPoint::standsApart)) {
            choices.add(new Choice("No part of the building", "structureBorne", "false", false));
        }
        return input(
                "support",
                "What " + (type.emitters().size() == 1 ? "is " : "are ") + type.phrase() + " fixed to?",
                "The model shows what is near, but no fixings. If two things carry it, choose the one with the worse outcome.",
                type,
                choices,
                rooms);
    }

    private Input surroundings(SourceType type, List<Integer> rooms) {
        return input(
                "surroundings",
                "Where " + (type.emitters().size() == 1 ? "is " : "are ") + type.phrase() + "?",
                "The model has no space there. If it is in one of the rooms, name that in an equipment rule.",
                type,
                List.of(
                        new Choice("Outdoors, in the open", "surroundings", Source.Surroundings.OUTDOORS.id(), true),
                        new Choice(
                                "In a shaft, an enclosure or a plant room",
                                "surroundings",
                                Source.Surroundings.ENCLOSED.id(),
                                false)),
                rooms);
    }

    private Input input(
            String sort, String text, String evidence, SourceType type, List<Choice> choices, List<Integer> unsettled) {
        List<Integer> rooms = unsettled.stream()
                .filter(sources.shares(type, unsettled, part -> 1)::containsKey)
                .toList();
        List<Answer> answers = new ArrayList<>();
        for (Choice choice : rooms.isEmpty() ? List.<Choice>of() : choices) {
            Map<String, String> keys = Map.of(choice.key(), choice.value());
            Map<Emitter, Emitter> changed = sources.changed(type.emitters(), range -> keys, this::placed);
            answers.add(new Answer(
                    choice.text(),
                    choice.key(),
                    choice.likeliest(),
                    () -> type.edits(range -> keys, sources.emitters()),
                    sources.tried(rooms, changed)));
        }
        return new Input(sort + ":" + type.names().get(0), text, "source", evidence, type.elements(), rooms, answers);
    }

    private Emitter placed(Emitter before, SourceRange range) {
        Source source = before.source().with(range);
        List<FixingPoint> spots = placer.place(source);
        return Emitter.of(source, spots, neighbourhoods.of(source, spots), sources.site());
    }
}
