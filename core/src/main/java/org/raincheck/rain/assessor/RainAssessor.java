package org.raincheck.rain.assessor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.raincheck.assembly.Assembly;
import org.raincheck.assembly.GuessNote;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.NoiseAssessment;
import org.raincheck.assessment.Question;
import org.raincheck.assessment.RainResult;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.Remedy;
import org.raincheck.assessment.Specification;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Progress;
import org.raincheck.brief.BuildingBrief;
import org.raincheck.building.Room;
import org.raincheck.criteria.Scheme;
import org.raincheck.noise.NoiseKind;
import org.raincheck.rain.RainCalculator;
import org.raincheck.rain.RainOptions;
import org.raincheck.rain.advice.RainAdvice;
import org.raincheck.rain.advice.RainQuestions;
import org.raincheck.rain.advice.RainSpecifier;
import org.raincheck.rain.room.AssessedRooms;
import org.raincheck.settings.Setting;
import org.raincheck.text.Words;
import org.raincheck.weather.Climate;
import org.raincheck.weather.ClimateSettings;
import org.raincheck.weather.Rainfall;

/** Predicts the rain noise in each room of a building, and rates it. */
public final class RainAssessor implements NoiseAssessment {
    private final BuildingBrief building;
    private final Scheme criteria;
    private final RainCalculator calculator;
    private final AssessedRooms rooms;
    private final Optional<Climate> climate;
    private final List<RainResult> results;

    /** The GlobalIds of the elements over rooms whose verdict depends on an open input. */
    private final Set<String> deciding = new HashSet<>();

    /** The calculator is one for the building's {@link #options}. */
    public RainAssessor(BuildingBrief building, RainCalculator calculator, Progress progress) {
        this.building = building;
        this.criteria = building.schemes().chosen(NoiseKind.RAIN);
        this.calculator = calculator;
        this.climate = ClimateSettings.read(building.settings());
        this.rooms = new AssessedRooms(building, calculator, progress);
        this.results = climate.isEmpty()
                ? rooms.results()
                : rooms.results().stream()
                        .map(new RainYear(climate.get(), calculator)::withHours)
                        .toList();
        for (int room = 0; room < building.rooms().size(); room++) {
            if (rooms.rating(room).dependsOnOpenInputs()) {
                rooms.rain().areas(rooms.brief(room).room()).stream()
                        .flatMap(area -> area.stack().stream())
                        .forEach(item -> deciding.add(item.element().identity().globalId()));
            }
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
        return Stream.concat(
                        RainFindings.ofRain(criteria, calculator.options().rain()).stream(),
                        RainFindings.ofForeignUses(
                                criteria, building.rooms(), building.schemes().uses())
                                .stream())
                .toList();
    }

    @Override
    public IntFunction<List<Diagnostic>> roomDiagnostics() {
        return index -> {
            Room room = rooms.brief(index).room();
            boolean lacksVolume = !room.hasVolume() && !rooms.rain().areas(room).isEmpty();
            return RainFindings.of(
                            rooms.brief(index),
                            rooms.results().get(index),
                            lacksVolume,
                            criteria,
                            building.schemes().uses())
                    .stream()
                    .map(this::asNoteIfIdle)
                    .toList();
        };
    }

    @Override
    public List<Assessment.Assumption> assumptions() {
        List<Assessment.Assumption> assumptions = new ArrayList<>();
        assumptions.add(new Assessment.Assumption(
                "Rain criteria",
                criteria.title() + ". A room of unknown use is judged as " + Words.withArticle(criteria.defaultUse())
                        + ". A limit marked unchecked has not been compared with its published source."));
        calculator.assumptions().forEach(statement -> assumptions.add(new Assessment.Assumption("Rain", statement)));
        climate.ifPresent(site -> assumptions.add(new Assessment.Assumption("Climate", site.statement())));
        return assumptions;
    }

    @Override
    public List<Assembly> assemblies() {
        return rooms().stream()
                .flatMap(result -> result.surfaces().stream())
                .map(RainSurface::assembly)
                .distinct()
                .toList();
    }

    @Override
    public IntFunction<List<Remedy>> advice() {
        return room -> RainAdvice.remedies(rooms, room);
    }

    @Override
    public List<Question> questions() {
        return RainQuestions.of(rooms);
    }

    @Override
    public Specification specification() {
        return RainSpecifier.of(rooms);
    }

    /** A guess that can change no verdict is no cause for a warning. */
    private Diagnostic asNoteIfIdle(Diagnostic found) {
        return GuessNote.isGuess(found) && !deciding.contains(found.globalId())
                ? Diagnostic.note(found.code(), found.globalId(), found.finding(), found.remedy())
                : found;
    }
}
