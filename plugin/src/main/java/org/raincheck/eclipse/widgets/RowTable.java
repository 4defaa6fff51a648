package org.raincheck.eclipse.widgets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.raincheck.assessment.Verdict;
import org.raincheck.settings.Match;

/** A table that sorts by a click on a heading and searches its texts. It fills only the rows in sight. */
public final class RowTable<T> {
    private static final int SCROLL_BAR_PX = 16;

    private final Table table;
    private final List<Column<T>> columns;
    private int fittedWidthPx;
    private List<T> all = List.of();
    private List<T> shown = List.of();
    private List<String> searched = List.of();
    private Predicate<T> selected = row -> false;

    public RowTable(Composite parent, List<Column<T>> columns) {
        this.columns = columns;
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table);

        for (Column<T> column : columns) {
            TableColumn heading = new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT);
            heading.setText(column.title());
            heading.setToolTipText(column.tip());

            heading.addListener(SWT.Selection, event -> sortBy(heading));
        }
        // GTK rebuilds a column for its first icon, which it cannot survive while it is painting.
        TableItem primer = new TableItem(table, SWT.NONE);
        primer.setImage(Icons.of(Verdict.PASS));
        table.removeAll();
        table.addListener(SWT.Resize, event -> fitColumns());
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                Clipboards.copy(table, text());
            }
        });
    }

    public Table control() {
        return table;
    }

    /** In the order that holds until the user picks another. */
    public void setRows(List<T> rows) {
        all = rows;
        refresh();
    }

    /** Keeps the rows that have every one of these words. */
    public void search(String words) {
        searched = words.isBlank() ? List.of() : List.of(Match.fold(words).split("\\s+"));
        refresh();
    }

    /** Selects the first row that fits, now and after each refresh, unless the selected row fits too. */
    public void select(Predicate<T> wanted) {
        selected = wanted;
        if (selection().filter(wanted).isPresent()) {
            return;
        }
        table.deselectAll();
        IntStream.range(0, shown.size())
                .filter(index -> wanted.test(shown.get(index)))
                .findFirst()
                .ifPresent(table::setSelection);
    }

    /** Hears a click or an arrow key for {@code SWT.Selection}, a double click or Enter for the default selection. */
    public void on(int eventType, Consumer<T> listener) {
        table.addListener(eventType, event -> selection().ifPresent(listener));
    }

    private Optional<T> selection() {
        int index = table.getSelectionIndex();
        return index < 0 || index >= shown.size() ? Optional.empty() : Optional.of(shown.get(index));
    }

    /** The texts share what the numbers leave of the width. */
    private void fitColumns() {
        if (table.getSize().x == fittedWidthPx) {
            return;
        }
        fittedWidthPx = table.getSize().x;
        double characterPx = new PixelConverter(table).convertWidthInCharsToPixels(100) / 100.0;
        int numbers = columns.stream()
                .filter(Column::numeric)
                .mapToInt(Column::characters)
                .sum();
        int texts = columns.stream().mapToInt(Column::characters).sum() - numbers;
        double stretch = Math.max(0.8, ((table.getClientArea().width - SCROLL_BAR_PX) / characterPx - numbers) / texts);
        for (int index = 0; index < columns.size(); index++) {
            Column<T> column = columns.get(index);
            table.getColumn(index)
                    .setWidth((int) (column.characters() * characterPx * (column.numeric() ? 1 : stretch)));
        }
    }

    /** Up, then down, then back to the order that the rows came in. */
    private void sortBy(TableColumn heading) {
        boolean again = heading.equals(table.getSortColumn());
        boolean third = again && table.getSortDirection() == SWT.DOWN;
        table.setSortColumn(third ? null : heading);
        table.setSortDirection(third ? SWT.NONE : again ? SWT.DOWN : SWT.UP);
        refresh();
    }

    private void refresh() {
        List<T> rows = new ArrayList<>(all);
        if (!searched.isEmpty()) {
            rows.removeIf(row -> !isFound(row));
        }
        if (table.getSortColumn() != null) {
            Comparator<T> order =
                    columns.get(table.indexOf(table.getSortColumn())).order();
            rows.sort(table.getSortDirection() == SWT.DOWN ? order.reversed() : order);
        }
        shown = rows;
        table.setItemCount(rows.size());
        table.clearAll();
        select(selected);
    }

    private boolean isFound(T row) {
        StringBuilder texts = new StringBuilder();
        for (Column<T> column : columns) {
            if (!column.numeric()) {
                texts.append(column.text().apply(row)).append(' ');
            }
        }
        return searched.stream().allMatch(Match.fold(texts.toString())::contains);
    }

    private void fill(TableItem item, int index) {
        if (index >= shown.size()) {
            return;
        }
        T row = shown.get(index);
        for (int cell = 0; cell < columns.size(); cell++) {
            Column<T> column = columns.get(cell);
            Color tint = column.tint().apply(row);
            item.setText(cell, column.text().apply(row));
            // GTK would keep room for an icon in every column that was given none.
            Image icon = column.icon().apply(row);
            if (icon != null) {
                item.setImage(cell, icon);
            }
            item.setBackground(cell, tint);
            item.setForeground(cell, tint == null ? null : Colours.INK);
        }
    }

    private String text() {
        StringJoiner lines = new StringJoiner("\n");
        lines.add(columns.stream().map(Column::title).collect(Collectors.joining("\t")));
        for (T row : shown) {
            lines.add(columns.stream()
                    .map(column -> Clipboards.cell(column.text().apply(row), column.numeric()))
                    .collect(Collectors.joining("\t")));
        }
        return lines.toString();
    }
}
