package org.raincheck.report.schedule;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.raincheck.assembly.Assembly;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RainSurface;
import org.raincheck.assessment.RoomResult;

/** An assessment's assemblies, numbered alike in every format. */
public final class AssemblyUses {
    private final Map<Assembly, AssemblyUse> byValue = new LinkedHashMap<>();
    // Hashing every layer for every surface would be slow.
    private final IdentityHashMap<Assembly, AssemblyUse> byInstance = new IdentityHashMap<>();

    public AssemblyUses(Assessment assessment) {
        for (Assembly assembly : assessment.assemblies()) {
            of(assembly);
        }
        for (RoomResult room : assessment.rooms()) {
            for (RainSurface surface : room.rain().surfaces()) {
                of(surface.assembly()).add(surface);
            }
        }
    }

    public List<AssemblyUse> all() {
        return List.copyOf(byValue.values());
    }

    public AssemblyUse of(Assembly assembly) {
        AssemblyUse use = byInstance.get(assembly);
        if (use == null) {
            use = byValue.get(assembly);
            if (use == null) {
                use = new AssemblyUse("A" + (byValue.size() + 1), assembly);
                byValue.put(assembly, use);
            }
            byInstance.put(assembly, use);
        }
        return use;
    }
}
