package org.raincheck.ifc.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.raincheck.fixtures.model.MaterialLayer.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.base.Numbers;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.Programs;
import org.raincheck.fixtures.example.School;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.fixtures.model.ModelBuilder;
import org.raincheck.fixtures.model.Schema;
import org.raincheck.fixtures.model.Solid;

/** What IfcOpenShell and IfcTester make of the written files. */
class OtherToolsTest {
    private static final String READER = "tools/read_results.py";

    @TempDir
    Path folder;

    @Test
    void everySharedModelGainsNoErrorAndGivesItsValuesBack() throws IOException {
        List<String> files = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (Path model : Checkout.sharedModels()) {
            byte[] original = Files.readAllBytes(model);
            Checked checked = Checked.of(original);
            Path written = folder.resolve(model.getFileName());
            files.add(checked.writeTo(written));
            Checked.assertOnlyAddsTo(original, Files.readAllBytes(written));
            String level =
                    checked.files().get(0).schema().isBeforeIfc4() ? "IfcReal " : "IfcSoundPressureLevelMeasure ";
            // A found room has no space to hold its values, unless spaces are asked for.
            for (RoomResult room : checked.assessment().rooms().stream()
                    .filter(any -> !any.room().isFound())
                    .toList()) {
                String set =
                        model.getFileName() + " " + room.room().identity().entityNumber() + " Raincheck_RainNoise ";
                Rating rating = room.rain().rating();
                expected.add(set + "Verdict IfcLabel \"" + rating.verdict() + "\"");
                if (rating.verdict() != Verdict.NOT_ASSESSED) {
                    expected.add(set + "ExceedsLimit IfcBoolean " + (rating.verdict() == Verdict.FAIL));
                }
                if (rating.levelDbA() != null) {
                    expected.add(set + "Level " + level + Numbers.fixed(rating.levelDbA(), 1));
                }
            }
        }

        assertThat(Programs.runPython(READER, files)
                        .lines()
                        .filter(line -> line.matches(".* Raincheck_RainNoise (Verdict|ExceedsLimit|Level) .*")))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void theReaderObjectsToAFaultyRecord() throws IOException {
        String faulty =
                Checked.written(BoxRoom.under(layer("Glass", 6)).model().text()).replace("VALUE('Verdict'", "VALUE($");
        List<String> file =
                List.of(Files.writeString(folder.resolve("faulty.ifc"), faulty).toString());
        Programs.python();

        assertThatThrownBy(() -> Programs.runPython(READER, file)).hasMessageContaining("not optional");
    }

    @Test
    void anyNameStaysTextAndEverySchemasRulesHold() throws IOException {
        List<String> files = new ArrayList<>();
        for (Schema schema : Schema.values()) {
            BoxRoom box = BoxRoom.under(layer("Glass", 6));
            box.roof().type("=1+1 <img src=x> \"a\" ');\n\\S\\ 屋顶 😀 /*");
            files.add(Checked.of(box.model().schema(schema).bytes()).writeTo(folder.resolve(schema + ".ifc")));
        }

        assertThat(Programs.runPython("tools/validate_ifc.py", files)).isEmpty();
        assertThat(Programs.runPython(READER, files).lines().filter(line -> line.contains(" Assembly ")))
                .hasSize(3)
                .allMatch(line -> line.endsWith(
                        "\"=1+1 <img src=x> \\\"a\\\" ');\\n\\\\S\\\\ \\u5c4b\\u9876 \\ud83d\\ude00 /*\""));
    }

    @Test
    void theLimitsIdsPassesOnlyRoomsThatWereAssessedAndDoNotFail() throws IOException {
        BoxRoom roofless = BoxRoom.under(layer("Concrete", 200));
        roofless.roof().body(null);
        List<String> arguments = new ArrayList<>(
                List.of(Checkout.file("ids/raincheck-limits.ids").toString()));
        arguments.add(BoxRoom.under(layer("Concrete", 200))
                .model()
                .write(folder.resolve("unchecked"))
                .toString());
        arguments.add(Checked.of(roofless.model().bytes()).writeTo(folder.resolve("roofless")));
        arguments.add(
                Checked.of(BoxRoom.under(layer("Steel", 0.7)).model().bytes()).writeTo(folder.resolve("loud")));
        for (Schema schema : Schema.values()) {
            arguments.add(Checked.of(BoxRoom.under(layer("Concrete", 200))
                            .model()
                            .schema(schema)
                            .bytes())
                    .writeTo(folder.resolve(schema.name())));
        }

        assertThat(Programs.runPython("tools/check_ids.py", arguments).lines().toList())
                .hasSize(12)
                .filteredOn(line -> !line.endsWith("pass"))
                .containsExactly(
                        "unchecked rain fail 1",
                        "unchecked equipment fail 1",
                        "roofless rain fail 1",
                        "loud rain fail 1");
    }

    @Test
    void theModelIdsPassesTheSchoolAndNamesWhatAPoorModelLacks() {
        BoxRoom poor = BoxRoom.under();
        poor.space().body(null);
        poor.ceiling(0.3).materials();
        poor.rooflight(1, 1, 1, 1).predefinedType("SKYLIGHT");
        poor.level().roof("Canopy", Solid.box(9, 0, 3, 1, 1, 0.1));
        List<String> arguments = List.of(
                Checkout.file("ids/raincheck-model.ids").toString(),
                Checkout.school().toString(),
                School.model()
                        .schema(Schema.IFC2X3)
                        .write(folder.resolve("school-2x3"))
                        .toString(),
                poor.model().write(folder.resolve("poor")).toString(),
                new ModelBuilder("Empty").write(folder.resolve("empty")).toString());

        assertThat(Programs.runPython("tools/check_ids.py", arguments).lines().toList())
                .hasSize(20)
                .filteredOn(line -> !line.endsWith("pass"))
                .containsExactly(
                        "poor rooms fail 1",
                        "poor roofs fail Canopy",
                        "poor slabs fail Roof",
                        "poor ceilings fail Ceiling",
                        "poor rooflights fail Rooflight",
                        "empty rooms fail");
    }

    @Test
    void theModelIdsAlsoAppliesToSubtypes() throws IOException {
        BoxRoom poor = BoxRoom.under();
        poor.rooflight(1, 1, 1, 1).predefinedType("SKYLIGHT");
        String text = poor.model().text().replace("IFCWINDOW(", "IFCWINDOWSTANDARDCASE(");
        List<String> arguments =
                new ArrayList<>(List.of(Checkout.file("ids/raincheck-model.ids").toString()));
        for (String slab : List.of("IFCSLABSTANDARDCASE", "IFCSLABELEMENTEDCASE")) {
            arguments.add(Files.writeString(folder.resolve(slab), text.replace("IFCSLAB(", slab + "("))
                    .toString());
        }

        assertThat(text).contains("IFCWINDOWSTANDARDCASE(", "IFCSLAB(");
        assertThat(Programs.runPython("tools/check_ids.py", arguments).lines())
                .filteredOn(line -> !line.endsWith("pass"))
                .containsExactly(
                        "IFCSLABSTANDARDCASE slabs fail Roof",
                        "IFCSLABSTANDARDCASE rooflights fail Rooflight",
                        "IFCSLABELEMENTEDCASE slabs fail Roof",
                        "IFCSLABELEMENTEDCASE rooflights fail Rooflight");
    }

    @Test
    void bothIdsFilesFollowThePublishedSchema() {
        List<String> arguments = List.of(
                Checkout.shared("schemas/ids-1.0/ids.xsd").toString(),
                Checkout.file("ids/raincheck-model.ids").toString(),
                Checkout.file("ids/raincheck-limits.ids").toString());

        assertThat(Programs.runPython("tools/validate_xml.py", arguments)).isEmpty();
    }
}
