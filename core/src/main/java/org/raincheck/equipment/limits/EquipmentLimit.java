package org.raincheck.equipment.limits;

/**
 * The most equipment noise that a room may have, in its scheme's descriptor.
 *
 * @param remark its status, and why it applies; empty or starting with a comma
 */
public record EquipmentLimit(double continuousDbA, double intermittentDbA, String remark) {
    public double dbA(boolean continuous) {
        return continuous ? continuousDbA : intermittentDbA;
    }

    EquipmentLimit noting(String more) {
        return new EquipmentLimit(continuousDbA, intermittentDbA, remark + ", " + more);
    }
}
