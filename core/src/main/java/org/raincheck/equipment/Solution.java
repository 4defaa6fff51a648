package org.raincheck.equipment;

import java.util.Collection;
import java.util.List;
import org.raincheck.base.Progress;
import org.raincheck.equipment.fabric.BuiltFabric;
import org.raincheck.equipment.fabric.Fabric;
import org.raincheck.equipment.transmission.Propagation;
import org.raincheck.equipment.transmission.Transfer;

/**
 * One reading of the fabric, with the way that sound travels through it: with every unrated door at its tightest, its
 * likeliest and its leakiest.
 *
 * @param enclosureSquaresDb what each room's own walls and floors add to the {@link Uncertainty}
 */
record Solution(
        BuiltFabric built,
        Propagation tightest,
        Propagation propagation,
        Propagation leakiest,
        List<Double> enclosureSquaresDb) {

    /** Where one watt goes that is put into a node, for each reading of the doors. */
    record Reach(Transfer tightest, Transfer leakiest, Propagation usual, int node) {

        /** Worked out on request, as only the likeliest reading of a source needs it. */
        Transfer likeliest() {
            return usual.from(node);
        }
    }

    Fabric fabric() {
        return built.fabric();
    }

    Reach from(int node) {
        return new Reach(tightest.from(node), leakiest.from(node), propagation, node);
    }

    /** Solves for many nodes at once, which is much faster than one by one. */
    void prepare(Collection<Integer> nodes, Progress progress) {
        tightest.prepare(nodes, progress);
        leakiest.prepare(nodes, progress);
    }
}
