package org.raincheck.equipment.transmission;

import java.lang.ref.SoftReference;
import org.raincheck.equipment.fabric.Fabric;

/** Keeps one building's latest solution, since most edits leave its fabric as it is. Safe for several threads. */
public final class PropagationCache {
    /** Soft, since a solution can take much memory, and can be worked out again. */
    private SoftReference<Propagation> latest = new SoftReference<>(null);

    public PropagationCache() {}

    /** The one last asked for if its fabric and method are the same, or else a new one. */
    public synchronized Propagation of(Fabric fabric, Propagation.Method method) {
        Propagation known = latest.get();
        if (known == null || !known.isOf(fabric, method)) {
            known = new Propagation(fabric, method);
            latest = new SoftReference<>(known);
        }
        return known;
    }
}
