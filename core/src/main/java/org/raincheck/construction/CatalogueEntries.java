package org.raincheck.construction;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.raincheck.construction.Material.Kind;
import org.raincheck.construction.NamedConstruction.Role;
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
            "dropPenetration",
            "source");
    static final List<String> CONSTRUCTION_KEYS = Stream.concat(
                    Stream.of("id", "name", "source", "role", "family", "pitchFrom", "pitchTo"),
                    ConstructionSettings.KEYS.stream())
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
                row.optionalNumber("dropPenetration").orElse(0),
                row.text("id"),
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
                entry.get("dropPenetration")
                        .map(value -> value.number(0, 2))
                        .orElse(like.filter(other -> other.kind() == kind)
                                .map(Material::dropPenetration)
                                .orElse(0.0)),
                like.filter(other -> other.kind() == kind).map(Material::like).orElse(id),
                entry.get("source").map(Setting::text).orElse("your settings"));
    }

    /** What the entry leaves out comes from the entry that it replaces or builds on, or else from its layers. */
    static NamedConstruction construction(Setting entry, Catalogue catalogue) {
        String id = idOf(entry);
        Construction stated = ConstructionSettings.read(entry, catalogue)
                .orElseThrow(() -> entry.error("needs layers, construction or laboratory."));
        Optional<NamedConstruction> replaced = catalogue.findConstruction(id);
        Optional<NamedConstruction> base = entry.get("construction")
                .flatMap(name -> catalogue.findConstruction(name.text()))
                .filter(other -> entry.get("above").isEmpty())
                .or(() -> replaced)
                .filter(other -> other.construction().isCeiling() == stated.isCeiling());
        Role role = entry.get("role")
                .map(name -> name.choice(List.of(Role.values()), Role::id))
                .or(() -> base.map(NamedConstruction::role))
                .orElseGet(() -> usualRole(stated));
        if ((role == Role.CEILING) != stated.isCeiling()) {
            throw entry.require("role")
                    .error("does not fit the layers. Those of a ceiling, and no others, start with its void, such as"
                            + " air:200.");
        }
        return new NamedConstruction(
                id,
                entry.get("name").map(Setting::text).orElse(id),
                stated,
                role,
                entry.get("family").map(Setting::text).orElse(id),
                pitch(entry, base.map(NamedConstruction::pitch).orElseGet(() -> PitchRange.usualFor(stated))));
    }

    private static Role usualRole(Construction construction) {
        if (construction.isCeiling()) {
            return Role.CEILING;
        }
        LayerRun whole = new LayerRun(0, construction.layers());
        boolean translucent = whole.isAllOf(Kind.GLASS, Kind.PLASTIC, Kind.MEMBRANE, Kind.AIR)
                && (whole.has(Kind.GLASS) || whole.has(Kind.PLASTIC) || whole.has(Kind.AIR));
        return translucent ? Role.ROOFLIGHT : Role.ROOF;
    }

    /** One stated end moves the other, where the usual range would be empty. */
    private static PitchRange pitch(Setting entry, PitchRange usual) {
        Optional<Double> from = entry.get("pitchFrom").map(value -> value.number(0, 90));
        Optional<Double> to = entry.get("pitchTo").map(value -> value.number(from.orElse(0.0), 90));
        double fromDeg = from.orElse(usual.fromDeg() <= to.orElse(90.0) ? usual.fromDeg() : 0);
        return new PitchRange(fromDeg, to.orElse(usual.toDeg() >= fromDeg ? usual.toDeg() : 90));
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
