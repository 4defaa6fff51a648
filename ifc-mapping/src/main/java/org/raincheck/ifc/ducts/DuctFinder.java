package org.raincheck.ifc.ducts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Progress;
import org.raincheck.base.Workers;
import org.raincheck.building.Appliance;
import org.raincheck.building.DuctNetwork;
import org.raincheck.building.DuctPart;
import org.raincheck.building.Identity;
import org.raincheck.ifc.model.Model;
import org.raincheck.ifc.model.Product;
import org.raincheck.ifc.model.SoundProperties;
import org.raincheck.text.Words;

/** Reads a model's ventilation as a network. */
public final class DuctFinder {
    private final DuctClasses classes = new DuctClasses();
    private final List<Product> products = new ArrayList<>();
    private final List<DuctClass> roles = new ArrayList<>();

    private record Read(DuctBody body, DuctProperties properties) {}

    private DuctFinder() {}

    /** The appliances tell which elements are fans. A model without a duct or a terminal has no body read. */
    public static DuctNetwork find(Model model, List<Appliance> appliances) {
        Map<Identity, Appliance.Kind> machines = new HashMap<>();
        appliances.forEach(appliance -> machines.put(appliance.identity(), appliance.kind()));
        DuctFinder finder = new DuctFinder();
        for (String className : List.of("IfcDistributionElement", "IfcBuildingElementProxy")) {
            model.products(className).forEach(product -> finder.consider(product, machines.get(product.identity())));
        }
        return finder.roles.stream().anyMatch(DuctClass::certain) ? finder.network() : DuctNetwork.NONE;
    }

    /** The air that a space is designed to be supplied with, or to have extracted, in m³/s; 0 if it does not say. */
    public static double airFlowM3S(Product space, DuctPart.Air air) {
        return new DuctProperties(space)
                .flowM3S(
                        air == DuctPart.Air.EXTRACT
                                ? Set.of("exhaustairflowrate", "specifiedexhaustairflow")
                                : Set.of("ventilationairflowrate", "specifiedsupplyairflow"));
    }

    private void consider(Product product, Appliance.@Nullable Kind machine) {
        DuctClass role = machine == null ? null : DuctClasses.ofFan(machine, product);
        if (role == null && machine == Appliance.Kind.AIR_TERMINAL_BOX) {
            role = new DuctClass(DuctPart.Kind.DAMPER, DuctPart.Variant.FLOW_REGULATOR, false);
        } else if (role == null && (machine == null || machine == Appliance.Kind.OTHER)) {
            role = classes.of(product);
        }
        if (role != null) {
            products.add(product);
            roles.add(role);
        }
    }

    private DuctNetwork network() {
        List<Read> read = new Workers(Progress.NONE)
                .map("", IntStream.range(0, products.size()).boxed().toList(), this::read);
        List<Integer> distinct = distinct(read);
        List<DuctNetwork.Link> links = Joiner.join(
                distinct.stream().map(index -> read.get(index).body()).toList(),
                PortLinks.among(distinct.stream().map(products::get).toList()));
        BitSet kept = Members.of(distinct.stream().map(roles::get).toList(), links);
        int[] places = new int[distinct.size()];
        List<DuctPart> parts = new ArrayList<>();
        kept.stream().forEach(index -> {
            places[index] = parts.size();
            parts.add(part(products.get(distinct.get(index)), read.get(distinct.get(index))));
        });
        return new DuctNetwork(
                List.copyOf(parts),
                links.stream()
                        .filter(link -> kept.get(link.from()) && kept.get(link.to()))
                        .map(link -> new DuctNetwork.Link(places[link.from()], places[link.to()], link.flow()))
                        .toList());
    }

    private Read read(int index) {
        Product product = products.get(index);
        DuctClass role = roles.get(index);
        DuctProperties properties = new DuctProperties(product);
        boolean fan = role.kind() == DuctPart.Kind.FAN;
        return new Read(
                new DuctBody(
                        product,
                        role,
                        fan ? DuctPart.Air.UNKNOWN : classes.air(product, role.kind()),
                        fan ? DuctPart.Section.UNKNOWN : properties.section()),
                properties);
    }

    /** Two files of a federation may both hold an element. */
    private List<Integer> distinct(List<Read> read) {
        Set<List<Object>> seen = new HashSet<>();
        return IntStream.range(0, read.size())
                .filter(index -> seen.add(Arrays.asList(
                        products.get(index).identity().globalId(),
                        read.get(index).body().bounds)))
                .boxed()
                .toList();
    }

    private DuctPart part(Product product, Read read) {
        DuctBody body = read.body();
        Map<String, String> inputs = new LinkedHashMap<>(product.inputs());
        inputs.keySet().removeIf(key -> Words.key(key).equals("role"));
        List<Product> systems = classes.systems(product);
        return new DuctPart(
                product.identity(),
                body.role.kind(),
                body.section(),
                body.axis(),
                body.bounds,
                body.footprint(),
                systems.size() == 1 ? systems.get(0).identity().name() : "",
                inputs,
                traits(product, body, read.properties()));
    }

    private static DuctPart.Traits traits(Product product, DuctBody body, DuctProperties properties) {
        DuctPart.Kind kind = body.role.kind();
        DuctPart.Variant variant =
                kind.isDuct() && properties.hasLiner() ? DuctPart.Variant.LINED : body.role.variant();
        boolean fan = kind == DuctPart.Kind.FAN;
        if (!fan && kind != DuctPart.Kind.TERMINAL && kind != DuctPart.Kind.DAMPER && kind != DuctPart.Kind.SILENCER) {
            return new DuctPart.Traits(variant, body.air, 0, 0, 0, 0, Map.of());
        }
        Map<String, String> soundData = new HashMap<>();
        SoundProperties.of(product)
                .forEach((key, value) -> soundData.put(key.replace("airborne", fan ? "duct" : "sound"), value));
        if (kind == DuctPart.Kind.SILENCER) {
            SoundProperties.attenuationDb(product).ifPresent(bands -> soundData.put("insertionLossDb", bands));
        }
        return new DuctPart.Traits(
                variant,
                body.air,
                properties.airFlowM3S(),
                properties.leastAirFlowM3S(),
                fan
                        ? properties.figure("PRESSUREUNIT", "nominaltotalpressure", "nominalstaticpressure")
                        : properties.figure("PRESSUREUNIT", "pressuredrop"),
                fan ? 60 * properties.figure("ROTATIONALFREQUENCYUNIT", "nominalrotationspeed") : 0,
                soundData);
    }
}
