package org.raincheck.ifc.ducts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.raincheck.building.DuctPart;
import org.raincheck.ifc.geometry.Face;
import org.raincheck.ifc.geometry.Vec;

/**
 * A body read as a straight length of duct.
 *
 * @param across a unit vector square to the axis, along which the width is measured
 */
record Prism(Vec start, Vec end, Vec across, DuctPart.Section section) {
    /** Flanges and mitred ends may take up the rest of the surface. */
    private static final double LEAST_FIT = 0.85;

    private static final double EQUAL_FIT = 0.01;
    /** The cosine between a face's normal and an axis, within which they count as square or as parallel. */
    private static final double SQUARE = 0.02;

    private static final double PARALLEL = 0.999;
    private static final int MOST_NORMALS = 4;
    private static final double SMALLEST_M = 1e-3;

    /** The ways to read a body, the longest first: three for a box, one for a tube, and none for a bent one. */
    static List<Prism> readings(List<Face> faces, double[] corners) {
        List<Vec> areas = new ArrayList<>(faces.size());
        faces.forEach(face -> areas.add(Vec.areaOf(face.loops().get(0))));
        areas.removeIf(area -> area.dot(area) < 1e-16);
        areas.sort(Comparator.comparingDouble(area -> -area.dot(area)));
        List<Vec> axes = new ArrayList<>();
        for (int index = 0; index < areas.size() && axes.size() < MOST_NORMALS; index++) {
            addIfNew(areas.get(index).unit(), axes);
        }
        // An open tube has no face across its axis, and a long one has only small ones.
        if (axes.size() > 1) {
            addIfNew(axes.get(0).cross(axes.get(1)).unit(), axes);
        }
        double[] fits = axes.stream().mapToDouble(axis -> fit(areas, axis)).toArray();
        double least = Math.max(LEAST_FIT, Arrays.stream(fits).max().orElse(0) - EQUAL_FIT);
        List<Prism> readings = new ArrayList<>();
        for (int index = 0; index < fits.length; index++) {
            if (fits[index] >= least) {
                along(axes.get(index), areas, corners).ifPresent(readings::add);
            }
        }
        readings.sort(Comparator.comparingDouble(prism -> -prism.lengthM()));
        return readings;
    }

    double lengthM() {
        return end.minus(start).length();
    }

    Vec direction() {
        return end.minus(start).unit();
    }

    Vec tip(int which) {
        return which == 0 ? start : end;
    }

    /** Four points on the edge of one end. */
    List<Vec> rim(int which) {
        Vec wide = across.times(section.widthM() / 2);
        Vec high = direction().cross(across).times(section.heightM() / 2);
        List<Vec> halves = section.round() ? List.of(wide, high) : List.of(wide.plus(high), wide.minus(high));
        return halves.stream()
                .flatMap(half -> Stream.of(tip(which).plus(half), tip(which).minus(half)))
                .toList();
    }

    boolean holds(Vec point, double marginM) {
        Vec axis = direction();
        Vec offset = point.minus(start);
        double alongM = offset.dot(axis);
        double wideM = Math.abs(offset.dot(across));
        double highM = Math.abs(offset.dot(axis.cross(across)));
        return alongM >= -marginM
                && alongM <= lengthM() + marginM
                && (section.round()
                        ? Math.hypot(wideM, highM) <= section.widthM() / 2 + marginM
                        : wideM <= section.widthM() / 2 + marginM && highM <= section.heightM() / 2 + marginM);
    }

    private static void addIfNew(Vec axis, List<Vec> axes) {
        for (Vec known : axes) {
            if (Math.abs(known.dot(axis)) > PARALLEL) {
                return;
            }
        }
        axes.add(axis);
    }

    /** A tube's corners lie on its true circle, and its faces within it. */
    private static double radiusM(Vec centre, Vec axis, double[] corners) {
        double mostM = 0;
        for (int i = 0; i < corners.length; i += 3) {
            mostM = Math.max(
                    mostM, Vec.at(corners, i).minus(centre).across(axis).length());
        }
        return mostM;
    }

    /** The part of the surface that runs along an axis or across it. */
    private static double fit(List<Vec> areas, Vec axis) {
        double fitting = 0;
        double all = 0;
        for (Vec area : areas) {
            double size = area.length();
            double cosine = Math.abs(area.dot(axis)) / size;
            fitting += cosine < SQUARE || cosine > PARALLEL ? size : 0;
            all += size;
        }
        return fitting / all;
    }

    private static Optional<Prism> along(Vec axis, List<Vec> areas, double[] corners) {
        List<Vec> sides = areas.stream()
                .filter(area -> Math.abs(area.dot(axis)) < SQUARE * area.length())
                .toList();
        if (sides.isEmpty()) {
            return Optional.empty();
        }
        Vec across = sides.get(0).across(axis).unit();
        Vec[] frame = {axis, across, axis.cross(across)};
        double[] sizesM = new double[3];
        Vec origin = Vec.at(corners, 0);
        Vec centre = origin;
        for (int k = 0; k < 3; k++) {
            double low = 0;
            double high = 0;
            for (int i = 0; i < corners.length; i += 3) {
                double offsetM = (corners[i] - origin.x()) * frame[k].x()
                        + (corners[i + 1] - origin.y()) * frame[k].y()
                        + (corners[i + 2] - origin.z()) * frame[k].z();
                low = Math.min(low, offsetM);
                high = Math.max(high, offsetM);
            }
            sizesM[k] = high - low;
            centre = centre.plus(frame[k], (low + high) / 2);
        }
        if (Math.min(sizesM[0], Math.min(sizesM[1], sizesM[2])) < SMALLEST_M) {
            return Optional.empty();
        }
        double largerM = Math.max(sizesM[1], sizesM[2]);
        boolean round = fit(sides, across) < LEAST_FIT && Math.min(sizesM[1], sizesM[2]) > 0.85 * largerM;
        return Optional.of(new Prism(
                centre.plus(axis, -sizesM[0] / 2),
                centre.plus(axis, sizesM[0] / 2),
                across,
                round
                        ? DuctPart.Section.round(2 * radiusM(centre, axis, corners))
                        : new DuctPart.Section(sizesM[1], sizesM[2], false)));
    }
}
