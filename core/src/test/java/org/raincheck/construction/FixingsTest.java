package org.raincheck.construction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.construction.laboratory.LaboratoryData;
import org.raincheck.weather.Rainfall;

class FixingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            plywood:18 / air:200 / plasterboard:12.5                > air:200:joists=400; air:200:independent
            steel:0.7 / air:400 / plasterboard:12.5                 > air:400:joists=2000; air:400:hangers=900; air:400:independent
            steel:0.7 / pir:80 / air:2000 / concrete:200            > air:2000:spacers=900; air:2000:independent
            steel:0.7 / wool:180 / steel:0.4                        > mineral-wool:180:joists=1200; mineral-wool:180:spacers=900; mineral-wool:180:spacers=1500
            steel:0.7 / air:200:hangers / wool:50 / plasterboard:12 > ''
            glass:6 / air:12 / glass:6                              > ''
            steel:0.7 / air:300 / ceiling-tile:15                   > ''
            steel:0.7 / wool:100 / polyethylene:0.2                 > ''
            bitumen:7 / pir:100 / plywood:18                        > ''
            """)
    void onlyUnstatedFixingsThatMatterAreOpen(String layers, String readings) {
        assertThat(Fixings.plausible(roof(layers)).stream()
                        .flatMap(reading -> reading.layers().stream().filter(layer -> layer.bridge() != null))
                        .map(Layer::text)
                        .collect(Collectors.joining("; ")))
                .isEqualTo(readings);
    }

    @Test
    void aTestSettlesItsOwnFixingsButNotThoseOfAnAddedCeiling() {
        LaboratoryData test = LaboratoryData.ofSingleNumber(55, Rainfall.HEAVY, 5);
        List<Layer> ceiling = roof("air:200 / plasterboard:12.5").layers();
        Construction known = roof("steel:0.7 / wool:180 / steel:0.4").testedAs(test);
        Construction unknown = Construction.of(List.of()).testedAs(test);

        assertThat(Fixings.plausible(known)).isEmpty();
        assertThat(Fixings.plausible(unknown)).isEmpty();
        for (Construction specimen : List.of(known, unknown)) {
            assertThat(Fixings.plausible(specimen.withBelow(ceiling)))
                    .hasSize(3)
                    .allMatch(reading -> test.equals(reading.laboratory()))
                    .allMatch(reading ->
                            reading.layers().get(specimen.testedLayers()).bridge() != null);
        }
    }

    private static Construction roof(String layers) {
        return Construction.of(LayerSyntax.parseAll(layers, Catalogue.standard()));
    }
}
