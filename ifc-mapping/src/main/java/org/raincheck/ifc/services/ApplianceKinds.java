package org.raincheck.ifc.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Appliance;
import org.raincheck.building.Box;
import org.raincheck.ifc.model.Product;
import org.raincheck.ifc.model.SoundProperties;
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
            Map.entry("IfcEvaporator", Appliance.Kind.CHILLER),
            Map.entry("IfcEvaporativeCooler", Appliance.Kind.AIR_HANDLER),
            Map.entry("IfcBoiler", Appliance.Kind.BOILER),
            Map.entry("IfcBurner", Appliance.Kind.BOILER),
            Map.entry("IfcTransformer", Appliance.Kind.TRANSFORMER),
            Map.entry("IfcElectricMotor", Appliance.Kind.MOTOR),
            Map.entry("IfcAirTerminalBox", Appliance.Kind.AIR_TERMINAL_BOX),
            Map.entry("IfcTransportElement", Appliance.Kind.LIFT),
            Map.entry("IfcSanitaryTerminal", Appliance.Kind.SANITARY),
            Map.entry("IfcElectricGenerator", Appliance.Kind.OTHER),
            Map.entry("IfcEngine", Appliance.Kind.OTHER));

    /** Classes that exporters use for any packaged plant, so that a name says more. */
    private static final Set<String> PACKAGED =
            Set.of("IfcUnitaryEquipment", "IfcBoiler", "IfcCondenser", "IfcEvaporator", "IfcTransformer");

    /** Classes that are silent, unless a name or a predefined type tells of a fan or a tap. */
    private static final Set<String> MAYBE = Set.of(
            "IfcCoil",
            "IfcSpaceHeater",
            "IfcValve",
            "IfcAirTerminal",
            "IfcHeatExchanger",
            "IfcElectricAppliance",
            "IfcTank");

    private static final Set<String> IN_DUCTS = Set.of("IfcAirTerminal", "IfcDamper", "IfcDuctSilencer");

    private static final Set<String> TAPS = Set.of("FAUCET", "DRAWOFFCOCK", "FLUSHING");
    /** What is wider than this in two directions is no pipe, whatever it is called. */
    private static final double WIDEST_PIPE_M = 0.25;

    /** Classes that leave open what an element is. */
    private static final Set<String> VAGUE = Set.of(
            "IfcDistributionElement",
            "IfcDistributionFlowElement",
            "IfcFlowTerminal",
            "IfcFlowMovingDevice",
            "IfcEnergyConversionDevice",
            "IfcFlowController",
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
            "receptionplatepowerdba",
            "airbornepowerdb",
            "airbornepowerdba");

    private final EquipmentWords dictionary = new EquipmentWords();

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
        // The sound data of a part of the ducts count in the ventilation.
        return kind == null
                        && !isRun(product)
                        && !IN_DUCTS.contains(className(product))
                        && !SoundProperties.of(product).isEmpty()
                ? Appliance.Kind.OTHER
                : kind;
    }

    /** Whether it is a length or a fitting of pipe, duct or cable. */
    static boolean isRun(Product product) {
        return product.is("IfcFlowSegment") || product.is("IfcFlowFitting");
    }

    /** What narrows its kind, in the words of the table of estimates; empty if nothing does. */
    String variant(Product product, Appliance.Kind kind) {
        List<String> words = new ArrayList<>(namesOf(product));
        words.addAll(descriptionOf(product));
        if (kind.isPipe() && pipe(product) == null) {
            return Appliance.Traits.NO_DRAIN;
        }
        if (kind == Appliance.Kind.LIFT) {
            boolean steady = words.contains("escalator")
                    || Set.of("ESCALATOR", "MOVINGWALKWAY").contains(product.predefinedType());
            return steady ? "escalator" : "";
        }
        if (kind.isPipe()) {
            product.layers().forEach(layer -> words.addAll(dictionary.meanings(layer.materialName())));
            // Where a name and a material disagree, nothing is known. A mineral-filled pipe is a plastic one too.
            List<String> materials = Stream.of("cast-iron", "mineral-filled", "plastic")
                    .filter(words::contains)
                    .toList();
            return materials.isEmpty() || (materials.size() > 1 && materials.contains("cast-iron"))
                    ? ""
                    : materials.get(0);
        }
        if (kind == Appliance.Kind.SANITARY) {
            return words.contains("shower") || Set.of("SHOWER", "BATH").contains(product.predefinedType())
                    ? "shower"
                    : "";
        }
        return words.contains("generator")
                        || Set.of("IfcElectricGenerator", "IfcEngine").contains(className(product))
                ? "generator"
                : "";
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
        if (byClass == null && !VAGUE.contains(className) && !MAYBE.contains(className)) {
            return null;
        }
        List<String> words = namesOf(product);
        Appliance.Kind named = dictionary.kind(
                product.identity().name() + " / " + product.identity().typeName());
        if (byClass == null) {
            return unclassed(product, className, named);
        }
        if (byClass == Appliance.Kind.SANITARY) {
            return words.contains("pipe") && isSlender(product) ? pipe(product) : sanitary(product, words);
        }
        if (byClass == Appliance.Kind.LIFT) {
            return named == null
                            && words.stream().anyMatch(word -> word.startsWith("accessory"))
                            && product.predefinedType().isEmpty()
                    ? null
                    : byClass;
        }
        if (words.contains("heat-pump")) {
            return Appliance.Kind.HEAT_PUMP;
        }
        // "Supply fan unit" is still an air handler, and "Boiler with pump" a boiler.
        boolean narrower = named != null && !named.carriesWater() && named != Appliance.Kind.FAN;
        return narrower && PACKAGED.contains(className)
                ? named
                : product.predefinedType().equals("SPLITSYSTEM") ? Appliance.Kind.SPLIT_UNIT : byClass;
    }

    private static Appliance.@Nullable Kind unclassed(
            Product product, String className, Appliance.@Nullable Kind named) {
        if (className.equals("IfcValve") || className.equals("IfcFlowController")) {
            boolean tap = TAPS.contains(product.predefinedType()) || named == Appliance.Kind.SANITARY;
            return tap ? Appliance.Kind.SANITARY : named == Appliance.Kind.AIR_TERMINAL_BOX ? named : null;
        }
        if (named != null && (named.isSanitary() ? !MAYBE.contains(className) : !className.startsWith("IfcFurn"))) {
            return named == Appliance.Kind.FAN && (className.equals("IfcCoil") || className.equals("IfcSpaceHeater"))
                    ? Appliance.Kind.FAN_COIL
                    : named;
        }
        return className.equals("IfcFlowMovingDevice") ? Appliance.Kind.OTHER : null;
    }

    /** Also where it has no body to gainsay its name. */
    private static boolean isSlender(Product product) {
        Box box = product.uncutShapeOrThatOfParts().bounds();
        return box == null
                || Stream.of(
                                        box.max().xM() - box.min().xM(),
                                        box.max().yM() - box.min().yM(),
                                        box.heightM())
                                .filter(sizeM -> sizeM > WIDEST_PIPE_M)
                                .count()
                        < 2;
    }

    /** Exporters give mirrors and grab rails the class of the fixtures beside them. */
    private Appliance.@Nullable Kind sanitary(Product product, List<String> words) {
        String predefined = product.predefinedType();
        boolean washing = words.contains("sanitary") || words.contains("shower");
        if (predefined.isEmpty()
                && words.stream().anyMatch(word -> word.startsWith("accessory"))
                && !washing
                && dictionary.kind(product.identity().name()) == null) {
            return null;
        }
        boolean namedWc = words.contains("wc") || descriptionOf(product).contains("wc");
        boolean wc = predefined.isEmpty()
                ? namedWc && !washing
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
        return VAGUE.contains(own)
                        && (BY_CLASS.containsKey(ofType) || ofType.equals("IfcValve") || IN_DUCTS.contains(ofType))
                ? ofType
                : own;
    }

    private List<String> namesOf(Product product) {
        return dictionary.meanings(
                product.identity().name() + " / " + product.identity().typeName());
    }

    /** A type is often named by an article number, and described in words. */
    private List<String> descriptionOf(Product product) {
        Product type = product.type();
        return dictionary.meanings(type == null ? "" : type.entity().text(3));
    }
}
