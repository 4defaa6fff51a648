package org.raincheck.equipment;

import java.util.List;
import org.raincheck.equipment.fabric.BuiltFabric;
import org.raincheck.equipment.fabric.Fabric;
import org.raincheck.equipment.transmission.Propagation;

/**
 * One reading of the fabric, with the way that sound travels through it.
 *
 * @param enclosureSquaresDb what each room's own walls and floors add to the {@link Uncertainty}
 */
record Solution(BuiltFabric built, Propagation propagation, List<Double> enclosureSquaresDb) {
    Fabric fabric() {
        return built.fabric();
    }
}
