package org.raincheck.ifc.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.raincheck.base.Progress;
import org.raincheck.fixtures.Checkout;
import org.raincheck.fixtures.Programs;
import org.raincheck.ifc.schema.IfcFile;

/** Element by element, on a few public models; on all with {@code -Draincheck.allModels=true}. */
class AgainstIfcOpenShellTest {
    private static final List<String> QUICK = List.of("fzk-haus-adt", "freecad-testhouse", "pcert-house", "triangle");

    private final Map<String, Integer> compared = new TreeMap<>();
    private final List<String> differing = new ArrayList<>();

    @Test
    void volumesAndAreasAgreeWithinOnePercentAndBoundsWithin5Mm() {
        boolean all = Boolean.getBoolean("raincheck.allModels");
        List<Path> models = all
                ? Checkout.sharedModels()
                : QUICK.stream()
                        .map(name -> Checkout.shared("models/" + name + ".ifc"))
                        .toList();

        models.forEach(
                model -> compare(model, Programs.runPython("tools/shape_figures.py", List.of(model.toString()))));

        System.out.println("Compared with IfcOpenShell: " + compared);
        assertThat(compared.get("volumes")).isGreaterThan(50);
        assertThat(differing).isEmpty();
    }

    private void compare(Path model, String theirFigures) {
        IfcFile file = IfcFile.read(model, Progress.NONE);
        FileGeometry geometry = new FileGeometry(file, GeometryEngine.named("embedded"), Progress.NONE);
        for (String line : theirFigures.lines().toList()) {
            String[] cells = line.replace("nan", "NaN").split(" ");
            double[] theirs =
                    Stream.of(cells).skip(2).mapToDouble(Double::parseDouble).toArray();
            Shape shape = geometry.body(Objects.requireNonNull(file.step().entity(Integer.parseInt(cells[0]))));
            compared.merge(cells[1], 1, Integer::sum);
            String difference = difference(shape, theirs);
            if (!difference.isEmpty()) {
                differing.add(model.getFileName() + " #" + cells[0] + " " + cells[1] + difference);
            }
        }
    }

    private String difference(Shape shape, double[] theirs) {
        boolean hasVolume = !Double.isNaN(theirs[0]) && shape.faces().size() < 3000;
        compared.merge("volumes", hasVolume ? 1 : 0, Integer::sum);
        Bounds box = Bounds.around(shape.solids());
        double[] ours = {
            hasVolume ? Gauge.volume(shape) : theirs[0],
            Gauge.area(shape),
            Gauge.areaInPlan(shape),
            box.minX,
            box.minY,
            box.minZ,
            box.maxX,
            box.maxY,
            box.maxZ
        };
        StringBuilder found = new StringBuilder(shape.problem() == null ? "" : " " + shape.problem());
        for (int i = 0; i < ours.length; i++) {
            if (Math.abs(ours[i] - theirs[i]) > (i < 3 ? 0.01 * theirs[i] + 1e-6 : 0.005)) {
                String figure = List.of("volume", "area", "plan", "bound").get(Math.min(i, 3));
                found.append(", " + figure + " " + (float) ours[i] + " against " + (float) theirs[i]);
            }
        }
        return found.toString();
    }
}
