package org.raincheck.eclipse.lists;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.assessment.Verdict;
import org.raincheck.building.Identity;
import org.raincheck.eclipse.edit.Editors;
import org.raincheck.eclipse.widgets.Column;
import org.raincheck.eclipse.widgets.Icons;
import org.raincheck.text.Words;

/** The service equipment, those without data first. */
public final class SourcesView extends ListView<SourceSummary> {
    public static final String ID = "org.raincheck.eclipse.sources";

    public SourcesView() {
        super(true);
    }

    @Override
    List<Column<SourceSummary>> columns() {
        return List.of(
                Column.<SourceSummary>text("Source", 22, row -> row.identity().label())
                        .withIcon(row -> row.data() == null ? Icons.of(Verdict.NOT_ASSESSED) : Icons.get("source")),
                Column.text("Kind", 0, SourceSummary::kind),
                Column.text("Room", 14, row -> label(row.room())),
                Column.<SourceSummary>text("Fixed to", 14, row -> label(row.support()))
                        .sparedAs(1),
                Column.number("Power", "Its installed power, in dB(A) re 1 pW", SourceSummary::installedPowerDbA),
                Column.number(
                        "Allowed",
                        "The highest installed power with which every room meets its limit",
                        SourceSummary::allowedPowerDbA),
                Column.text("Data", 20, row -> Objects.requireNonNullElse(row.data(), "None yet")));
    }

    private static String label(@Nullable Identity identity) {
        return identity == null ? "" : identity.label();
    }

    @Override
    List<SourceSummary> rows(Assessment assessment) {
        return assessment.sources().stream()
                .sorted(Comparator.comparing(source -> source.data() != null))
                .toList();
    }

    @Override
    boolean isSelected(SourceSummary row) {
        return session.selection().includes(row);
    }

    @Override
    void select(SourceSummary row, List<SourceSummary> together, Assessment assessment) {
        session.selection()
                .reveal(
                        assessment,
                        row,
                        together.stream().map(SourceSummary::identity).toList());
    }

    @Override
    void edit(SourceSummary row, Assessment assessment) {
        Editors.sources(session.selection().sources(assessment));
    }

    @Override
    Control createHeader(Composite parent, Runnable refresh) {
        return caption(
                parent,
                results -> results.sources().isEmpty()
                        ? "The model has no equipment. Use File > Add Model for the services model, or Edit > Add Source."
                        : Words.count(results.sources().size(), "source")
                                + ". Double-click one to give its data or its mounts, or select several.");
    }
}
