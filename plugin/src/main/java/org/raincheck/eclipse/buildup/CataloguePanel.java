package org.raincheck.eclipse.buildup;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.construction.NamedConstruction;
import org.raincheck.eclipse.widgets.Colours;
import org.raincheck.eclipse.widgets.Column;
import org.raincheck.eclipse.widgets.Icons;
import org.raincheck.eclipse.widgets.RowTable;
import org.raincheck.settings.Match;
import org.raincheck.text.Words;

/** Searches the catalogue's materials and whole constructions, and hands one to the table of layers. */
public final class CataloguePanel extends Composite {
    /** For a material that no construction of the catalogue uses. */
    private static final double FALLBACK_M = 0.01;

    private static final String LAYER = "Layer";

    private final Text search;

    /**
     * A material or a construction.
     *
     * @param words further ones that a search looks in
     * @param uses how often the catalogue builds with it
     */
    private record Entry(String id, String name, String kind, String words, int uses, Runnable use) {
        boolean isLayer() {
            return kind.equals(LAYER);
        }
    }

    public CataloguePanel(Composite parent, Catalogue catalogue, boolean glazing, Supplier<LayerTable> layers) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(this);
        new Label(this, SWT.NONE).setText("Catalogue:");
        search = new Text(this, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Such as wool, slate or ceiling");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        RowTable<Entry> table = new RowTable<>(
                this,
                List.of(Column.text("Layers, roofs and ceilings", 10, Entry::name)
                        .withIcon(entry -> Icons.get(entry.isLayer() ? "material" : "roof"))),
                false);
        Label chosen = new Label(this, SWT.WRAP);
        chosen.setForeground(Colours.FAINT);
        GridDataFactory.fillDefaults()
                .hint(1, new PixelConverter(this).convertHeightInCharsToPixels(3))
                .applyTo(chosen);
        Button use = WidgetFactory.button(SWT.PUSH)
                .text("&Add")
                .onSelect(event -> table.selection().stream()
                        .limit(1)
                        .forEach(entry -> entry.use().run()))
                .create(this);
        GridDataFactory.fillDefaults().applyTo(use);

        List<Entry> entries = entries(catalogue, glazing, layers);
        Consumer<Entry> describe = entry -> {
            chosen.setText(LegacyActionTools.escapeMnemonics(entry.name()));
            use.setText(entry.isLayer() ? "&Add This Layer" : "Use &as the " + entry.kind());
        };
        Runnable find = () -> {
            List<Entry> found = found(entries, search.getText());
            table.setRows(found);
            table.select(entry -> entry.equals(found.get(0)));
            use.setEnabled(!found.isEmpty());
            chosen.setText("Nothing in the catalogue has these words.");
            found.stream().limit(1).forEach(describe);
        };
        find.run();
        search.addListener(SWT.Modify, event -> find.run());
        table.on(SWT.Selection, describe);
        table.on(SWT.DefaultSelection, entry -> entry.use().run());
        // Enter must not reach the dialog's OK button.
        search.addListener(SWT.Traverse, key -> {
            if (key.detail == SWT.TRAVERSE_RETURN) {
                key.doit = false;
                use.notifyListeners(SWT.Selection, new Event());
            }
        });
        search.addListener(
                SWT.KeyDown,
                key -> key.doit =
                        key.keyCode != SWT.ARROW_DOWN || !table.control().setFocus());
    }

    @Override
    public boolean setFocus() {
        return search.setFocus();
    }

    /** The commonest comes first: for "wool", the quilt before the ceiling tile. */
    private static List<Entry> found(List<Entry> entries, String typed) {
        List<String> wanted = List.of(Match.fold(typed).split("\\s+"));
        return entries.stream()
                .filter(entry -> wanted.stream()
                        .allMatch(
                                Match.fold(String.join(" ", entry.id(), entry.name(), entry.kind(), entry.words()))
                                        ::contains))
                .sorted(Comparator.comparing((Entry entry) -> !entry.isLayer())
                        .thenComparing(entry ->
                                !typed.isBlank() && wanted.stream().allMatch(entry.id()::contains) ? -entry.uses() : 1))
                .toList();
    }

    private static List<Entry> entries(Catalogue catalogue, boolean glazing, Supplier<LayerTable> table) {
        List<NamedConstruction> constructions = catalogue.constructions();
        Stream<Entry> materials = catalogue.materials().stream()
                .sorted(Comparator.comparing(Material::name))
                .map(material -> new Entry(
                        material.id(),
                        material.name(),
                        LAYER,
                        switch (material.kind()) {
                            case FOAM, POROUS -> "insulation";
                            case AIR -> "void cavity gap";
                            default -> material.kind().name();
                        },
                        thicknessesM(material, constructions).length,
                        () -> table.get().add(Layer.of(material, usualThicknessM(material, constructions)))));
        Stream<Entry> whole = constructions.stream()
                .filter(entry -> !glazing || entry.role() == NamedConstruction.Role.ROOFLIGHT)
                .map(entry -> new Entry(
                        entry.id(),
                        entry.name(),
                        Words.capitalised(entry.role().id()),
                        "",
                        0,
                        () -> table.get().use(entry)));
        return Stream.concat(materials, whole).toList();
    }

    /** Those that the catalogue builds with, the thinnest first. */
    private static double[] thicknessesM(Material material, List<NamedConstruction> constructions) {
        return constructions.stream()
                .flatMap(entry -> entry.construction().layers().stream())
                .filter(layer -> layer.material().id().equals(material.id()))
                .mapToDouble(Layer::thicknessM)
                .sorted()
                .toArray();
    }

    private static double usualThicknessM(Material material, List<NamedConstruction> constructions) {
        double[] thicknessesM = thicknessesM(material, constructions);
        if (thicknessesM.length > 0) {
            return thicknessesM[thicknessesM.length / 2];
        }
        return switch (material.kind()) {
            case METAL, MEMBRANE -> FALLBACK_M / 10;
            case MASONRY, FOAM, POROUS, LOOSE, AIR -> FALLBACK_M * 10;
            case GLASS, PLASTIC, BOARD, TILE -> FALLBACK_M;
        };
    }
}
