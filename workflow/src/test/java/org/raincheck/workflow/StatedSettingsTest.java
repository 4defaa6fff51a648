package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.assessment.Assessment;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.report.words.EditWords;
import org.raincheck.settings.SettingsChange;

/** What the outputs say of the settings behind a verdict. */
class StatedSettingsTest {
    /** BB93 allows a classroom 60 dB(A). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {match: '*', limit: 55}                                         | false
            {match: '*', limit: 60}                                         | false
            {match: '*', limit: NC 40}                                      | false
            {match: '*', limit: 60.5}                                       | true
            {match: '*', limit: NC 65}                                      | true
            {match: '*', limit: none}                                       | true
            {match: '*', limit: none, use: store}                           | false
            {match: '*', limit: 70}, {match: '*', limit: 60, proposed: yes} | true
            """)
    void onlyALaxerLimitThanTheSchemesIsWarnedOf(String rules, boolean warned, @TempDir Path folder) {
        Path model = folder.resolve("box.ifc");
        BoxRoom.under(layer("Steel sheet", 1)).model().write(model);

        Assessment results = Checks.assess(Checks.open(model), "rooms: [" + rules + "]");

        assertThat(results.diagnostics().stream().anyMatch(found -> found.code().equals(SettingsChange.RELAXED_LIMIT)))
                .isEqualTo(warned);
    }

    @Test
    void keysThatMeanLayersForARoofAreNotReadSoElsewhere() {
        Assessment results = Checks.assess(Checks.open(Checkout.school()), """
                rooms: [{match: Library, finishes: {ceiling: absorber-panel}}]
                assemblies: [{match: Tiled roof, ceiling: 'air:200 / plasterboard:12.5'}]
                """);

        assertThat(EditWords.of(results))
                .extracting(EditWords.Edit::change)
                .containsExactly("Finishes: ceiling: absorber-panel.", "Ceiling: air 200 mm, plasterboard 12.5 mm.");
    }
}
