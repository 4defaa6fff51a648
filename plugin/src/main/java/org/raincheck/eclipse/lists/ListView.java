package org.raincheck.eclipse.lists;

import java.util.List;
import java.util.function.Function;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.eclipse.frame.SessionView;
import org.raincheck.eclipse.widgets.Column;
import org.raincheck.eclipse.widgets.RowTable;

/** A searchable table of some part of the results. */
abstract class ListView<T> extends SessionView {
    /** Whether several rows can be changed at once. */
    private final boolean takesSeveral;

    ListView() {
        this(false);
    }

    ListView(boolean takesSeveral) {
        this.takesSeveral = takesSeveral;
    }

    abstract List<Column<T>> columns();

    abstract List<T> rows(Assessment assessment);

    abstract boolean isSelected(T row);

    /** The user has clicked on it. It is among the rows that are now selected together. */
    abstract void select(T row, List<T> together, Assessment assessment);

    /** The user has double-clicked on it. */
    abstract void edit(T row, Assessment assessment);

    /** Adds one control to the left of the search box. The callback lists the rows anew. */
    abstract Control createHeader(Composite parent, Runnable refresh);

    /** Adds whatever goes under the table. */
    void createFooter(Composite parent, RowTable<T> table) {}

    @Override
    protected final Control createContents(Composite parent) {
        Composite header = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 4).applyTo(header);
        GridDataFactory.fillDefaults().applyTo(header);
        RowTable<T> table = new RowTable<>(parent, columns(), takesSeveral);
        Runnable refresh =
                () -> table.setRows(session.assessment().map(this::rows).orElse(List.of()));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(1, SWT.DEFAULT)
                .applyTo(createHeader(header, refresh));
        Text search = new Text(header, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search");
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(search);
        search.addListener(SWT.Modify, event -> table.search(search.getText()));
        createFooter(parent, table);

        table.on(
                SWT.Selection,
                row -> select(row, table.selection(), session.assessment().orElseThrow()));
        table.on(SWT.DefaultSelection, row -> edit(row, session.assessment().orElseThrow()));
        followResultsInSight(parent, refresh);
        session.selection().changed().follow(parent, () -> table.select(this::isSelected));
        getSite()
                .getService(IHandlerService.class)
                .activateHandler("org.raincheck.eclipse.search", new AbstractHandler() {
                    @Override
                    public @Nullable Object execute(ExecutionEvent event) {
                        search.setFocus();
                        search.selectAll();
                        return null;
                    }
                });
        return table.control();
    }

    /** A header that says something of the results. */
    final Control caption(Composite parent, Function<Assessment, String> text) {
        CLabel label = new CLabel(parent, SWT.NONE);
        session.changed()
                .follow(
                        label,
                        () -> label.setText(session.assessment().map(text).orElse("")));
        return label;
    }
}
