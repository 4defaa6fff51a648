package org.raincheck.ifc.services;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Appliance;
import org.raincheck.ifc.model.Product;
import org.raincheck.text.DataRow;
import org.raincheck.text.Vocabulary;
import org.raincheck.text.Words;

/** Tells noisy equipment by its class, its type object, its system and, where those say nothing, its name. */
final class ApplianceKinds {
    private static final Map<String, Appliance.Kind> BY_CLASS = Map.ofEntries(
            Map.entry("IfcPump", Appliance.Kind.PUMP),
            Map.entry("IfcFan", Appliance.Kind.FAN),
            Map.entry("IfcUnitaryEquipment", Appliance.Kind.AIR_HANDLER),
            Map.entry("IfcAirToAirHeatRecovery", Appliance.Kind.AIR_HANDLER),
            Map.entry("IfcChiller", Appliance.Kind.CHILLER),
            Map.entry("IfcCoolingTower", Appliance.Kind.CHILLER),
            Map.entry("IfcCondenser", Appliance.Kind.CHILLER),
            Map.entry("IfcCompressor", Appliance.Kind.COMPRESSOR),
            Map.entry("IfcTransportElement", Appliance.Kind.LIFT),
            Map.entry("IfcSanitaryTerminal", Appliance.Kind.SANITARY),
            Map.entry("IfcElectricGenerator", Appliance.Kind.OTHER),
            Map.entry("IfcEngine", Appliance.Kind.OTHER));

    /** Classes that leave open what an element is. A boiler is among them, as heat pumps are often exported as one. */
    private static final Set<String> VAGUE = Set.of(
            "IfcDistributionElement",
            "IfcDistributionFlowElement",
            "IfcFlowTerminal",
            "IfcFlowMovingDevice",
            "IfcEnergyConversionDevice",
            "IfcBoiler",
            "IfcBuildingElementProxy",
            "IfcFurnishingElement",
            "IfcFurniture");

    private static final Set<String> SOURCE_INPUTS = Set.of(
            "catalogue",
            "kind",
            "installedpowerdb",
            "blockedforcedb",
            "freevelocitydb",
            "receptionplatepowerdb",
            "airbornepowerdb",
            "airbornepowerdba");

    private final Map<String, List<String>> meanings = new HashMap<>();

    /** Loaded when the first name is looked at. */
    private static final class Dictionary {
        static final Vocabulary WORDS = Vocabulary.of(DataRow.ofResource(ApplianceKinds.class, "equipment-words.csv"));
    }

    /** Null for an element that is no source. */
    Appliance.@Nullable Kind of(Product product) {
        Appliance.Kind kind = recognised(product);
        if (kind == null) {
            for (String input : product.inputs().keySet()) {
                if (SOURCE_INPUTS.contains(Words.key(input))) {
                    return unrecognised(product);
                }
            }
        }
        return kind;
    }

    /** For an element that the user makes a source. */
    static Appliance.Kind unrecognised(Product product) {
        return isPipe(className(product)) ? Appliance.Kind.WASTE_PIPE : Appliance.Kind.OTHER;
    }

    private Appliance.@Nullable Kind recognised(Product product) {
        String className = className(product);
        if (isPipe(className)) {
            return pipe(product);
        }
        Appliance.Kind byClass = BY_CLASS.get(className);
        if (byClass == null && !VAGUE.contains(className)) {
            return null;
        }
        List<String> words = namesOf(product);
        if (byClass == null) {
            Appliance.Kind named = words.contains("accessory") ? null : named(words);
            boolean furniture = className.startsWith("IfcFurn");
            if (named != null && (!furniture || named.isSanitary())) {
                return named;
            }
            return className.equals("IfcFlowMovingDevice") ? Appliance.Kind.OTHER : null;
        }
        if (byClass == Appliance.Kind.SANITARY) {
            return sanitary(product, words);
        }
        if (byClass == Appliance.Kind.LIFT
                && words.contains("accessory")
                && product.predefinedType().isEmpty()) {
            return null;
        }
        return words.contains("heat-pump") ? Appliance.Kind.HEAT_PUMP : byClass;
    }

    /** Exporters give mirrors and grab rails the class of the fixtures beside them. */
    private Appliance.@Nullable Kind sanitary(Product product, List<String> words) {
        String predefined = product.predefinedType();
        if (predefined.isEmpty() && words.contains("accessory") && !words.contains("sanitary")) {
            return null;
        }
        boolean namedWc = words.contains("wc") || descriptionOf(product).contains("wc");
        boolean wc = predefined.isEmpty()
                ? namedWc && !words.contains("sanitary")
                : predefined.equals("TOILETPAN") || predefined.equals("CISTERN");
        return wc ? Appliance.Kind.WC : Appliance.Kind.SANITARY;
    }

    private Appliance.@Nullable Kind pipe(Product product) {
        List<String> words = new ArrayList<>(namesOf(product));
        words.addAll(descriptionOf(product));
        words.removeIf("waste-system"::equals);
        if (product.predefinedType().equals("GUTTER") || words.contains("gutter")) {
            return null;
        }
        for (Product system : product.groups()) {
            switch (system.predefinedType()) {
                case "RAINWATER", "STORMWATER" -> words.add("rainwater-pipe");
                case "SEWAGE", "WASTEWATER", "DRAINAGE" -> words.add("waste-pipe");
                default -> {}
            }
            words.addAll(namesOf(system));
        }
        if (words.contains("rainwater-pipe")) {
            return Appliance.Kind.RAINWATER_PIPE;
        }
        return words.contains("waste-pipe") || words.contains("waste-system") ? Appliance.Kind.WASTE_PIPE : null;
    }

    private static Appliance.@Nullable Kind named(List<String> words) {
        for (String word : words) {
            for (Appliance.Kind kind : Appliance.Kind.values()) {
                if (!kind.isPipe() && kind.id().equals(word)) {
                    return kind;
                }
            }
        }
        return null;
    }

    private static boolean isPipe(String className) {
        return className.equals("IfcPipeSegment") || className.equals("IfcFlowSegment");
    }

    /** In IFC2X3 only the type object tells a pump from a fan. Other types prove little: WCs are exported as lamps. */
    private static String className(Product product) {
        String own = product.identity().ifcClass();
        Product type = product.type();
        String ofType = type == null ? "" : type.identity().ifcClass().replace("Type", "");
        if (own.equals("IfcFlowSegment")) {
            return ofType.endsWith("Segment") ? ofType : own;
        }
        return VAGUE.contains(own) && BY_CLASS.containsKey(ofType) ? ofType : own;
    }

    private List<String> namesOf(Product product) {
        return meanings(product.identity().name() + " / " + product.identity().typeName());
    }

    /** A type is often named by an article number, and described in words. */
    private List<String> descriptionOf(Product product) {
        Product type = product.type();
        return meanings(type == null ? "" : type.entity().text(3));
    }

    private List<String> meanings(String text) {
        // Numbers tell instances apart, but not kinds.
        StringBuilder letters = new StringBuilder(text);
        for (int i = letters.length() - 1; i >= 0; i--) {
            if (Character.isDigit(letters.charAt(i))) {
                letters.setCharAt(i, ' ');
            }
        }
        return meanings.computeIfAbsent(
                letters.toString(),
                key -> Dictionary.WORDS.hits(key).stream()
                        .map(Vocabulary.Hit::meaning)
                        .toList());
    }
}
