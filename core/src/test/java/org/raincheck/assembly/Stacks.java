package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.raincheck.building.Box;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.building.ModelLayer;
import org.raincheck.building.Point;
import org.raincheck.building.StackItem;
import org.raincheck.construction.Catalogue;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsEdit;

/** Elements, stacks and rules, written briefly. */
final class Stacks {
    static final Identity ROOM = new Identity(0, 1, "room-id", "1.01", "Classroom", "", "IfcSpace");
    private static final Box BOUNDS = new Box(new Point(0, 0, 3), new Point(8, 7, 3.3));

    private Stacks() {}

    /** Layers as {@code Name=mm | Name=mm@density | Name}. Its GlobalId is its type name after {@code id-}. */
    static Element element(Element.Kind kind, String typeName, String layers) {
        List<ModelLayer> stated = new ArrayList<>();
        for (String layer : layers.isEmpty() ? new String[0] : layers.split(" \\| ")) {
            String[] parts = layer.split("[=@]");
            Double thicknessM = parts.length > 1 ? Double.parseDouble(parts[1]) / 1000 : null;
            stated.add(new ModelLayer(parts[0], "", thicknessM, parts.length > 2 ? Double.valueOf(parts[2]) : null));
        }
        Identity identity = new Identity(0, typeName.hashCode(), "id-" + typeName, "", "", typeName, "IfcSlab");
        return new Element(identity, kind, stated, Map.of(), BOUNDS);
    }

    static Element withInputs(Element element, Map<String, String> inputs) {
        return new Element(element.identity(), element.kind(), element.layers(), inputs, BOUNDS);
    }

    static StackItem item(Element.Kind kind, String typeName, String layers, double thicknessMm, double voidMm) {
        return new StackItem(element(kind, typeName, layers), thicknessMm / 1000, voidMm / 1000);
    }

    /** A roof of type "Roof" whose body is a mere surface. */
    static List<StackItem> roof(String layers) {
        return List.of(item(Element.Kind.ROOF, "Roof", layers, 0, 0));
    }

    static AssemblyReader reader(SettingsEdit... rules) {
        Setting settings = Setting.EMPTY;
        for (SettingsEdit rule : rules) {
            settings = rule.applyTo(settings);
        }
        return AssemblyReader.from(settings, Catalogue.standard());
    }

    static SettingsEdit rule(String section, String match, String... keysAndValues) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int index = 0; index < keysAndValues.length; index += 2) {
            values.put(keysAndValues[index], keysAndValues[index + 1]);
        }
        return new SettingsEdit(section, match, values);
    }
}
