package org.raincheck.eclipse.lists;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Origin;
import org.raincheck.eclipse.edit.Editors;
import org.raincheck.eclipse.widgets.Column;
import org.raincheck.eclipse.widgets.Icons;
import org.raincheck.noise.NoiseKind;
import org.raincheck.report.plan.VerdictStyle;

/** Every room with its levels and verdicts, the worst first. */
public final class RoomsView extends ListView<RoomResult> {
    public static final String ID = "org.raincheck.eclipse.rooms";

    /** While it is empty, every room is shown. */
    private final Set<Verdict> wanted = EnumSet.noneOf(Verdict.class);

    public RoomsView() {
        super(true);
    }

    @Override
    List<Column<RoomResult>> columns() {
        List<Column<RoomResult>> columns = new ArrayList<>(List.of(
                Column.<RoomResult>text("Room", 20, row -> row.room().identity().label())
                        .withIcon(row -> Icons.of(row.verdict())),
                Column.<RoomResult>text("Storey", 16, row -> row.room().storey().name())
                        .sparedAs(1),
                Column.<RoomResult>text(
                                "Use",
                                18,
                                row -> row.acoustics().use().value().replace('-', ' ')
                                        + (row.acoustics().use().origin() == Origin.ASSUMED ? " (assumed)" : ""))
                        .sparedAs(3)));
        for (NoiseKind kind : NoiseKind.values()) {
            BooleanSupplier present = () -> session.assessment()
                    .filter(results -> !results.kinds().contains(kind))
                    .isEmpty();
            noise(kind.title(), row -> row.rating(kind)).forEach(column -> columns.add(column.onlyIf(present)));
        }
        return columns;
    }

    private static List<Column<RoomResult>> noise(String name, Function<RoomResult, Rating> rating) {
        Function<RoomResult, Verdict> verdict = rating.andThen(Rating::verdict);
        return Stream.<Column<RoomResult>>of(
                        Column.<RoomResult>text(
                                        name,
                                        0,
                                        row -> verdict.apply(row) == Verdict.NOT_APPLICABLE
                                                ? "n/a"
                                                : verdict.apply(row).label())
                                .orderedBy(Comparator.comparing(verdict)),
                        Column.number(
                                "Level",
                                name + " noise in the room, in dB(A)",
                                row -> rating.apply(row).levelDbA()),
                        Column.number(
                                "Limit",
                                "The highest level allowed, in dB(A)",
                                row -> rating.apply(row).limitDbA()),
                        Column.<RoomResult>number(
                                        "Margin",
                                        "How far the level is below the limit, in dB",
                                        row -> rating.apply(row).marginDb())
                                .sparedAs(2))
                .map(column -> column.flagging(verdict))
                .toList();
    }

    @Override
    List<RoomResult> rows(Assessment assessment) {
        return assessment.rooms().stream()
                .filter(room -> wanted.isEmpty() || wanted.contains(room.verdict()))
                .sorted(Assessment.WORST_FIRST)
                .toList();
    }

    @Override
    boolean isSelected(RoomResult row) {
        return session.selection().includes(row);
    }

    @Override
    void select(RoomResult row, List<RoomResult> together, Assessment assessment) {
        session.selection()
                .select(
                        row.room().identity(),
                        null,
                        together.stream().map(other -> other.room().identity()).toList());
    }

    @Override
    void edit(RoomResult row, Assessment assessment) {
        Editors.rooms(session.selection().rooms(assessment));
    }

    /** The count of each verdict, as buttons that filter the table. */
    @Override
    Control createHeader(Composite parent, Runnable refresh) {
        ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        for (Verdict verdict : Verdict.values()) {
            if (bar.getItemCount() > 0) {
                new ToolItem(bar, SWT.SEPARATOR);
            }
            ToolItem item = new ToolItem(bar, SWT.CHECK);
            item.setImage(Icons.of(verdict));
            item.setToolTipText(VerdictStyle.of(verdict).meaning() + ". Click to list only such rooms.");
            item.addListener(SWT.Selection, event -> {
                if (!wanted.remove(verdict)) {
                    wanted.add(verdict);
                }
                refresh.run();
            });
            session.changed().follow(item, () -> {
                item.setText(session.assessment()
                                .map(results -> results.count(verdict) + " ")
                                .orElse("")
                        + verdict.label());
                item.setEnabled(session.assessment().isPresent());
            });
        }
        return bar;
    }
}
