package org.raincheck.rain.assessor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.raincheck.assessment.Prediction;
import org.raincheck.assessment.RainResult;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Diagnostic;
import org.raincheck.brief.RoomBrief;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.criteria.Limit;
import org.raincheck.criteria.Scheme;
import org.raincheck.noise.RoofNoise;
import org.raincheck.settings.SettingsChange;
import org.raincheck.text.Words;
import org.raincheck.use.RoomUses;
import org.raincheck.weather.Rainfall;

/** What a reader should know of a room's rain verdict. */
final class RainFindings {
    private static final double SMALLEST_CLASSROOM_M2 = 40;
    private static final double LOWEST_CLASSROOM_M = 2.2;

    private RainFindings() {}

    static List<Diagnostic> of(
            RoomBrief brief, RainResult result, boolean volumeMissing, Scheme criteria, RoomUses uses) {
        boolean judged = result.rating().verdict() != Verdict.NOT_APPLICABLE;
        List<Diagnostic> found = new ArrayList<>();
        // What is missing above a room without a limit keeps nothing from being assessed.
        brief.diagnostics()
                .forEach(finding -> found.add(
                        judged
                                ? finding
                                : Diagnostic.note(
                                        finding.code(), finding.globalId(), finding.finding(), finding.remedy())));
        relaxedLimit(brief, result, criteria).ifPresent(found::add);
        Identity room = brief.room().identity();
        if (!judged) {
            if (isLargeRoomExemptByName(brief, uses) && result.rating().levelDbA() != null) {
                found.add(Diagnostic.warning(
                        "use-exempts",
                        room.globalId(),
                        "Room \"" + room.label()
                                + "\" is as large as a classroom, but has no limit, since its name suggests the use "
                                + brief.acoustics().use().value() + ".",
                        "If people work or learn there, give its use under rooms in the settings."));
            }
            return found;
        }
        if (volumeMissing) {
            found.add(brief.room().volumeGap());
        }
        if (result.rating().levelDbA() != null
                && brief.rainLimit().map(Limit::isUnchecked).orElse(false)) {
            found.add(Diagnostic.note(
                    "limit-unchecked",
                    null,
                    "The rain limit for the use " + brief.acoustics().use().value()
                            + " has not been checked against its published source.",
                    "Compare it with the scheme's own text; criteria in the settings can correct it."));
        }
        result.surfaces().forEach(surface -> found.addAll(ofSurface(surface)));
        return found;
    }

    /** Such as dwellings under a scheme for schools. Only the main rooms whose use is known can tell. */
    static List<Diagnostic> ofForeignUses(Scheme criteria, List<RoomBrief> rooms, RoomUses uses) {
        List<RoomBrief> main = rooms.stream()
                .filter(room -> room.rainLimit().isPresent()
                        && !room.isUseAssumed()
                        && !uses.isAncillary(room.acoustics().use().value()))
                .toList();
        List<String> foreign = main.stream()
                .filter(room -> room.rainLimit().orElseThrow().standInUse() != null)
                .map(room -> room.acoustics().use().value())
                .toList();
        if (2 * foreign.size() <= main.size()) {
            return List.of();
        }
        return List.of(Diagnostic.warning(
                "scheme-does-not-fit",
                null,
                criteria.title() + " does not list the use of " + foreign.size() + " of the "
                        + Words.count(main.size(), "main room") + " ("
                        + Words.listed(foreign.stream().distinct().sorted().toList(), 3)
                        + "), so each is held to the limit of " + Words.withArticle(criteria.defaultUse()) + ".",
                "Choose criteria that fit this kind of building, or give your own under schemes in the settings."));
    }

    static List<Diagnostic> ofRain(Scheme criteria, Rainfall rain) {
        String required = criteria.rain();
        if (required == null || Rainfall.parse(required).equals(rain)) {
            return List.of();
        }
        return List.of(Diagnostic.warning(
                "rain-differs",
                null,
                "The limits of " + criteria.title() + " are set for " + required + " rain, but the levels are for "
                        + rain.name() + ". These verdicts do not show compliance.",
                "Leave the rain unset to check compliance."));
    }

    /** A room's own limit leaves the scheme's name on the check, so a laxer one must not pass for the scheme's. */
    private static Optional<Diagnostic> relaxedLimit(RoomBrief brief, RainResult result, Scheme criteria) {
        Room room = brief.room();
        Prediction rain = result.rating().prediction();
        boolean dry = rain == null && room.patches().isEmpty() && brief.gap().isEmpty();
        if (!brief.ownRainLimit()
                || dry
                || room.kind() == Room.Kind.OPEN_AIR
                || room.kind() == Room.Kind.GROSS_VOLUME) {
            return Optional.empty();
        }
        ToDoubleFunction<Limit> allowedDbA = limit -> rain == null
                ? limit.threshold().strictestDbA()
                : limit.threshold().dbAFor(rain.likeliest());
        Optional<Limit> own = brief.rainLimit();
        return criteria.limit(brief.acoustics().use().value(), room.volumeM3())
                .filter(required ->
                        own.isEmpty() || allowedDbA.applyAsDouble(own.get()) > allowedDbA.applyAsDouble(required))
                .map(required -> Diagnostic.warning(
                        SettingsChange.RELAXED_LIMIT,
                        room.identity().globalId(),
                        "Room \"" + room.identity().label() + "\" is given "
                                + own.map(limit -> "a rain limit of "
                                                + limit.threshold().text())
                                        .orElse("no rain limit")
                                + ", where " + criteria.title() + " has "
                                + required.threshold().text()
                                + ". Its verdict does not show compliance.",
                        "Remove its limit, or correct its use, to check compliance."));
    }

    // "Technik" can be a plant room or a school subject, and a tall "Attic" a studio.
    private static boolean isLargeRoomExemptByName(RoomBrief brief, RoomUses uses) {
        Double floorAreaM2 = brief.room().floorAreaM2();
        Double volumeM3 = brief.room().volumeM3();
        boolean tall = floorAreaM2 != null && volumeM3 != null && volumeM3 >= LOWEST_CLASSROOM_M * floorAreaM2;
        return (brief.room().kind() == Room.Kind.ROOM || (brief.room().kind() == Room.Kind.ATTIC && tall))
                && brief.isUseInferred()
                && !uses.isOccupied(brief.acoustics().use().value())
                && floorAreaM2 != null
                && floorAreaM2 >= SMALLEST_CLASSROOM_M2;
    }

    private static List<Diagnostic> ofSurface(RainSurface surface) {
        RoofNoise noise = surface.noise();
        List<Diagnostic> found = new ArrayList<>();
        if (!noise.validated()) {
            found.add(Diagnostic.note(
                    "family-unvalidated",
                    null,
                    (surface.assembly().construction().laboratory() == null
                                    ? "No measurement stands behind the prediction for " + noise.family()
                                    : "The test of \"" + surface.assembly().name()
                                            + "\" covers only part of its level, and the rest is calculated")
                            + ": its uncertainty is a reasoned estimate.",
                    "For a firm answer, give the manufacturer's laboratory data under assemblies in the settings."));
        }
        for (String warning : noise.warnings()) {
            found.add(Diagnostic.warning(
                    "outside-model-range",
                    null,
                    "\"" + surface.assembly().name() + "\": " + warning,
                    surface.assembly().construction().laboratory() == null
                            ? "Treat its level with caution, or give laboratory data."
                            : "Treat its level with caution, or give the spectrum of a test of the whole roof."));
        }
        return found;
    }
}
