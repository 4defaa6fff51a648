package org.raincheck.report.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.base.Numbers;
import org.raincheck.building.Outline;
import org.raincheck.building.Point;
import org.raincheck.building.RoofPatch;
import org.raincheck.report.json.JsonWriter;
import org.raincheck.report.plan.DuctMark;
import org.raincheck.report.plan.Extent;
import org.raincheck.report.plan.LabelPlace;
import org.raincheck.report.plan.StoreyPlan;

/**
 * The plans, in metres from the top left corner of each. Browsers draw in single precision, which would lose a model
 * that lies at its map coordinates.
 */
final class PlanData {
    private static final double MOST_WIDENING = 3;

    private PlanData() {}

    static void write(JsonWriter json, Assessment assessment) throws IOException {
        IdentityHashMap<Object, Integer> indexes = new IdentityHashMap<>();
        for (List<?> list : List.of(assessment.rooms(), assessment.sources())) {
            for (int index = 0; index < list.size(); index++) {
                indexes.put(list.get(index), index);
            }
        }
        json.array("plans");
        List<StoreyPlan> plans = StoreyPlan.of(assessment);
        Extent building = plans.stream().map(StoreyPlan::extent).reduce(Extent.EMPTY, Extent::union);
        for (StoreyPlan plan : plans) {
            Extent frame = frame(plan.extent(), building);
            json.item()
                    .text("storey", plan.storey().name())
                    .number("elevationM", plan.storey().elevationM(), 2)
                    .number("widthM", frame.widthM(), 3)
                    .number("heightM", frame.heightM(), 3)
                    .array("rooms");
            for (RoomResult room : plan.rooms()) {
                room(json.item().integer("index", Objects.requireNonNull(indexes.get(room))), room, frame);
                json.end();
            }
            json.end().array("ducts");
            for (DuctMark duct : plan.ducts()) {
                double[] line = duct.line().stream()
                        .flatMapToDouble(end -> DoubleStream.of(end.xM() - frame.minXM(), frame.maxYM() - end.yM()))
                        .toArray();
                json.item()
                        .numbers("line", line, 2)
                        .number("widthM", duct.widthM(), 2)
                        .text(
                                "terminal",
                                duct.isTerminal() ? duct.part().identity().label() : null)
                        .end();
            }
            json.end().array("sources");
            for (SourceSummary source : plan.sources()) {
                Point at = Objects.requireNonNull(source.position());
                json.item()
                        .integer("index", Objects.requireNonNull(indexes.get(source)))
                        .numbers("at", new double[] {at.xM() - frame.minXM(), frame.maxYM() - at.yM()}, 2)
                        .end();
            }
            json.end().end();
        }
        json.end();
    }

    /** As wide as the building, so that storeys stand one above another, unless that leaves too little of a storey. */
    private static Extent frame(Extent storey, Extent building) {
        return building.widthM() > MOST_WIDENING * storey.widthM()
                ? storey
                : new Extent(building.minXM(), storey.minYM(), building.maxXM(), storey.maxYM());
    }

    private static void room(JsonWriter json, RoomResult room, Extent frame) throws IOException {
        Outline outline = room.room().outline();
        List<String> rooflights = new ArrayList<>();
        for (RoofPatch patch : room.room().patches()) {
            if (patch.isGlazed() && patch.attic() == null) {
                rooflights.add(path(patch.outline(), frame));
            }
        }
        Extent label = LabelPlace.in(outline).orElseGet(() -> Extent.of(outline));
        double[] box = {
            label.centreXM() - frame.minXM(), frame.maxYM() - label.centreYM(), label.widthM(), label.heightM()
        };
        json.text("path", path(outline, frame)).texts("rooflights", rooflights).numbers("labelBox", box, 2);
    }

    /** As SVG path data. */
    private static String path(Outline outline, Extent frame) {
        StringBuilder path = new StringBuilder();
        for (List<Outline.Corner> ring : outline.rings()) {
            char command = 'M';
            for (Outline.Corner corner : ring) {
                path.append(command)
                        .append(Numbers.brief(corner.xM() - frame.minXM(), 2))
                        .append(' ')
                        .append(Numbers.brief(frame.maxYM() - corner.yM(), 2));
                command = 'L';
            }
            path.append(ring.isEmpty() ? "" : "Z");
        }
        return path.toString();
    }
}
