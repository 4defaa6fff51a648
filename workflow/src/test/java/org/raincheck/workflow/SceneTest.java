package org.raincheck.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.raincheck.fixtures.model.MaterialLayer.layer;
import static org.raincheck.fixtures.model.Solid.box;
import static org.raincheck.fixtures.model.Solid.pitched;
import static org.raincheck.fixtures.model.Solid.section;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RainSurface;
import org.raincheck.base.Numbers;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.model.BoxRoom;
import org.raincheck.report.scene.Look;
import org.raincheck.report.scene.Scene;
import org.raincheck.report.scene.Solid;

/** What the 3D scene makes of whole models. */
class SceneTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"10, 0", "25, 37", "40, 200"})
    void aPitchedRoofLiesWhereTheModelHasItAndTheWallsFollowIt(double pitchDeg, double turnDeg) {
        double slope = Math.tan(Math.toRadians(pitchDeg));
        BoxRoom box = BoxRoom.under(layer("Concrete", 200));
        box.roof().body(pitched(-0.2, 0, 3, 8.4, 7, pitchDeg, 0.2));
        box.space().body(section(0, 8, 0, 0, 7, 0, 7, 3 + 7 * slope, 0, 3));
        Scene scene = Scene.of(Checks.assess(box.model().rotated(turnDeg).movedTo(500_000, 6_000_000), folder, ""));

        assertThat(scene.solids()).extracting(Solid::kind).containsExactly(Solid.Kind.ROOF, Solid.Kind.ROOM);
        for (Solid solid : scene.solids()) {
            double[] ring = solid.rings().get(0);
            for (int at = 0; at < ring.length; at += Solid.STRIDE) {
                double turnRad = Math.toRadians(turnDeg);
                double uphillM = 3.5 - ring[at] * Math.sin(turnRad) + ring[at + 1] * Math.cos(turnRad);
                double roofM = 3 + slope * uphillM + 0.2 / Math.cos(Math.toRadians(pitchDeg));
                double wantedM = solid.kind() == Solid.Kind.ROOF ? roofM : roofM - 0.2;
                assertThat(ring[at + Solid.HIGH] + scene.origin().zM()).isCloseTo(wantedM, within(0.02));
            }
        }
    }

    @Test
    void thePartOfARoofOverAHeavyCeilingIsQuieterThanThePartOverALightOne() {
        BoxRoom box = BoxRoom.under(layer("Steel", 0.7));
        box.level().ceiling("Heavy", box(0, 0, 2.6, 4, 7, 0.05)).layers(layer("Plasterboard", 50));
        box.level().ceiling("Light", box(4, 0, 2.6, 4, 7, 0.006)).layers(layer("Plasterboard", 6));
        Assessment assessment = Checks.assess(box.model(), folder, "rooms:\n  - match: '*'\n    limit: 120\n");
        List<RainSurface> loudestFirst = assessment.rooms().get(0).rain().surfaces();

        assertThat(loudestFirst).hasSize(2);
        assertThat(roofs(Scene.of(assessment))).hasSize(2).allSatisfy(roof -> {
            double[] ring = roof.rings().get(0);
            boolean overHeavy = ring[0] + ring[2 * Solid.STRIDE] < 0;
            double dbA = loudestFirst.get(overHeavy ? 1 : 0).noise().intensity().rainDbA();
            assertThat(roof.subject().caption()).contains(Numbers.fixed(dbA, 1) + " dB(A)");
        });
    }

    @Test
    void aRoofThatIsOnlyGuessedShowsItsQuestionAndNoLevel() {
        Scene scene = Scene.of(Checks.assess(BoxRoom.under().model(), folder, ""));

        assertThat(roofs(scene)).extracting(Solid::look).containsExactly(Look.QUESTION);
        assertThat(scene.callouts())
                .singleElement()
                .matches(callout -> callout.text().endsWith(": question 1"));
    }

    @Test
    void aQuestionAboutOneCeilingLeavesTheSameRoofLoudElsewhere() {
        Assessment school = Checks.assess(Checks.open(Checkout.school()), "");
        Scene scene = Scene.of(school);

        assertThat(looksOver("1.01 Classroom", school, scene)).containsOnly("65 and over");
        assertThat(looksOver("1.02 Classroom", school, scene)).containsOnly("Open question");
        assertThat(looksOver("1.04 Classroom", school, scene)).containsOnly("under 35", "Rooflight");
    }

    @Test
    void aDuctRunsAlongItsCentreLineAndItsTerminalLeadsToTheRoom() {
        DuctedRoom room = DuctedRoom.create();
        room.supply().toBend(6, 0, 0).toTerminal("Diffuser", 0, 0, -0.3);
        Scene scene = Scene.of(room.assess(folder, ""));
        double[] duct = scene.solids().stream()
                .filter(solid -> solid.look().equals(Look.DUCT))
                .map(solid -> solid.rings().get(0))
                .max(Comparator.comparingDouble(ring -> Math.abs(ring[Solid.STRIDE] - ring[0])))
                .orElseThrow();

        // It is 200 mm across, and starts at the fan: at x = -2 m and y = 3.5 m, 2.7 m up.
        double[] start = {-2 - scene.origin().xM(), 3.4 - scene.origin().yM(), 2.6, 2.8};
        assertThat(Arrays.copyOf(duct, Solid.STRIDE)).containsExactly(start, within(0.01));
        assertThat(scene.solids())
                .filteredOn(solid -> solid.look().equals(Look.TERMINAL))
                .singleElement()
                .matches(terminal -> terminal.subject().room() == 0);
    }

    private static List<String> looksOver(String label, Assessment assessment, Scene scene) {
        int room = IntStream.range(0, assessment.rooms().size())
                .filter(index ->
                        assessment.rooms().get(index).room().identity().label().equals(label))
                .findFirst()
                .orElseThrow();
        return roofs(scene).stream()
                .filter(roof -> roof.subject().room() == room)
                .map(roof -> roof.look().label())
                .toList();
    }

    private static List<Solid> roofs(Scene scene) {
        return scene.solids().stream()
                .filter(solid -> solid.kind() == Solid.Kind.ROOF)
                .toList();
    }
}
