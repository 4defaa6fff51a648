package org.raincheck.eclipse.lists;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Identity;
import org.raincheck.eclipse.edit.Editors;
import org.raincheck.eclipse.session.Selection;
import org.raincheck.eclipse.widgets.Column;
import org.raincheck.eclipse.widgets.Icons;
import org.raincheck.eclipse.widgets.RowTable;
import org.raincheck.eclipse.words.SettingWords;

/** Gaps and doubts, the most serious first. A click leads to the room or element concerned. */
public final class DiagnosticsView extends ListView<Diagnostic> {
    public static final String ID = "org.raincheck.eclipse.diagnostics";

    private Optional<Diagnostic> picked = Optional.empty();

    @Override
    List<Column<Diagnostic>> columns() {
        return List.of(
                Column.<Diagnostic>text("Severity", 0, DiagnosticsView::severity)
                        .withIcon(row -> Icons.of(row.severity()))
                        .orderedBy(Comparator.comparing(Diagnostic::severity)),
                Column.text("Kind", 16, Diagnostic::code),
                Column.text("Finding", 50, Diagnostic::finding));
    }

    private static String severity(Diagnostic diagnostic) {
        return switch (diagnostic.severity()) {
            case GAP -> "Gap";
            case WARNING -> "Warning";
            case NOTE -> "Note";
        };
    }

    @Override
    List<Diagnostic> rows(Assessment assessment) {
        return assessment.diagnostics().stream()
                .sorted(Comparator.comparing(Diagnostic::severity))
                .toList();
    }

    @Override
    boolean isSelected(Diagnostic row) {
        return picked.filter(row::equals).isPresent();
    }

    @Override
    void select(Diagnostic row, List<Diagnostic> together, Assessment assessment) {
        picked = Optional.of(row);
        boolean found = row.globalId() != null && session.selection().reveal(assessment, row.globalId());
        if (!found) {
            assessment.rooms().stream()
                    .filter(room -> room.diagnostics().contains(row))
                    .min(Assessment.WORST_FIRST)
                    .ifPresent(room -> session.selection().select(room.room().identity(), null));
        }
    }

    @Override
    void edit(Diagnostic row, Assessment assessment) {
        Selection selection = session.selection();
        Predicate<Identity> meant = identity -> identity.globalId().equals(row.globalId());
        Optional<SourceSummary> source = selection.source(assessment).filter(found -> meant.test(found.identity()));
        Optional<RoomResult> room = selection
                .room(assessment)
                .filter(found -> meant.test(found.room().identity()));
        Optional<RainSurface> roof = selection
                .surface(assessment)
                .filter(found -> meant.test(found.element().identity()));
        if (source.isPresent()) {
            Editors.source(source.get());
        } else if (room.isPresent()) {
            Editors.room(room.get());
        } else {
            roof.ifPresentOrElse(Editors::roof, Editors::settingsAsText);
        }
    }

    @Override
    Control createHeader(Composite parent, Runnable refresh) {
        return caption(
                parent,
                results -> results.diagnostics().isEmpty()
                        ? "Nothing is missing or in doubt."
                        : "Click a finding for its room and its remedy. Double-click it to supply what is missing.");
    }

    /** The selected finding in full, since a cell cuts it short. */
    @Override
    void createFooter(Composite parent, RowTable<Diagnostic> table) {
        Text full = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .hint(1, 4 * full.getLineHeight())
                .indent(6, 6)
                .applyTo(full);
        table.on(
                SWT.Selection,
                row -> full.setText(row.finding() + (row.globalId() == null ? "" : " (GlobalId " + row.globalId() + ")")
                        + "\n" + SettingWords.explained(row.remedy())));
        session.changed().follow(full, () -> full.setText(""));
    }
}
