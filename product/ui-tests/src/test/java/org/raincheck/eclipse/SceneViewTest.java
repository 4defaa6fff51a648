package org.raincheck.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.raincheck.eclipse.plan.PlanView;
import org.raincheck.eclipse.session.Session;
import org.raincheck.eclipse.widgets.Views;

/** It finds what to click on by its colour on the screen. */
class SceneViewTest extends SchoolFixture {
    private static final RGB LOUDEST = new RGB(0xD3, 0x12, 0x2B);
    /** Larger than a swatch of the legend. */
    private static final int PATCH_PX = 7;

    private SceneScreen scene;
    private Combo storeys;

    @BeforeEach
    void showTheScene() {
        Screen.click(room("Sports hall"));
        scene = SceneScreen.show();
        storeys = Screen.all(scene.canvas().getParent(), Combo.class).get(0);
    }

    @AfterEach
    void returnToThePlan() {
        chooseStoreys("All storeys");
        Event home = new Event();
        home.character = '0';
        scene.canvas().notifyListeners(SWT.KeyDown, home);
        Views.show(PlanView.ID);
        Screen.settle();
    }

    @Test
    void aClickOnTheLoudRoofSelectsItAndItsRoomEverywhere() {
        scene.click(nearestLoudRoof().orElseThrow());

        assertThat(rooms.getSelection()).containsExactly(room(LOUD_ROOM));
        assertThat(Screen.detail().text()).startsWith(LOUD_ROOM);
        assertThat(Session.get().selection().element().orElseThrow().label()).isEqualTo("West roof");
    }

    @Test
    void withTheStoreysAboveHiddenTheSamePlaceIsARoomBelow() {
        Point place = nearestLoudRoof().orElseThrow();
        chooseStoreys("Up to Ground floor");
        assertThat(nearestLoudRoof()).isEmpty();

        scene.click(place);

        assertThat(rooms.getSelection()[0].getText(ROOM)).startsWith("0.").doesNotContain("Sports hall");
    }

    @Test
    void aRoomChosenInTheListBringsBackItsStorey() {
        chooseStoreys("Up to Ground floor");

        Screen.click(room("1.09 Library"));

        assertThat(storeys.getText()).isEqualTo("All storeys");
        assertThat(nearestLoudRoof()).isPresent();
    }

    @Test
    void aDragOrbitsAndSelectsNothing() {
        Point before = nearestLoudRoof().orElseThrow();

        Screen.mouse(scene.canvas(), SWT.MouseDown, before.x, before.y);
        Screen.mouse(scene.canvas(), SWT.MouseMove, before.x + 390, before.y);
        Screen.mouse(scene.canvas(), SWT.MouseUp, before.x + 390, before.y);

        // Half a turn brings the west of the building to the right.
        assertThat(nearestLoudRoof().orElseThrow().x)
                .isGreaterThan(scene.canvas().getSize().x / 2);
        assertThat(before.x).isLessThan(scene.canvas().getSize().x / 2);
        assertThat(rooms.getSelection()).containsExactly(room("Sports hall"));
    }

    @Test
    void theLoudRoofFadesOnceItIsConcrete() {
        scene.click(nearestLoudRoof().orElseThrow());

        concreteRoof();

        assertThat(nearestLoudRoof()).isEmpty();
    }

    private void chooseStoreys(String choice) {
        storeys.select(storeys.indexOf(choice));
        storeys.notifyListeners(SWT.Selection, new Event());
    }

    private Optional<Point> nearestLoudRoof() {
        scene.awaitFrame();
        Screen.settle();
        Point size = scene.canvas().getSize();
        Image image = new Image(Screen.display(), size.x, size.y);
        GC gc = new GC(image);
        scene.canvas().print(gc);
        gc.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        for (int y = size.y - PATCH_PX - 1; y >= 0; y--) {
            for (int x = PATCH_PX; x < size.x - PATCH_PX; x++) {
                Point at = new Point(x, y);
                if (List.of(-PATCH_PX, 0, PATCH_PX).stream().allMatch(step -> isLoudest(pixels, at.x + step, at.y))) {
                    return Optional.of(at);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isLoudest(ImageData pixels, int x, int y) {
        RGB rgb = pixels.palette.getRGB(pixels.getPixel(x, y));
        return Math.abs(rgb.red - LOUDEST.red) + Math.abs(rgb.green - LOUDEST.green) + Math.abs(rgb.blue - LOUDEST.blue)
                < 15;
    }
}
