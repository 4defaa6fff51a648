package org.raincheck.ifc.rooms;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Numbers;
import org.raincheck.building.Identity;
import org.raincheck.building.Storey;
import org.raincheck.text.Words;

/** The wording of what is found about the places of spaces, and about floors that have none. */
final class SpaceDiagnostics {
    private static final String PLACE_SPACES =
            "Place the spaces in the authoring tool and export them. If they are in another file, name that as well.";

    private SpaceDiagnostics() {}

    static Diagnostic offStorey(Identity room, Storey storey, double floorM, boolean misplaced) {
        return new Diagnostic(
                misplaced ? Diagnostic.Severity.GAP : Diagnostic.Severity.WARNING,
                "space-off-storey",
                room.globalId(),
                "Room " + SurveyDiagnostics.quoted(room) + " belongs to storey \"" + storey.name() + "\" at "
                        + metres(storey.elevationM()) + ", but is drawn at " + metres(floorM)
                        + (misplaced ? ". What lies around it is not known." : ". It is assessed where it is drawn."),
                "Move the space to its storey, or assign it to the storey that it lies on.");
    }

    static Diagnostic overlap(Identity room, Identity other, double sharedM2, boolean crossing) {
        return new Diagnostic(
                crossing ? Diagnostic.Severity.GAP : Diagnostic.Severity.WARNING,
                "spaces-overlap",
                room.globalId(),
                "Room " + SurveyDiagnostics.quoted(room) + " shares " + SurveyDiagnostics.area(sharedM2) + " with "
                        + SurveyDiagnostics.quoted(other)
                        + (crossing ? ", so one of them is not where it is built." : ", which it lies within."),
                "Update the spaces to their walls and delete any copy. Give a space that only groups others the Raincheck_Input property Kind = gross-volume.");
    }

    static Diagnostic throughRoof(Identity room, double drawnM3, double airM3) {
        return Diagnostic.warning(
                "space-through-roof",
                room.globalId(),
                "Room " + SurveyDiagnostics.quoted(room)
                        + " is drawn up through its roof or the floor above. Its level is that in the "
                        + Numbers.fixed(airM3, 0) + " m³ below, of the " + Numbers.fixed(drawnM3, 0) + " m³ drawn.",
                "Let the roof or floor bound the space; in Revit, have it compute areas and volumes.");
    }

    static Diagnostic madeOfZones(Identity room, List<String> zones) {
        return Diagnostic.note(
                "partial-spaces",
                room.globalId(),
                "No wall divides the partial spaces of " + SurveyDiagnostics.quoted(room) + " (" + Words.joined(zones)
                        + "), so they are judged as that one room.",
                "If a part is a room of its own, give it the Raincheck_Input property Kind = room.");
    }

    static Diagnostic roomsFound(int count, List<String> storeys) {
        return Diagnostic.warning(
                "rooms-found",
                null,
                "There are no spaces on "
                        + Words.joined(
                                storeys.stream().map(name -> "\"" + name + "\"").toList()) + ", so "
                        + Words.count(count, "room") + " had to be found from walls, slabs and roofs.",
                "Check them in the plan, and give their uses under rooms in the settings. Or place spaces in the authoring tool.");
    }

    static Diagnostic bareFloor(Storey storey, double areaM2, Coordinate place, boolean couldHoldRoom) {
        return new Diagnostic(
                couldHoldRoom ? Diagnostic.Severity.GAP : Diagnostic.Severity.WARNING,
                "floor-without-room",
                null,
                "On storey \"" + storey.name() + "\", " + SurveyDiagnostics.area(areaM2)
                        + " of covered floor around x = " + metres(place.x) + ", y = " + metres(place.y)
                        + " is in no room, and is not assessed.",
                PLACE_SPACES + " A porch or a canopy needs a space with the Raincheck_Input property Kind = open-air.");
    }

    private static String metres(double lengthM) {
        return Numbers.fixed(lengthM, 1) + " m";
    }
}
