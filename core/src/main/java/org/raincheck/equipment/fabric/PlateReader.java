package org.raincheck.equipment.fabric;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.raincheck.assembly.Assembly;
import org.raincheck.base.Progress;
import org.raincheck.base.Workers;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.building.StackItem;
import org.raincheck.building.Structure;
import org.raincheck.construction.Layer;

/** Gives each plate its build-up, from what its elements are taken to be made of. */
public final class PlateReader {
    private final List<Structure.Plate> plates;
    private final Map<Identity, ElementLayers> elements = new LinkedHashMap<>();
    private final Set<Identity> roofs = new HashSet<>();
    private final Map<Key, LinedLeaf> buildUps = new HashMap<>();

    /**
     * What a plate is taken to be.
     *
     * @param guessed whether any layer that matters is a guess
     * @param alternatives what else a guessed roof could be. No reading of the fabric varies roofs
     */
    public record Reading(LinedLeaf buildUp, boolean guessed, List<LinedLeaf> alternatives) {}

    private record Key(List<List<Layer>> parts, List<Double> gapsM, boolean wall) {}

    /** Each element is read alone, since geometry tells on which side of the others it lies. */
    public PlateReader(Structure structure, List<Room> rooms, Function<List<StackItem>, Assembly> assemblies) {
        this.plates = structure.plates();
        rooms.stream()
                .flatMap(room -> room.patches().stream())
                .flatMap(patch -> patch.stack().stream())
                .forEach(item -> roofs.add(item.element().identity()));
        Map<Identity, Supplier<ElementLayers>> unread = new LinkedHashMap<>();
        for (Structure.Plate plate : plates) {
            for (StackItem item : plate.stack()) {
                unread.putIfAbsent(
                        item.element().identity(),
                        () -> ElementLayers.of(
                                item,
                                plate.wall(),
                                assemblies.apply(List.of(new StackItem(item.element(), item.thicknessM(), 0)))));
                if (item.element().kind() == Element.Kind.ROOF) {
                    roofs.add(item.element().identity());
                }
            }
        }
        new Workers(Progress.NONE)
                .map("", List.copyOf(unread.values()), Supplier::get)
                .forEach(layers -> elements.put(layers.element(), layers));
    }

    private PlateReader(PlateReader other) {
        plates = other.plates;
        elements.putAll(other.elements);
        roofs.addAll(other.roofs);
        buildUps.putAll(other.buildUps);
    }

    /** As if one reading of these elements were stated. */
    public PlateReader settled(List<ElementLayers> some, FabricReading reading) {
        PlateReader settled = new PlateReader(this);
        for (ElementLayers layers : some) {
            List<Layer> stated = layers.in(reading);
            settled.elements.put(
                    layers.element(),
                    new ElementLayers(layers.element(), layers.wall(), false, stated, stated, stated));
        }
        return settled;
    }

    /** The guessed roofs among a plate's elements. */
    public List<ElementLayers> openRoofsIn(int plate) {
        return plates.get(plate).stack().stream()
                .map(item -> Objects.requireNonNull(elements.get(item.element().identity())))
                .filter(layers -> layers.isOpen() && roofs.contains(layers.element()))
                .toList();
    }

    /** The elements that differ from one reading of the fabric to another. */
    public List<ElementLayers> open() {
        return elements.values().stream()
                .filter(layers -> layers.isOpen() && !roofs.contains(layers.element()))
                .toList();
    }

    /** Every element that a rule under {@code assemblies} could pick. */
    public List<Identity> all() {
        return Stream.concat(elements.keySet().stream(), roofs.stream())
                .distinct()
                .toList();
    }

    /** The readings that differ, the likeliest first. */
    public List<FabricReading> readings() {
        return FabricReading.distinctFor(open());
    }

    /** One for each plate. */
    List<Reading> read(FabricReading reading) {
        return plates.stream().map(plate -> read(plate, reading)).toList();
    }

    private Reading read(Structure.Plate plate, FabricReading reading) {
        List<ElementLayers> parts = plate.stack().stream()
                .map(item -> Objects.requireNonNull(elements.get(item.element().identity())))
                .toList();
        List<Double> gapsM = plate.stack().stream().map(StackItem::voidInsideM).toList();
        Function<FabricReading, LinedLeaf> withRoofs = ofRoofs -> buildUps.computeIfAbsent(
                new Key(
                        parts.stream()
                                .map(part -> part.in(roofs.contains(part.element()) ? ofRoofs : reading))
                                .toList(),
                        gapsM,
                        plate.wall()),
                key -> LinedLeaf.ofParts(key.parts(), key.gapsM(), key.wall()));
        boolean openRoof = parts.stream().anyMatch(part -> roofs.contains(part.element()) && part.isOpen());
        return new Reading(
                withRoofs.apply(FabricReading.LIKELIEST),
                parts.stream().anyMatch(ElementLayers::guessed),
                openRoof
                        ? List.of(withRoofs.apply(FabricReading.LIGHT), withRoofs.apply(FabricReading.HEAVY))
                        : List.of());
    }
}
