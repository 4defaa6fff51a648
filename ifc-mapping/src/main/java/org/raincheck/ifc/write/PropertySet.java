package org.raincheck.ifc.write;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Identity;
import org.raincheck.ifc.schema.IfcSchema;

/** One of our property sets, before it is written. A value that does not exist is left out. */
final class PropertySet {
    static final String RAIN = "Raincheck_RainNoise";
    static final String EQUIPMENT = "Raincheck_EquipmentNoise";
    static final String ASSEMBLY = "Raincheck_Assembly";
    static final List<String> NAMES = List.of(RAIN, EQUIPMENT, ASSEMBLY);

    /** Rises only when a property changes its meaning. */
    private static final int FORMAT_VERSION = 1;

    private final String name;
    private final Identity owner;
    private final List<Property> properties = new ArrayList<>();

    /** The IFC type of a value. One with a unit states it, so that the project's units do not matter. */
    enum ValueType {
        LABEL("IFCLABEL", ""),
        TEXT("IFCTEXT", ""),
        BOOLEAN("IFCBOOLEAN", ""),
        INTEGER("IFCINTEGER", ""),
        REAL("IFCREAL", ""),
        LEVEL("IFCSOUNDPRESSURELEVELMEASURE", ""),
        AREA("IFCAREAMEASURE", ".AREAUNIT.,$,.SQUARE_METRE."),
        TIME("IFCTIMEMEASURE", ".TIMEUNIT.,$,.SECOND.");

        private final String keyword;
        private final String siUnit;

        ValueType(String keyword, String siUnit) {
            this.keyword = keyword;
            this.siUnit = siUnit;
        }

        /** Before IFC4 there is no measure in decibels. */
        String keyword(IfcSchema schema) {
            return this == LEVEL && schema.isBeforeIfc4() ? REAL.keyword : keyword;
        }

        String siUnit() {
            return siUnit;
        }
    }

    /** The value is in STEP's spelling; the description names a unit that IFC cannot. */
    record Property(String name, String description, ValueType type, String value) {}

    PropertySet(String name, Identity owner) {
        this.name = name;
        this.owner = owner;
    }

    String name() {
        return name;
    }

    Identity owner() {
        return owner;
    }

    List<Property> properties() {
        List<Property> all = new ArrayList<>(properties);
        all.add(new Property("FormatVersion", "", ValueType.INTEGER, String.valueOf(FORMAT_VERSION)));
        return all;
    }

    /** One of our own short words. */
    PropertySet label(String property, String word) {
        return word.isEmpty() ? this : add(property, "", ValueType.LABEL, StepText.string(word));
    }

    /** Free text, which may be longer than a label's 255 characters. */
    PropertySet text(String property, String text) {
        return text.isEmpty() ? this : add(property, "", ValueType.TEXT, StepText.string(text));
    }

    PropertySet flag(String property, @Nullable Boolean truth) {
        return truth == null ? this : add(property, "", ValueType.BOOLEAN, truth ? ".T." : ".F.");
    }

    PropertySet number(String property, ValueType type, @Nullable Double value, String unit) {
        if (value == null || !Double.isFinite(value)) {
            return this;
        }
        return add(property, unit, type, StepText.real(value, type.siUnit.isEmpty() ? 1 : 2));
    }

    private PropertySet add(String property, String description, ValueType type, String value) {
        properties.add(new Property(property, description, type, value));
        return this;
    }
}
