package org.raincheck.ifc.ducts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.raincheck.building.DuctNetwork;
import org.raincheck.ifc.model.Product;
import org.raincheck.ifc.step.Entity;

/** The connections that a model's ports state. */
final class PortLinks {
    private static final int FLOW_DIRECTION = 7;

    private PortLinks() {}

    /** Between these elements, which are known by their index. */
    static List<DuctNetwork.Link> among(List<Product> elements) {
        Map<Entity, Integer> owners = new HashMap<>();
        for (int index = 0; index < elements.size(); index++) {
            for (Entity port : elements.get(index).ports()) {
                owners.put(port, index);
            }
        }
        List<DuctNetwork.Link> links = new ArrayList<>();
        for (int index = 0; index < elements.size(); index++) {
            Product element = elements.get(index);
            for (Entity port : element.ports()) {
                for (Entity other : element.portsJoinedFrom(port)) {
                    Integer partner = owners.get(other);
                    if (partner != null && partner != index) {
                        links.add(link(index, outward(port), partner, outward(other)));
                    }
                }
            }
        }
        return links;
    }

    private static DuctNetwork.Link link(int one, int oneOutward, int other, int otherOutward) {
        if (oneOutward == otherOutward) {
            return new DuctNetwork.Link(
                    one, other, oneOutward == 0 ? DuctNetwork.Flow.UNKNOWN : DuctNetwork.Flow.CONTRARY);
        }
        return oneOutward > otherOutward
                ? new DuctNetwork.Link(one, other, DuctNetwork.Flow.FORWARD)
                : new DuctNetwork.Link(other, one, DuctNetwork.Flow.FORWARD);
    }

    /** 1 where air leaves its element by this port, -1 where it enters, and else 0. */
    private static int outward(Entity port) {
        return switch (port.text(FLOW_DIRECTION)) {
            case "SOURCE" -> 1;
            case "SINK" -> -1;
            default -> 0;
        };
    }
}
