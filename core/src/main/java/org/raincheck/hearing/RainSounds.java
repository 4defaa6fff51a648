package org.raincheck.hearing;

import java.util.Arrays;
import java.util.List;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;

/** A room's clips as sound. They share one scale, so each is as much louder than another as the prediction says. */
public final class RainSounds {
    public static final String CAUTION =
            "This is an impression, synthesised from the predicted spectrum and the rate of"
                    + " drops. The differences in level are true; how loud it plays depends on your volume. Use headphones.";

    /** The highest peak of any clip, 12 dB below full scale. */
    public static final double PEAK = 0.25;

    private final List<Clip> clips;
    private final List<double[]> pressures;
    private final double fullScale;

    /** Takes about half a second, so keep it off a user interface's thread. */
    public RainSounds(Patter patter, List<Clip> clips) {
        this.clips = List.copyOf(clips);
        this.pressures = patter.shapedTo(clips.stream().map(Clip::spectrum).toList());
        this.fullScale = pressures.stream()
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElse(1)
                / PEAK;
    }

    /** For a room that has {@linkplain Clip#of clips}. */
    public static RainSounds of(Assessment assessment, RoomResult room) {
        return new RainSounds(Patter.of(assessment.criteria().rain(), room), Clip.of(assessment, room));
    }

    public List<Clip> clips() {
        return clips;
    }

    /** The sound pressure level that a root mean square of 1 stands for. */
    public double fullScaleDb() {
        return 20 * Math.log10(fullScale);
    }

    /** One channel at {@link Patter#SAMPLES_PER_S}, from -1 to 1, which loops without a seam. */
    public double[] samples(Clip clip) {
        return Arrays.stream(pressures.get(clips.indexOf(clip)))
                .map(pressure -> pressure / fullScale)
                .toArray();
    }
}
