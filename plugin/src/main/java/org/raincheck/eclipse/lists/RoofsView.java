package org.raincheck.eclipse.lists;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.RoomResult;
import org.raincheck.building.Identity;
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

    /** An assembly, with the worst room under it and its surface there. */
    record Roof(AssemblyUse use, RoomResult worst, RainSurface surface, Set<Identity> rooms, Set<Identity> elements) {}

    @Override
    List<Column<Roof>> columns() {
        return List.of(
                Column.<Roof>text("Roof", 24, row -> row.use().assembly().name())
                        .withIcon(row -> Icons.of(row.worst().rain().rating().verdict())),
                Column.number(
                        "LIA, dB(A)",
                        RoofWords.LIA + " This is at its loudest slope.",
                        row -> row.use().intensityDbA()),
                Column.number(
                        "Area, m²",
                        "The wetted area over rooms",
                        row -> row.use().areaM2()),
                Column.text("Over", 0, row -> Words.count(row.rooms().size(), "room")),
                Column.text("Basis", 0, row -> row.use().assembly().basis().id()),
                Column.text(
                        "Layers from outside",
                        20,
                        row -> RoofWords.buildUp(row.use().assembly().construction())));
    }

    @Override
    List<Roof> rows(Assessment assessment) {
        AssemblyUses uses = new AssemblyUses(assessment);
        Map<AssemblyUse, Roof> roofs = new LinkedHashMap<>();
        List<RoomResult> worstFirst = assessment.rooms().stream()
                .sorted(Comparator.comparing(
                                (RoomResult room) -> room.rain().rating().verdict())
                        .thenComparing(Assessment.WORST_FIRST))
                .toList();
        for (RoomResult room : worstFirst) {
            for (RainSurface surface : room.rain().surfaces()) {
                Roof roof = roofs.computeIfAbsent(
                        uses.of(surface.assembly()),
                        use -> new Roof(use, room, surface, new HashSet<>(), new HashSet<>()));
                roof.rooms().add(room.room().identity());
                roof.elements().add(surface.element().identity());
            }
        }
        return roofs.values().stream()
                .sorted(Comparator.comparingDouble(
                        roof -> -roof.surface().noise().intensity().rainDbA()))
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
