package org.raincheck.equipment.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BandSpanTest {
    @Test
    void everyBandAfterTheFirstIsReachedOnceWhateverTheirNumber() {
        for (int count = 1; count <= 40; count++) {
            assertThat(BandSpan.covering(count).stream()
                            .flatMapToInt(span -> IntStream.rangeClosed(span.first() + 1, span.last()))
                            .toArray())
                    .isEqualTo(IntStream.range(1, count).toArray());
        }
    }

    @Test
    void aNarrowSpanGrowsByItsOwnWidth() {
        assertThat(new BandSpan(20, 23).growthPerBand(8)).isCloseTo(2, within(1e-12));
    }
}
