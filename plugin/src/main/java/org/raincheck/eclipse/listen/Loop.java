package org.raincheck.eclipse.listen;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.raincheck.hearing.Patter;

/** Turns looping clips into 16-bit samples. Another clip goes on at the same drop, so that only the difference is heard. */
final class Loop {
    /** The time constant with which a clip comes in and the volume follows, so that nothing starts with a jolt. */
    private static final double EASING_S = 0.15;

    private double[] samples = {0};
    private double wantedGain;
    private double gain;
    private int position;

    /** From -1 to 1. */
    synchronized void play(double[] clip) {
        samples = clip;
        gain = 0;
    }

    synchronized void setVolume(double gainDb) {
        wantedGain = Math.pow(10, gainDb / 20);
    }

    /** Little-endian, one channel. */
    synchronized byte[] next(int frames) {
        ByteBuffer bytes = ByteBuffer.allocate(frames * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int frame = 0; frame < frames; frame++) {
            gain += (wantedGain - gain) / (EASING_S * Patter.SAMPLES_PER_S);
            position = (position + 1) % samples.length;
            bytes.putShort((short) Math.round(Short.MAX_VALUE * Math.max(-1, Math.min(1, gain * samples[position]))));
        }
        return bytes.array();
    }
}
