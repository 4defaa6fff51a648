package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.InputException;
import org.raincheck.building.Element;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Material;
import org.raincheck.settings.Setting;
import org.raincheck.text.DataRow;
import org.raincheck.text.TextFiles;
import org.raincheck.text.Vocabulary;

/** Finds the material in a name, by the words in material-words.csv and the rows of readings.csv. */
final class MaterialNames {
    static final String SETTINGS_KEY = "materialWords";

    private static final Vocabulary WORDS =
            Vocabulary.of(DataRow.ofResource(MaterialNames.class, "material-words.csv"));
    private static final List<Reading> READINGS = new ArrayList<>();
    private static final List<String> METALS =
            List.of("aluminium", "stainless-steel", "steel", "zinc", "copper", "lead");
    private static final String USUAL_METAL = "steel";
    private static final List<String> SHEET_TERMS = List.of("trapezoidal", "corrugated", "standing-seam", "deck");

    static {
        for (DataRow row : DataRow.ofResource(MaterialNames.class, "readings.csv")) {
            READINGS.add(new Reading(
                    List.of(row.text("terms").split(" ", -1)),
                    row.optionalNumber("fromMm").orElse(0) / 1000,
                    row.optionalNumber("toMm").orElse(Double.POSITIVE_INFINITY) / 1000,
                    row));
        }
    }

    private final Catalogue catalogue;
    private final Vocabulary ownWords;
    private final Map<String, Set<String>> termsByName = new ConcurrentHashMap<>();

    private final Map<Naming, Optional<Substance>> substances = new ConcurrentHashMap<>();

    private record Naming(String name, Element.Kind kind, double thicknessM) {}

    private record Reading(List<String> terms, double fromM, double toM, DataRow row) {
        boolean fits(Set<String> found, String setting, double thicknessM) {
            for (String term : terms) {
                boolean unwanted = term.charAt(0) == '-';
                String plain = unwanted ? term.substring(1) : term;
                if ((found.contains(plain) || setting.equals(plain)) == unwanted) {
                    return false;
                }
            }
            return thicknessM >= fromM && thicknessM <= toM;
        }
    }

    /** With the user's tables of words, whose meanings are catalogue materials. */
    MaterialNames(Setting settings, Catalogue catalogue) {
        this.catalogue = catalogue;
        List<DataRow> rows = new ArrayList<>();
        for (Setting table : settings.list(SETTINGS_KEY)) {
            rows.addAll(DataRow.ofText(TextFiles.read(table.file()), table.text(), "meaning"));
        }
        for (DataRow row : rows) {
            try {
                catalogue.material(row.text("meaning"));
            } catch (InputException e) {
                throw row.error(String.valueOf(e.getMessage()));
            }
        }
        ownWords = Vocabulary.of(rows);
    }

    /** The meanings of the words in a name. */
    Set<String> terms(String name) {
        return termsByName.computeIfAbsent(withoutSerial(name), text -> {
            Set<String> terms = new HashSet<>();
            for (Vocabulary.Hit hit : WORDS.hits(text)) {
                terms.add(hit.meaning());
            }
            if (!Collections.disjoint(terms, METALS)) {
                terms.add("metal");
            }
            if (!Collections.disjoint(terms, SHEET_TERMS)) {
                terms.add("sheet");
            }
            return terms;
        });
    }

    /** The thickness is 0 where it is unknown. */
    @Nullable
    Substance identify(String name, Element.Kind kind, double thicknessM) {
        return substances
                .computeIfAbsent(
                        new Naming(name, kind, thicknessM), unused -> Optional.ofNullable(find(name, kind, thicknessM)))
                .orElse(null);
    }

    private @Nullable Substance find(String name, Element.Kind kind, double thicknessM) {
        Optional<String> own = ownWords.best(name);
        if (own.isPresent()) {
            return new Substance(catalogue.material(own.get()), Substance.Form.SOLID);
        }
        Set<String> terms = terms(name);
        String setting = kind == Element.Kind.WALL ? "" : kind == Element.Kind.CEILING ? "@ceiling" : "@roof";
        for (int index = 0; index < READINGS.size() && !terms.isEmpty(); index++) {
            if (READINGS.get(index).fits(terms, setting, thicknessM)) {
                return substance(READINGS.get(index).row, terms);
            }
        }
        return null;
    }

    private Substance substance(DataRow row, Set<String> terms) {
        String id = row.text("material");
        List<Material> others = new ArrayList<>(
                row.texts("others").stream().map(catalogue::material).toList());
        if (id.equals("metal")) {
            id = USUAL_METAL;
            for (int index = METALS.size() - 1; index >= 0; index--) {
                id = terms.contains(METALS.get(index)) ? METALS.get(index) : id;
            }
        }
        Material material = catalogue.material(id);
        String form = row.text("form").toUpperCase(Locale.ROOT);
        boolean fillsFrame = terms.contains("framing")
                && (material.kind() == Material.Kind.POROUS || material.kind() == Material.Kind.FOAM)
                && !MaterialPractice.of(material).isLining();
        Substance.Form usual = fillsFrame ? Substance.Form.FRAMING : Substance.Form.SOLID;
        return new Substance(material, form.isEmpty() ? usual : Substance.Form.valueOf(form), others);
    }

    // Thousands of elements differ only in a number at the end of their names. BA13 is a word, though.
    private static String withoutSerial(String name) {
        int end = name.length();
        while (end > 0 && !Character.isLetter(name.charAt(end - 1))) {
            end--;
        }
        return name.length() - end > 3 ? name.substring(0, end) : name;
    }
}
