package org.raincheck.hearing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import org.raincheck.base.Numbers;

/** A clip as a WAV file. It has 24 bits, as the treble under a heavy roof would drown in the noise of 16. */
public final class WavFile {
    private static final int BYTES_PER_SAMPLE = 3;
    private static final int FULL_SCALE = 1 << 23;
    private static final int CHUNK_HEAD_BYTES = 8;
    private static final int LONGEST_STEM = 60;

    /** Soft enough not to startle, and so short that the file's level falls by only 0.2 dB. */
    private static final double FADE_IN_S = 0.3;

    private static final double FADE_OUT_S = 0.05;

    private WavFile() {}

    /** Such as {@code 1.01-classroom-limit.wav}, in letters that every file system takes. */
    public static String name(String roomLabel, Clip clip) {
        String stem = Normalizer.normalize(roomLabel, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9.]+", "-")
                .replaceAll("^[-.]+|[-.]+$", "");
        return (stem.isEmpty() ? "room" : stem.substring(0, Math.min(LONGEST_STEM, stem.length()))) + "-"
                + clip.kind().fileName() + ".wav";
    }

    /** The file's comment says that it is an impression, and gives its scale. */
    public static byte[] of(RainSounds sounds, Clip clip) {
        String comment = clip.label() + ", " + Numbers.fixed(clip.levelDbA(), 1) + " dB(A). Full scale is "
                + Numbers.fixed(sounds.fullScaleDb(), 1) + " dB. " + RainSounds.CAUTION;
        ByteBuffer format = ByteBuffer.allocate(16);
        format.order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) 1) // PCM
                .putShort((short) 1) // channels
                .putInt(Patter.SAMPLES_PER_S)
                .putInt(Patter.SAMPLES_PER_S * BYTES_PER_SAMPLE)
                .putShort((short) BYTES_PER_SAMPLE)
                .putShort((short) (Byte.SIZE * BYTES_PER_SAMPLE));
        return chunk(
                "RIFF",
                ascii("WAVE"),
                chunk("fmt ", format.array()),
                chunk("data", faded(sounds.samples(clip))),
                chunk("LIST", ascii("INFO"), chunk("ICMT", ascii(comment + "\0"))));
    }

    private static byte[] faded(double[] samples) {
        ByteBuffer bytes = ByteBuffer.allocate(samples.length * BYTES_PER_SAMPLE);
        bytes.order(ByteOrder.LITTLE_ENDIAN);
        for (int index = 0; index < samples.length; index++) {
            double fade = Math.min(index / FADE_IN_S, (samples.length - 1 - index) / FADE_OUT_S) / Patter.SAMPLES_PER_S;
            int value = (int) Math.round(samples[index] * Math.min(1, fade) * FULL_SCALE);
            bytes.putShort((short) value).put((byte) (value >> Short.SIZE));
        }
        return bytes.array();
    }

    /** Padded to an even length. */
    private static byte[] chunk(String id, byte[]... parts) {
        int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK_HEAD_BYTES + length + length % 2);
        chunk.order(ByteOrder.LITTLE_ENDIAN).put(ascii(id)).putInt(length);
        Arrays.stream(parts).forEach(chunk::put);
        return chunk.array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
