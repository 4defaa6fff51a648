package org.raincheck.eclipse.listen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import org.junit.jupiter.api.Test;
import org.raincheck.hearing.Patter;

class LoopTest {
    private static final int SECOND = Patter.SAMPLES_PER_S;

    private final Loop loop = new Loop();

    @Test
    void aClipComesInFromSilenceToItsLevelAtTheVolume() {
        loop.setVolume(-20);
        loop.play(new double[] {0.5});

        ShortBuffer samples = next(2 * SECOND);

        assertThat(samples.get(0)).isLessThan((short) 2);
        assertThat(samples.get(2 * SECOND - 1) / 32767.0).isCloseTo(0.05, within(1e-4));
    }

    @Test
    void aPeakIsHeldRatherThanWrappedRound() {
        loop.setVolume(12);
        loop.play(new double[] {0.9});

        assertThat(next(SECOND).get(SECOND - 1)).isEqualTo(Short.MAX_VALUE);
    }

    private ShortBuffer next(int frames) {
        return ByteBuffer.wrap(loop.next(frames)).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    }
}
