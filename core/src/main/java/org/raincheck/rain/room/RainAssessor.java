package org.raincheck.rain.room;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.raincheck.assembly.Assembly;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.NoiseAssessment;
import org.raincheck.assessment.RainResult;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Remedy;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Progress;
import org.raincheck.brief.BuildingBrief;
import org.raincheck.brief.RoomBrief;
import org.raincheck.building.Room;
import org.raincheck.criteria.Scheme;
import org.raincheck.noise.NoiseKind;
import org.raincheck.rain.RainCalculator;
import org.raincheck.rain.RainOptions;
import org.raincheck.settings.Setting;
import org.raincheck.text.Words;
import org.raincheck.weather.Rainfall;

/** Predicts the rain noise in each room of a building, and rates it. */
public final class RainAssessor implements NoiseAssessment {
    private final BuildingBrief building;
    private final Scheme criteria;
    private final RainCalculator calculator;
    private final WettedAreas wetted;
    private final List<RoomBrief> briefs = new ArrayList<>();
    private final List<RainResult> results = new ArrayList<>();

    /** The calculator is one for the building's {@link #options}. */
    public RainAssessor(BuildingBrief building, RainCalculator calculator, Progress progress) {
        this.building = building;
        this.criteria = building.schemes().chosen(NoiseKind.RAIN);
        this.calculator = calculator;
        this.wetted = new WettedAreas(building.building(), calculator.wetsWalls());
        RoomRain rain = new RoomRain(wetted, building.assemblies(), calculator, criteria);
        for (RoomBrief room : building.rooms()) {
            progress.report(
                    "Rain noise", (double) results.size() / building.rooms().size());
            RoomBrief brief = rain.withGuesses(room);
            briefs.add(brief);
            results.add(rain.assess(brief, 1));
        }
    }

    /** The scheme's own rain, unless the settings name one. */
    public static RainOptions options(BuildingBrief building) {
        Setting rain = building.settings().get("rain").orElse(Setting.EMPTY);
        RainOptions options = RainOptions.read(rain);
        String required = building.schemes().chosen(NoiseKind.RAIN).rain();
        boolean named = rain.value() != null || rain.get("type").isPresent();
        return named || required == null ? options : options.withRain(Rainfall.parse(required));
    }

    @Override
    public List<RainResult> rooms() {
        return results;
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return RainFindings.ofRain(criteria, calculator.options().rain());
    }

    @Override
    public IntFunction<List<Diagnostic>> roomDiagnostics() {
        return room -> RainFindings.of(
                briefs.get(room),
                results.get(room),
                lacksVolume(briefs.get(room).room()),
                building.schemes().uses());
    }

    @Override
    public List<Assessment.Assumption> assumptions() {
        List<Assessment.Assumption> assumptions = new ArrayList<>();
        assumptions.add(new Assessment.Assumption(
                "Rain criteria",
                criteria.title() + ". A room of unknown use is judged as " + Words.withArticle(criteria.defaultUse())
                        + ". A limit marked unchecked has not been compared with its published source."));
        calculator.assumptions().forEach(statement -> assumptions.add(new Assessment.Assumption("Rain", statement)));
        return assumptions;
    }

    @Override
    public List<Assembly> assemblies() {
        return results.stream()
                .flatMap(result -> result.surfaces().stream())
                .map(RainSurface::assembly)
                .distinct()
                .toList();
    }

    @Override
    public IntFunction<List<Remedy>> advice() {
        return room -> RainAdvice.remedies(
                briefs.get(room).acoustics(),
                results.get(room),
                option -> recompute(briefs.get(room).room(), option));
    }

    private boolean lacksVolume(Room room) {
        return !room.hasVolume() && !wetted.direct(room).isEmpty();
    }

    /** The room as it would be judged with the option's edits in the settings. */
    private Rating recompute(Room room, RainRemedyOption option) {
        RoomRain changed = new RoomRain(wetted, building.assemblies(option.edits()), calculator, criteria);
        return changed.assess(changed.withGuesses(building.edited(room, option.edits())), option.glazedShare())
                .rating();
    }
}
