package org.raincheck.eclipse.lists;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.raincheck.assembly.Assembly;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.RoomResult;
import org.raincheck.building.Identity;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.construction.laboratory.LaboratoryData;
import org.raincheck.eclipse.edit.Editors;
import org.raincheck.eclipse.widgets.Column;
import org.raincheck.eclipse.widgets.Icons;
import org.raincheck.eclipse.words.RoofWords;
import org.raincheck.report.schedule.AssemblyUse;
import org.raincheck.report.schedule.AssemblyUses;
import org.raincheck.text.Words;

/** Each build-up that the rain strikes, the loudest first. */
public final class RoofsView extends ListView<RoofsView.Roof> {
    public static final String ID = "org.raincheck.eclipse.roofs";

    /** A build-up, with the worst room under it and its surface there. Its assemblies differ only in the depth of air. */
    record Roof(
            Set<AssemblyUse> uses, RoomResult worst, RainSurface surface, Set<Identity> rooms, Set<Identity> elements) {
        double intensityDbA() {
            return uses.stream()
                    .flatMap(use -> Stream.ofNullable(use.intensityDbA()))
                    .reduce(Double.NEGATIVE_INFINITY, Math::max);
        }

        String layers() {
            String layers = RoofWords.buildUp(surface.assembly().construction());
            return uses.size() == 1 ? layers : "The depth of air varies. " + layers;
        }
    }

    /** A void under a slope has many depths, each of which is an assembly of its own. */
    private record Kind(
            String name,
            Basis basis,
            List<Layer> solids,
            @Nullable LaboratoryData test) {
        static Kind of(Assembly assembly) {
            Construction construction = assembly.construction();
            return new Kind(
                    assembly.name(),
                    assembly.basis(),
                    construction.layers().stream()
                            .filter(layer -> !layer.is(Material.Kind.AIR))
                            .toList(),
                    construction.laboratory());
        }
    }

    @Override
    List<Column<Roof>> columns() {
        return List.of(
                Column.<Roof>text("Roof", 24, row -> row.surface().assembly().name())
                        .withIcon(row -> Icons.of(row.worst().rain().rating().verdict())),
                Column.number("LIA, dB(A)", RoofWords.LIA + " This is at its loudest slope.", Roof::intensityDbA),
                Column.number(
                        "Area, m²",
                        "The wetted area over rooms",
                        row -> row.uses().stream()
                                .mapToDouble(AssemblyUse::areaM2)
                                .sum()),
                Column.text("Over", 0, row -> Words.count(row.rooms().size(), "room")),
                Column.text("Basis", 0, row -> row.surface().assembly().basis().id()),
                Column.text("Layers from outside", 20, Roof::layers));
    }

    @Override
    List<Roof> rows(Assessment assessment) {
        AssemblyUses uses = new AssemblyUses(assessment);
        Map<Kind, Roof> roofs = new LinkedHashMap<>();
        List<RoomResult> worstFirst = assessment.rooms().stream()
                .sorted(Comparator.comparing(
                                (RoomResult room) -> room.rain().rating().verdict())
                        .thenComparing(Assessment.WORST_FIRST))
                .toList();
        for (RoomResult room : worstFirst) {
            for (RainSurface surface : room.rain().surfaces()) {
                Roof roof = roofs.computeIfAbsent(
                        Kind.of(surface.assembly()),
                        unused -> new Roof(new HashSet<>(), room, surface, new HashSet<>(), new HashSet<>()));
                roof.uses().add(uses.of(surface.assembly()));
                roof.rooms().add(room.room().identity());
                roof.elements().add(surface.element().identity());
            }
        }
        return roofs.values().stream()
                .sorted(Comparator.comparingDouble(roof -> -roof.intensityDbA()))
                .toList();
    }

    @Override
    boolean isSelected(Roof row) {
        return session.selection().element().filter(row.elements()::contains).isPresent();
    }

    @Override
    void select(Roof row, List<Roof> together, Assessment assessment) {
        session.selection()
                .select(row.worst().room().identity(), row.surface().element().identity());
    }

    @Override
    void edit(Roof row, Assessment assessment) {
        select(row, List.of(row), assessment);
        Editors.roof(row.surface());
    }

    @Override
    Control createHeader(Composite parent, Runnable refresh) {
        return caption(
                parent,
                results -> results.assemblies().isEmpty()
                        ? "No roof was found over any room."
                        : "LIA is the rain noise per m². The icon is for the worst room below. Double-click to edit.");
    }
}
