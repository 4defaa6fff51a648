package org.raincheck.eclipse.scene;

import java.nio.ByteBuffer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.jspecify.annotations.Nullable;
import org.raincheck.eclipse.widgets.Colours;
import org.raincheck.report.scene.Orbit;
import org.raincheck.report.scene.Picture;
import org.raincheck.report.scene.Scene;

/** A {@link Picture} as an image of the display. It is drawn anew only when what it shows has changed. */
final class SceneImage {
    private static final PaletteData RGB_IN_32_BITS = new PaletteData(0xFF0000, 0xFF00, 0xFF);

    private record Drawn(Scene scene, Scene.Cut cut, Orbit orbit, Image image) {}

    private final int fineness;
    private Picture picture;
    private @Nullable Drawn drawn;

    SceneImage(int fineness) {
        this.fineness = fineness;
        picture = new Picture(0, 0, fineness);
    }

    Picture picture() {
        return picture;
    }

    @SuppressWarnings("ReferenceEquality") // A scene is large, and is made only once for an assessment.
    void paint(GC gc, Scene scene, Scene.Cut cut, Orbit orbit) {
        Drawn ready = drawn;
        if (ready == null
                || ready.scene() != scene
                || !ready.cut().equals(cut)
                || !ready.orbit().equals(orbit)) {
            dispose();
            ready = new Drawn(scene, cut, orbit, new Image(gc.getDevice(), draw(scene, cut, orbit)));
            drawn = ready;
        }
        gc.drawImage(ready.image(), 0, 0, picture.width(), picture.height(), 0, 0, orbit.widthPx(), orbit.heightPx());
    }

    private ImageData draw(Scene scene, Scene.Cut cut, Orbit orbit) {
        if (picture.width() != orbit.widthPx() * fineness || picture.height() != orbit.heightPx() * fineness) {
            picture = new Picture(orbit.widthPx(), orbit.heightPx(), fineness);
        }
        RGB paper = Colours.PAPER.getRGB();
        int[] pixels = picture.draw(scene, cut, orbit, RGB_IN_32_BITS.getPixel(paper));
        ImageData data = new ImageData(picture.width(), picture.height(), 32, RGB_IN_32_BITS);
        ByteBuffer.wrap(data.data).asIntBuffer().put(pixels);
        return data;
    }

    void dispose() {
        if (drawn != null) {
            drawn.image().dispose();
            drawn = null;
        }
    }
}
