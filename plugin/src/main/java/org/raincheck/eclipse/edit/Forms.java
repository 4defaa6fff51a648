package org.raincheck.eclipse.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.raincheck.assembly.LayerWords;
import org.raincheck.assessment.ProjectDetails;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.base.Numbers;
import org.raincheck.base.Origin;
import org.raincheck.base.Sourced;
import org.raincheck.building.Identity;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.construction.Material;
import org.raincheck.construction.NamedConstruction;
import org.raincheck.construction.laboratory.LaboratoryData;
import org.raincheck.criteria.Scheme;
import org.raincheck.criteria.Schemes;
import org.raincheck.eclipse.buildup.Roof;
import org.raincheck.eclipse.words.RoofWords;
import org.raincheck.equipment.source.SourceRule;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.text.Words;
import org.raincheck.use.RoomUses;
import org.raincheck.ventilation.DuctRules;
import org.raincheck.weather.ClimateSettings;
import org.raincheck.weather.Rainfall;
import org.raincheck.workflow.Choices;

/** Which settings each dialog offers. */
final class Forms {
    private static final String AS_MODELLED = "As in the model";
    private static final String TERMINAL = "air-terminal";
    private static final String AS_NOW = "As it is now";
    private static final String KEPT = "Each keeps what you leave empty.";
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
                        Field.openChoice("type", "Rain", "That of the criteria", rains()),
                        Field.text("wind", "Wind, m/s", "Still air; wind drives rain onto walls and windows"),
                        Field.text("windFrom", "Wind from, °", "The worst direction; 0 is north, 90 east"),
                        Field.openChoice(
                                "equipmentCriteria",
                                "Equipment criteria",
                                "Those that go with the rain criteria",
                                options(schemes.offered(NoiseKind.EQUIPMENT), Scheme::id, Scheme::title))));
    }

    static Form climate() {
        return new Form(
                "Change the site's climate",
                "It gives the hours a year that each room is above its limit, and changes no verdict. Name a weather file, or paste twelve monthly means from January on, or both: the figures then win.",
                List.of(new GroupScope(ClimateSettings.KEY, "epw")),
                List.of(
                        Field.file("epw", "Weather file", "An EPW file"),
                        Field.text("rainfallMm", "Rainfall, mm", "Twelve values, set apart by spaces"),
                        Field.text("temperatureC", "Temperature, °C", "Twelve values, set apart by spaces")));
    }

    static Form project() {
        return new Form(
                "Change the project's details",
                "They head the compliance statement, which is printed from the report.",
                List.of(new GroupScope(ProjectDetails.KEY, "")),
                ProjectDetails.KEYS.stream()
                        .map(key -> Field.text(key, Words.capitalised(key), ""))
                        .toList());
    }

    static Form rooms(List<RoomResult> rooms, RoomUses uses) {
        List<Identity> identities =
                rooms.stream().map(room -> room.room().identity()).toList();
        Optional<Sourced<String>> use = shared(rooms, room -> room.acoustics().use());
        Optional<Sourced<Double>> time = shared(rooms, room -> room.acoustics().reverberationTimeS());
        return new Form(
                title(identities, "room"),
                "The use sets a room's limits. A longer reverberation time makes it louder. "
                        + (rooms.size() == 1 ? "What you leave empty comes from the model and the criteria." : KEPT),
                RuleScope.of("rooms", identities, "room"),
                List.of(
                        Field.choice(
                                "use",
                                "Use",
                                (rooms.size() == 1 ? AS_MODELLED : AS_NOW)
                                        + use.filter(found -> rooms.size() > 1 || found.origin() != Origin.SETTINGS)
                                                .map(found -> " (" + uses.nameOf(found.value()) + ")")
                                                .orElse(""),
                                options(Choices.uses(uses), id -> id, uses::nameOf)),
                        Field.text(
                                "reverberationTimeS",
                                "Reverberation time, s",
                                time.map(found -> "Now " + Numbers.brief(found.value(), 2) + ", from "
                                                + found.origin().phrase())
                                        .orElse("Now it differs from room to room")),
                        Field.text("limit", "Rain limit", "That of the criteria; or such as 55, NC 45 or none")));
    }

    /** What the editor of layers leaves out. */
    static Form roofTest(Roof roof) {
        Catalogue catalogue = roof.model().catalogue();
        Map<String, String> ceilings = new LinkedHashMap<>(Map.of("none", "No ceiling"));
        ceilings.putAll(options(
                catalogue.constructions().stream()
                        .filter(entry -> entry.construction().isCeiling())
                        .toList(),
                NamedConstruction::id,
                NamedConstruction::name));
        Function<String, String> inWords = layer -> LayerWords.of(LayerSyntax.parseAll(layer, catalogue));
        return new Form(
                "Change " + roof.name(),
                "Give the result of a rain noise test, or add to the roof as it is. " + RoofWords.LIA
                        + " It is converted from the slope and the rain of the test to those of your roof.",
                roof.scopes().stream().map(RuleScope::of).toList(),
                List.of(
                        Field.file("laboratory", "Test result", "LIA in dB(A), or a CSV file of bands")
                                .excluding("construction", "layers", "name", "above", "damping"),
                        Field.openChoice(
                                "laboratoryRain", "Rain of the test", "Artificial heavy rain (the usual one)", rains()),
                        Field.text(
                                "laboratorySlope",
                                "Slope of the test, °",
                                Numbers.brief(LaboratoryData.USUAL_SLOPE_DEG, 0)
                                        + " if empty, which errs on the loud side"),
                        Field.choice(
                                "replaces",
                                "The test stands for",
                                "This element alone",
                                Map.of("stack", "Everything down to the room, with any ceiling")),
                        Field.choice("ceiling", "Ceiling", AS_MODELLED, ceilings),
                        Field.choice(
                                "absorber",
                                "Absorber in the void",
                                AS_MODELLED,
                                options(
                                        List.of("mineral-wool:50", "mineral-wool:100", "mineral-wool:200"),
                                        id -> id,
                                        inWords)),
                        Field.choice(
                                "damping",
                                "Damping under the skin",
                                AS_MODELLED,
                                options(List.of("damping-sheet:2", "damping-sheet:4"), id -> id, inWords))));
    }

    static Form material(List<String> modelNames, Catalogue catalogue) {
        return new Form(
                "Change a material",
                "Say what a material of the model really is. This holds for every layer of that name.",
                modelNames.stream()
                        .<Form.Scope>map(name -> new RuleScope("Layers of “" + name + "”", "materials", List.of(name)))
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

    /** An air terminal without a known fan is listed among the sources, but has other keys. */
    static Form sources(List<SourceSummary> selected) {
        List<SourceSummary> sources = selected.stream()
                .filter(source -> !source.kind().equals(TERMINAL))
                .toList();
        if (sources.isEmpty()) {
            return terminals(selected.stream().map(SourceSummary::identity).toList());
        }
        List<Identity> identities =
                sources.stream().map(SourceSummary::identity).toList();
        String data = sources.get(0).data();
        return new Form(
                title(identities, "source"),
                (sources.size() > 1
                                ? KEPT
                                : data == null ? "It has no noise data yet." : "Its data is now: " + data + ".")
                        + " Give one kind of structure-borne data, and the airborne power if there is any.",
                RuleScope.of("equipment", identities, "source"),
                Stream.concat(
                                sourceData(),
                                Stream.of(
                                        Field.file("ductPowerDb", "A fan's power into its ducts", BY_BAND),
                                        Field.choice(
                                                "silent",
                                                "Counts as",
                                                "A source",
                                                Map.of("true", "Silent: leave it out"))))
                        .toList());
    }

    private static Form terminals(List<Identity> terminals) {
        return new Form(
                title(terminals, "terminal"),
                "Give what the maker states, and the fan noise that arrives. What you leave empty is estimated.",
                RuleScope.of(DuctRules.SECTION, terminals, "terminal"),
                List.of(
                        Field.text("soundPowerDbA", "Its own sound power, dB(A)", "Estimated from its air flow"),
                        Field.text("ductPowerDbA", "Fan noise at it, dB(A)", "The sound power that arrives in its duct")
                                .excluding("noFan"),
                        Field.text("airFlowLPerS", "Air flow, l/s", AS_MODELLED),
                        Field.choice("noFan", "Fan", "One feeds it", Map.of("true", "None, as at a transfer grille"))
                                .excluding("ductPowerDbA")));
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
                                options(
                                        SourceRule.catalogueIds(),
                                        id -> id,
                                        id -> Words.capitalised(id.replace('-', ' '))))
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

    private static Map<String, String> rains() {
        return options(
                Choices.rains(),
                id -> id,
                id -> Words.capitalised(Rainfall.parse(id).description()));
    }

    private static String title(List<Identity> things, String noun) {
        String names = Words.listed(things.stream().map(Identity::label).toList(), 2);
        return "Change " + (things.size() == 1 ? names : Words.count(things.size(), noun) + ": " + names);
    }

    /** Empty unless all the rooms have the same. */
    private static <T> Optional<T> shared(List<RoomResult> rooms, Function<RoomResult, T> value) {
        List<T> values = rooms.stream().map(value).distinct().toList();
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    private static <T> Map<String, String> options(
            List<T> items, Function<T, String> value, Function<T, String> label) {
        Map<String, String> options = new LinkedHashMap<>();
        items.forEach(item -> options.put(value.apply(item), label.apply(item)));
        return options;
    }
}
