package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.raincheck.assembly.Assembly;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Verdict;
import org.raincheck.construction.Basis;
import org.raincheck.construction.Layer;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.LengthUnit;
import org.raincheck.fixtures.model.MaterialLayer;
import org.raincheck.fixtures.model.Part;
import org.raincheck.fixtures.model.Solid;
import org.raincheck.use.RoomUses;

/** Names that are easily misread. The right readings are model-labelled. */
class NamesTest {
    @TempDir
    Path folder;

    private Assessment named(String name, double lengthM) {
        BoxRoom box = BoxRoom.under(layer("Steel", 0.7)).withoutSpace();
        box.level().space("1", name, Solid.box(0, 0, 0, lengthM, 7, 3));
        return Checks.assess(box.model(), folder, "");
    }

    private Assembly roof(String typeName, MaterialLayer... layers) {
        BoxRoom box = BoxRoom.under(layers);
        box.roof().type(typeName);
        return Checks.assess(box.model(), folder, "")
                .rooms()
                .get(0)
                .rain()
                .surfaces()
                .get(0)
                .assembly();
    }

    private static List<String> materials(Assembly assembly) {
        return assembly.construction().layers().stream()
                .map(layer -> layer.material().id())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Attic Room",
                "Grenier aménagé",
                "Mechanical Shop",
                "Teknisk tegning",
                "Retail Store",
                "Weight Lift Room"
            })
    void anOccupiedRoomIsJudged(String name) {
        assertThat(named(name, 8).rooms().get(0).verdict()).isEqualTo(Verdict.FAIL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Attic",
                "Technik",
                "Campus Store",
                "Plant Biology",
                "Garage Band",
                "配电值班室",
                "収納付き洋室",
                "Speelzolder",
                "Půda"
            })
    void aNameWithTwoReadingsIsJudgedAndAskedAbout(String name) {
        Assessment assessment = named(name, 8);

        assertThat(assessment.rooms().get(0).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(assessment.questions()).anyMatch(question -> question.text().contains(name));
    }

    @ParameterizedTest
    @CsvSource({
        "Store,8",
        "Chair store 2,8",
        "Mechanical Room,8",
        "Technikraum EG,8",
        "Roof void,8",
        "Campus Store,1",
        "配电室,8",
        "2階倉庫,8"
    })
    void aPlainNameOrASmallRoomIsExempt(String name, double lengthM) {
        assertThat(named(name, lengthM).rooms().get(0).verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
    }

    @ParameterizedTest
    @CsvSource({
        "Operating theatre,operating-theatre",
        "Study Hall,study-room",
        "Primary Research,laboratory",
        "Salle omnisports,sports-hall",
        "Idrottshall,sports-hall",
        "Luokka,classroom",
        "Класс,classroom",
        "普通教室1,classroom",
        "DERSLİK,classroom",
        "Sala de aula,classroom",
        "Tělocvična,sports-hall",
        "Pokoj nauczycielski,office",
        "Palestra,sports-hall",
        "Klasseværelse,classroom",
        "办公室,office"
    })
    void roomsInManyLanguages(String name, String use) {
        assertThat(RoomUses.standard().guess(name)).contains(use);
    }

    @ParameterizedTest
    @CsvSource({
        "Бетон,200,concrete",
        "钢筋混凝土,200,concrete",
        "Lana di roccia,100,mineral-wool-board",
        "dak_underlayment,18,plywood",
        "laine de bois - Houtwol isolatie,230,wood-fibre",
        "Керамзитобетон,200,lightweight-concrete",
        "Calcestruzzo alleggerito,200,lightweight-concrete",
        "軽量気泡コンクリート,150,aerated-concrete",
        "Гибкая черепица,4,asphalt-shingle",
        "石棉瓦,6,fibre-cement",
        "石膏ボード,12.5,plasterboard"
    })
    void materialsInManyLanguages(String name, double mm, String material) {
        assertThat(roof("Roof", layer("Bitumen", 4), layer(name, mm))
                        .construction()
                        .layers())
                .last()
                .satisfies(layer -> {
                    assertThat(layer.material().id()).isEqualTo(material);
                    assertThat(layer.thicknessM()).isCloseTo(mm / 1000, within(1e-6));
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sperrschicht", "Plastic_Vinyl_Tile"})
    void foilsAndFinishesCountForNothing(String name) {
        assertThat(materials(roof("Roof", layer("Concrete", 200), layer(name, 3))))
                .containsExactly("concrete");
    }

    @Test
    void aTypeNameSettlesThickTimberAndSpellsACeiling() {
        assertThat(materials(roof("CLT 180mm", layer("Bitumen", 4), layer("Glue Laminated Timber", 180))))
                .containsExactly("bitumen", "clt");
        assertThat(materials(roof("Roof", layer("Concrete", 200), layer("Ceiling_Int65_MtlFrm50-Pb15", 15))))
                .containsExactly("concrete", "plasterboard");
    }

    @Test
    void aSlabNamedAfterItsFinishIsOpenButMostLikelySolid() {
        Assembly stucco = roof("Roof", layer("Wall Texture, Stucco", 305).withDensity(1860));

        assertThat(stucco.basis()).isEqualTo(Basis.ASSUMED);
        assertThat(stucco.construction().massKgM2()).isCloseTo(0.305 * 1860, within(1.0));
    }

    @Test
    void aDensityOrATypeNameThatContradictsTheMaterialLeavesItOpen() {
        assertThat(roof("Roof", layer("Concrete", 200).withDensity(2300)).basis())
                .isEqualTo(Basis.MODELLED);
        assertThat(roof("Roof", layer("Concrete", 200).withDensity(35)).basis()).isEqualTo(Basis.ASSUMED);
        assertThat(roof("Timber roof", layer("Concrete", 200)).basis()).isEqualTo(Basis.ASSUMED);
    }

    @Test
    void glazingPropertiesGiveThePanesAndLeaveTheGapOpen() {
        BoxRoom box = BoxRoom.under(layer("Concrete", 200));
        box.model().unit(LengthUnit.MILLIMETRE);
        box.rooflight(1, 1, 3, 3)
                .property("Pset_DoorWindowGlazingType", "GlassThickness1", 8)
                .property("Pset_DoorWindowGlazingType", "GlassThickness2", 4);

        Assembly glazing = Checks.assess(box.model(), folder, "")
                .rooms()
                .get(0)
                .rain()
                .surfaces()
                .get(0)
                .assembly();

        assertThat(glazing.construction().layers())
                .extracting(Layer::thicknessM)
                .containsExactly(0.008, 0.016, 0.004);
        assertThat(glazing.basis()).isEqualTo(Basis.ASSUMED);
    }

    @Test
    void clsIsConcreteOrStudwork() {
        assertThat(roof("Roof", layer("CLS", 140)).basis()).isEqualTo(Basis.ASSUMED);
        assertThat(materials(roof("Roof", layer("CLS timber", 140)))).doesNotContain("concrete");
    }

    @Test
    void aTypeThatRepeatsTheNameConfirmsNothing() {
        BoxRoom box = BoxRoom.under(layer("Steel", 0.7)).withoutSpace();
        box.level()
                .space("1", "Campus Store", Solid.box(0, 0, 0, 8, 7, 3))
                .property("Pset_SpaceCommon", "OccupancyType", "Campus Store 1");

        assertThat(Checks.assess(box.model(), folder, "").rooms().get(0).verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @ParameterizedTest
    @CsvSource({
        "'',Storage,'',NOT_APPLICABLE",
        "'',Technik,'',FAIL",
        "'',Campus Store,'',FAIL",
        "'',Storage,Classroom,FAIL",
        "'',Technik,Storage,NOT_APPLICABLE",
        "'',SL_90_50 Storage spaces,'',NOT_APPLICABLE",
        "'',NUF 7.3 Abstellräume,'',NOT_APPLICABLE",
        "Store,Storage,Classroom,FAIL",
        "Store,Store / Office,'',FAIL",
        "Technik,Campus Store,'',FAIL",
        "Mechanical,Mechanical Room 12,'',FAIL",
        "Interior Store,'','',FAIL",
        "'',Active Storage,'',NOT_APPLICABLE",
        "Technik,Storage,'',NOT_APPLICABLE",
        "Roof void,Technik,'',NOT_APPLICABLE"
    })
    void aRoomIsExemptOnlyIfSomeTextIsClearAndNoneContradicts(
            String name, String occupancy, String roomType, Verdict verdict) {
        BoxRoom box = BoxRoom.under(layer("Steel", 0.7)).withoutSpace();
        box.level()
                .space("1", name, Solid.box(0, 0, 0, 8, 7, 3))
                .property("Pset_SpaceCommon", "OccupancyType", occupancy)
                .property("Pset_SpaceCommon", "RoomType", roomType);

        assertThat(Checks.assess(box.model(), folder, "").rooms().get(0).verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"Teaching area,FAIL", "Maths,FAIL", "Cupboard,NOT_APPLICABLE"})
    void aStorageZoneExemptsNoOtherPartOfItsRoom(String otherZone, Verdict verdict) throws IOException {
        BoxRoom box = BoxRoom.under(layer("Steel", 0.7)).withoutSpace();
        Part whole = box.level().space("1", "", Solid.box(0, 0, 0, 8, 7, 3));
        box.level().space("1a", "Storage", Solid.box(0, 0, 0, 2, 7, 3)).partOf(whole);
        box.level().space("1b", otherZone, Solid.box(2, 0, 0, 6, 7, 3)).partOf(whole);
        String text = box.model().text().replaceAll("(IFCSPACE.*'1[ab]'.*)\\.ELEMENT\\.", "$1.PARTIAL.");

        assertThat(Checks.assess(Checks.open(Files.writeString(folder.resolve("zones.ifc"), text)), "")
                        .rooms())
                .singleElement()
                .satisfies(room -> assertThat(room.verdict()).isEqualTo(verdict));
    }

    @Test
    void aZoneWithoutABodyIsNotLostInAWholeThatHasNone() throws IOException {
        BoxRoom box = BoxRoom.under(layer("Concrete", 300)).withoutSpace();
        Part whole = box.level().space("1", "Classroom", null);
        box.level().space("1a", "Classroom", Solid.box(0, 0, 0, 6, 7, 3)).partOf(whole);
        box.level().space("1b", "Classroom", null).partOf(whole);
        String text = box.model().text().replaceAll("(IFCSPACE.*'1[ab]'.*)\\.ELEMENT\\.", "$1.PARTIAL.");

        assertThat(Checks.assess(Checks.open(Files.writeString(folder.resolve("zones.ifc"), text)), "")
                        .rooms())
                .filteredOn(room -> room.room().identity().name().equals("1b"))
                .singleElement()
                .satisfies(room -> assertThat(room.verdict()).isEqualTo(Verdict.NOT_ASSESSED));
    }
}
