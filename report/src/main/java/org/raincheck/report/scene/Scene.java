package org.raincheck.report.scene;

import java.util.List;
import org.raincheck.assessment.Assessment;
import org.raincheck.building.Point;

/**
 * What the 3D views show.
 *
 * @param origin the point of the model from which the solids are measured, since a model may lie at map coordinates
 * @param storeys their names, from the lowest up
 * @param solids in the order of drawing; of two faces in one plane, the earlier is seen
 * @param homeYawRad the direction from which the building is first seen
 */
public record Scene(
        Point origin,
        List<String> storeys,
        List<Solid> solids,
        List<Callout> callouts,
        List<Key> legend,
        double homeYawRad) {

    /** It has no solids if no room has a shape. */
    public static Scene of(Assessment assessment) {
        return new SceneBuilder(assessment).scene();
    }

    /** A row of the legend. */
    public record Key(String title, List<Look> looks) {}

    /**
     * A label for a loud roof or an open question.
     *
     * @param anchors where it may point, the best first; a view takes the first that is in sight
     */
    public record Callout(String text, Look look, List<Anchor> anchors) {}

    /** A point on the top of the solid with this index. */
    public record Anchor(int solid, Point at) {}

    /** Which solids are shown. */
    public record Cut(int topStorey, boolean roofs) {
        public static final Cut WHOLE = new Cut(Integer.MAX_VALUE, true);

        public boolean shows(Solid solid) {
            return solid.storey() <= topStorey
                    && (roofs || (solid.kind() != Solid.Kind.ROOF && solid.kind() != Solid.Kind.ATTIC));
        }
    }
}
