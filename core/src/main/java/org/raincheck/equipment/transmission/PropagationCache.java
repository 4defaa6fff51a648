package org.raincheck.equipment.transmission;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.raincheck.equipment.fabric.Fabric;
import org.raincheck.equipment.fabric.FabricReading;

/** Keeps one building's latest solutions, since most edits leave its fabric as it is. Safe for several threads. */
public final class PropagationCache {
    /** Soft, since a solution can take much memory, and can be worked out again. One for each reading of the fabric. */
    private final Map<FabricReading, SoftReference<Propagation>> latest = new ConcurrentHashMap<>();

    public PropagationCache() {}

    /** The one last asked for in this reading if its fabric and method are the same, or else a new one. */
    public Propagation of(FabricReading reading, Fabric fabric, Propagation.Method method) {
        SoftReference<Propagation> kept = latest.get(reading);
        Propagation known = kept == null ? null : kept.get();
        if (known == null || !known.isOf(fabric, method)) {
            known = new Propagation(fabric, method);
            latest.put(reading, new SoftReference<>(known));
        }
        return known;
    }
}
