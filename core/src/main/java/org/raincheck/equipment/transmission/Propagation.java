package org.raincheck.equipment.transmission;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Progress;
import org.raincheck.equipment.fabric.Fabric;

/** Transfers through one fabric. Each is computed once, so that a change to a source costs no new solution. */
public final class Propagation {

    private final Fabric fabric;
    private final Method method;
    private final Solver solver;
    private final Map<Integer, Transfer> solved = new ConcurrentHashMap<>();
    private final @Nullable Propagation base;
    private final Map<List<Fabric.Link>, Propagation> variants = new ConcurrentHashMap<>();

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

        default boolean keepsWays() {
            return true;
        }

        /** One for the same fabric with further links, which may build on the transfers that this one has given. */
        Solver with(List<Fabric.Link> further, IntFunction<Transfer> without);
    }

    public Propagation(Fabric fabric, Method method) {
        this(fabric, method, true);
    }

    /** Where no result names the ways that the sound takes, they need not be kept. */
    Propagation(Fabric fabric, Method method, boolean withWays) {
        this(fabric, method, method == Method.SEA ? new SeaNetwork(fabric, withWays) : new PathMethod(fabric), null);
    }

    private Propagation(Fabric fabric, Method method, Solver solver, @Nullable Propagation base) {
        this.fabric = fabric;
        this.method = method;
        this.solver = solver;
        this.base = base;
    }

    /** With more sound passing between some rooms. It costs far less than another fabric. */
    public Propagation with(List<Fabric.Link> further) {
        return further.isEmpty()
                ? this
                : variants.computeIfAbsent(
                        further, unused -> new Propagation(fabric, method, solver.with(further, this::from), this));
    }

    boolean hasWays() {
        return solver.keepsWays();
    }

    boolean isOf(Fabric otherFabric, Method otherMethod) {
        return method == otherMethod && fabric.equals(otherFabric);
    }

    /** Solves for many nodes at once, which is much faster than one by one. */
    public void prepare(Collection<Integer> nodes, Progress progress) {
        List<Integer> missing = new ArrayList<>(new TreeSet<>(nodes));
        missing.removeAll(solved.keySet());
        if (base != null) {
            base.prepare(missing, progress);
        }
        List<Transfer> transfers = missing.isEmpty() ? List.of() : solver.solve(missing, progress);
        for (int i = 0; i < missing.size(); i++) {
            solved.put(missing.get(i), transfers.get(i));
        }
    }

    public Transfer from(int node) {
        Transfer known = solved.get(node);
        return known != null
                ? known
                : solved.computeIfAbsent(
                        node,
                        unused -> solver.solve(List.of(node), Progress.NONE).get(0));
    }
}
