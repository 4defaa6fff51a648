package org.raincheck.ifc.rooms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.building.RoomSide;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.ifc.overlay.BodyIndex;

/** Works out what encloses a room when it is first asked, and remembers it. */
final class SideCache implements Function<Room, List<RoomSide>> {
    private final List<Space> spaces;
    private final BodyIndex<SightTarget> spaceIndex;
    private final ElementIndex elements;
    private final Compass compass;
    private final Map<Space, List<RoomSide>> known = new ConcurrentHashMap<>();
    private final Map<Identity, Space> byIdentity = new HashMap<>();
    private @Nullable Surroundings surroundings;

    SideCache(List<Space> spaces, BodyIndex<SightTarget> spaceIndex, ElementIndex elements, Compass compass) {
        this.spaces = spaces;
        this.spaceIndex = spaceIndex;
        this.elements = elements;
        this.compass = compass;
    }

    @Override
    public List<RoomSide> apply(Room room) {
        Surroundings around = surroundings();
        Space space = byIdentity.get(room.identity());
        Body<SightTarget> body = space == null ? null : space.body();
        return body == null
                ? List.of()
                : known.computeIfAbsent(space, unused -> new SideSurvey(body, around, compass).run());
    }

    private synchronized Surroundings surroundings() {
        if (surroundings == null) {
            for (Space space : spaces) {
                byIdentity.put(space.identity(), space);
            }
            surroundings = new Surroundings(elements, elements.wallsInFull(), spaceIndex);
        }
        return surroundings;
    }
}
