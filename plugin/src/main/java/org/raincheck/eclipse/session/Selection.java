package org.raincheck.eclipse.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.building.StackItem;

/** The room and the element or source that every view has in focus. It outlasts edits and reloads. */
public final class Selection {
    private final Signal changed = new Signal();
    private @Nullable Identity room;
    private @Nullable Identity element;
    private Set<Identity> several = Set.of();

    public Signal changed() {
        return changed;
    }

    public void select(@Nullable Identity newRoom, @Nullable Identity newElement) {
        select(newRoom, newElement, List.of());
    }

    /** With several rooms or sources that are to be changed together. The views explain the one in focus. */
    public void select(@Nullable Identity newRoom, @Nullable Identity newElement, List<Identity> together) {
        room = newRoom;
        element = newElement;
        several = together.size() > 1 ? Set.copyOf(together) : Set.of();
        changed.fire();
    }

    /** Adds a room to those that are selected, or takes it out unless it is the last. */
    public void toggle(Assessment assessment, Identity clicked) {
        List<Identity> together = new ArrayList<>(rooms(assessment).stream()
                .map(result -> result.room().identity())
                .toList());
        if (!together.remove(clicked) || together.isEmpty()) {
            together.add(clicked);
        }
        select(together.get(together.size() - 1), null, together);
    }

    /** Whether it is the room in focus, or one of several that are selected. */
    public boolean includes(RoomResult result) {
        return isRoom(result) || several.contains(result.room().identity());
    }

    public boolean includes(SourceSummary source) {
        return isElement(source.identity()) || several.contains(source.identity());
    }

    public List<RoomResult> rooms(Assessment assessment) {
        return assessment.rooms().stream().filter(this::includes).toList();
    }

    public List<SourceSummary> sources(Assessment assessment) {
        return assessment.sources().stream().filter(this::includes).toList();
    }

    public Optional<Identity> element() {
        return Optional.ofNullable(element);
    }

    public boolean isRoom(RoomResult result) {
        return result.room().identity().equals(room);
    }

    public boolean isElement(Identity identity) {
        return identity.equals(element);
    }

    public Optional<RoomResult> room(Assessment assessment) {
        return assessment.rooms().stream().filter(this::isRoom).findFirst();
    }

    public Optional<SourceSummary> source(Assessment assessment) {
        return assessment.sources().stream()
                .filter(source -> isElement(source.identity()))
                .findFirst();
    }

    /** The selected surface of the selected room, or else its loudest. */
    public Optional<RainSurface> surface(Assessment assessment) {
        return room(assessment)
                .flatMap(result -> result.rain().surfaces().stream()
                        .min(Comparator.comparing(
                                surface -> !isElement(surface.element().identity()))));
    }

    /** Selects the room, source or element with this GlobalId; for an element, also the worst room that it lies over. */
    public boolean reveal(Assessment assessment, String globalId) {
        List<RoomResult> rooms =
                assessment.rooms().stream().sorted(Assessment.WORST_FIRST).toList();
        for (RoomResult result : rooms) {
            if (result.room().identity().globalId().equals(globalId)) {
                select(result.room().identity(), null);
                return true;
            }
        }
        for (SourceSummary source : assessment.sources()) {
            if (source.identity().globalId().equals(globalId)) {
                reveal(assessment, source);
                return true;
            }
        }
        for (RoomResult result : rooms) {
            Optional<Identity> found = elementsOf(result)
                    .filter(part -> part.globalId().equals(globalId))
                    .findFirst();
            if (found.isPresent()) {
                select(result.room().identity(), found.get());
                return true;
            }
        }
        return false;
    }

    /** Selects a source, with the worst room that hears it, or else the room that it stands in. */
    public void reveal(Assessment assessment, SourceSummary source) {
        reveal(assessment, source, List.of());
    }

    /** The same, as one of several. */
    public void reveal(Assessment assessment, SourceSummary source, List<Identity> together) {
        Optional<Identity> hearing = assessment.rooms().stream()
                .filter(result -> result.equipment().sources().stream()
                        .anyMatch(part -> part.source().identity().equals(source.identity())))
                .min(Comparator.comparing(result -> result.equipment().rating().verdict()))
                .map(result -> result.room().identity());
        select(hearing.isPresent() ? hearing.get() : source.room(), source.identity(), together);
    }

    void clear() {
        room = null;
        element = null;
        several = Set.of();
    }

    /** Finds the room again after a new export has renumbered the entities, or else takes the worst room. */
    void carryOver(Assessment assessment) {
        if (room(assessment).isPresent() || (room != null && reveal(assessment, room.globalId()))) {
            return;
        }
        Optional<RoomResult> worst = assessment.rooms().stream().min(Assessment.WORST_FIRST);
        select(worst.map(result -> result.room().identity()).orElse(null), null);
    }

    private static Stream<Identity> elementsOf(RoomResult result) {
        return Stream.concat(
                        result.rain().surfaces().stream().map(RainSurface::element),
                        result.room().patches().stream()
                                .flatMap(patch -> patch.stack().stream())
                                .map(StackItem::element))
                .map(Element::identity);
    }
}
