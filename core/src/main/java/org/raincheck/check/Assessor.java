package org.raincheck.check;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.raincheck.assembly.AssemblyReader;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Assessment.Assumption;
import org.raincheck.assessment.RainResult;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.Remedy;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Progress;
import org.raincheck.building.Building;
import org.raincheck.building.Services;
import org.raincheck.construction.Catalogue;
import org.raincheck.criteria.RainCriteria;
import org.raincheck.criteria.Schemes;
import org.raincheck.equipment.EquipmentAssessor;
import org.raincheck.equipment.EquipmentNoise;
import org.raincheck.rain.Exposure;
import org.raincheck.rain.RainCalculator;
import org.raincheck.rain.RainOptions;
import org.raincheck.settings.Setting;
import org.raincheck.use.RoomUses;
import org.raincheck.weather.Rainfall;

/** Assesses one building. It keeps what it has calculated, so that a change of settings is answered at once. */
public final class Assessor {
    private static final List<String> KEYS = Stream.concat(
                    Stream.of(
                            "version",
                            "criteria",
                            "rain",
                            RoomRules.SECTION,
                            "roomWords",
                            "catalogue",
                            "equipment",
                            "equipmentCriteria",
                            "equipmentMethod"),
                    AssemblyReader.SETTINGS_KEYS.stream())
            .toList();

    private final Building building;
    private final Map<RainOptions, RainCalculator> calculators = new ConcurrentHashMap<>();

    public Assessor(Building building) {
        this.building = building;
    }

    /** Loads the tables and the code that every assessment needs. */
    public static void prepare() {
        Catalogue catalogue = Catalogue.standard();
        RoomUses.from(Setting.EMPTY);
        AssemblyReader.from(Setting.EMPTY, catalogue);
        Schemes.from(Setting.EMPTY).limit(RoomUses.CLASSROOM);
        RainCalculator.from(Setting.EMPTY).predict(catalogue.construction("tiles-over-loft"), new Exposure(0, 0));
    }

    public Assessment assess(Setting settings, Progress progress) {
        settings.allowOnly(KEYS);
        RainCriteria criteria = Schemes.from(settings);
        RainCalculator calculator = calculators.computeIfAbsent(rainOptions(settings, criteria), RainCalculator::new);
        RainCheck check = new RainCheck(building, settings, criteria, calculator);
        List<RoomBrief> briefs = building.rooms().stream().map(check::brief).toList();
        List<RainResult> rain = new ArrayList<>();
        for (RoomBrief brief : briefs) {
            progress.report("Rain noise", (double) rain.size() / briefs.size());
            rain.add(check.assess(brief));
        }
        EquipmentNoise equipment = !hasEquipment(settings)
                ? EquipmentNoise.none(briefs.size(), List.of(), List.of())
                : EquipmentAssessor.assess(
                        building,
                        briefs.stream().map(RoomBrief::acoustics).toList(),
                        settings,
                        check.assemblies()::readIndoors,
                        progress);

        List<RoomResult> rooms = new ArrayList<>();
        Set<Diagnostic> diagnostics = new LinkedHashSet<>(building.diagnostics());
        diagnostics.addAll(RainFindings.ofRain(criteria, calculator.options().rain()));
        diagnostics.addAll(check.unusedRoomRules());
        diagnostics.addAll(check.assemblies().unusedRules());
        diagnostics.addAll(check.assemblies().indoorDiagnostics());
        diagnostics.addAll(equipment.diagnostics());
        for (int index = 0; index < briefs.size(); index++) {
            rooms.add(result(briefs.get(index), rain.get(index), equipment, index));
            diagnostics.addAll(rooms.get(index).diagnostics());
        }
        return new Assessment(
                building,
                criteria.id(),
                criteria.title(),
                calculator.rainName(),
                assumptions(criteria, calculator, equipment),
                List.copyOf(rooms),
                rain.stream()
                        .flatMap(result -> result.surfaces().stream())
                        .map(RainSurface::assembly)
                        .distinct()
                        .toList(),
                equipment.sources(),
                List.copyOf(diagnostics),
                advice(rooms, check, equipment));
    }

    /** Without any, the equipment calculator is not even loaded. */
    private boolean hasEquipment(Setting settings) {
        Services services = building.services();
        return (services != null && !services.appliances().isEmpty())
                || settings.get("equipment").isPresent()
                || settings.get("equipmentCriteria").isPresent()
                || settings.get("equipmentMethod").isPresent();
    }

    /** The scheme's own rain, unless the settings name one. */
    private static RainOptions rainOptions(Setting settings, RainCriteria criteria) {
        Setting rain = settings.get("rain").orElse(Setting.EMPTY);
        RainOptions options = RainOptions.read(rain);
        String required = criteria.rain();
        boolean named = rain.value() != null || rain.get("type").isPresent();
        return named || required == null ? options : options.withRain(Rainfall.parse(required));
    }

    private static RoomResult result(RoomBrief brief, RainResult rain, EquipmentNoise equipment, int index) {
        Set<Diagnostic> found = new LinkedHashSet<>(RainFindings.of(brief, rain));
        found.addAll(equipment.roomDiagnostics().apply(index));
        if (rain.rating().limitDbA() != null
                || equipment.rooms().get(index).rating().limitDbA() != null) {
            found.addAll(RainFindings.ofUse(brief));
        }
        return new RoomResult(brief.acoustics(), rain, equipment.rooms().get(index), List.copyOf(found));
    }

    private static List<Assumption> assumptions(
            RainCriteria criteria, RainCalculator calculator, EquipmentNoise equipment) {
        List<Assumption> assumptions = new ArrayList<>();
        assumptions.add(
                new Assumption(
                        "Rain criteria",
                        criteria.title()
                                + ". A room of unknown use is judged as a classroom. A limit marked unchecked has not been compared with its published source."));
        assumptions.add(new Assumption(
                "Rooms",
                "The sound field is diffuse. Unless it is given, the reverberation time is the longest that "
                        + criteria.reverberation().title() + " allows for the use; a livelier room is louder."));
        calculator.assumptions().forEach(statement -> assumptions.add(new Assumption("Rain", statement)));
        assumptions.addAll(equipment.assumptions());
        return List.copyOf(assumptions);
    }

    private static Function<RoomResult, List<Remedy>> advice(
            List<RoomResult> rooms, RainCheck check, EquipmentNoise equipment) {
        IdentityHashMap<RoomResult, Integer> indices = new IdentityHashMap<>();
        rooms.forEach(room -> indices.put(room, indices.size()));
        Map<Integer, List<Remedy>> known = new ConcurrentHashMap<>();
        return room -> {
            Integer index = indices.get(room);
            if (index == null || room.verdict().compareTo(Verdict.MARGINAL) > 0) {
                return List.of();
            }
            return known.computeIfAbsent(
                    index,
                    unused -> Stream.concat(
                                    RainAdvice.remedies(room, measure -> check.recompute(room.room(), measure))
                                            .stream(),
                                    equipment.advice().apply(index).stream())
                            .toList());
        };
    }
}
