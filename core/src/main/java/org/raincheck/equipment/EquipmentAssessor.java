package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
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
import org.raincheck.building.Services;
import org.raincheck.building.StackItem;
import org.raincheck.building.Storey;
import org.raincheck.building.Structure;
import org.raincheck.criteria.Scheme;
import org.raincheck.criteria.Schemes;
import org.raincheck.equipment.fabric.Fabric;
import org.raincheck.equipment.fabric.FabricBuilder;
import org.raincheck.equipment.fabric.PlateReader;
import org.raincheck.equipment.source.SourceData;
import org.raincheck.equipment.transmission.Propagation;
import org.raincheck.equipment.transmission.PropagationCache;
import org.raincheck.noise.NoiseKind;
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
    private final Scheme criteria;
    private final Propagation.Method method;
    private final PropagationCache solved;
    private final Progress progress;

    private EquipmentAssessor(
            Building building,
            List<RoomAcoustics> rooms,
            Setting settings,
            PropagationCache solved,
            Progress progress) {
        this.solved = solved;
        this.building = building;
        this.rooms = rooms;
        this.criteria = Schemes.from(settings).chosen(NoiseKind.EQUIPMENT);
        this.method = settings.get("equipmentMethod")
                .map(name -> name.choice(List.of(Propagation.Method.values()), Propagation.Method::id))
                .orElse(Propagation.Method.SEA);
        this.progress = progress;
    }

    /**
     * Assesses every room.
     *
     * @param rooms one for each of the building's, in its order
     * @param assemblies what a stack of elements is taken to be made of
     * @param solved what earlier assessments of this building have left
     */
    public static EquipmentNoise assess(
            Building building,
            List<RoomAcoustics> rooms,
            Setting settings,
            Function<List<StackItem>, Assembly> assemblies,
            PropagationCache solved,
            Progress progress) {
        EquipmentAssessor assessor = new EquipmentAssessor(building, rooms, settings, solved, progress);
        SourceRules rules = new SourceRules(settings, building.rooms());
        List<Source> sources = rules.apply(building.services());
        if (sources.stream().allMatch(Source::isSilent)) {
            return EquipmentNoise.none(
                    rooms.size(), sources.stream().map(assessor::silent).toList(), rules.diagnostics());
        }
        return assessor.assess(sources, rules.diagnostics(), new PlateReader(assemblies));
    }

    private EquipmentNoise assess(List<Source> all, List<Diagnostic> ofRules, PlateReader plates) {
        progress.report("Walls and floors", 0);
        Services services = building.services();
        Structure structure = services == null ? NOTHING : services.structure();
        List<Source> sources = all.stream().filter(source -> !source.isSilent()).toList();
        List<List<FixingPoint>> spots =
                sources.stream().map(new SourcePlacer(structure)::place).toList();
        EquipmentContext site = site(structure, plates, sources, spots);
        Neighbourhoods neighbourhoods = new Neighbourhoods(structure, building.rooms());
        List<Emitter> emitters = new ArrayList<>();
        for (int i = 0; i < sources.size(); i++) {
            emitters.add(
                    Emitter.of(sources.get(i), spots.get(i), neighbourhoods.of(sources.get(i), spots.get(i)), site));
        }
        site.propagation().prepare(nodesOf(emitters), progress);

        List<RoomLevels> levels = Workers.mapLarge(
                IntStream.range(0, rooms.size()).boxed().toList(), room -> new RoomLevels(site, room, emitters));
        List<Double> enclosureFactors = RoomRater.enclosureFactors(site);
        Allowances allowances = new Allowances(site, emitters, levels, enclosureFactors);
        IdentityHashMap<Emitter, SourceSummary> summaries = new IdentityHashMap<>();
        emitters.forEach(emitter -> summaries.put(emitter, summary(emitter, structure, allowances.of(emitter))));
        SourceFindings findings = new SourceFindings(site, neighbourhoods, emitters);
        RoomRater rater = new RoomRater(site, findings, enclosureFactors);
        List<EquipmentResult> results = IntStream.range(0, rooms.size())
                .mapToObj(room -> rater.result(room, levels.get(room), emitters, summaries))
                .toList();
        EquipmentAdvice advice = new EquipmentAdvice(site, rater, emitters, results);
        return new EquipmentNoise(
                results,
                Stream.concat(
                                emitters.stream().map(summaries::get),
                                all.stream().filter(Source::isSilent).map(this::silent))
                        .toList(),
                Stream.concat(ofRules.stream(), findings.all().stream()).toList(),
                findings::of,
                assumptions(site),
                advice::remedies);
    }

    private EquipmentContext site(
            Structure structure, PlateReader plates, List<Source> sources, List<List<FixingPoint>> spots) {
        FabricBuilder builder = new FabricBuilder(structure, rooms, plates);
        BitSet wetRooms = new BitSet();
        for (int room = 0; room < rooms.size(); room++) {
            wetRooms.set(room, rooms.get(room).use().value().equals(RoomUses.TOILET));
        }
        for (int i = 0; i < sources.size(); i++) {
            SourceData data = sources.get(i).data();
            for (FixingPoint spot : spots.get(i)) {
                if (!spot.supports().isEmpty()) {
                    builder.measured(spot.support(null).plate(), data.supportFactorK(), data.supportEfficiency());
                }
                if (spot.room() >= 0 && sources.get(i).kind() == Appliance.Kind.WC) {
                    wetRooms.set(spot.room());
                }
            }
        }
        // Doors cost a look at every room's sides, which only a predicted level repays.
        if (!sources.stream().allMatch(source -> source.data().isEmpty())) {
            builder.addDoors(building.sides());
        }
        Fabric fabric = builder.build();
        return new EquipmentContext(
                rooms,
                structure,
                plates,
                fabric,
                solved.of(fabric, method),
                criteria,
                rooms.stream()
                        .map(room ->
                                criteria.limit(room.use().value(), room.room().volumeM3()))
                        .toList(),
                wetRooms);
    }

    private static Set<Integer> nodesOf(List<Emitter> emitters) {
        Set<Integer> nodes = new HashSet<>();
        for (Emitter emitter : emitters) {
            emitter.feeds().forEach(feed -> nodes.add(feed.node()));
            for (FixingPoint spot : emitter.spots()) {
                if (emitter.source().data().lacksStructureBorne()
                        && !spot.supports().isEmpty()) {
                    nodes.add(spot.support(null).plate());
                }
            }
        }
        return nodes;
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
        double installedDbA = emitter.installedPower().totalDbA();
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
                new Assessment.Assumption(
                        "Equipment criteria",
                        criteria.title() + ", as " + criteria.symbol() + ". Equipment has the whole limit to itself:"
                                + " noise from ducts and from outdoors is not covered."),
                new Assessment.Assumption(
                        "Equipment method",
                        method.title() + ": "
                                + Words.count(site.fabric().panels().size(), "plate") + " and "
                                + Words.count(site.fabric().junctions().size(), "rigid junction")
                                + ". Columns, beams and suspended ceilings are left out."),
                new Assessment.Assumption(
                        "Equipment uncertainty",
                        Numbers.brief(Emitter.HEAVY_DB, 0) + " dB on a heavy wall or floor and "
                                + Numbers.brief(Emitter.FRAMED_ESTIMATED_DB, 0) + " dB on a framed one, with more for"
                                + " guessed layers, missing bands, distant rooms and the network method. No measurement in a building has been compared.",
                        true));
    }
}
