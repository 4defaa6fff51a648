package org.raincheck.rain.room;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.raincheck.assembly.Assembly;
import org.raincheck.assembly.AssemblyReader;
import org.raincheck.assessment.Prediction;
import org.raincheck.assessment.RainResult;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.assessment.RoomLimit;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Diagnostic;
import org.raincheck.brief.RoomBrief;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Construction;
import org.raincheck.criteria.Scheme;
import org.raincheck.noise.RoofNoise;
import org.raincheck.noise.SoundLevel;
import org.raincheck.rain.DiffuseField;
import org.raincheck.rain.Exposure;
import org.raincheck.rain.RainCalculator;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/** The rain noise in a room, summed over its wetted surfaces and held against its limit. */
final class RoomRain {
    private static final String UNKNOWN_VOLUME = "its volume is unknown";

    private static final String DRY = "no rain reaches it";

    private final WettedAreas wetted;
    private final AssemblyReader assemblies;
    private final RainCalculator calculator;
    private final Scheme criteria;

    /** A surface, and how much louder it may really be. */
    private record Part(RainSurface surface, double uncertaintyDb) {
        double levelDbA() {
            return surface.level().rainDbA();
        }

        Part plus(Part other) {
            RainSurface joined = new RainSurface(
                    surface.element(),
                    surface.assembly(),
                    surface.areaM2() + other.surface.areaM2(),
                    surface.slopeDeg(),
                    surface.noise(),
                    surface.level().plus(other.surface.level()));
            return new Part(joined, Math.max(uncertaintyDb, other.uncertaintyDb));
        }
    }

    /** Patches with equal keys are reported as one surface. */
    private record Key(Identity element, Assembly assembly, long slopeDeg, Spectrum intensity) {}

    RoomRain(WettedAreas wetted, AssemblyReader assemblies, RainCalculator calculator, Scheme criteria) {
        this.criteria = criteria;
        this.wetted = wetted;
        this.assemblies = assemblies;
        this.calculator = calculator;
    }

    /** The brief, with what was guessed in the room's stacks. */
    RoomBrief withGuesses(RoomBrief brief) {
        List<Diagnostic> guesses = new ArrayList<>();
        wetted.direct(brief.room())
                .forEach(area -> guesses.addAll(
                        assemblies.diagnostics(area.stack(), brief.room().identity())));
        return brief.with(guesses);
    }

    /** With this share of the room's glazing; 1 for the room as it is. */
    RainResult assess(RoomBrief brief, double glazedShare) {
        Room room = brief.room();
        List<WettedArea> areas = WettedArea.withLessGlazing(wetted.direct(room), glazedShare);
        Double volumeM3 = room.volumeM3();
        if (areas.isEmpty() || volumeM3 == null || volumeM3 <= 0) {
            return withoutLevel(brief, areas.isEmpty() ? brief.gap() : UNKNOWN_VOLUME);
        }
        List<Part> parts = parts(areas, brief.acoustics(), volumeM3);
        if (wetted.liesUnderAttic(room)) {
            // Right under an attic's loud part the sound has not spread yet, so the louder reading counts.
            List<Part> shared =
                    parts(WettedArea.withLessGlazing(wetted.shared(room), glazedShare), brief.acoustics(), volumeM3);
            parts = total(shared).rainDbA() > total(parts).rainDbA() + 0.05 ? shared : parts;
        }
        return parts.isEmpty() ? withoutLevel(brief, brief.gap()) : withLevel(brief, parts);
    }

    private List<Part> parts(List<WettedArea> areas, RoomAcoustics acoustics, double volumeM3) {
        Map<Key, Part> parts = new LinkedHashMap<>();
        for (WettedArea area : areas) {
            Assembly assembly = assemblies.read(area.stack(), acoustics.room().identity());
            RoofNoise noise = calculator.predict(assembly.construction(), area.exposure());
            Spectrum level =
                    DiffuseField.level(noise.intensity(), area.areaM2(), volumeM3, acoustics.reverberationTimesS());
            // A wall in the lee stays dry.
            if (Double.isFinite(level.rainDbA())) {
                double slopeDeg = area.exposure().slopeDeg();
                RainSurface surface =
                        new RainSurface(area.stack().get(0).element(), assembly, area.areaM2(), slopeDeg, noise, level);
                Key key = new Key(surface.element().identity(), assembly, Math.round(slopeDeg), noise.intensity());
                parts.merge(key, new Part(surface, uncertaintyDb(assembly, noise, area.exposure())), Part::plus);
            }
        }
        List<Part> loudestFirst = new ArrayList<>(parts.values());
        loudestFirst.sort(Comparator.comparingDouble(Part::levelDbA).reversed());
        return loudestFirst;
    }

    /** Reaches up to the loudest construction that the assembly could be. */
    private double uncertaintyDb(Assembly assembly, RoofNoise noise, Exposure exposure) {
        double uncertaintyDb = noise.uncertaintyDb();
        for (Construction alternative : assembly.alternatives()) {
            RoofNoise other = calculator.predict(alternative, exposure);
            uncertaintyDb = Math.max(
                    uncertaintyDb,
                    other.intensity().rainDbA()
                            + other.uncertaintyDb()
                            - noise.intensity().rainDbA());
        }
        return uncertaintyDb;
    }

    private static Spectrum total(List<Part> parts) {
        return parts.stream().map(part -> part.surface().level()).reduce(Spectrum.SILENCE, Spectrum::plus);
    }

    private RainResult withLevel(RoomBrief brief, List<Part> parts) {
        Spectrum spectrum = total(parts);
        Spectrum highest = parts.stream()
                .map(part -> part.surface().level().plusDb(part.uncertaintyDb()))
                .reduce(Spectrum.SILENCE, Spectrum::plus);

        Basis basis =
                parts.stream().map(part -> part.surface().assembly().basis()).reduce(Basis.MEASURED, Basis::weaker);
        List<RainSurface> surfaces = parts.stream().map(Part::surface).toList();
        SoundLevel level = new SoundLevel(spectrum, spectrum.rainDbA());
        RoomLimit limit = RainLimits.of(brief, criteria);
        return new RainResult(
                Rating.of(new Prediction(level, new SoundLevel(highest, highest.rainDbA()), basis), limit, brief.gap()),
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
        String exemption = switch (brief.room().kind()) {
            case OPEN_AIR -> brief.rainLimit().isEmpty() ? "open to the sky" : "";
            case GROSS_VOLUME -> brief.rainLimit().isEmpty() ? "a volume around other rooms" : "";
            case ATTIC -> missing.isEmpty() ? DRY : brief.rainLimit().isEmpty() ? Rating.NO_LIMIT : "";
            // With nothing known above it, only the user's own word exempts a room.
            case ROOM ->
                missing.isEmpty() ? DRY : brief.rainLimit().isEmpty() && !brief.isUseInferred() ? Rating.NO_LIMIT : "";
        };
        Rating rating = exemption.isEmpty()
                ? Rating.without(Verdict.NOT_ASSESSED, missing)
                : Rating.without(Verdict.NOT_APPLICABLE, exemption);
        return new RainResult(rating, null, List.of());
    }
}
