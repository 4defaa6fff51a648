package org.raincheck.rain.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Specification;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Numbers;
import org.raincheck.brief.RoomBrief;
import org.raincheck.noise.NoiseKind;
import org.raincheck.rain.room.AssessedRooms;
import org.raincheck.rain.room.CoverType;
import org.raincheck.rain.room.RoomRain;

/** Says why rooms do not pass for rain even with a specification's changes. */
final class Shortfalls {
    private Shortfalls() {}

    static List<Specification.Shortfall> of(AssessedRooms rooms, RoomRain after) {
        List<Specification.Shortfall> shortfalls = new ArrayList<>();
        for (int room = 0; room < rooms.results().size(); room++) {
            RoomBrief brief = after.withGuesses(rooms.building().rooms().get(room));
            Rating rating = after.assess(brief).rating();
            if (rating.verdict().needsAttention()) {
                shortfalls.add(new Specification.Shortfall(
                        NoiseKind.RAIN,
                        room,
                        rating.verdict(),
                        rating.complete() ? tooLoud(rooms, after, brief, rating) : missing(brief, rating)));
            }
        }
        return shortfalls;
    }

    private static String missing(RoomBrief brief, Rating rating) {
        String remedy = brief.diagnostics().stream()
                .filter(found -> found.severity() == Diagnostic.Severity.GAP)
                .map(found -> " " + found.remedy())
                .findFirst()
                .orElse("");
        return "No construction can mend it: " + rating.reason() + "." + remedy;
    }

    private static String tooLoud(AssessedRooms rooms, RoomRain after, RoomBrief brief, Rating rating) {
        CoverType loudest = after.areas(brief.room()).stream()
                .map(rooms::topOf)
                .distinct()
                .max(Comparator.comparingDouble(type -> AllowedIntensity.load(
                        after, brief, area -> rooms.topOf(area).equals(type))))
                .orElseThrow();
        return "With the quietest that we can offer for " + loudest.phrase() + ", it is still "
                + Numbers.fixed(-rating.spareDb(), 1) + " dB short of a pass. It needs a tested product, "
                + (loudest.role().isGlazing() ? "less glazing" : "a quieter build-up") + " or more absorption.";
    }
}
