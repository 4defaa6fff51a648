package org.raincheck.ifc.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.InputException;
import org.raincheck.ifc.step.Entity;
import org.raincheck.ifc.step.StepFile;

/** Factors from a file's units to SI. They follow the file's own conversions, never a unit's name. */
public final class Units {
    private static final int MOST_STEPS = 64;
    private static final String LENGTH = "LENGTHUNIT";
    private static final String SET_UNITS = "Set the project's units in the authoring tool and export again.";
    private static final List<String> USED =
            List.of("AREAUNIT", "VOLUMEUNIT", "PLANEANGLEUNIT", "MASSUNIT", "MASSDENSITYUNIT");

    private final Map<String, Double> factors = new HashMap<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    Units(StepFile step) {
        this(step, assigned(step));
    }

    Units(StepFile step, List<Entity> assigned) {
        for (Entity unit : assigned) {
            String kind = unit.text(1);
            OptionalDouble factor = factor(unit);
            if (factor.isPresent()) {
                factors.putIfAbsent(kind, factor.getAsDouble());
            } else if (kind.equals(LENGTH)) {
                throw new InputException("Cannot read " + step.name() + ": its length unit, #" + unit.id()
                        + ", is defined in a circle or does not lead to metres. " + SET_UNITS);
            } else if (USED.contains(kind)) {
                warn("unreadable-unit", step, "has a " + kind + " that does not lead to SI, so SI is assumed.");
            }
        }
        if (!factors.containsKey(LENGTH)) {
            boolean millimetres = looksLikeMillimetres(step);
            factors.put(LENGTH, millimetres ? 0.001 : 1);
            String guess = millimetres ? "millimetres" : "metres";
            warn("missing-units", step, "states no length unit. Judging by its sizes, " + guess + " are assumed.");
        }
    }

    private void warn(String code, StepFile step, String finding) {
        diagnostics.add(Diagnostic.warning(code, null, step.shortName() + " " + finding, SET_UNITS));
    }

    /** Those of the project; libraries within the file may have others. */
    private static List<Entity> assigned(StepFile step) {
        for (Entity project : step.all("IFCPROJECT")) {
            Entity assignment = project.ref(8);
            if (assignment != null && assignment.type().equals("IFCUNITASSIGNMENT")) {
                return assignment.refs(0);
            }
        }
        List<Entity> assignments = step.all("IFCUNITASSIGNMENT");
        return assignments.isEmpty() ? List.of() : assignments.get(0).refs(0);
    }

    /** Most extrusions of a building are deeper than 30 mm and shallower than 30 m. Points decide if there are none. */
    private static boolean looksLikeMillimetres(StepFile step) {
        int votes = 0;
        for (Entity solid : step.all("IFCEXTRUDEDAREASOLID")) {
            votes += solid.number(3).orElse(0) > 30 ? 1 : -1;
        }
        if (votes == 0) {
            for (Entity point : step.all("IFCCARTESIANPOINT")) {
                double[] xyz = point.numbers(0);
                votes += xyz.length < 3 || xyz[2] == 0 ? 0 : Math.abs(xyz[2]) > 100 ? 1 : -1;
            }
        }
        return votes > 0;
    }

    /** Metres in the unit of all geometry. */
    public double lengthM() {
        return factor(LENGTH);
    }

    public double angleRad() {
        return factor("PLANEANGLEUNIT");
    }

    /** For the project's unit of a kind such as {@code AREAUNIT} or {@code MASSDENSITYUNIT}; 1 if it has none. */
    public double factor(String unitType) {
        return factors.getOrDefault(unitType, 1.0);
    }

    /** For a value's own unit where it has one, and else for the project's. Empty if its own cannot be read. */
    public OptionalDouble factor(@Nullable Entity ownUnit, String unitType) {
        return ownUnit == null ? OptionalDouble.of(factor(unitType)) : factor(ownUnit);
    }

    /** For any IfcUnit, with masses in kilograms. Empty if it is circular, damaged or no physical unit. */
    public static OptionalDouble factor(Entity unit) {
        double factor = follow(unit, new int[] {MOST_STEPS});
        return factor > 0 && Double.isFinite(factor) ? OptionalDouble.of(factor) : OptionalDouble.empty();
    }

    private static double follow(@Nullable Entity unit, int[] stepsLeft) {
        if (unit == null || stepsLeft[0]-- <= 0) {
            return Double.NaN;
        }
        return switch (unit.type()) {
            case "IFCSIUNIT" -> unit.isBroken(2) ? Double.NaN : si(unit.text(2), unit.text(3));
            case "IFCCONVERSIONBASEDUNIT", "IFCCONVERSIONBASEDUNITWITHOFFSET" -> follow(unit.ref(3), stepsLeft);
            case "IFCMEASUREWITHUNIT" -> unit.number(0).orElse(Double.NaN) * follow(unit.ref(1), stepsLeft);
            case "IFCDERIVEDUNITELEMENT" ->
                Math.pow(follow(unit.ref(0), stepsLeft), unit.number(1).orElse(Double.NaN));
            case "IFCDERIVEDUNIT" -> {
                double product = unit.isBroken(0) ? Double.NaN : 1;
                for (Entity element : unit.refs(0)) {
                    product *= follow(element, stepsLeft);
                }
                yield product;
            }
            default -> Double.NaN;
        };
    }

    private static double si(String prefix, String name) {
        double scale = switch (prefix) {
            case "" -> 1;
            case "EXA" -> 1e18;
            case "PETA" -> 1e15;
            case "TERA" -> 1e12;
            case "GIGA" -> 1e9;
            case "MEGA" -> 1e6;
            case "KILO" -> 1e3;
            case "HECTO" -> 1e2;
            case "DECA" -> 1e1;
            case "DECI" -> 1e-1;
            case "CENTI" -> 1e-2;
            case "MILLI" -> 1e-3;
            case "MICRO" -> 1e-6;
            case "NANO" -> 1e-9;
            case "PICO" -> 1e-12;
            case "FEMTO" -> 1e-15;
            case "ATTO" -> 1e-18;
            default -> Double.NaN;
        };
        return switch (name) {
            case "" -> Double.NaN;
            case "SQUARE_METRE" -> scale * scale;
            case "CUBIC_METRE" -> scale * scale * scale;
            case "GRAM" -> scale / 1000;
            default -> scale;
        };
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
