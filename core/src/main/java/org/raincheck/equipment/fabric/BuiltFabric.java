package org.raincheck.equipment.fabric;

import java.util.List;
import java.util.Map;
import org.raincheck.building.Structure;
import org.raincheck.spectrum.Spectrum;

/**
 * A fabric, with what each of the structure's plates became in it.
 *
 * @param twinned the plate of each twin leaf
 * @param transmission of airborne sound, for each plate that has it stated; the others follow from their build-ups
 * @param unproven for a plate whose stated reduction exceeds that of its layers: what its radiation was lowered by
 */
public record BuiltFabric(
        Fabric fabric,
        List<PlateReader.Reading> plates,
        List<Integer> twinned,
        Map<Integer, Spectrum> transmission,
        Map<Integer, Spectrum> unproven) {
    /** The panel that a source on one side of a plate drives. */
    public int panelOn(Structure.Nearby support) {
        Fabric.Tie tie = fabric.ties().get(support.plate());
        DoubleLeaf twin = plates.get(support.plate()).buildUp().twin();
        return tie != null && twin != null && twin.twinInFront() == support.front() ? tie.twin() : support.plate();
    }

    /** The plate that a panel is a leaf of. */
    public int plateOf(int panel) {
        return panel < plates.size() ? panel : twinned.get(panel - plates.size());
    }

    /** The part of the airborne sound that passes a plate. */
    public Spectrum transmissionOf(int plate) {
        LinedLeaf buildUp = plates.get(plate).buildUp();
        Panel panel = LinedLeaf.specimen(buildUp.leaf(), buildUp.framed());
        Spectrum stated = transmission.get(plate);
        return stated != null ? stated : buildUp.forcedTransmission(panel).plus(buildUp.resonantTransmission(panel));
    }
}
