package org.raincheck.eclipse.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CellsTest {
    @Test
    void namesSortByTheValueOfTheirNumbers() {
        List<String> names = List.of("1.2", "1.10", "10", "Hall", "room 2", "Room 2a", "Room 10");
        List<String> shuffled = new ArrayList<>(names);
        Collections.shuffle(shuffled, new Random(1));

        shuffled.sort(Column::naturally);

        assertThat(shuffled).isEqualTo(names);
    }

    @Test
    void aCopiedNameStaysOneCellOfText() {
        assertThat(Clipboards.cell("=1+1\tHall\n", false)).isEqualTo("'=1+1 Hall");
        assertThat(Clipboards.cell("-1.5", true)).isEqualTo("-1.5");
    }
}
