package org.raincheck.hearing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Prediction;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Remedy;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.noise.NoiseKind;
import org.raincheck.spectrum.Spectrum;

/**
 * One state of a room's rain noise that is worth hearing.
 *
 * @param detail the remedy in words; else empty
 */
public record Clip(Kind kind, String detail, Spectrum spectrum) {
    /** Which state it is. */
    public enum Kind {
        NOW("Now"),
        LIKELIEST("Likeliest reading"),
        QUIETEST("Quietest reading"),
        LOUDEST("Loudest reading"),
        PROPOSED("With the proposals"),
        AS_DRAWN("As drawn"),
        REMEDY("With a remedy"),
        LIMIT("At the limit");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        /** Such as {@code as-drawn}. The room's own level is always {@code now}. */
        public String fileName() {
            return this == LIKELIEST || this == PROPOSED
                    ? "now"
                    : name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The room's own level first; none for a room without a rain level. Works out the room's remedies. */
    public static List<Clip> of(Assessment assessment, RoomResult room) {
        Rating rating = room.rain().rating();
        Prediction rain = rating.prediction();
        if (rain == null || !Double.isFinite(rain.likeliest().dbA())) {
            return List.of();
        }
        Spectrum now = rain.likeliest().spectrum();
        Rating asDrawn = room.withoutProposals().rain().rating();
        Spectrum drawn = Objects.equals(asDrawn.levelDbA(), rating.levelDbA()) ? null : asDrawn.spectrum();
        List<Clip> clips = new ArrayList<>();
        clips.add(new Clip(drawn != null ? Kind.PROPOSED : rating.hasRange() ? Kind.LIKELIEST : Kind.NOW, "", now));
        if (rating.hasRange()) {
            clips.add(at(
                    Kind.QUIETEST, rain.quietest().spectrum(), rain.quietest().dbA()));
            clips.add(at(Kind.LOUDEST, rain.loudest().spectrum(), rain.loudest().dbA()));
        }
        if (drawn != null) {
            clips.add(new Clip(Kind.AS_DRAWN, "", drawn));
        }
        if (rating.needsAdvice()) {
            remedy(assessment.advice(room))
                    .ifPresent(remedy -> clips.add(
                            new Clip(Kind.REMEDY, remedy.description(), Objects.requireNonNull(remedy.spectrum()))));
        }
        Double limitDbA = rating.limitDbA();
        if (limitDbA != null) {
            clips.add(at(Kind.LIMIT, now, limitDbA));
        }
        return List.copyOf(clips);
    }

    public String label() {
        return kind.label();
    }

    public double levelDbA() {
        return spectrum.rainDbA();
    }

    /** The ends of a range take each band from another reading, so their bands do not sum to their level. */
    private static Clip at(Kind kind, Spectrum shape, double levelDbA) {
        return new Clip(kind, "", shape.plusDb(levelDbA - shape.rainDbA()));
    }

    /** The smallest that passes, or else the one that does most. */
    private static Optional<Remedy> remedy(List<Remedy> advice) {
        List<Remedy> audible = advice.stream()
                .filter(remedy -> remedy.noise() == NoiseKind.RAIN && remedy.spectrum() != null)
                .toList();
        return audible.stream()
                .filter(remedy -> remedy.verdict() == Verdict.PASS)
                .findFirst()
                .or(() -> audible.stream().min(Comparator.comparingDouble(Remedy::levelDbA)));
    }
}
