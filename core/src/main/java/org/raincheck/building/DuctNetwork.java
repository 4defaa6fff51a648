package org.raincheck.building;

import java.util.List;

/** A building's fans, ducts and terminals, and how they are joined. Parts are known by their index. */
public record DuctNetwork(List<DuctPart> parts, List<Link> links) {
    public static final DuctNetwork NONE = new DuctNetwork(List.of(), List.of());

    /** Two parts that air can pass between. */
    public record Link(int from, int to, Flow flow) {}

    /** What the ports of a link say about the way that the air goes. */
    public enum Flow {
        UNKNOWN,
        /** From the first part to the second. */
        FORWARD,
        /** Both ports are outlets, or both are inlets. */
        CONTRARY
    }
}
