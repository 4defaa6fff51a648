package org.raincheck.report.bcf;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.raincheck.building.Outline;
import org.raincheck.building.Outline.Corner;

class RasterTest {
    @Test
    void stripesOfEveryWidthAndPlaceReadBackToThePixel() throws IOException {
        Random random = new Random(4);
        Raster raster = new Raster();
        int[] expected = new int[Raster.WIDTH];
        Arrays.fill(expected, 0xFFFFFF);
        for (int stripe = 0; stripe < 600; stripe++) {
            int left = random.nextInt(Raster.WIDTH + 8) - 4;
            int right = left + random.nextInt(6);
            int rgb = 0x102030 * random.nextInt(5) + 0x40 * random.nextInt(3);
            raster.fill(
                    new Outline(List.of(List.of(
                            new Corner(left, 0), new Corner(right, 0), new Corner(right, 9), new Corner(left, 9)))),
                    rgb);
            IntStream.range(Math.max(0, left), Math.min(Raster.WIDTH, right)).forEach(x -> expected[x] = rgb);
        }

        BufferedImage image = ImageIO.read(new ByteArrayInputStream(raster.png()));

        assertThat(IntStream.range(0, Raster.WIDTH)
                        .map(x -> image.getRGB(x, 5) & 0xFFFFFF)
                        .toArray())
                .isEqualTo(expected);
    }
}
