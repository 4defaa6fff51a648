package org.raincheck.ifcopenshell;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.raincheck.ifc.geometry.Face;
import org.raincheck.ifc.geometry.Polyhedron;

/** Splits a mesh into its solids, which may overlap and so must be told apart. */
final class Solids {
    private static final double CELLS_PER_M = 1e5;

    private Solids() {}

    /** Our adapter shares points within each solid. IfcGeomServer gives each face its own, which we join by position. */
    static List<Polyhedron> of(Mesh mesh) {
        List<Polyhedron> solids = new ArrayList<>();
        List<Integer> loose = new ArrayList<>();
        List<Integer> all = IntStream.range(0, mesh.triangleCount()).boxed().toList();
        for (List<Integer> piece : connected(mesh, all, point -> point)) {
            Polyhedron solid = solid(mesh, piece);
            if (solid.closed()) {
                solids.add(solid);
            } else {
                loose.addAll(piece);
            }
        }
        Map<Cell, Integer> firstInCell = new HashMap<>();
        IntUnaryOperator welded = point -> firstInCell.computeIfAbsent(Cell.of(mesh, point), cell -> point);
        for (List<Integer> piece : connected(mesh, loose, welded)) {
            solids.add(solid(mesh, piece));
        }
        return solids;
    }

    private record Cell(long x, long y, long z) {
        static Cell of(Mesh mesh, int point) {
            return new Cell(
                    Math.round(mesh.coordinate(point, 0) * CELLS_PER_M),
                    Math.round(mesh.coordinate(point, 1) * CELLS_PER_M),
                    Math.round(mesh.coordinate(point, 2) * CELLS_PER_M));
        }
    }

    private static Collection<List<Integer>> connected(Mesh mesh, List<Integer> triangles, IntUnaryOperator identity) {
        int[] parents = IntStream.range(0, mesh.pointCount()).toArray();
        for (int triangle : triangles) {
            int first = root(parents, identity.applyAsInt(mesh.corner(triangle, 0)));
            parents[root(parents, identity.applyAsInt(mesh.corner(triangle, 1)))] = first;
            parents[root(parents, identity.applyAsInt(mesh.corner(triangle, 2)))] = first;
        }
        Map<Integer, List<Integer>> pieces = new LinkedHashMap<>();
        for (int triangle : triangles) {
            int root = root(parents, identity.applyAsInt(mesh.corner(triangle, 0)));
            pieces.computeIfAbsent(root, first -> new ArrayList<>()).add(triangle);
        }
        return pieces.values();
    }

    private static int root(int[] parents, int point) {
        int at = point;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    private static Polyhedron solid(Mesh mesh, List<Integer> triangles) {
        List<Face> faces = new ArrayList<>(triangles.size());
        for (int triangle : triangles) {
            double[] loop = new double[9];
            for (int i = 0; i < loop.length; i++) {
                loop[i] = mesh.coordinate(mesh.corner(triangle, i / 3), i % 3);
            }
            faces.add(new Face(List.of(loop)));
        }
        return Polyhedron.of(faces);
    }
}
