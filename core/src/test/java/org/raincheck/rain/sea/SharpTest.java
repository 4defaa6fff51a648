package org.raincheck.rain.sea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Construction;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.leaf.LeafStack;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Decibels;

class SharpTest {
    /** Griffin, Eq. 3, for limp leaves of 11.34 kg/m². At 60 mm apart, f0 is 137 Hz and f1 is 917 Hz. */
    @ParameterizedTest
    @CsvSource({"60, 100, 6.0", "60, 250, 16.6", "60, 400, 24.7", "300, 2000, 46.1"})
    void anAbsorbentCavityFollowsSharp(int absorberMm, int hz, double sharpDb) {
        LeafStack stack = stack("lead:1 / mineral-wool:" + absorberMm + " / lead:1");
        int band = Bands.indexOf(hz);

        double fraction = SharpCavity.fraction(
                PanelResponse.of(stack.top(), band),
                11.34,
                stack.gaps().get(0),
                PanelResponse.of(stack.leaves().get(1), band));

        assertThat(-Decibels.ofRatio(fraction)).isCloseTo(sharpDb, within(0.6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            air:50 / glass:6 / air:12 / glass:4 / air:10                 > glass | glass
            gravel:50 / xps:100 / bitumen:5 / pir:50 / concrete:200      > gravel | concrete
            xps:100 / bitumen:5 / concrete:200                           > xps bitumen concrete
            steel:1 / pir:100 / air:300 / plasterboard:12                > steel pir | plasterboard
            slate:8 / wool:100 / foil:0.2 / air:25 / plasterboard:12     > slate | plasterboard
            steel:1 / air:200 / wool:100 / ceiling-tile:15               > steel | ceiling-tile
            steel:1 / pir:50 / eps:50                                    > steel pir eps
            wool:100                                                     > mineral-wool
            """)
    void layersFallIntoLeaves(String layers, String leaves) {
        assertThat(stack(layers).leaves().stream()
                        .map(leaf -> leaf.layers().stream()
                                .map(layer -> layer.material().id())
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining(" | ")))
                .isEqualTo(leaves);
    }

    private static LeafStack stack(String layers) {
        return LeafStack.of(Construction.of(LayerSyntax.parseAll(layers, Catalogue.standard())));
    }
}
