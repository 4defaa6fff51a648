package org.raincheck.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.plate.PanelSize;
import org.raincheck.settings.Setting;

class ConstructionSettingsTest {
    private static final Catalogue CATALOGUE = Catalogue.standard();

    @Test
    void aRuleThatOnlyAmendsKeepsTheModelsLayers() {
        Setting rule = rule(Map.of("ceiling", "plasterboard:15", "above", "gravel:50", "size", "2 x 1,5 m"));

        Construction amended = ConstructionSettings.apply(rule, CATALOGUE, CATALOGUE.construction("concrete-slab"));

        assertThat(ConstructionSettings.read(rule, CATALOGUE)).isEmpty();
        assertThat(amended.text()).isEqualTo("gravel:50 / concrete:150 / air:200 / plasterboard:15");
        assertThat(amended.size()).isEqualTo(new PanelSize(2, 1.5));
    }

    @Test
    void aTestCoversTheStatedLayersButNotTheCeiling() {
        Construction tested =
                read(Map.of("construction", "Profiled Steel", "laboratory", "70", "below", "tile-ceiling"));
        Construction unknown = read(Map.of("laboratory", "70", "layers", "air:200 / plasterboard:12.5"));

        assertThat(tested.testedLayers()).isEqualTo(1);
        assertThat(tested.layers()).hasSize(3);
        assertThat(unknown.testedLayers()).isZero();
        assertThat(unknown.layers()).hasSize(2);
    }

    @Test
    void refusesContradictions() {
        assertThatThrownBy(() -> read(Map.of("construction", "etfe-foil", "layers", "glass:6")))
                .hasMessageContaining("rules.yaml: layers and construction exclude each other");
        assertThatThrownBy(() -> read(Map.of("laboratory", "60", "above", "gravel:50")))
                .hasMessageContaining("laboratory data cannot apply");
        assertThatThrownBy(() -> read(Map.of("layers", "air:100"))).hasMessageContaining("other than air");
        assertThatThrownBy(() -> read(Map.of("layers", "glass:6", "laboratorySlope", "5")))
                .hasMessageContaining("needs laboratory");
        assertThatThrownBy(() -> read(Map.of("construction", "profiled-stel")))
                .hasMessageContaining("Did you mean profiled-steel?");
    }

    @Test
    void theUsersEntriesExtendAndReplaceTheCatalogue(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("own.csv"),
                "Our materials\r\nID;Like;Density kg/m3\r\nheavy-board;plasterboard;1100,5\r\n;;\r\nsteel;;7900\r\n",
                StandardCharsets.UTF_16);
        Setting file = new Setting("materials", "rules.yaml", folder, "own.csv", List.of(), List.of());
        Setting roof = Setting.group("constructions", "rules.yaml", Map.of("id", "ours", "layers", "heavy-board:15"));

        Catalogue own = Catalogue.from(group("settings", group("catalogue", file, roof)));

        assertThat(own.construction("ours").massKgM2()).isEqualTo(1100.5 * 0.015);
        assertThat(own.material("heavy-board").kind()).isEqualTo(Material.Kind.BOARD);
        assertThat(own.construction("profiled-steel").layers().get(0).material().densityKgM3())
                .isEqualTo(7900);
        assertThat(CATALOGUE.material("steel").densityKgM3()).isEqualTo(7800);
    }

    @Test
    void aNewMaterialNeedsItsValues() {
        Setting entry = Setting.group("materials", "rules.yaml", Map.of("id", "felt2", "kind", "porous"));

        assertThatThrownBy(() -> Catalogue.from(group("settings", group("catalogue", entry))))
                .hasMessageContaining("needs flowResistivityPaSM2");
    }

    @Test
    void everyMaterialNamesItsSource() {
        assertThat(CATALOGUE.materials())
                .allSatisfy(material -> assertThat(material.source()).containsPattern("Hopkins|Bies|Cox|[Ee]stimate"));
    }

    private static Construction read(Map<String, String> values) {
        return ConstructionSettings.read(rule(values), CATALOGUE).orElseThrow();
    }

    private static Setting rule(Map<String, String> values) {
        return Setting.group("assemblies", "rules.yaml", values);
    }

    private static Setting group(String key, Setting... entries) {
        return new Setting(key, "rules.yaml", Path.of(""), null, List.of(), List.of(entries));
    }
}
