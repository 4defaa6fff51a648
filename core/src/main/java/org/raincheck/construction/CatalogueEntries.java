package org.raincheck.construction;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.raincheck.construction.Material.Kind;
import org.raincheck.settings.Setting;
import org.raincheck.text.CsvRow;
import org.raincheck.text.DataRow;
import org.raincheck.text.TextFiles;
import org.raincheck.text.Words;

/** Reads catalogue entries from the shipped tables, from the settings and from the user's CSV files. */
final class CatalogueEntries {
    static final List<String> MATERIAL_KEYS = List.of(
            "id",
            "name",
            "like",
            "kind",
            "densityKgM3",
            "youngsModulusGPa",
            "poissonRatio",
            "lossFactor",
            "flowResistivityPaSM2",
            "source");
    static final List<String> CONSTRUCTION_KEYS = Stream.concat(
                    Stream.of("id", "name", "source"), ConstructionSettings.KEYS.stream())
            .toList();

    /** Columns that are passed over. Any other unknown one may be a misspelt property, and is refused. */
    private static final List<String> REMARKS = List.of("note", "notes", "remark", "remarks", "comment", "comments");

    private CatalogueEntries() {}

    /** Each item is a group of keys, or the name of a CSV file with those keys as its columns. */
    static List<Setting> of(List<Setting> items, List<String> keys) {
        List<Setting> entries = new ArrayList<>();
        for (Setting item : items) {
            for (Setting entry : item.value() == null ? List.of(item) : rowsOf(item)) {
                entries.add(entry.allowOnly(keys));
            }
        }
        return entries;
    }

    static Material material(DataRow row) {
        return new Material(
                row.text("id"),
                row.text("name"),
                Kind.valueOf(row.text("kind").toUpperCase(Locale.ROOT)),
                row.number("densityKgM3"),
                row.number("youngsModulusGPa") * 1e9,
                row.number("poissonRatio"),
                row.number("lossFactor"),
                row.optionalNumber("flowResistivityPaSM2").orElse(0),
                row.text("source"));
    }

    /** Values that the entry leaves out come from the material that it is {@code like}, or that it replaces. */
    static Material material(Setting entry, Catalogue catalogue) {
        String id = idOf(entry);
        Optional<Material> like =
                entry.get("like").map(name -> name.parsed(catalogue::material)).or(() -> catalogue.findMaterial(id));
        Kind kind = entry.get("kind").isEmpty() && like.isPresent()
                ? like.get().kind()
                : entry.require("kind")
                        .choice(List.of(Kind.values()), option -> option.name().toLowerCase(Locale.ROOT));
        Values values = new Values(entry, like);
        double resistivity =
                kind == Kind.POROUS ? values.get("flowResistivityPaSM2", 100, 1e7, Material::flowResistivityPaSM2) : 0;
        return new Material(
                id,
                entry.get("name").map(Setting::text).orElse(id),
                kind,
                values.get("densityKgM3", 0.1, 25_000, Material::densityKgM3),
                values.get("youngsModulusGPa", 1e-6, 1000, material -> material.youngsModulusPa() / 1e9) * 1e9,
                values.get("poissonRatio", 0, 0.49, Material::poissonRatio),
                values.get("lossFactor", 0.0001, 1, Material::lossFactor),
                resistivity,
                entry.get("source").map(Setting::text).orElse("your settings"));
    }

    static NamedConstruction construction(Setting entry, Catalogue catalogue) {
        String id = idOf(entry);
        return new NamedConstruction(
                id,
                entry.get("name").map(Setting::text).orElse(id),
                ConstructionSettings.read(entry, catalogue)
                        .orElseThrow(() -> entry.error("needs layers, construction or laboratory.")));
    }

    private record Values(Setting entry, Optional<Material> like) {
        double get(String key, double lowest, double highest, ToDoubleFunction<Material> property) {
            boolean inherited =
                    entry.get(key).isEmpty() && like.isPresent() && property.applyAsDouble(like.get()) >= lowest;
            return inherited
                    ? property.applyAsDouble(like.get())
                    : entry.require(key).number(lowest, highest);
        }
    }

    private static String idOf(Setting entry) {
        Setting id = entry.require("id");
        if (Words.key(id.text()).isEmpty() || id.text().chars().anyMatch(sign -> ":/;|+,".indexOf(sign) >= 0)) {
            throw id.error("needs letters or digits, and none of : / ; | + or a comma.");
        }
        return id.text();
    }

    private static List<Setting> rowsOf(Setting fileName) {
        Path file = fileName.file();
        Path folder = file.resolveSibling("");
        List<String> header = List.of();
        List<Setting> entries = new ArrayList<>();
        for (CsvRow row : CsvRow.parse(TextFiles.read(file), file.toString())) {
            if (header.isEmpty()) {
                header = row.cells().stream().map(Words::key).anyMatch("id"::equals) ? row.cells() : header;
                continue;
            }
            String place = file + ", line " + row.line();
            List<Setting> cells = new ArrayList<>();
            for (int column = 0; column < header.size(); column++) {
                if (!row.cell(column).isEmpty() && !REMARKS.contains(Words.key(header.get(column)))) {
                    cells.add(new Setting(header.get(column), place, folder, row.cell(column), List.of(), List.of()));
                }
            }
            entries.add(new Setting("the row", place, folder, null, List.of(), cells));
        }
        if (header.isEmpty()) {
            throw fileName.error("names " + file + ", which has no header row with a column named id.");
        }
        return entries;
    }
}
