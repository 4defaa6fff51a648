package org.raincheck.ifc.rooms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Once;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.building.RoomSide;
import org.raincheck.building.Sides;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.ifc.overlay.BodyIndex;

/** Works out what encloses a room when it is first asked, and remembers it. */
final class SideCache implements Sides {
    private final List<Space> spaces;
    private final BodyIndex<SightTarget> spaceIndex;
    private final ElementIndex elements;
    private final Compass compass;
    private final Map<Space, SideSurvey> surveys = new ConcurrentHashMap<>();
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
        return survey(room).map(SideSurvey::all).orElse(List.of());
    }

    @Override
    public List<RoomSide> withDoorsOrCeiling(Room room) {
        return survey(room).map(SideSurvey::withDoorsOrCeiling).orElse(List.of());
    }

    /** None for a room without a shape. */
    private Optional<SideSurvey> survey(Room room) {
        Surroundings around = surroundings();
        Space space = byIdentity.get(room.identity());
        Body<SightTarget> body = space == null ? null : space.body();
        return body == null
                ? Optional.empty()
                : Optional.of(surveys.computeIfAbsent(space, unused -> new SideSurvey(body, around, compass)));
    }

    private synchronized Surroundings surroundings() {
        if (surroundings == null) {
            for (Space space : spaces) {
                byIdentity.put(space.identity(), space);
            }
            surroundings = new Surroundings(
                    elements, elements.hasUprightInfills(), new Once<>(elements::wallsInFull), spaceIndex);
        }
        return surroundings;
    }
}
