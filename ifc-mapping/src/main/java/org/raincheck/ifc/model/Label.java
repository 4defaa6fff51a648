package org.raincheck.ifc.model;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.building.Point;
import org.raincheck.ifc.geometry.FileGeometry;
import org.raincheck.ifc.geometry.Transform;
import org.raincheck.ifc.step.Entity;

/** A text that is written into the plan. */
public record Label(String text, Point position) {
    /** The texts of an IfcAnnotation. */
    public static List<Label> of(Product annotation) {
        FileGeometry geometry = annotation.file().geometry;
        Entity shape = annotation.entity().detached().ref(6);
        Transform placement = geometry.placement(annotation.entity()).orElse(null);
        List<Label> labels = new ArrayList<>();
        if (shape == null || placement == null) {
            return labels;
        }
        for (Entity representation : shape.refs(2)) {
            for (Entity item : representation.refs(3)) {
                Transform axes = item.type().startsWith("IFCTEXTLITERAL")
                        ? geometry.axes(item, 1).orElse(null)
                        : null;
                if (axes != null) {
                    Point local = axes.apply(0, 0, 0);
                    labels.add(new Label(
                            item.text(0).strip(),
                            annotation.file().alignment.apply(placement.apply(local.xM(), local.yM(), local.zM()))));
                }
            }
        }
        return labels;
    }
}
