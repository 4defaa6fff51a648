package org.raincheck.report.scene;

import java.util.ArrayList;
import java.util.List;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.building.Point;

/** The service equipment in the scene. */
record ServiceSolids(Shapes shapes, Places places) {
    List<Solid> of(Assessment assessment) {
        List<Solid> solids = new ArrayList<>();
        for (SourceSummary source : assessment.sources()) {
            Point at = source.position();
            if (at != null && places.isNear(at)) {
                solids.add(marker(source, at));
            }
        }
        return solids;
    }

    /** It grows with the building, so as to be seen when all of that is. */
    private Solid marker(SourceSummary source, Point at) {
        double radiusM = Math.max(0.2, Math.min(0.6, places.widthM() / 150));
        boolean hasData = source.data() != null;
        String caption = source.identity().label() + (hasData ? "" : ": no noise data");
        return new Solid(
                Solid.Kind.SERVICE,
                hasData ? Look.SOURCE : Look.SOURCE_WITHOUT_DATA,
                places.storey(source.room(), places.storeyAt(at.zM())),
                new Solid.Subject(places.room(source.room()), source.identity(), caption),
                shapes.post(at, 8, radiusM, 2 * radiusM));
    }
}
