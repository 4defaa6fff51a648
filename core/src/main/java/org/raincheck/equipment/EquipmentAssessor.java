package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.assembly.Assembly;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.EquipmentResult;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Numbers;
import org.raincheck.base.Progress;
import org.raincheck.base.Workers;
import org.raincheck.building.Appliance;
import org.raincheck.building.Box;
import org.raincheck.building.Building;
import org.raincheck.building.Point;
import org.raincheck.building.Room;
import org.raincheck.building.RoomSide;
import org.raincheck.building.Services;
import org.raincheck.building.StackItem;
import org.raincheck.building.Storey;
import org.raincheck.building.Structure;
import org.raincheck.equipment.fabric.Ceilings;
import org.raincheck.equipment.fabric.Doors;
import org.raincheck.equipment.fabric.FabricBuilder;
import org.raincheck.equipment.fabric.PlateReader;
import org.raincheck.equipment.fabric.SoundReductions;
import org.raincheck.equipment.source.SourceData;
import org.raincheck.equipment.transmission.Propagation;
import org.raincheck.equipment.transmission.PropagationCache;
import org.raincheck.settings.Setting;
import org.raincheck.text.Words;
import org.raincheck.use.RoomUses;

/** Predicts the noise of a building's service equipment in each of its rooms, and rates it. */
public final class EquipmentAssessor {
    private static final Structure NOTHING = new Structure(List.of(), List.of(), List.of(), new Structure.Locator() {
        @Override
        public List<Structure.Nearby> near(Box box, double reachM) {
            return List.of();
        }

        @Override
        public int roomAt(Point point) {
            return -1;
        }
    });

    private final Building building;
    private final List<RoomAcoustics> rooms;
    private final EquipmentLimits limits;
    private final Propagation.Method method;
    private final PropagationCache solved;
    private final Progress progress;
    private final boolean acceptsGuesses;
    private final SoundReductions reductions;

    private EquipmentAssessor(
            Building building,
            List<RoomAcoustics> rooms,
            Setting settings,
            boolean acceptsGuesses,
            PropagationCache solved,
            Progress progress) {
        this.solved = solved;
        this.building = building;
        this.rooms = rooms;
        this.acceptsGuesses = acceptsGuesses;
        this.reductions = new SoundReductions(settings, building.services());
        this.limits = new EquipmentLimits(rooms, settings);
        this.method = settings.get("equipmentMethod")
                .map(name -> name.choice(List.of(Propagation.Method.values()), Propagation.Method::id))
                .orElse(Propagation.Method.SEA);
        this.progress = progress;
    }

    /** In a building without ventilation. */
    public static EquipmentNoise assess(
            Building building,
            List<RoomAcoustics> rooms,
            Setting settings,
            boolean acceptsGuesses,
            Function<List<StackItem>, Assembly> assemblies,
            PropagationCache solved,
            Progress progress) {
        return assess(building, rooms, settings, acceptsGuesses, assemblies, SteadyNoise.ByRoom.NONE, solved, progress);
    }

    /**
     * Assesses every room.
     *
     * @param rooms one for each of the building's, in its order
     * @param acceptsGuesses whether the likeliest reading is judged, rather than the whole range
     * @param assemblies what a stack of elements is taken to be made of
     * @param ventilation what shares the limits; the guidance counts it, but the results do not
     * @param solved what earlier assessments of this building have left
     */
    public static EquipmentNoise assess(
            Building building,
            List<RoomAcoustics> rooms,
            Setting settings,
            boolean acceptsGuesses,
            Function<List<StackItem>, Assembly> assemblies,
            SteadyNoise.ByRoom ventilation,
            PropagationCache solved,
            Progress progress) {
        EquipmentAssessor assessor = new EquipmentAssessor(building, rooms, settings, acceptsGuesses, solved, progress);
        SourceRules rules = new SourceRules(settings, building.rooms());
        List<Source> sources = rules.apply(building.services());
        List<Diagnostic> found = new ArrayList<>(rules.diagnostics());
        found.addAll(SilentServices.of(
                building.services(), sources.stream().map(Source::identity).collect(Collectors.toSet())));
        if (sources.stream().allMatch(Source::isSilent)) {
            return EquipmentNoise.none(
                    rooms.size(), sources.stream().map(assessor::silent).toList(), found);
        }
        return assessor.assess(sources, found, assemblies, ventilation);
    }

    private EquipmentNoise assess(
            List<Source> all,
            List<Diagnostic> ofRules,
            Function<List<StackItem>, Assembly> assemblies,
            SteadyNoise.ByRoom ventilation) {
        progress.report("Walls and floors", 0);
        Services services = building.services();
        // Another thread may be cutting the walls meanwhile.
        List<List<RoomSide>> sides =
                new Workers(Progress.NONE).map("", building.rooms(), building.sides()::withDoorsOrCeiling);
        Structure structure = services == null ? NOTHING : services.structure();
        PlateReader plates = new PlateReader(structure, building.rooms(), assemblies);
        List<Source> sources = all.stream().filter(source -> !source.isSilent()).toList();
        SourcePlacer placer = new SourcePlacer(structure, building.rooms());
        List<List<FixingPoint>> spots = sources.stream().map(placer::place).toList();
        Fabrics fabrics = new Fabrics(common(structure, sides, plates, assemblies, sources, spots), method, solved);
        EquipmentContext site = site(fabrics, sources, spots);
        Neighbourhoods neighbourhoods = new Neighbourhoods(structure, building.rooms());
        List<Emitter> emitters = IntStream.range(0, sources.size())
                .mapToObj(i ->
                        Emitter.of(sources.get(i), spots.get(i), neighbourhoods.of(sources.get(i), spots.get(i)), site))
                .toList();
        Emitter.solve(emitters, progress);
        List<RoomLevels> levels = RoomLevels.of(site, emitters);
        Allowances allowances = new Allowances(site, emitters, levels, ventilation);
        IdentityHashMap<Emitter, SourceSummary> summaries = new IdentityHashMap<>();
        emitters.forEach(emitter -> summaries.put(emitter, summary(emitter, structure, allowances.of(emitter))));
        SourceFindings findings = new SourceFindings(site, neighbourhoods, emitters);
        RoomRater rater = new RoomRater(site, findings);
        List<Emitter> unfed = emitters.stream()
                .filter(emitter -> emitter.likeliest().feeds().isEmpty())
                .toList();
        List<EquipmentResult> results = Workers.mapLarge(
                IntStream.range(0, rooms.size()).boxed().toList(),
                room -> rater.result(room, levels.get(room), unfed, summaries));
        AssessedSources assessed =
                AssessedSources.of(site, rater, SourceType.of(emitters), levels, results, ventilation);
        EquipmentSpecifier specifier = new EquipmentSpecifier(assessed);
        List<OpenInputs> open = List.of(
                new OpenPlaces(assessed, placer, neighbourhoods),
                new OpenDoors(assessed, fabrics.common().doors()),
                new OpenFabric(assessed, fabrics));
        return new EquipmentNoise(
                results,
                Stream.concat(
                                emitters.stream().map(summaries::get),
                                all.stream().filter(Source::isSilent).map(this::silent))
                        .toList(),
                Stream.of(ofRules, reductions.unused(), findings.all())
                        .flatMap(List::stream)
                        .toList(),
                findings::of,
                assumptions(site),
                new EquipmentAdvice(assessed)::remedies,
                () -> EquipmentQuestions.of(assessed, specifier, open),
                specifier::specification,
                assessed::verdictAs,
                new SourcesBeside(assessed));
    }

    private FabricBuilder.Common common(
            Structure structure,
            List<List<RoomSide>> sides,
            PlateReader plates,
            Function<List<StackItem>, Assembly> assemblies,
            List<Source> sources,
            List<List<FixingPoint>> spots) {
        Map<Integer, FabricBuilder.Measured> measured = new HashMap<>();
        for (int i = 0; i < sources.size(); i++) {
            SourceData data = sources.get(i).data();
            for (FixingPoint spot : spots.get(i)) {
                if (!spot.supports().isEmpty()) {
                    measured.merge(
                            spot.support(null).plate(),
                            new FabricBuilder.Measured(data.supportFactorK(), data.supportEfficiency()),
                            FabricBuilder.Measured::then);
                }
            }
        }
        return new FabricBuilder.Common(
                structure,
                rooms,
                plates,
                Doors.between(building, sides, structure, reductions),
                new Ceilings(sides, assemblies),
                reductions,
                measured);
    }

    private EquipmentContext site(Fabrics fabrics, List<Source> sources, List<List<FixingPoint>> spots) {
        BitSet wetRooms = new BitSet();
        for (int room = 0; room < rooms.size(); room++) {
            wetRooms.set(room, rooms.get(room).use().value().equals(RoomUses.TOILET));
        }
        IntStream.range(0, sources.size())
                .filter(i -> sources.get(i).kind() == Appliance.Kind.WC)
                .flatMap(i -> spots.get(i).stream().mapToInt(FixingPoint::room))
                .filter(room -> room >= 0)
                .forEach(wetRooms::set);
        return new EquipmentContext(
                rooms,
                fabrics.common().structure(),
                fabrics.solutions(),
                fabrics.common().ceilings(),
                limits,
                limits.all(),
                wetRooms,
                acceptsGuesses);
    }

    private SourceSummary summary(Emitter emitter, Structure structure, @Nullable Double allowedDbA) {
        Source source = emitter.source();
        // Of a pipe's fixings, the one in the middle stands for it.
        List<FixingPoint> supported = emitter.spots().stream()
                .filter(spot -> !spot.supports().isEmpty())
                .toList();
        FixingPoint spot = supported.isEmpty() ? emitter.spots().get(0) : supported.get(supported.size() / 2);
        Structure.Bearing bearing = source.data().contacts().isEmpty()
                ? null
                : source.data().contacts().get(0).bearing();
        Structure.Plate support = supported.isEmpty()
                ? null
                : structure.plates().get(spot.support(bearing).plate());
        Room room = spot.room() < 0 ? null : building.rooms().get(spot.room());
        Box bounds = source.appliance().bounds();
        Point position = bounds != null ? bounds.centre() : support == null ? null : support.centre();
        double installedDbA = source.data().lacksStructureBorne()
                ? Double.NaN
                : emitter.likeliest().installed().totalDbA();
        String fixings = source.kind().isPipe()
                ? ", at each of " + Words.count(emitter.spots().size(), "fixing")
                : "";
        return new SourceSummary(
                source.identity(),
                source.kind().id(),
                room == null ? storeyAt(position) : room.storey().name(),
                position,
                room == null ? null : room.identity(),
                support == null ? null : support.element().identity(),
                source.data().isEmpty() ? null : source.data().description() + fixings,
                Double.isFinite(installedDbA) ? installedDbA : null,
                allowedDbA);
    }

    private SourceSummary silent(Source source) {
        Box bounds = source.appliance().bounds();
        Point position = bounds == null ? null : bounds.centre();
        return new SourceSummary(
                source.identity(),
                source.kind().id(),
                storeyAt(position),
                position,
                null,
                null,
                "marked silent",
                null,
                null);
    }

    private String storeyAt(@Nullable Point position) {
        String name = "";
        for (Storey storey : position == null ? List.<Storey>of() : building.storeys()) {
            name = name.isEmpty()
                            || storey.elevationM()
                                    <= Objects.requireNonNull(position).zM()
                    ? storey.name()
                    : name;
        }
        return name;
    }

    private List<Assessment.Assumption> assumptions(EquipmentContext site) {
        return List.of(
                limits.assumption(),
                new Assessment.Assumption(
                        "Equipment method",
                        method.title() + ": "
                                + Words.count(site.structure().plates().size(), "plate") + " and "
                                + Words.count(site.structure().junctions().size(), "rigid junction")
                                + ". Columns and beams are left out."),
                new Assessment.Assumption(
                        "Equipment uncertainty",
                        Numbers.brief(Uncertainty.HEAVY_DB, 0) + " dB on a heavy wall or floor and "
                                + Numbers.brief(Uncertainty.FRAMED_ESTIMATED_DB, 0)
                                + " dB on a framed one, with more for"
                                + " unknown spectra and distant rooms. A source without data, a guessed wall or floor and an unrated door each give a range; the structure-borne power of a machine is then our own guess. No measurement in a building has been compared.",
                        true));
    }
}
