package org.raincheck.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.building.Element;
import org.raincheck.construction.Catalogue;
import org.raincheck.settings.Setting;
import org.raincheck.text.DataRow;

class MaterialNamesTest {
    private final MaterialNames names = new MaterialNames(Setting.EMPTY, Catalogue.standard());

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            Roofing - EPDM Membrane | 1.5 | epdm
            Insulation - rockwool hard | 100 | mineral-wool-board
            Asphalt Shingle | 6 | asphalt-shingle
            Wood - Sheathing - plywood | 19 | plywood
            Concrete, Sand/Cement Screed | 50 | screed
            Concrete Masonry Units _Low Density | 100 | lightweight-concrete
            Concrete roof tiles | 20 | concrete-tile
            Concrete beams | 300 | air
            Stahlbetonbinder | 600 | air
            Poutres béton | 300 | air
            Concrete slab on beams | 200 | concrete
            Betonpannen | 40 | concrete-tile
            Betonplex | 18 | plywood
            Ciment fibre | 6 | fibre-cement
            Stone coated metal roof tile | 40 | steel
            Slate grey aluminium sheet | 0.9 | aluminium
            Concrete on metal deck | 150 | concrete
            Foil-faced PIR board | 120 | pir
            Insulation - Mineral Hard | 100 | mineral-wool-board
            Metal Deck | 38 | steel
            Fiberglass Batt | 100 | glass-wool
            nbl_PlasterboardGypsum | 12.5 | plasterboard
            Structure, Steel Bar Joist Layer | 400 | air
            Misc. Air Layers - Air Space | 50 | air
            Stahlbeton 65690 | 200 | concrete
            Stahltrapezblech | 0.88 | steel
            Dachdeckung - Bitumenbahn | 8 | bitumen
            Dachdeckung - Begrünung | 80 | soil
            Daemmung - hart | 160 | pir
            Holzfaserdämmplatte | 60 | wood-fibre
            Glaswolle | 200 | glass-wool
            Betondachstein | 20 | concrete-tile
            Ziegel | 250 | clay-tile
            Brettsperrholz | 140 | clt
            Faserzement-Wellplatte | 6 | fibre-cement
            Titanzink | 0.7 | zinc
            Toiture - Tuile | 20 | clay-tile
            Etanchéité | 8 | bitumen
            Toiture - Chevronnage & Laine de verre | 200 | glass-wool
            Contre-plaqué | 18 | plywood
            Finition int - Plaque de plâtre | 13 | plasterboard
            Bac acier | 0.75 | steel
            Béton cellulaire | 200 | aerated-concrete
            01 plaatmateriaal - spaanplaat - wit | 11 | chipboard
            99 Isolatie - PIR 120mm | 120 | pir
            Kanaalplaatvloer | 260 | hollow-core-concrete
            Keramische dakpannen | 20 | clay-tile
            Hormigón Armado - Estructural | 250 | concrete
            Chapa grecada | 0.6 | steel
            Lana de roca | 80 | mineral-wool
            Pizarra | 8 | slate
            Takpapp | 4 | bitumen
            Stålplater TRP | 0.7 | steel
            Kryssfiner | 18 | plywood
            Mineralull | 300 | mineral-wool
            Hulldekke | 265 | hollow-core-concrete
            """)
    void namesAreReadInSixLanguages(String name, double mm, String material) {
        assertThat(names.identify(name, Element.Kind.ROOF, mm / 1000).material().id())
                .isEqualTo(material);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Default Roof",
                "Solid 397409098",
                "Leer",
                "RAL 7023 Betongrau",
                "50 %",
                "Empty Fill",
                "Merged material",
                "ROOF",
                "Matériau de construction IFC",
                "Материал по умолчанию",
                "Generic - 400mm",
                ""
            })
    void placeholdersMeanNothing(String name) {
        assertThat(names.identify(name, Element.Kind.ROOF, 0.2)).isNull();
    }

    @Test
    void theTablesAgreeWithEachOtherAndTheCatalogue() {
        Set<String> meanings = new HashSet<>(List.of("@roof", "@ceiling"));
        DataRow.ofResource(MaterialNames.class, "material-words.csv").forEach(row -> meanings.add(row.text("meaning")));
        for (DataRow row : DataRow.ofResource(MaterialNames.class, "readings.csv")) {
            assertThat(row.text("terms").replaceAll("(^| )-", "$1").split(" ")).isSubsetOf(meanings);
            assertThat(Catalogue.standard().findMaterial(row.text("material"))).isPresent();
        }
    }

    @Test
    void ownWordsWinInAnyEncodingAndSeparator(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("words.csv"),
                "Svenska\r\n\r\nMeaning;Words\r\nSteel;takplåt*\r\nslate;Stahlbeton\r\n",
                StandardCharsets.ISO_8859_1);
        Setting settings = Setting.group("", "test", Map.of("materialWords", table.toString()));
        MaterialNames extended = new MaterialNames(settings, Catalogue.standard());

        assertThat(extended.identify("Takplåten", Element.Kind.ROOF, 0)
                        .material()
                        .id())
                .isEqualTo("steel");
        assertThat(extended.identify("Stahlbeton", Element.Kind.ROOF, 0)
                        .material()
                        .id())
                .isEqualTo("slate");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            Glaswol 190mm | 190
            Gipskarton 12,5 mm | 12.5
            Dämmung 16 cm | 160
            Gypsum 5/8" | 15.875
            Deck 1 1/2" | 38.1
            Ceiling Tile 600 x 600mm | 0
            Wood 50mm x Framing - 400mm O.C. | 0
            Aluminium 131198 | 0
            """)
    void thicknessesAreReadFromNames(String name, double mm) {
        assertThat(Dimensions.thicknessM(name) * 1000).isCloseTo(mm, within(1e-9));
    }
}
