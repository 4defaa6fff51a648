package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Numbers;
import org.raincheck.building.Building;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.building.RoofPatch;
import org.raincheck.building.Room;
import org.raincheck.building.StackItem;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Catalogue;
import org.raincheck.settings.Setting;

/** Says what stacks of elements are made of. Safe to use from several threads; equal stacks give equal assemblies. */
public final class AssemblyReader {
    /** The keys that it reads at the top level of the settings. */
    public static final List<String> SETTINGS_KEYS =
            List.of(AssemblyRules.SETTINGS_KEY, MaterialRules.SETTINGS_KEY, MaterialNames.SETTINGS_KEY);

    private static final double DEEPEST_VOID_M = 5;

    private final Catalogue catalogue;
    private final AssemblyRules rules;
    private final MaterialRules materialRules;
    private final MaterialNames names;
    private final ModelLayerCollector drawing;
    private final Map<ElementKey, ElementReading> elements;
    private final Map<StackKey, StackReader.Result> stacks = new ConcurrentHashMap<>();

    private record ElementKey(Element element, double measuredM, Position position) {}

    private record StackKey(List<StackItem> stack, @Nullable Identity room, boolean indoors) {}

    private AssemblyReader(Setting settings, Catalogue catalogue) {
        this.catalogue = catalogue;
        rules = new AssemblyRules(settings, catalogue);
        materialRules = new MaterialRules(settings, catalogue);
        names = new MaterialNames(settings, catalogue);
        drawing = new ModelLayerCollector(names, materialRules, catalogue);
        elements = new ConcurrentHashMap<>();
    }

    private AssemblyReader(AssemblyReader base, Setting settings) {
        catalogue = base.catalogue;
        rules = new AssemblyRules(settings, catalogue);
        materialRules = base.materialRules;
        names = base.names;
        drawing = base.drawing;
        elements = base.elements;
    }

    /** From the root of the settings. */
    public static AssemblyReader from(Setting settings, Catalogue catalogue) {
        return new AssemblyReader(settings, catalogue);
    }

    /** For settings that differ in their {@code assemblies} alone. It shares what this reader has made of the elements. */
    public AssemblyReader withAssemblyRules(Setting settings) {
        return new AssemblyReader(this, settings);
    }

    /** A stack that the rain strikes, from the weather inward. */
    public Assembly read(List<StackItem> stack) {
        return result(stack, null, false).assembly();
    }

    /** The same over a room, whose own rules may add a ceiling or an absorber. */
    public Assembly read(List<StackItem> stack, Identity room) {
        return result(stack, room, false).assembly();
    }

    /** A wall or a floor that equipment shakes. What is unknown is taken for a slab or a partition, not for a roof. */
    public Assembly readIndoors(List<StackItem> stack) {
        return result(stack, null, true).assembly();
    }

    /** What was guessed in a stack over a room. A gap among them keeps the room from passing. */
    public List<Diagnostic> diagnostics(List<StackItem> stack, Identity room) {
        return result(stack, room, false).diagnostics();
    }

    /** The guesses that matter in the walls and floors read so far, once for each type. */
    public List<Diagnostic> indoorDiagnostics() {
        Map<String, Diagnostic> byFinding = new TreeMap<>();
        stacks.forEach((key, result) -> {
            for (Diagnostic found : key.indoors ? result.diagnostics() : List.<Diagnostic>of()) {
                if (found.severity() != Diagnostic.Severity.NOTE) {
                    String finding = "For equipment noise, " + found.finding();
                    byFinding.put(finding, Diagnostic.warning(found.code(), null, finding, found.remedy()));
                }
            }
        });
        return List.copyOf(byFinding.values());
    }

    /** The rules that picked nothing in any stack read so far. */
    public List<Diagnostic> unusedRules() {
        List<Diagnostic> unused = new ArrayList<>(rules.unused());
        unused.addAll(materialRules.unused());
        return unused;
    }

    /** Each type of roof, rooflight and ceiling over the rooms, as the model has it: the doubtful ones first. */
    public List<Guess> roofGuesses(Building building) {
        Guesses guesses = new Guesses();
        eachPatch(building, (patch, matters) -> {
            List<StackItem> stack = rounded(patch.stack());
            for (int index = 0; index < stack.size(); index++) {
                StackItem item = stack.get(index);
                ElementReading reading = element(item.element(), item.thicknessM(), Position.of(stack, index));
                guesses.addElement(item.element(), reading, matters, patch.planAreaM2());
            }
        });
        return guesses.sorted();
    }

    /** Each material name in those elements, but for those of window frames: the doubtful ones first. */
    public List<Guess> materialGuesses(Building building) {
        Guesses guesses = new Guesses();
        eachPatch(building, (patch, matters) -> {
            for (StackItem item : rounded(patch.stack())) {
                for (DrawnLayer layer : drawing.modelled(item.element(), item.thicknessM())) {
                    Substance substance = layer.substance();
                    if (item.element().kind() != Element.Kind.GLAZING || (substance != null && substance.isGlazing())) {
                        guesses.addMaterial(layer, matters, patch.planAreaM2());
                    }
                }
            }
        });
        return guesses.sorted();
    }

    private void eachPatch(Building building, BiConsumer<RoofPatch, Boolean> action) {
        for (Room room : building.rooms()) {
            for (RoofPatch patch : room.patches()) {
                action.accept(patch, read(patch.stack(), room.identity()).basis() == Basis.ASSUMED);
            }
        }
    }

    private StackReader.Result result(List<StackItem> stack, @Nullable Identity room, boolean indoors) {
        StackKey key = new StackKey(rounded(stack), rules.isEmpty() ? null : room, indoors);
        StackReader.Result result = stacks.get(key);
        if (result == null) {
            // A material rule is in use even where an assembly rule overrides it.
            stack.forEach(item -> item.element().layers().forEach(layer -> materialRules.of(layer.materialName())));
            result = new StackReader(catalogue, this::element, key.stack, indoors).read(rules, room);
            stacks.put(key, result);
        }
        return result;
    }

    private ElementReading element(Element element, double measuredM, Position position) {
        return elements.computeIfAbsent(
                new ElementKey(element, measuredM, position),
                unused -> new ElementReader(catalogue, names, element, measuredM, position).read(drawing));
    }

    /** No finer than matters, so that rooms under one roof share a calculation. */
    private static List<StackItem> rounded(List<StackItem> stack) {
        List<StackItem> rounded = new ArrayList<>();
        for (StackItem item : stack) {
            double thicknessM = item.thicknessM();
            double voidM = Math.min(item.voidInsideM(), DEEPEST_VOID_M);
            rounded.add(new StackItem(
                    item.element(),
                    toStep(thicknessM, thicknessM < 0.02 ? 0.1 : thicknessM < 0.1001 ? 1 : 5),
                    toStep(voidM, voidM < 0.5001 ? 10 : voidM < 1.0001 ? 50 : 250),
                    item.ribbed()));
        }
        return rounded;
    }

    // Drawn sizes often lie exactly between two steps, where noise from the unit or the position must not decide.
    private static double toStep(double metres, double stepMm) {
        return metres > 0 && Double.isFinite(metres)
                ? Numbers.round(Math.floor(metres * 1000 / stepMm + 0.4871) * stepMm / 1000, 4)
                : 0;
    }
}
