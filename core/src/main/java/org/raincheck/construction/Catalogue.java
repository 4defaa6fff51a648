package org.raincheck.construction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.raincheck.base.InputException;
import org.raincheck.settings.Setting;
import org.raincheck.text.DataRow;
import org.raincheck.text.Words;

/** The materials and named constructions that ship with Raincheck, and the user's own. Ids ignore case and hyphens. */
public final class Catalogue {
    private static final Catalogue STANDARD = shipped();

    private final Map<String, Material> materials = new LinkedHashMap<>();
    private final Map<String, String> synonyms = new HashMap<>();
    private final Map<String, Supplier<NamedConstruction>> constructions = new LinkedHashMap<>();

    private Catalogue() {}

    public static Catalogue standard() {
        return STANDARD;
    }

    /** With the entries under the settings' {@code catalogue} key, which replace shipped ones of the same id. */
    public static Catalogue from(Setting settings) {
        Optional<Setting> own = settings.get("catalogue");
        if (own.isEmpty()) {
            return STANDARD;
        }
        own.get().allowOnly(List.of("materials", "constructions"));
        Catalogue catalogue = shipped();
        for (Setting entry : CatalogueEntries.of(own.get().list("materials"), CatalogueEntries.MATERIAL_KEYS)) {
            Material material = CatalogueEntries.material(entry, catalogue);
            catalogue.materials.put(Words.key(material.id()), material);
        }
        for (Setting entry : CatalogueEntries.of(own.get().list("constructions"), CatalogueEntries.CONSTRUCTION_KEYS)) {
            NamedConstruction named = CatalogueEntries.construction(entry, catalogue);
            catalogue.constructions.put(Words.key(named.id()), () -> named);
        }
        return catalogue;
    }

    /** By its id or a common synonym. */
    public Optional<Material> findMaterial(String id) {
        String key = Words.key(id);
        return Optional.ofNullable(materials.get(materials.containsKey(key) ? key : synonyms.getOrDefault(key, key)));
    }

    public Material material(String id) {
        return findMaterial(id)
                .orElseThrow(() -> unknown(
                        "material", id, materials().stream().map(Material::id).toList()));
    }

    /** What fills a void. */
    public Material air() {
        return material(Material.Kind.AIR.name());
    }

    public List<Material> materials() {
        return List.copyOf(materials.values());
    }

    public Optional<NamedConstruction> findConstruction(String id) {
        return Optional.ofNullable(constructions.get(Words.key(id))).map(Supplier::get);
    }

    public Construction construction(String id) {
        return findConstruction(id)
                .orElseThrow(() -> unknown(
                        "construction",
                        id,
                        constructions().stream().map(NamedConstruction::id).toList()))
                .construction();
    }

    public List<NamedConstruction> constructions() {
        return constructions.values().stream().map(Supplier::get).toList();
    }

    private static InputException unknown(String thing, String id, List<String> known) {
        List<String> alike = new ArrayList<>(known);
        alike.removeIf(name -> Words.key(id).length() < 3 || !Words.key(name).contains(Words.key(id)));
        String hint = Words.suggest(id, alike.isEmpty() ? known : alike);
        boolean listsAll = alike.isEmpty() && !hint.endsWith("?");
        return new InputException("The " + thing + " \"" + id + "\" is unknown. "
                + (listsAll ? "See raincheck roof --list " + thing + "s." : hint));
    }

    private static Catalogue shipped() {
        Catalogue catalogue = new Catalogue();
        for (DataRow row : DataRow.ofResource(Catalogue.class, "materials.csv")) {
            String key = Words.key(row.text("id"));
            catalogue.materials.put(key, CatalogueEntries.material(row));
            for (String synonym : row.text("synonyms").split(" ", -1)) {
                if (!synonym.isEmpty()) {
                    catalogue.synonyms.put(Words.key(synonym), key);
                }
            }
        }
        for (ShippedConstruction entry : ShippedConstruction.all(catalogue)) {
            catalogue.constructions.put(Words.key(entry.id()), entry);
        }
        return catalogue;
    }
}
