package org.raincheck.ifc.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.building.Building;
import org.raincheck.building.Services;
import org.raincheck.fixtures.example.RoomBlock;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Schema;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.settings.Setting;

class StandardDataTest {
    private final RoomBlock block = new RoomBlock(1, 2, 1);

    /** With these records, of which #9001 defines the pump. */
    private Map<String, String> soundData(Schema schema, String records) {
        String id = block.pump("Pump", 0, 0, 0).globalId();
        Building building = Models.read(block.model().schema(schema), text -> {
            Matcher pump =
                    Pattern.compile("(#\\d+)=\\w+\\('" + Pattern.quote(id)).matcher(text);
            assertThat(pump.find()).isTrue();
            int end = text.lastIndexOf("ENDSEC");
            return text.substring(0, end) + records + "#9000=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(" + pump.group(1)
                    + "),#9001);" + text.substring(end);
        });
        assertThat(Models.check(building).codes().contains("source-without-airborne-data"))
                .isEqualTo(building.services()
                        .appliances()
                        .get(0)
                        .traits()
                        .soundData()
                        .isEmpty());
        return building.services().appliances().get(0).traits().soundData();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"60.|55.|125:60; 250:55", "1.E-6|0.|125:60", "0.|0.|"})
    void aSoundCurveIsReadWithoutItsZeros(String first, String second, String expected) {
        String records = """
                #9001=IFCPROPERTYSET('s',$,'Pset_SoundGeneration',$,(#9002));
                #9002=IFCPROPERTYTABLEVALUE('SoundCurve',$,(IFCFREQUENCYMEASURE(125.),IFCFREQUENCYMEASURE(250.)),
                (IFCSOUNDPOWERMEASURE(%s),IFCSOUNDPOWERMEASURE(%s)),$,$,$,$);
                """.formatted(first, second);
        assertThat(soundData(Schema.IFC4, records).get("airbornePowerDb")).isEqualTo(expected);
    }

    /** The A-weighting at 125 Hz is -16.1 dB. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {".F.,$|60.|125:60", ".F.,.DBA.|60.|125:76.1", ".T.,$|60.|", ".F.,.NR.|60.|", ".F.,$|0.|"})
    void soundPropertiesAreReadWhereTheyAreAPower(String sort, String level, String expected) {
        String records = """
                #9001=IFCSOUNDPROPERTIES('s',$,$,$,%s,(#9002));
                #9002=IFCSOUNDVALUE('v',$,$,$,$,125.,IFCSOUNDPOWERMEASURE(%s));
                """.formatted(sort, level);
        assertThat(soundData(Schema.IFC2X3, records).get("airbornePowerDb")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "29dB Rw|29",
                "40 Rw (dB)|40",
                "Rw 52 (-2;-5) dB|52",
                "R'w >= 37 dB|37",
                "STC-45|45",
                "32|32",
                "0|0",
                "n/a|0",
                "EI30|0",
                "Ln,w 53|0",
                "Klasse 2|0",
                "2020|0",
                "60 min|0"
            })
    void anAcousticRatingIsOneAirborneFigure(String text, double expectedDb) {
        block.part("Wall 0.x1").property("Pset_WallCommon", "AcousticRating", text);
        Services services = Models.services(block.model());
        assertThat(services.structure().plates().stream()
                        .mapToDouble(plate -> services.acousticRatingDb(
                                        plate.element().identity())
                                .orElse(0))
                        .max()
                        .orElseThrow())
                .isEqualTo(expectedDb);
    }

    private double differenceDb(String... rule) {
        Models.Checked checked = Models.check(
                Models.read(block.model()),
                rule.length == 0
                        ? List.of()
                        : List.of(new Setting(
                                "soundReductions",
                                "test.yaml",
                                Path.of(""),
                                null,
                                List.of(Models.rule(rule)),
                                List.of())));
        assertThat(checked.codes()).doesNotContain("match-unused");
        return checked.dbA("0.0.0") - checked.dbA("0.1.0");
    }

    /** D = R + 10 lg(A/S), with an absorption area of 8.08 m²: 6.1 dB more for the door, and 1.4 dB less for the wall. */
    @Test
    void aStatedReductionReplacesTheEstimate() {
        block.pump("Pump", 0, 0, 0)
                .input("AirbornePowerDb", "400:80; 500:80; 630:80")
                .input("StructureBorne", false);
        block.part("Wall 0.x1").layers(layer("Plasterboard", 12.5), layer("Air", 175), layer("Plasterboard", 12.5));
        for (int db : new int[] {20, 45}) {
            assertThat(differenceDb("match", "Wall 0.x1", "reductionDb", Models.octaves(db)))
                    .isCloseTo(db - 1.4, within(2.0));
        }
        block.part("Wall 0.x1").layers(layer("Concrete", 200));
        Part door = block.level(0)
                .door("Door", Solid.box(4.98, 1, 0, 0.04, 1, 2))
                .fills(block.part("Wall 0.x1"), Solid.box(4.8, 1, 0, 0.4, 1, 2));
        assertThat(differenceDb("match", "Door", "reductionDb", Models.octaves(32)))
                .isCloseTo(32 + 6.1, within(1.0));
        door.property("Pset_DoorCommon", "AcousticRating", "Rw 35");
        assertThat(differenceDb()).isCloseTo(35 + 6.1, within(3.0));
        assertThat(differenceDb("match", "Door", "rwDb", "25")).isCloseTo(differenceDb() - 10, within(1.0));
    }
}
