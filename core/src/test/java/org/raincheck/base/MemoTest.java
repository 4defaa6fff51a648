package org.raincheck.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoTest {
    @Test
    void worksEachKeyOutOnceUntilItIsFull() {
        Memo<Integer, Integer> squares = new Memo<>(2);
        List<Integer> worked = new ArrayList<>();
        for (int asked : List.of(1, 2, 1, 2, 3, 3, 1)) {
            assertThat(squares.get(asked, key -> {
                        worked.add(key);
                        return key * key;
                    }))
                    .isEqualTo(asked * asked);
        }
        assertThat(worked).containsExactly(1, 2, 3, 1);
    }
}
