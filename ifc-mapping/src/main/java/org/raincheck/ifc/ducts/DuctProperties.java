package org.raincheck.ifc.ducts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.raincheck.base.Numbers;
import org.raincheck.building.DuctPart;
import org.raincheck.ifc.model.Product;
import org.raincheck.ifc.model.SoundProperties;
import org.raincheck.ifc.step.Entity;
import org.raincheck.ifc.step.Value;
import org.raincheck.text.Words;

/** Reads the sizes, flows and pressures that an element states. Its own sets win over its type's, and a zero is no data. */
final class DuctProperties {
    /** As the standard sets, Revit and DDS call an element's own air flow. */
    private static final Set<String> FLOWS = Set.of(
            "airflowrate",
            "airflow",
            "flow",
            "airsupply",
            "volumetricflowrate",
            "volumenstrom",
            "luftmenge",
            "luchtdebiet",
            "débit");

    private static final Set<String> RANGE = Set.of("airflowraterange");
    private static final Pattern FLOW_WITH_UNIT =
            Pattern.compile("(?i)([\\d.,]+)\\s*(l/s|cfm|m(?:3|³|\\\\X\\\\B3)/[hs])");
    private static final double M3S_PER_CFM = 0.000471947;

    private final Product product;
    private final List<Entity> properties = new ArrayList<>();
    private final List<String> keys = new ArrayList<>();

    DuctProperties(Product product) {
        this.product = product;
        for (Entity set : SoundProperties.definitions(product)) {
            if (set.type().equals("IFCPROPERTYSET") && !set.text(2).startsWith("Raincheck")) {
                properties.addAll(set.refs(4));
            }
        }
        properties.forEach(property -> keys.add(Words.key(property.text(0))));
    }

    DuctPart.Section section() {
        double widthM = figure("LENGTHUNIT", "nominaldiameterorwidth");
        double heightM = figure("LENGTHUNIT", "nominalheight");
        if (widthM > 0) {
            return heightM > 0 && !says("shape", "ROUND")
                    ? new DuctPart.Section(widthM, heightM, false)
                    : DuctPart.Section.round(widthM);
        }
        return DuctPart.Section.roundOfArea(figure("AREAUNIT", "neckarea"));
    }

    boolean hasLiner() {
        return named(Set.of("hasliner")).anyMatch(property -> property.flag(2, false));
    }

    /** Its own flow, else its nominal one, else the top of its range. */
    double airFlowM3S() {
        double flowM3S = singleFlowM3S();
        return flowM3S > 0 ? flowM3S : flowM3S(RANGE);
    }

    /** The same, but the bottom of its range. */
    double leastAirFlowM3S() {
        double flowM3S = singleFlowM3S();
        return flowM3S > 0
                ? flowM3S
                : first(named(RANGE)
                        .mapToDouble(property -> property.type().equals("IFCPROPERTYBOUNDEDVALUE")
                                ? inSi(property, property.value(3), "VOLUMETRICFLOWRATEUNIT")
                                : inSi(property, "VOLUMETRICFLOWRATEUNIT")));
    }

    private double singleFlowM3S() {
        double ownM3S = flowM3S(FLOWS);
        return ownM3S > 0 ? ownM3S : flowM3S(Set.of("nominalairflowrate"));
    }

    double flowM3S(Set<String> names) {
        return first(named(names).mapToDouble(property -> {
            Matcher text = FLOW_WITH_UNIT.matcher(property.text(2).strip());
            if (!text.matches()) {
                return inSi(property, "VOLUMETRICFLOWRATEUNIT");
            }
            String unit = text.group(2).toLowerCase(Locale.ROOT);
            return Numbers.parse(text.group(1)).orElse(0)
                    * (unit.equals("l/s")
                            ? 1e-3
                            : unit.equals("cfm") ? M3S_PER_CFM : unit.endsWith("h") ? 1.0 / 3600 : 1);
        }));
    }

    /** The first of these that is above zero, in SI units; else 0. */
    double figure(String unitType, String... names) {
        return first(Stream.of(names)
                .flatMap(name -> named(Set.of(name)))
                .mapToDouble(property -> inSi(property, unitType)));
    }

    private boolean says(String name, String word) {
        return named(Set.of(name))
                .anyMatch(property -> firstValue(property).text().equalsIgnoreCase(word));
    }

    private Stream<Entity> named(Set<String> names) {
        return IntStream.range(0, keys.size())
                .filter(index -> names.contains(keys.get(index)))
                .mapToObj(properties::get);
    }

    private double inSi(Entity property, String unitType) {
        return inSi(property, firstValue(property), unitType);
    }

    private double inSi(Entity property, Value value, String unitType) {
        Entity unit = property.ref(property.type().equals("IFCPROPERTYBOUNDEDVALUE") ? 4 : 3);
        return value.number().orElse(0) * product.units().factor(unit, unitType).orElse(0);
    }

    /** Of a bounded value, that is the upper bound. */
    private static Value firstValue(Entity property) {
        List<Value> items = property.value(2).items();
        return items.isEmpty() ? property.value(2) : items.get(0);
    }

    private static double first(DoubleStream values) {
        return values.filter(value -> value > 0 && Double.isFinite(value))
                .findFirst()
                .orElse(0);
    }
}
