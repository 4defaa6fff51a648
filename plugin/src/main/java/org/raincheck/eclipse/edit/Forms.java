package org.raincheck.eclipse.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.base.Numbers;
import org.raincheck.base.Origin;
import org.raincheck.base.Sourced;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Material;
import org.raincheck.construction.NamedConstruction;
import org.raincheck.construction.laboratory.LaboratoryData;
import org.raincheck.criteria.Scheme;
import org.raincheck.criteria.Schemes;
import org.raincheck.equipment.source.SourceRule;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.text.Words;
import org.raincheck.use.RoomUses;
import org.raincheck.weather.Rainfall;
import org.raincheck.workflow.Choices;

/** Which settings each dialog offers. */
final class Forms {
    private static final String AS_MODELLED = "As in the model";
    private static final String BY_BAND = "A CSV file, or dB by band: 125:60; 250:58";

    private Forms() {}

    static Form criteriaAndRain(Setting settings) {
        // The list of words may have gone since the model was checked, and the schemes do not need it.
        Schemes schemes = Schemes.from(new SettingsEdit("", "", Map.of("roomWords", "")).applyTo(settings));
        List<Scheme> forRain = schemes.offered(NoiseKind.RAIN);
        return new Form(
                "Change the criteria or the rain",
                "The limits that every room is held to, and the rain that it is checked under. You can also type a curve such as nc-40, a level in dB(A), or a rain such as natural:25 (mm/h).",
                List.of(new BuildingScope()),
                List.of(
                        Field.openChoice(
                                "criteria",
                                "Rain criteria",
                                forRain.get(0).title() + " (the default)",
                                options(forRain, Scheme::id, Scheme::title)),
                        Field.openChoice(
                                "type",
                                "Rain",
                                "That of the criteria",
                                options(
                                        Choices.rains(),
                                        id -> id,
                                        id -> Rainfall.parse(id).description())),
                        Field.text("wind", "Wind, m/s", "Still air; wind drives rain onto walls and windows"),
                        Field.text("windFrom", "Wind from, °", "The worst direction; 0 is north, 90 east"),
                        Field.openChoice(
                                "equipmentCriteria",
                                "Equipment criteria",
                                "Those that go with the rain criteria",
                                options(schemes.offered(NoiseKind.EQUIPMENT), Scheme::id, Scheme::title))));
    }

    static Form room(RoomResult result, RoomUses uses) {
        Sourced<String> use = result.acoustics().use();
        Sourced<Double> time = result.acoustics().reverberationTimeS();
        return new Form(
                "Change " + result.room().identity().label(),
                "The use sets the room's limits. A longer reverberation time makes it louder. What you leave empty comes from the model and the criteria.",
                RuleScope.of("rooms", result.room().identity(), "This room", "rooms"),
                List.of(
                        Field.choice(
                                "use",
                                "Use",
                                AS_MODELLED
                                        + (use.origin() == Origin.SETTINGS
                                                ? ""
                                                : " (" + uses.nameOf(use.value()) + ")"),
                                options(Choices.uses(uses), id -> id, uses::nameOf)),
                        Field.text(
                                "reverberationTimeS",
                                "Reverberation time, s",
                                "Now " + Numbers.brief(time.value(), 2) + ", from "
                                        + time.origin().phrase()),
                        Field.text("limit", "Rain limit", "That of the criteria; or such as 55, NC 45 or none")));
    }

    static Form roof(RoomResult below, RainSurface surface, Assessment assessment, Catalogue catalogue) {
        Identity element = surface.element().identity();
        long rooms = assessment.rooms().stream()
                .filter(room -> room.rain().surfaces().stream()
                        .anyMatch(other -> other.element().identity().equals(element)))
                .count();
        Map<Boolean, List<NamedConstruction>> byCeiling = catalogue.constructions().stream()
                .collect(Collectors.partitioningBy(entry -> entry.construction().layers().stream()
                        .limit(1)
                        .anyMatch(layer -> layer.is(Material.Kind.AIR))));
        Map<String, String> ceilings = new LinkedHashMap<>(Map.of("none", "No ceiling"));
        ceilings.putAll(
                options(byCeiling.getOrDefault(true, List.of()), NamedConstruction::id, NamedConstruction::name));
        List<Form.Scope> scopes = new ArrayList<>(
                RuleScope.of("assemblies", element, "This element, over " + Words.count(rooms, "room"), "elements"));
        Identity room = below.room().identity();
        if (surface.element().kind() != Element.Kind.GLAZING) {
            scopes.add(new RuleScope(
                    "Only the ceiling of " + room.label(),
                    "assemblies",
                    room.globalId(),
                    List.of("ceiling", "absorber")));
        }
        return new Form(
                "Change " + element.label(),
                "Pick a construction, list its layers from the outside, or give the result of a rain noise test. It is now taken as "
                        + surface.assembly().construction().text() + ".",
                scopes,
                List.of(
                        Field.choice(
                                        "construction",
                                        "Construction",
                                        AS_MODELLED,
                                        options(
                                                byCeiling.getOrDefault(false, List.of()),
                                                NamedConstruction::id,
                                                NamedConstruction::name))
                                .excluding("layers", "laboratory", "laboratoryRain", "laboratorySlope"),
                        Field.text(
                                        "layers",
                                        "Or layers, mm",
                                        "Such as steel:0.7 / mineral-wool:100 / plasterboard:12.5")
                                .excluding("construction", "laboratory", "laboratoryRain", "laboratorySlope"),
                        Field.file("laboratory", "Or laboratory result", "LIA in dB(A), or a CSV file of bands")
                                .excluding("construction", "layers", "damping"),
                        Field.text("laboratoryRain", "Rain of the test", "artificial-heavy"),
                        Field.text(
                                "laboratorySlope",
                                "Slope of the test, °",
                                Numbers.brief(LaboratoryData.USUAL_SLOPE_DEG, 0)),
                        Field.choice(
                                "replaces",
                                "It stands for",
                                "This element alone",
                                Map.of("stack", "Everything down to the room, with any ceiling")),
                        Field.choice("ceiling", "Ceiling", AS_MODELLED, ceilings),
                        Field.text("absorber", "Absorber in the void", "Such as mineral-wool:100"),
                        Field.text("damping", "Damping", "Such as damping-sheet:2")));
    }

    static Form material(List<String> modelNames, Catalogue catalogue) {
        return new Form(
                "Change a material",
                "Say what a material of the model really is. This holds for every layer of that name.",
                modelNames.stream()
                        .<Form.Scope>map(name -> new RuleScope("Layers of “" + name + "”", "materials", name))
                        .toList(),
                List.of(
                        Field.choice(
                                        "material",
                                        "Material",
                                        "As its name suggests",
                                        options(catalogue.materials(), Material::id, Material::name))
                                .excluding("layers"),
                        Field.text("thickness", "Thickness, mm", AS_MODELLED).excluding("layers"),
                        Field.text("density", "Density, kg/m³", "As in the model or the catalogue")
                                .excluding("layers"),
                        Field.text("layers", "Or several layers, mm", "Such as glass:6 / air:12 / glass:6")
                                .excluding("material", "thickness", "density")));
    }

    static Form source(SourceSummary source) {
        return new Form(
                "Change " + source.identity().label(),
                (source.data() == null ? "It has no noise data yet." : "Its data is now: " + source.data() + ".")
                        + " Give one kind of structure-borne data, and its airborne power if it has any.",
                RuleScope.of("equipment", source.identity(), "This source", "sources"),
                Stream.concat(
                                sourceData(),
                                Stream.of(Field.choice(
                                        "silent", "Counts as", "A source", Map.of("true", "Silent: leave it out"))))
                        .toList());
    }

    static Form newSource(RoomResult room) {
        Identity identity = room.room().identity();
        return new Form(
                "Add a source to " + identity.label(),
                "Equipment that the model lacks. It stands on the floor of this room.",
                List.of(new NewSourceScope(identity.globalId())),
                Stream.concat(Stream.of(Field.text("add", "Name", "Such as Circulation pump")), sourceData())
                        .toList());
    }

    private static Stream<Field> sourceData() {
        return Stream.of(
                Field.choice(
                                "catalogue",
                                "From the catalogue",
                                AS_MODELLED,
                                options(SourceRule.catalogueIds(), id -> id, id -> id))
                        .excluding("installedPowerDb", "blockedForceDb", "dataFile"),
                Field.file("installedPowerDb", "Or installed power", BY_BAND)
                        .excluding("catalogue", "blockedForceDb", "dataFile"),
                Field.file("blockedForceDb", "Or blocked force", BY_BAND)
                        .excluding("catalogue", "installedPowerDb", "dataFile"),
                Field.file("dataFile", "Or a data sheet", "A CSV file with a column for each quantity")
                        .excluding("catalogue", "installedPowerDb", "blockedForceDb"),
                Field.file("airbornePowerDb", "Airborne power", BY_BAND),
                Field.text("mountFrequencyHz", "Resilient mounts, Hz", "Their natural frequency, if it has mounts"),
                Field.choice(
                        "operation",
                        "Operation",
                        "As usual for its kind",
                        options(List.of("continuous", "intermittent"), id -> id, id -> id)));
    }

    private static <T> Map<String, String> options(
            List<T> items, Function<T, String> value, Function<T, String> label) {
        Map<String, String> options = new LinkedHashMap<>();
        items.forEach(item -> options.put(value.apply(item), label.apply(item)));
        return options;
    }
}
