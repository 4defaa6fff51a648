package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.raincheck.base.Numbers;
import org.raincheck.building.DuctPart;
import org.raincheck.ifc.step.Entity;
import org.raincheck.ifc.step.Value;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.input.Frequencies;

/** Reads the standard properties that say how loud something is, or how much sound it stops. A zero is no data. */
public final class SoundProperties {
    /** What lies outside these, in dB re 1 pW, is a placeholder. */
    private static final double LOWEST_DB = 10;

    private static final double HIGHEST_DB = 150;

    private static final double LOWEST_RATING_DB = 15;
    private static final double HIGHEST_RATING_DB = 85;

    /** One number, with nothing beside it but the names of airborne ratings and their adaptation terms. */
    private static final Pattern RATING = Pattern.compile(
            "(?i)(?:r['’]?\\s?w(?:,?p)?|stc|db|min\\.?|[\\s=:≥>()\\[\\]-])*+(\\d{2}(?:[.,]\\d+)?)(?![\\d.,])"
                    + "(?:r['’]?\\s?w|stc|dba?|ctr|c|[-+;,]\\s*\\d+|[\\s()\\[\\];,+])*+");

    private SoundProperties() {}

    /** Its sound power, under the keys of an equipment rule. Its own sets win over its type's. */
    public static Map<String, String> of(Product product) {
        for (Entity set : definitions(product)) {
            Map<Integer, Double> bands = set.type().equals("IFCSOUNDPROPERTIES") ? soundValues(set) : soundCurve(set);
            if (!bands.isEmpty()) {
                return Map.of("airbornePowerDb", text(bands));
            }
        }
        return properties(product, "Pset_EnvironmentalEmissions", Set.of("NoiseEmissions"))
                .map(property -> property.number(2).orElse(0))
                .filter(dbA -> dbA >= LOWEST_DB && dbA <= HIGHEST_DB)
                .findFirst()
                .map(dbA -> Map.of("airbornePowerDbA", Numbers.brief(dbA, 2)))
                .orElse(Map.of());
    }

    /** What a silencer takes away in each band, as a rule gives it. Empty if no set states more than zeros. */
    public static Optional<String> attenuationDb(Product product) {
        for (Entity set : definitions(product)) {
            Map<Integer, Double> bands = new TreeMap<>();
            if (set.type().equals("IFCSOUNDPROPERTIES") && set.flag(4, false)) {
                set.refs(6)
                        .forEach(value -> addLoss(
                                value.number(5).orElse(0), value.number(6).orElse(-1), bands));
            } else if (set.type().equals("IFCPROPERTYSET") && set.text(2).equalsIgnoreCase("Pset_SoundAttenuation")) {
                List<Value> frequencies = listed(set, "SoundFrequency");
                List<Value> losses = listed(set, "SoundPressure");
                for (int i = 0; frequencies.size() == losses.size() && i < losses.size(); i++) {
                    addLoss(
                            frequencies.get(i).number().orElse(0),
                            losses.get(i).number().orElse(-1),
                            bands);
                }
            }
            if (bands.values().stream().anyMatch(db -> db > 0)) {
                return Optional.of(text(bands));
            }
        }
        return Optional.empty();
    }

    /** The first of these properties that is above zero, in SI units; else 0. */
    public static double figure(Product product, String unitType, Set<String> names) {
        return properties(product, "Pset_", names)
                .mapToDouble(property -> property.number(2).orElse(0)
                        * product.units().factor(property.ref(3), unitType).orElse(0))
                .filter(value -> value > 0 && Double.isFinite(value))
                .findFirst()
                .orElse(0);
    }

    /** A class, an impact level or a fire rating in its place counts for nothing. */
    public static OptionalDouble acousticRatingDb(Product product) {
        return properties(product, "Pset_", Set.of("AcousticRating"))
                .mapToDouble(property -> property.number(2).orElseGet(() -> {
                    Matcher rating = RATING.matcher(property.text(2));
                    return rating.matches() ? Numbers.parse(rating.group(1)).orElse(0) : 0;
                }))
                .filter(db -> db >= LOWEST_RATING_DB && db <= HIGHEST_RATING_DB)
                .findFirst();
    }

    /** IFC2X3. An attenuation, a pressure or a rating by curves is no sound power. */
    private static Map<Integer, Double> soundValues(Entity set) {
        Map<Integer, Double> bands = new TreeMap<>();
        String scale = set.text(5);
        if (!set.flag(4, false) && !Set.of("NC", "NR", "DBB").contains(scale)) {
            set.refs(6).forEach(value -> add(value.number(5).orElse(0), value.value(6), bands));
        }
        bands.replaceAll((band, db) -> scale.equals("DBA") ? db - Bands.aWeightingDb(band) : db);
        return bands;
    }

    private static Map<Integer, Double> soundCurve(Entity set) {
        Map<Integer, Double> bands = new TreeMap<>();
        if (set.type().equals("IFCPROPERTYSET") && set.text(2).equalsIgnoreCase("Pset_SoundGeneration")) {
            for (Entity curve : set.refs(4)) {
                List<Value> frequencies = curve.value(2).items();
                List<Value> levels = curve.value(3).items();
                for (int i = 0;
                        curve.type().equals("IFCPROPERTYTABLEVALUE") && i < Math.min(frequencies.size(), levels.size());
                        i++) {
                    add(frequencies.get(i).number().orElse(0), levels.get(i), bands);
                }
            }
        }
        return bands;
    }

    /** The measure is in watts by the schema, and in decibels by its own description. What is below 1 is watts. */
    private static void add(double hz, Value level, Map<Integer, Double> bands) {
        double value = level.number().orElse(0);
        double db = value < 1 ? Decibels.ofRatio(value / 1e-12) : value;
        if (db >= LOWEST_DB
                && db <= HIGHEST_DB
                && !level.type().contains("PRESSURE")
                && hz > 0
                && Frequencies.isMidBand(hz)
                && Frequencies.isInRange(hz)) {
            bands.merge(Frequencies.nearestBand(hz), db, Math::max);
        }
    }

    private static void addLoss(double hz, double db, Map<Integer, Double> bands) {
        if (db >= 0
                && db <= DuctPart.MOST_LOSS_DB
                && hz > 0
                && Frequencies.isMidBand(hz)
                && Frequencies.isInRange(hz)) {
            bands.merge(Frequencies.nearestBand(hz), db, Math::min);
        }
    }

    /** The values of a list, or of the time series that a property refers to. */
    private static List<Value> listed(Entity set, String name) {
        List<Value> values = new ArrayList<>();
        for (Entity property : set.refs(4)) {
            Entity series = property.ref(3);
            if (property.text(0).equalsIgnoreCase(name)) {
                values.addAll(property.value(2).items());
                for (Entity step : series == null ? List.<Entity>of() : series.refs(series.size() - 1)) {
                    values.addAll(step.value(step.size() - 1).items());
                }
            }
        }
        return values;
    }

    private static String text(Map<Integer, Double> bands) {
        return bands.entrySet().stream()
                .map(band -> Bands.nominalHz(band.getKey()) + ":" + Numbers.brief(band.getValue(), 2))
                .collect(Collectors.joining("; "));
    }

    private static Stream<Entity> properties(Product product, String setStart, Set<String> names) {
        return definitions(product).stream()
                .filter(set ->
                        set.type().equals("IFCPROPERTYSET") && set.text(2).startsWith(setStart))
                .flatMap(set -> set.refs(4).stream())
                .filter(property ->
                        property.type().equals("IFCPROPERTYSINGLEVALUE") && names.contains(property.text(0)));
    }

    /** Its own property sets, then those of its type. */
    public static List<Entity> definitions(Product product) {
        Product type = product.type();
        return type == null
                ? product.definitions()
                : Stream.concat(product.definitions().stream(), type.definitions().stream())
                        .toList();
    }
}
