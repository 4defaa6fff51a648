package org.raincheck.building;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BoxTreeTest {
    @Property(tries = 300, seed = "19")
    void itFindsWhatASearchOfEveryBoxDoes(@ForAll long seed) {
        Random random = new Random(seed);
        List<Box> boxes =
                Stream.generate(() -> anyBox(random)).limit(random.nextInt(300)).toList();
        Box wanted = anyBox(random);

        assertThat(new BoxTree(boxes).touching(wanted))
                .isEqualTo(IntStream.range(0, boxes.size())
                        .filter(index -> boxes.get(index).touches(wanted))
                        .toArray());
    }

    /** On whole metres, so that many merely touch, and some without end or without a place. */
    private static Box anyBox(Random random) {
        Point min = new Point(random.nextInt(20), random.nextInt(20), random.nextInt(5));
        Box box = new Box(
                min,
                new Point(min.xM() + random.nextInt(8), min.yM() + random.nextInt(8), min.zM() + random.nextInt(3)));
        return switch (random.nextInt(20)) {
            case 0 -> box.between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            case 1 -> box.moved(Double.NaN, 0);
            default -> box;
        };
    }
}
