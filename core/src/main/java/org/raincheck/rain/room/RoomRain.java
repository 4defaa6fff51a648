package org.raincheck.rain.room;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.raincheck.assembly.Assembly;
import org.raincheck.assembly.AssemblyReader;
import org.raincheck.assembly.OpenElement;
import org.raincheck.assembly.StackReading;
import org.raincheck.assessment.Prediction;
import org.raincheck.assessment.RainResult;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.assessment.RoomLimit;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Memo;
import org.raincheck.brief.BuildingBrief;
import org.raincheck.brief.RoomBrief;
import org.raincheck.building.Element;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Construction;
import org.raincheck.criteria.Scheme;
import org.raincheck.noise.NoiseKind;
import org.raincheck.noise.SoundLevel;
import org.raincheck.rain.DiffuseField;
import org.raincheck.rain.Exposure;
import org.raincheck.rain.RainCalculator;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/** The rain noise in a building's rooms, summed over their wetted surfaces and held against their limits. Safe for several threads. */
public final class RoomRain {
    private static final String DRY = "no rain reaches it";

    /** Two levels that are closer than this are shown alike. */
    private static final double SAME_DB = 0.05;

    private static final int MOST_KNOWN_STACKS = 8192;

    private final Site site;
    private final AssemblyReader assemblies;

    /** The rooms with nothing tried, which know the stacks that a trial leaves alone. */
    private final RoomRain untried;

    private final Map<ReadingsKey, List<Construction>> readings = new ConcurrentHashMap<>();
    private final Map<NoisesKey, PossibleNoises> noises = new ConcurrentHashMap<>();

    /** What stays the same whatever is tried. */
    private record Site(
            WettedAreas wetted,
            CoverTypes types,
            RainCalculator calculator,
            Scheme criteria,
            boolean acceptsGuesses,
            Memo<KnownKey, PossibleNoises> known) {}

    /** A stack with no open element sounds alike whatever rules made it so. */
    private record KnownKey(Construction construction, Exposure exposure) {}

    /** Stacks with equal keys have the same readings: a glazed roof may have a thousand panes. */
    private record ReadingsKey(Assembly assembly, List<CoverType> openTypes, List<OpenElement> open) {}

    private record NoisesKey(ReadingsKey stack, Exposure exposure) {}

    /** Patches with equal keys are reported as one surface. */
    private record SurfaceKey(Identity element, Assembly assembly, long slopeDeg, Spectrum intensity) {}

    /** A wetted area, and what it alone causes in a room. */
    private record Part(RainSurface surface, Prediction prediction) {}

    public RoomRain(BuildingBrief building, RainCalculator calculator) {
        WettedAreas wetted = new WettedAreas(building.building(), calculator.wetsWalls());
        this.assemblies = building.assemblies();
        this.site = new Site(
                wetted,
                new CoverTypes(building.building().rooms(), wetted, assemblies),
                calculator,
                building.schemes().chosen(NoiseKind.RAIN),
                building.acceptsGuesses(),
                new Memo<>(MOST_KNOWN_STACKS));
        this.untried = this;
    }

    private RoomRain(RoomRain untried, AssemblyReader assemblies) {
        this.untried = untried;
        this.site = untried.site;
        this.assemblies = assemblies;
    }

    /** The same rooms with other rules for their assemblies. */
    public RoomRain with(AssemblyReader others) {
        return others.equals(assemblies) ? this : new RoomRain(untried, others);
    }

    public AssemblyReader assemblies() {
        return assemblies;
    }

    /** As they are before anything is tried. */
    public CoverTypes types() {
        return site.types;
    }

    public RainCalculator calculator() {
        return site.calculator;
    }

    /** All through which rain noise can reach the room. */
    public List<WettedArea> areas(Room room) {
        return site.wetted.all(room);
    }

    public StackReading reading(WettedArea area, Room room) {
        return keeperOf(area).assemblies.reading(area.stack(), room.identity());
    }

    private RoomRain keeperOf(WettedArea area) {
        return assemblies.readsAs(untried.assemblies, area.stack()) ? untried : this;
    }

    public boolean isGuessed(StackReading reading) {
        return reading.assembly().basis() == Basis.ASSUMED
                || !site.types.openIn(reading).isEmpty();
    }

    /** The brief, with what was guessed in the room's stacks. */
    public RoomBrief withGuesses(RoomBrief brief) {
        return brief.with(site.wetted.direct(brief.room()).stream()
                .flatMap(area -> reading(area, brief.room()).diagnostics().stream())
                .toList());
    }

    public RainResult assess(RoomBrief brief) {
        return assess(brief, areas -> areas);
    }

    /** With only some of the room's wetted areas, or with other sizes of them. */
    public RainResult assess(RoomBrief brief, UnaryOperator<List<WettedArea>> change) {
        Room room = brief.room();
        List<List<WettedArea>> views = site.wetted.views(room);
        Double volumeM3 = room.volumeM3();
        if (views.get(0).isEmpty() || volumeM3 == null || volumeM3 <= 0) {
            return withoutLevel(brief, views.get(0).isEmpty() ? brief.gap() : Room.UNKNOWN_VOLUME);
        }
        List<Part> parts = parts(change.apply(views.get(0)), brief.acoustics(), volumeM3);
        Prediction total = total(parts);
        for (List<WettedArea> view : views.subList(1, views.size())) {
            // Right under an attic's loud part the sound has not spread yet, so the louder view counts.
            List<Part> others = parts(change.apply(view), brief.acoustics(), volumeM3);
            Prediction other = total(others);
            boolean louder = other.likeliest().dbA() > total.likeliest().dbA() + SAME_DB;
            parts = louder ? others : parts;
            total = louder ? louderOf(other, total) : louderOf(total, other);
        }
        return parts.isEmpty() ? withoutLevel(brief, brief.gap()) : withLevel(brief, parts, total);
    }

    /** Whatever the readings, the louder of two views holds. The first is the louder at the likeliest. */
    private static Prediction louderOf(Prediction first, Prediction second) {
        Prediction both = first.or(second);
        double quietestDbA = second.quietest().dbA();
        boolean secondHolds = quietestDbA > first.quietest().dbA() + SAME_DB
                && quietestDbA <= first.likeliest().dbA();
        return new Prediction(
                (secondHolds ? second : first).quietest(),
                first.likeliest(),
                both.loudest(),
                both.highest(),
                first.basis().weaker(second.basis()));
    }

    private List<Part> parts(List<WettedArea> areas, RoomAcoustics acoustics, double volumeM3) {
        List<Part> parts = new ArrayList<>();
        for (WettedArea area : areas) {
            StackReading reading = reading(area, acoustics.room());
            PossibleNoises possible = keeperOf(area).noises(reading, area, acoustics.room());
            Prediction range = possible.inRoom(
                    DiffuseField.gain(area.areaM2(), volumeM3, acoustics.reverberationTimesS()),
                    isGuessed(reading) ? Basis.ASSUMED : reading.assembly().basis());
            // A wall in the lee stays dry.
            if (Double.isFinite(range.likeliest().dbA())) {
                RainSurface surface = new RainSurface(
                        area.stack().get(0).element(),
                        reading.assembly(),
                        area.areaM2(),
                        area.exposure().slopeDeg(),
                        possible.likeliest(),
                        range.likeliest().spectrum());
                parts.add(new Part(surface, range));
            }
        }
        return parts;
    }

    private PossibleNoises noises(StackReading reading, WettedArea area, Room room) {
        // In still air it does not matter which way a slope faces.
        Exposure exposure = site.calculator.wetsWalls()
                ? area.exposure()
                : new Exposure(area.exposure().slopeDeg(), 0);
        List<Element> open = site.types.openIn(reading);
        if (open.isEmpty()) {
            return site.known.get(
                    new KnownKey(reading.assembly().construction(), exposure),
                    key -> predicted(StackReadings.ofKnown(key.construction), exposure));
        }
        ReadingsKey key = new ReadingsKey(
                reading.assembly(),
                open.stream().map(site.types::of).toList(),
                List.copyOf(reading.open().values()));
        return noises.computeIfAbsent(
                new NoisesKey(key, exposure),
                unused -> predicted(
                        readings.computeIfAbsent(
                                key,
                                absent -> StackReadings.of(
                                        reading,
                                        area.stack(),
                                        room.identity(),
                                        site.types,
                                        assemblies,
                                        site.calculator)),
                        exposure));
    }

    private PossibleNoises predicted(List<Construction> possible, Exposure exposure) {
        return new PossibleNoises(possible.stream()
                .map(construction -> site.calculator.predict(construction, exposure))
                .toList());
    }

    /** The method errs alike for all surfaces of one family, and independently for different families. */
    private static Prediction total(List<Part> parts) {
        Map<String, Prediction> byFamily = new TreeMap<>();
        // What was guessed could be of any family, so it shares one with everything.
        boolean guessed = parts.stream().anyMatch(part -> part.prediction.basis() == Basis.ASSUMED);
        parts.forEach(part ->
                byFamily.merge(guessed ? "" : part.surface.noise().family(), part.prediction, Prediction::plus));
        return byFamily.values().stream().reduce(Prediction::plusIndependent).orElse(Prediction.SILENCE);
    }

    private RainResult withLevel(RoomBrief brief, List<Part> parts, Prediction total) {
        Map<SurfaceKey, RainSurface> merged = new LinkedHashMap<>();
        for (Part part : parts) {
            RainSurface surface = part.surface;
            SurfaceKey key = new SurfaceKey(
                    surface.element().identity(),
                    surface.assembly(),
                    Math.round(surface.slopeDeg()),
                    surface.noise().intensity());
            merged.merge(key, surface, RainSurface::plus);
        }
        List<RainSurface> surfaces = merged.values().stream()
                .sorted(Comparator.comparingDouble(
                                (RainSurface surface) -> surface.level().rainDbA())
                        .reversed())
                .toList();
        RoomLimit limit = RainLimits.of(brief, site.criteria);
        SoundLevel level = total.likeliest();
        return new RainResult(
                Rating.of(total, limit, brief.gap(), site.acceptsGuesses),
                limit == null
                        ? null
                        : meanIntensityDbA(surfaces) + limit.threshold().dbAFor(level) - level.dbA(),
                surfaces);
    }

    private static double meanIntensityDbA(List<RainSurface> surfaces) {
        Spectrum power = surfaces.stream()
                .map(surface -> surface.noise().intensity().times(surface.areaM2()))
                .reduce(Spectrum.SILENCE, Spectrum::plus);
        return power.rainDbA()
                - Decibels.ofRatio(
                        surfaces.stream().mapToDouble(RainSurface::areaM2).sum());
    }

    private static RainResult withoutLevel(RoomBrief brief, String missing) {
        boolean unlimited = brief.rainLimit().isEmpty();
        String exemption = switch (brief.room().kind()) {
            case OPEN_AIR -> unlimited ? "open to the sky" : "";
            case GROSS_VOLUME -> unlimited ? "a volume around other rooms" : "";
            case ATTIC -> missing.isEmpty() ? DRY : unlimited ? Rating.NO_LIMIT : "";
            // With nothing known above it, only the user's own word exempts a room.
            case ROOM -> missing.isEmpty() ? DRY : unlimited && !brief.isUseInferred() ? Rating.NO_LIMIT : "";
        };
        Rating rating = exemption.isEmpty()
                ? Rating.without(Verdict.NOT_ASSESSED, missing)
                : Rating.without(Verdict.NOT_APPLICABLE, exemption);
        return new RainResult(rating, null, List.of());
    }
}
