package org.raincheck.equipment.transmission;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.raincheck.base.Progress;
import org.raincheck.equipment.fabric.Fabric;

/** Transfers through one fabric. Each is computed once, so that a change to a source costs no new solution. */
public final class Propagation {

    private final Fabric fabric;
    private final Method method;
    private final Solver solver;
    private final Map<Integer, Transfer> solved = new ConcurrentHashMap<>();

    /** The ways to calculate, by their names in the settings. */
    public enum Method {
        SEA("sea", "Statistical energy analysis of all walls, floors and rooms, with bending and in-plane waves"),
        PATHS("en-12354-5", "The path method of EN 12354-5:2009");

        private final String id;
        private final String title;

        Method(String id, String title) {
            this.id = id;
            this.title = title;
        }

        public String id() {
            return id;
        }

        public String title() {
            return title;
        }
    }

    interface Solver {
        List<Transfer> solve(List<Integer> nodes, Progress progress);
    }

    public Propagation(Fabric fabric, Method method) {
        this.fabric = fabric;
        this.method = method;
        this.solver = method == Method.SEA ? new SeaNetwork(fabric) : new PathMethod(fabric);
    }

    boolean isOf(Fabric otherFabric, Method otherMethod) {
        return method == otherMethod && fabric.equals(otherFabric);
    }

    /** Solves for many nodes at once, which is much faster than one by one. */
    public void prepare(Collection<Integer> nodes, Progress progress) {
        List<Integer> missing = new ArrayList<>(new TreeSet<>(nodes));
        missing.removeAll(solved.keySet());
        List<Transfer> transfers = missing.isEmpty() ? List.of() : solver.solve(missing, progress);
        for (int i = 0; i < missing.size(); i++) {
            solved.put(missing.get(i), transfers.get(i));
        }
    }

    public Transfer from(int node) {
        return solved.computeIfAbsent(
                node, unused -> solver.solve(List.of(node), Progress.NONE).get(0));
    }
}
