package org.raincheck.report.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.raincheck.building.Outline.Corner;
import org.raincheck.building.Point;
import org.raincheck.report.Samples;

class PictureTest {
    private static final int WIDTH = 200;
    private static final int HEIGHT = 150;
    private static final Shapes SHAPES = new Shapes(new Point(0, 0, 0));

    /** Rays that graze a box, or meet two at nearly one depth, may go either way. */
    @Test
    void seesWhatARayThroughThePixelMeetsFirst() {
        Random random = new Random(17);
        int hits = 0;
        int wrong = 0;
        for (int round = 0; round < 20; round++) {
            List<double[]> boxes = new ArrayList<>();
            List<Solid> solids = new ArrayList<>();
            for (int index = 0; index < 12; index++) {
                double[] box = random.doubles(6, 1, 12).toArray();
                boxes.add(box);
                List<List<Corner>> plan = Shapes.simplified(Samples.rectangle(box[0], box[1], box[3], box[4]));
                solids.add(solid(index, SHAPES.slab(plan, at -> box[2] + box[5], box[5])));
            }
            Scene scene = sceneOf(solids);
            Orbit orbit = Orbit.home(scene, WIDTH, HEIGHT)
                    .turned(random.nextInt(800), random.nextInt(250) - 100)
                    .zoomed(0.5 + 3 * random.nextDouble(), 80, 60);
            Picture picture = new Picture(WIDTH, HEIGHT, 1);
            picture.draw(scene, Scene.Cut.WHOLE, orbit, 0);
            for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel += 7) {
                double x = pixel % WIDTH + 0.5;
                double y = Math.floorDiv(pixel, WIDTH) + 0.5;
                int met = firstMet(boxes, orbit, x, y);
                int shown = picture.solidAt(x, y)
                        .map(solid -> solid.subject().room())
                        .orElse(-1);
                hits += met < 0 ? 0 : 1;
                wrong += met == shown ? 0 : 1;
            }
        }
        assertThat(hits).isGreaterThan(10_000);
        assertThat(wrong).isLessThan(hits / 200);
    }

    /** By the slab method. A box is its least corner and its sizes. */
    private static int firstMet(List<double[]> boxes, Orbit orbit, double xPx, double yPx) {
        double[] from = orbit.pivot()
                .add((xPx - WIDTH / 2.0) / orbit.pxPerM(), orbit.right())
                .add((HEIGHT / 2.0 - yPx) / orbit.pxPerM(), orbit.up())
                .toArray();
        double[] along = new Vector3D(orbit.yawRad() + Math.PI / 2, -orbit.pitchRad()).toArray();
        int first = -1;
        double nearestM = Double.POSITIVE_INFINITY;
        for (int index = 0; index < boxes.size(); index++) {
            double[] box = boxes.get(index);
            double entersM = Double.NEGATIVE_INFINITY;
            double leavesM = Double.POSITIVE_INFINITY;
            for (int axis = 0; axis < 3; axis++) {
                double oneM = (box[axis] - from[axis]) / along[axis];
                double otherM = (box[axis] + box[axis + 3] - from[axis]) / along[axis];
                entersM = Math.max(entersM, Math.min(oneM, otherM));
                leavesM = Math.min(leavesM, Math.max(oneM, otherM));
            }
            if (entersM < leavesM && entersM < nearestM) {
                nearestM = entersM;
                first = index;
            }
        }
        return first;
    }

    @Test
    void aCourtyardStaysOpen() {
        List<List<Corner>> rings =
                new ArrayList<>(Samples.rectangle(-10, -10, 20, 20).rings());
        rings.addAll(Samples.rectangle(-5, -5, 10, 10).rings());
        Scene scene = sceneOf(List.of(solid(0, SHAPES.slab(rings, at -> 0.3 * at.xM(), 0.2))));
        Orbit orbit = Orbit.home(scene, WIDTH, HEIGHT);
        Picture picture = new Picture(WIDTH, HEIGHT, 2);
        picture.draw(scene, Scene.Cut.WHOLE, orbit, 0);
        Orbit.Spot court = orbit.projection().of(0, 0, 0);
        Orbit.Spot roof = orbit.projection().of(7.5, 0, 2.25);

        assertThat(picture.solidAt(court.xPx(), court.yPx())).isEmpty();
        assertThat(picture.solidAt(roof.xPx(), roof.yPx())).isPresent();
    }

    @Test
    void zoomingHoldsThePointUnderThePointer() {
        Orbit orbit = Orbit.home(Scene.of(Samples.everyVerdict("")), WIDTH, HEIGHT);
        Orbit.Spot before = orbit.projection().of(7, 1, 2);
        Orbit.Spot after =
                orbit.zoomed(3, before.xPx(), before.yPx()).projection().of(7, 1, 2);

        assertThat(Math.hypot(after.xPx() - before.xPx(), after.yPx() - before.yPx()))
                .isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"-5, under 35", "34.94, under 35", "34.96, 35–45", "54.9, 45–55", "65, 65 and over", "120, 65 and over"
    })
    void aRoofHasTheColourOfItsPrintedLevel(double intensityDbA, String label) {
        assertThat(Look.ofLoudness(intensityDbA).label()).isEqualTo(label);
    }

    private static Solid solid(int index, List<double[]> rings) {
        return new Solid(Solid.Kind.ROOF, Look.NO_LEVEL, 0, new Solid.Subject(index, null, ""), rings);
    }

    private static Scene sceneOf(List<Solid> solids) {
        return new Scene(SHAPES.origin(), List.of("Ground"), solids, List.of(), List.of(), 0.5);
    }
}
