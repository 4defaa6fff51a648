package org.raincheck.ifc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Box;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.ifc.model.Model;
import org.raincheck.ifc.model.Product;

/** What can be wrong with a model as a whole. */
final class ModelChecks {
    private static final double APART_M = 20;

    private ModelChecks() {}

    static List<Diagnostic> of(Model model, List<Room> rooms, List<String> fileNames) {
        List<Diagnostic> found = new ArrayList<>();
        if (rooms.isEmpty()) {
            found.add(Diagnostic.gap(
                    "no-spaces",
                    null,
                    "There are no spaces (IfcSpace) in " + String.join(", ", fileNames)
                            + ", and no walls and roofs that enclose a room, so none can be assessed.",
                    "In Revit, place rooms and tick \"Export rooms, areas and spaces in 3D views\" in the IFC setup. In"
                            + " Archicad, place zones and let the IFC translator's model filter include them. If the"
                            + " spaces are in another file, name that as well."));
        }
        if (!rooms.isEmpty() && rooms.stream().noneMatch(room -> room.kind() == Room.Kind.ROOM)) {
            found.add(Diagnostic.gap(
                    "no-rooms",
                    null,
                    "Every space in " + String.join(", ", fileNames)
                            + " is read as a gross volume, an attic or open air, so no room was assessed.",
                    "Export the rooms as well, or give a space that is one the Raincheck_Input property Kind = room."));
        }
        List<Product> objects = model.products("IfcSpace");
        objects.addAll(model.products("IfcBuildingElement"));
        addDuplicates(objects, found);
        return found;
    }

    /** A gap for each file that lies so far from the rest that it bears on no room. */
    static List<Diagnostic> filesApart(Model model, List<Room> rooms, List<String> fileNames) {
        List<Diagnostic> found = new ArrayList<>();
        for (int file = 0; fileNames.size() > 1 && file < fileNames.size(); file++) {
            if (liesApart(model, file, rooms)) {
                found.add(
                        Diagnostic.gap(
                                "files-apart",
                                null,
                                "The elements of " + fileNames.get(file)
                                        + " lie far from the rooms of the other files, so"
                                        + " they neither cover nor disturb them.",
                                "If the files show one building, export them all with the same coordinates. If not, check them one by one."));
            }
        }
        return found;
    }

    /** What was not read could be a rooflight or a pump, so it keeps every room from passing. */
    static Room withUnread(Room room, List<Diagnostic> unread) {
        return unread.isEmpty() || room.kind() != Room.Kind.ROOM
                ? room
                : room.with(List.of(Diagnostic.gap(
                        "model-incomplete",
                        room.identity().globalId(),
                        "Room \"" + room.identity().label()
                                + "\" may be louder than shown, since a part of the model is lost or lies apart.",
                        "See the finding " + unread.get(0).code() + ".")));
    }

    private static void addDuplicates(List<Product> objects, List<Diagnostic> found) {
        Map<String, Product> first = new HashMap<>();
        Map<Product, Integer> repeats = new TreeMap<>();
        for (Product object : objects) {
            Product earlier = first.putIfAbsent(object.entity().text(0), object);
            if (earlier != null) {
                repeats.merge(earlier, 1, Integer::sum);
            }
        }
        for (Map.Entry<Product, Integer> repeat : repeats.entrySet()) {
            Identity identity = repeat.getKey().identity();
            found.add(Diagnostic.warning(
                    "duplicate-global-id",
                    identity.globalId(),
                    (repeat.getValue() + 1) + " objects, among them \"" + identity.label() + "\", share the GlobalId "
                            + identity.globalId() + ". All are kept.",
                    "Leave out a file that repeats another, or let the authoring tool make new GlobalIds."));
        }
    }

    /** A file with rooms of its own may well be a second building. */
    private static boolean liesApart(Model model, int file, List<Room> rooms) {
        Box allRooms = null;
        for (Room room : rooms.stream().filter(room -> !room.isFound()).toList()) {
            if (room.identity().fileIndex() == file) {
                return false;
            }
            allRooms = union(allRooms, room.bounds());
        }
        allRooms = allRooms == null ? model.extent(0) : allRooms;
        Box own = model.extent(file);
        return own != null && allRooms != null && !own.grown(APART_M).touches(allRooms);
    }

    private static @Nullable Box union(@Nullable Box first, @Nullable Box second) {
        return first == null ? second : second == null ? first : first.union(second);
    }
}
