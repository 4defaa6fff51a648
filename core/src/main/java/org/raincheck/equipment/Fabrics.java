package org.raincheck.equipment;

import java.util.List;
import java.util.stream.IntStream;
import org.raincheck.base.Workers;
import org.raincheck.equipment.fabric.BuiltFabric;
import org.raincheck.equipment.fabric.Ceilings;
import org.raincheck.equipment.fabric.Doors;
import org.raincheck.equipment.fabric.Fabric;
import org.raincheck.equipment.fabric.FabricBuilder;
import org.raincheck.equipment.fabric.PlateReader;
import org.raincheck.equipment.transmission.Propagation;
import org.raincheck.equipment.transmission.PropagationCache;

/**
 * Solves each reading of a building's walls and floors, as they stand and as an answer would leave them.
 *
 * @param cache what earlier assessments of this building have left
 */
record Fabrics(FabricBuilder.Common common, Propagation.Method method, PropagationCache cache) {

    /** The likeliest first. */
    List<Solution> solutions() {
        return solutions(common, true);
    }

    /** With the layers of some elements stated. */
    List<Solution> solutions(PlateReader plates, Ceilings ceilings) {
        return solutions(common.with(plates, ceilings), false);
    }

    private List<Solution> solutions(FabricBuilder.Common stated, boolean withWays) {
        List<Fabric.Link> likeliest = stated.doors().further(Doors.Unrated::likeliest);
        List<Fabric.Link> leakiest = stated.doors().further(Doors.Unrated::leakiest);
        List<BuiltFabric> fabrics = stated.plates().readings().stream()
                .map(reading -> FabricBuilder.build(stated, reading))
                .toList();
        return Workers.mapLarge(IntStream.range(0, fabrics.size()).boxed().toList(), index -> {
            BuiltFabric built = fabrics.get(index);
            Propagation tightest = cache.of(built.fabric(), method, withWays && index == 0);
            return new Solution(
                    built,
                    tightest,
                    tightest.with(likeliest),
                    tightest.with(leakiest),
                    Uncertainty.ofEnclosures(stated.structure(), built));
        });
    }
}
