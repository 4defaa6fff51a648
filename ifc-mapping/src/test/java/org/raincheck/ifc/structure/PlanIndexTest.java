package org.raincheck.ifc.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Envelope;

class PlanIndexTest {
    @Property(tries = 200, seed = "19")
    void itFindsWhatASearchOfEveryItemDoes(@ForAll long seed) {
        Random random = new Random(seed);
        List<Envelope> items = Stream.generate(() -> random.nextInt(10) == 0 ? new Envelope() : anyBox(random))
                .limit(random.nextInt(70))
                .toList();
        Envelope area = anyBox(random);

        assertThat(new PlanIndex<>(items, item -> item).within(area))
                .isEqualTo(IntStream.range(0, items.size())
                        .filter(index -> items.get(index).intersects(area))
                        .boxed()
                        .toList());
    }

    /** On whole metres, so that many merely touch. */
    private static Envelope anyBox(Random random) {
        int x = random.nextInt(20) - 10;
        int y = random.nextInt(20) - 10;
        return new Envelope(x, x + random.nextInt(8), y, y + random.nextInt(8));
    }
}
