package org.raincheck.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.raincheck.construction.NamedConstruction.Role;
import org.raincheck.settings.Setting;

class CatalogueTest {
    private static final Catalogue SHIPPED = Catalogue.standard();

    @Test
    void everyShippedEntryIsDistinctAndDescribed() {
        List<NamedConstruction> entries = SHIPPED.constructions();

        assertThat(entries).hasSize(ShippedConstruction.all(SHIPPED).size());
        assertThat(entries).extracting(NamedConstruction::name).doesNotHaveDuplicates();
        assertThat(entries).extracting(NamedConstruction::construction).doesNotHaveDuplicates();
        assertThat(entries).allSatisfy(entry -> {
            assertThat(entry.role() == Role.CEILING)
                    .isEqualTo(entry.construction().isCeiling());
            assertThat(entry.name()).doesNotContain("MM");
            assertThat(SHIPPED.findConstruction(entry.family())).isPresent();
            assertThat(Fixings.plausible(entry.construction())).as(entry.id()).isEmpty();
        });
    }

    @Test
    void everyPitchHasRoofsAndRooflights() {
        for (int degrees = 0; degrees <= 90; degrees++) {
            int slopeDeg = degrees;
            assertThat(SHIPPED.constructions().stream()
                            .filter(entry -> entry.suitsPitch(slopeDeg))
                            .map(NamedConstruction::role))
                    .contains(Role.values());
        }
        assertThat(shipped("membrane-pir-steel-deck").suitsPitch(35)).isFalse();
        assertThat(shipped("tiles-on-rafters").suitsPitch(0)).isFalse();
    }

    @Test
    void aThicknessOfAFamilyHasItsOwnMassAndDepth() {
        NamedConstruction panel = shipped("sandwich-panel-pir-120");

        assertThat(panel.family()).isEqualTo("sandwich-panel-pir");
        assertThat(panel.depthM()).isCloseTo(0.1209, within(1e-9));
        assertThat(panel.massKgM2()).isCloseTo(0.0009 * 7800 + 0.12 * 39, within(1e-9));
    }

    @Test
    void ownEntriesGetARoleAndPitchesUnlessTheyStateThem() {
        assertThat(own(Map.of("layers", "glass:8 / air:16 / glass:8")).role()).isEqualTo(Role.ROOFLIGHT);
        assertThat(own(Map.of("layers", "air:100 / plywood:12")).role()).isEqualTo(Role.CEILING);
        assertThat(own(Map.of("layers", "slate:8 / timber:22")).suitsPitch(5)).isFalse();
        assertThat(own(Map.of("layers", "slate:8", "pitchTo", "10")).pitch()).isEqualTo(new PitchRange(0, 10));
        assertThat(own(Map.of("construction", "etfe-foil")).role()).isEqualTo(Role.ROOFLIGHT);
        assertThat(own(Map.of("laboratory", "50", "role", "rooflight", "family", "acme")))
                .extracting(NamedConstruction::role, NamedConstruction::family)
                .containsExactly(Role.ROOFLIGHT, "acme");
        assertThatThrownBy(() -> own(Map.of("layers", "plywood:12", "role", "ceiling")))
                .hasMessageContaining("start with its void");
        assertThatThrownBy(() -> own(Map.of("layers", "plywood:12", "pitchFrom", "30", "pitchTo", "10")))
                .hasMessageContaining("from 30 to 90");
    }

    private static NamedConstruction shipped(String id) {
        return SHIPPED.findConstruction(id).orElseThrow();
    }

    private static NamedConstruction own(Map<String, String> keys) {
        Map<String, String> entry = new HashMap<>(keys);
        entry.put("id", "own");
        return CatalogueEntries.construction(Setting.group("entry", "a.yaml", entry), SHIPPED);
    }
}
