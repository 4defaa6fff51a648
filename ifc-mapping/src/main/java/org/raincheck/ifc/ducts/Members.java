package org.raincheck.ifc.ducts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.raincheck.building.DuctNetwork;

/** Tells which of the possible parts belong to a ventilation system, once they are joined. */
final class Members {
    private Members() {}

    /** Those that are joined to a certain part, less the bystanders that lead nowhere. */
    static BitSet of(List<DuctClass> roles, List<DuctNetwork.Link> links) {
        List<Set<Integer>> neighbours = new ArrayList<>();
        roles.forEach(unused -> neighbours.add(new HashSet<>()));
        for (DuctNetwork.Link link : links) {
            neighbours.get(link.from()).add(link.to());
            neighbours.get(link.to()).add(link.from());
        }
        Deque<Integer> waiting =
                new ArrayDeque<>(IntStream.range(0, roles.size()).boxed().toList());
        while (!waiting.isEmpty()) {
            int part = waiting.pop();
            if (roles.get(part).isBystander() && neighbours.get(part).size() == 1) {
                int other = neighbours.get(part).iterator().next();
                neighbours.get(part).clear();
                neighbours.get(other).remove(part);
                waiting.push(other);
            }
        }
        BitSet kept = new BitSet();
        IntStream.range(0, roles.size())
                .filter(part -> roles.get(part).certain())
                .forEach(waiting::push);
        while (!waiting.isEmpty()) {
            int part = waiting.pop();
            if (!kept.get(part)) {
                kept.set(part);
                waiting.addAll(neighbours.get(part));
            }
        }
        return kept;
    }
}
