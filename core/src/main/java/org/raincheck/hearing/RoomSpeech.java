package org.raincheck.hearing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.raincheck.assessment.Prediction;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomResult;
import org.raincheck.base.Numbers;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;
import org.raincheck.spectrum.Spectrum;

/** How well a talker at a wall is understood in the middle of a room while it rains. Each index has two decimals. */
public final class RoomSpeech {
    public static final String METHOD = "The speech transmission index (STI, IEC 60268-16) runs from 0 to 1, and"
            + " teaching needs about 0.60. It is for a normal voice, heard in the middle of the room, with no noise but"
            + " the rain.";

    // At 1 m (ISO 9921).
    private static final double NORMAL_VOICE_DBA = 60;
    private static final double RAISED_VOICE_DBA = 66;

    /** Galbrun and Kitapci, Applied Acoustics 81, 2014. */
    private static final double NOTICEABLE = 0.03;

    private static final int FIRST_BAND = Bands.indexOf(100);
    private static final List<String> WORDS = List.of("bad", "poor", "fair", "good", "excellent");
    private static final double[] WORD_FROM = {0, 0.30, 0.45, 0.60, 0.75};

    private final SpeechTransmission path;
    private final Rating rating;
    private final Prediction rain;
    private final double index;

    private RoomSpeech(SpeechTransmission path, Rating rating, Prediction rain) {
        this.path = path;
        this.rating = rating;
        this.rain = rain;
        this.index = indexIn(rain.likeliest().spectrum());
    }

    /** Empty for a room without a rain level. */
    public static Optional<RoomSpeech> of(RoomResult room) {
        Rating rating = room.rain().rating();
        Prediction rain = rating.prediction();
        Double volumeM3 = room.room().volumeM3();
        if (rain == null || volumeM3 == null || volumeM3 <= 0) {
            return Optional.empty();
        }
        Double floorM2 = room.room().floorAreaM2();
        double sideM = floorM2 == null ? Math.cbrt(volumeM3) : Math.sqrt(floorM2);
        double[] timesS = new double[SpeechTransmission.OCTAVES];
        List<Double> thirdsS = room.acoustics().reverberationTimesS();
        Arrays.setAll(timesS, octave -> thirdsS.get(Math.min(Bands.COUNT - 1, FIRST_BAND + 3 * octave + 1)));
        return Optional.of(
                new RoomSpeech(SpeechTransmission.inRoom(volumeM3, timesS, Math.max(1, sideM / 2)), rating, rain));
    }

    /** One of bad, poor, fair, good and excellent. */
    public static String word(double index) {
        int step = WORD_FROM.length - 1;
        while (step > 0 && index < WORD_FROM[step]) {
            step--;
        }
        return WORDS.get(step);
    }

    /** For the likeliest reading. */
    public double index() {
        return index;
    }

    /** For the loudest reading. */
    public double lowest() {
        return rating.hasRange() ? Math.min(index, indexIn(rain.loudest().spectrum())) : index;
    }

    /** For the quietest reading. */
    public double highest() {
        return rating.hasRange() ? Math.max(index, indexIn(rain.quietest().spectrum())) : index;
    }

    public double withoutRain() {
        return indexIn(Spectrum.SILENCE);
    }

    public double withRaisedVoice() {
        return index(RAISED_VOICE_DBA, rain.likeliest().spectrum());
    }

    private double indexIn(Spectrum noise) {
        return index(NORMAL_VOICE_DBA, noise);
    }

    /** Such as {@code poor} or {@code bad to good}. A level that leaves something out gives {@code fair at best}. */
    public String words() {
        String lowest = word(lowest());
        String highest = word(highest());
        if (!rating.complete()) {
            return highest + " at best";
        }
        return lowest.equals(highest) ? lowest : lowest + " to " + highest;
    }

    /** Such as {@code 0.34}, {@code 0.12 to 0.66} or {@code at most 0.50}. */
    public String figure() {
        double lowest = lowest();
        double highest = highest();
        return (!rating.complete() ? "at most " : lowest < highest ? Numbers.fixed(lowest, 2) + " to " : "")
                + Numbers.fixed(highest, 2);
    }

    /** All of it in plain sentences. */
    public String text() {
        double raised = withRaisedVoice();
        boolean helpsToSpeakUp = rating.complete() && !rating.hasRange() && raised - index >= NOTICEABLE;
        return "In this rain, speech intelligibility is " + words() + " (STI " + figure() + ")."
                + (helpsToSpeakUp ? " With a raised voice it is " + rated(raised) + "." : "")
                + " Without rain it is " + rated(withoutRain()) + ".";
    }

    private static String rated(double index) {
        return word(index) + " (" + Numbers.fixed(index, 2) + ")";
    }

    private double index(double voiceDbA, Spectrum noise) {
        double[] noiseDb = new double[SpeechTransmission.OCTAVES];
        for (int octave = 0; octave < noiseDb.length; octave++) {
            int band = FIRST_BAND + 3 * octave;
            noiseDb[octave] = Decibels.ofRatio(
                    Treble.ratio(noise, band) + Treble.ratio(noise, band + 1) + Treble.ratio(noise, band + 2));
        }
        return Numbers.round(path.indexOfVoice(voiceDbA, noiseDb), 2);
    }
}
