package org.raincheck.eclipse.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.raincheck.eclipse.widgets.Colours;
import org.raincheck.eclipse.widgets.Fonts;
import org.raincheck.report.scene.Orbit;
import org.raincheck.report.scene.Orbit.Spot;
import org.raincheck.report.scene.Picture;
import org.raincheck.report.scene.Scene;
import org.raincheck.report.scene.Solid;

/** What is drawn over the picture: the selection and the callouts. */
record SceneMarks(GC gc, Orbit orbit) {
    private static final int GAP_PX = 2;
    private static final int PAD_PX = 5;
    private static final int AREA_PER_LABEL_PX = 70_000;
    /** How much longer a leader may be for each tenth of its label that this keeps off the building. */
    private static final int COVER_COST_PX = 30;

    private record Label(Scene.Callout callout, Point at, Rectangle box) {
        int leaderPx() {
            return Math.abs(box.y + box.height / 2 - at.y);
        }

        Rectangle leader() {
            return new Rectangle(at.x - 4, Math.min(box.y, at.y - 4), 8, Math.abs(box.y - at.y) + 8);
        }

        boolean covers(Label other) {
            return box.intersects(other.box) || box.intersects(other.leader());
        }

        long costPx(Picture picture, List<Label> others) {
            long covered = IntStream.range(0, 10)
                    .filter(sample -> picture.solidAt(
                                    box.x + sample % 5 / 4.0 * box.width, sample < 5 ? box.y : box.y + box.height)
                            .isPresent())
                    .count();
            long crossed = others.stream()
                    .filter(other -> other.box.intersects(leader()))
                    .count();
            return leaderPx() + COVER_COST_PX * (covered + 4 * crossed);
        }
    }

    /** The top of a roof, and all the edges of anything else, so that a room deep in the building is still found. */
    void outline(List<Solid> solids) {
        Orbit.Projection projection = orbit.projection();
        Path edges = new Path(gc.getDevice());
        for (Solid solid : solids) {
            int low = solid.kind() == Solid.Kind.ROOF ? Solid.HIGH : Solid.LOW;
            for (double[] ring : solid.rings()) {
                for (int at = 0; at < ring.length; at += Solid.STRIDE) {
                    int next = (at + Solid.STRIDE) % ring.length;
                    Spot start = projection.of(ring[next], ring[next + 1], ring[next + low]);
                    edges.moveTo((float) start.xPx(), (float) start.yPx());
                    for (Spot spot : List.of(
                            projection.of(ring[at], ring[at + 1], ring[at + low]),
                            projection.of(ring[at], ring[at + 1], ring[at + Solid.HIGH]),
                            projection.of(ring[next], ring[next + 1], ring[next + Solid.HIGH]))) {
                        edges.lineTo((float) spot.xPx(), (float) spot.yPx());
                    }
                }
            }
        }
        gc.setAntialias(SWT.ON);
        gc.setLineJoin(SWT.JOIN_BEVEL);
        gc.setLineWidth(4);
        gc.setForeground(Colours.PAPER);
        gc.drawPath(edges);
        gc.setLineWidth(2);
        gc.setForeground(Colours.ACCENT);
        gc.drawPath(edges);
        gc.setLineWidth(1);
        edges.dispose();
    }

    void callouts(List<Scene.Callout> callouts, Picture picture) {
        gc.setFont(Fonts.SMALL.get());
        gc.setForeground(Colours.either(0x1F2328, 0x7D8894));
        gc.setBackground(Colours.PAPER);
        int most = Math.max(2, orbit.widthPx() * orbit.heightPx() / AREA_PER_LABEL_PX);
        List<Label> labels = new ArrayList<>();
        for (Scene.Callout callout : callouts) {
            picture.spotOf(callout, orbit)
                    .filter(spot -> labels.size() < most)
                    .flatMap(spot -> freePlace(callout, spot, picture, labels))
                    .ifPresent(labels::add);
        }
        for (Label label : labels) {
            Point at = label.at();
            gc.drawLine(at.x, at.y, at.x, label.box().y);
            gc.fillOval(at.x - 3, at.y - 3, 7, 7);
            gc.drawOval(at.x - 3, at.y - 3, 6, 6);
        }
        labels.forEach(this::paint);
    }

    /** The nearest place above or below the spot that no other label has, and if possible off the building. */
    private Optional<Label> freePlace(Scene.Callout callout, Spot spot, Picture picture, List<Label> taken) {
        Point text = gc.stringExtent(callout.text());
        int width = text.x + SceneLegend.SWATCH_PX + 3 * PAD_PX;
        int height = text.y + PAD_PX;
        Point at = new Point((int) spot.xPx(), (int) spot.yPx());
        List<Label> places = new ArrayList<>();
        for (int top = 0; top + height < orbit.heightPx(); top += height / 2 + GAP_PX) {
            for (double share : List.of(0.5, 0.1, 0.9)) {
                int left = Math.max(0, Math.min(orbit.widthPx() - width - 1, at.x - (int) (share * width)));
                places.add(new Label(callout, at, new Rectangle(left, top, width, height)));
            }
        }
        return places.stream()
                .filter(place ->
                        place.leaderPx() >= height + GAP_PX && taken.stream().noneMatch(place::covers))
                .min(Comparator.comparingLong(place -> place.costPx(picture, taken)));
    }

    private void paint(Label label) {
        Rectangle box = label.box();
        gc.setBackground(Colours.PAPER);
        gc.setForeground(Colours.FAINT);
        gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
        gc.drawRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
        SceneLegend.swatch(gc, label.callout().look(), box.x + PAD_PX, box.y + box.height / 2);
        gc.setForeground(Colours.INK);
        gc.drawString(
                label.callout().text(), box.x + SceneLegend.SWATCH_PX + 2 * PAD_PX, box.y + (PAD_PX + 1) / 2, true);
    }
}
