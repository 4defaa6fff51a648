package org.raincheck.eclipse.buildup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.raincheck.assembly.TypeNames;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;
import org.raincheck.building.Element;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.construction.NamedConstruction;
import org.raincheck.eclipse.widgets.Colours;

/** The layers from the outside, in which to move, size and remove them. What the model has beneath them is listed in grey. */
public final class LayerTable extends Composite {
    private static final int THICKNESS_COLUMN = 2;

    private final List<Element> beneath;
    private final Runnable changed;
    private final Table table;
    private final TableEditor editor;
    private final StyledText thickness;
    private final Button up;
    private final Button down;
    private final Button remove;
    private final Button bonded;
    private final Combo shapes;
    private final List<Label> sizeLabels = new ArrayList<>();
    private final List<Text> sizes = new ArrayList<>();

    /** For each line of the table, the row of its layer; or, for an element of the model, -1 less its index beneath. */
    private final List<Integer> rows = new ArrayList<>();

    private BuildUp buildUp;
    private boolean filling;
    private String slip = "";

    public LayerTable(Composite parent, Roof roof, BuildUp start, Runnable changed) {
        super(parent, SWT.NONE);
        this.changed = changed;
        beneath = roof.beneath();
        buildUp = start;
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(this);
        new Label(this, SWT.NONE).setText("Layers, from the outside:");
        table = new Table(this, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table);
        Stream.of("Part", "Material", "mm", "Form").forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        thickness = new StyledText(table, SWT.SINGLE);
        thickness.setMargins(4, 3, 2, 0);
        thickness.setToolTipText("Thickness in mm; of a profiled sheet, its gauge");

        Composite form = line(5);
        shapes = new Combo(form, SWT.READ_ONLY);
        shapes.setToolTipText("The ribs of a sheet, or what crosses a layer of air or insulation");
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(shapes);
        for (int size = 0; size < 2; size++) {
            sizeLabels.add(new Label(form, SWT.NONE));
            sizes.add(new Text(form, SWT.BORDER));
            sizes.get(size).setToolTipText("In mm");
            GridDataFactory.swtDefaults().hint(40, SWT.DEFAULT).applyTo(sizes.get(size));
        }
        Composite buttons = line(4);
        bonded = WidgetFactory.button(SWT.CHECK)
                .text("&Bonded")
                .tooltip("Glued or cast to the layer above")
                .create(buttons);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bonded);
        up = WidgetFactory.button(SWT.PUSH).text("&Up").create(buttons);
        down = WidgetFactory.button(SWT.PUSH).text("&Down").create(buttons);
        remove = WidgetFactory.button(SWT.PUSH).text("&Remove").create(buttons);
        listen();
        fill(0);
    }

    /** Throws an {@link InputException} while a size is not a number. */
    public BuildUp buildUp() {
        if (!slip.isEmpty()) {
            throw new InputException(slip);
        }
        return buildUp;
    }

    public boolean holds(BuildUp other) {
        return buildUp.equals(other);
    }

    public void show(BuildUp other) {
        change(other, 0);
    }

    /** Under the selected layer, or else at the foot of the roof. Its thickness is then ready to be typed. */
    void add(Layer layer) {
        int above = row() >= 0 ? row() : buildUp.roof().layers().size() - 1;
        change(buildUp.adding(above, layer), above + 1);
        typeThickness();
    }

    void use(NamedConstruction entry) {
        change(
                buildUp.with(entry),
                entry.construction().isCeiling() ? buildUp.roof().layers().size() : 0);
    }

    private Composite line(int columns) {
        Composite line = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(line);
        GridDataFactory.fillDefaults().applyTo(line);
        return line;
    }

    private void listen() {
        table.addListener(SWT.Resize, event -> fitColumns());
        table.addListener(SWT.Selection, event -> {
            showSelection();
            changed.run();
        });
        table.addListener(SWT.DefaultSelection, event -> typeThickness());
        table.addListener(SWT.MouseUp, event -> {
            if (Stream.of(table.getSelection())
                    .anyMatch(item -> item.getBounds(THICKNESS_COLUMN).contains(event.x, event.y))) {
                typeThickness();
            }
        });
        table.addListener(SWT.KeyDown, key -> {
            if (key.keyCode == SWT.DEL && remove.isEnabled()) {
                removeSelected();
            } else if (Character.isDigit(key.character) && key.stateMask == 0 && row() >= 0) {
                key.doit = false;
                thickness.setText(String.valueOf(key.character));
                thickness.setFocus();
                thickness.setCaretOffset(1);
            }
        });
        thickness.addListener(SWT.Modify, event -> size(thickness.getText(), Layer::withThickness));
        thickness.addListener(SWT.Traverse, key -> {
            if (key.detail == SWT.TRAVERSE_RETURN) {
                key.doit = false;
                table.forceFocus();
            }
        });
        for (Text input : sizes) {
            input.addListener(
                    SWT.Modify,
                    event -> size(
                            input.getText(), (layer, metres) -> LayerShape.sized(layer, sizes.indexOf(input), metres)));
        }
        shapes.addListener(
                SWT.Selection,
                event -> replace(LayerShape.offered(layer())
                        .get(shapes.getSelectionIndex())
                        .apply()
                        .apply(layer())));
        bonded.addListener(SWT.Selection, event -> {
            Layer layer = layer();
            replace(new Layer(
                    layer.material(),
                    layer.thicknessM(),
                    layer.profile(),
                    bonded.getSelection(),
                    layer.bridge(),
                    layer.reduction()));
        });
        up.addListener(SWT.Selection, event -> change(buildUp.moving(row(), -1), row() - 1));
        down.addListener(SWT.Selection, event -> change(buildUp.moving(row(), 1), row() + 1));
        remove.addListener(SWT.Selection, event -> removeSelected());
    }

    private void typeThickness() {
        if (row() >= 0) {
            thickness.setFocus();
            thickness.selectAll();
        }
    }

    /** The inputs are left as they are, since the user is typing in one. */
    private void size(String typed, BiFunction<Layer, Double, Layer> resized) {
        if (filling || row() < 0) {
            return;
        }
        double mm = Numbers.parse(typed.replace("mm", "").strip()).orElse(0);
        slip = mm > 0 ? "" : layer().material().name() + " needs a size in mm, not “" + typed + "”.";
        if (mm > 0) {
            buildUp = buildUp.replacing(row(), resized.apply(layer(), mm / 1000));
            write(table.getSelection()[0], row());
        }
        changed.run();
    }

    private void replace(Layer layer) {
        change(buildUp.replacing(row(), layer), row());
    }

    private void removeSelected() {
        change(
                row() < 0 ? buildUp.withCeiling(List.of()) : buildUp.removing(row()),
                Math.max(0, Math.min(row(), buildUp.layers().size() - 2)));
    }

    private void change(BuildUp next, int selectedRow) {
        buildUp = next;
        fill(selectedRow);
        changed.run();
    }

    private void fill(int selectedRow) {
        int outer = buildUp.roof().layers().size();
        rows.clear();
        IntStream.range(0, outer).forEach(rows::add);
        IntStream.range(0, beneath.size())
                .filter(index -> buildUp.ceiling() == null || beneath.get(index).kind() != Element.Kind.CEILING)
                .forEach(index -> rows.add(-1 - index));
        IntStream.range(outer, buildUp.layers().size()).forEach(rows::add);
        table.removeAll();
        rows.forEach(row -> write(new TableItem(table, SWT.NONE), row));
        table.setSelection(rows.indexOf(selectedRow));
        showSelection();
    }

    private void write(TableItem item, int row) {
        if (row < 0) {
            Element element = beneath.get(-1 - row);
            item.setText(new String[] {
                element.kind() == Element.Kind.CEILING ? "Ceiling" : "Below",
                TypeNames.of(element.identity()),
                "",
                "As in the model"
            });
            item.setForeground(Colours.FAINT);
            return;
        }
        Layer layer = buildUp.layers().get(row);
        item.setText(new String[] {
            buildUp.isCeiling(row) ? "Ceiling" : "Roof",
            layer.material().name(),
            LayerShape.millimetres(layer.thicknessM()),
            LayerShape.describe(layer)
        });
    }

    private void showSelection() {
        filling = true;
        slip = "";
        int line = table.getSelectionIndex();
        boolean isLayer = row() >= 0;
        up.setEnabled(isLayer && buildUp.canMove(row(), -1));
        down.setEnabled(isLayer && buildUp.canMove(row(), 1));
        remove.setEnabled(isLayer || (line >= 0 && beneath.get(-1 - row()).kind() == Element.Kind.CEILING));
        bonded.setEnabled(row() > 0 && !layer().is(Material.Kind.AIR));
        bonded.setSelection(isLayer && layer().bonded());
        shapes.setItems((isLayer ? LayerShape.offered(layer()) : List.<LayerShape>of())
                .stream().map(LayerShape::label).toArray(String[]::new));
        shapes.setEnabled(shapes.getItemCount() > 0);
        thickness.setVisible(isLayer);
        editor.setEditor(isLayer ? thickness : null, isLayer ? table.getItem(line) : null, THICKNESS_COLUMN);
        if (isLayer) {
            shapes.select(LayerShape.indexOf(layer()));
            thickness.setText(LayerShape.millimetres(layer().thicknessM()));
        }
        List<Map.Entry<String, Double>> known =
                isLayer ? List.copyOf(LayerShape.sizesM(layer()).entrySet()) : List.of();
        for (int size = 0; size < sizes.size(); size++) {
            boolean has = size < known.size();
            sizeLabels.get(size).setText(has ? known.get(size).getKey() + ":" : "");
            sizes.get(size).setText(has ? LayerShape.millimetres(known.get(size).getValue()) : "");
            sizes.get(size).setVisible(has);
        }
        shapes.getParent().layout();
        filling = false;
    }

    private void fitColumns() {
        int characterPx = new PixelConverter(table).convertWidthInCharsToPixels(1);
        int restPx = Math.max(0, table.getClientArea().width - 17 * characterPx - 4);
        int[] widthsPx = {9 * characterPx, restPx / 2, 8 * characterPx, restPx / 2};
        IntStream.range(0, widthsPx.length)
                .forEach(column -> table.getColumn(column).setWidth(widthsPx[column]));
    }

    /** Negative unless a layer is selected. */
    private int row() {
        return table.getSelectionIndex() < 0 ? -1 : rows.get(table.getSelectionIndex());
    }

    private Layer layer() {
        return buildUp.layers().get(row());
    }
}
