package org.raincheck.equipment.transmission;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.raincheck.equipment.fabric.Fabric;

/** Keeps one building's latest solutions, since most edits leave its fabric as it is. Safe for several threads. */
public final class PropagationCache {
    /** Enough for every reading of the fabric, and for the answers to some questions about it. */
    private static final int MOST_KEPT = 24;

    /** Soft, since a solution can take much memory, and can be worked out again. The one last used comes last. */
    private final List<SoftReference<Propagation>> latest = new CopyOnWriteArrayList<>();

    public PropagationCache() {}

    /** One that was asked for lately if its fabric and method are the same, or else a new one. */
    public Propagation of(Fabric fabric, Propagation.Method method, boolean withWays) {
        for (SoftReference<Propagation> kept : latest) {
            Propagation known = kept.get();
            if (known != null && known.isOf(fabric, method) && (known.hasWays() || !withWays)) {
                keep(kept);
                return known;
            }
        }
        Propagation fresh = new Propagation(fabric, method, withWays);
        keep(new SoftReference<>(fresh));
        return fresh;
    }

    private synchronized void keep(SoftReference<Propagation> used) {
        latest.remove(used);
        latest.add(used);
        if (latest.size() > MOST_KEPT) {
            latest.remove(0);
        }
    }
}
