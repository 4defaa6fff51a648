package org.raincheck.brief;

import java.util.List;
import java.util.stream.Stream;
import org.raincheck.assembly.AssemblyReader;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Building;
import org.raincheck.building.Identity;
import org.raincheck.building.Room;
import org.raincheck.construction.Catalogue;
import org.raincheck.criteria.Scheme;
import org.raincheck.criteria.Schemes;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.text.Words;

/** A building under one state of the settings: what every kind of noise is assessed from. */
public final class BuildingBrief {
    public static final String ACCEPT_GUESSES = "acceptGuesses";

    private final Building building;
    private final Setting settings;
    private final Schemes schemes;
    private final Scheme roomScheme;
    private final RoomRules rules;
    private final Catalogue catalogue;
    private final AssemblyReader assemblies;
    private final List<RoomBrief> rooms;

    public BuildingBrief(Building building, Setting settings) {
        this.building = building;
        this.settings = settings;
        this.schemes = Schemes.from(settings);
        this.roomScheme = schemes.forRooms();
        this.rules = new RoomRules(settings, building.rooms(), schemes.uses());
        this.catalogue = Catalogue.from(settings);
        this.assemblies = AssemblyReader.from(settings, catalogue, building.rooms());
        this.rooms =
                building.rooms().stream().map(room -> edited(room, List.of())).toList();
    }

    public Building building() {
        return building;
    }

    public Setting settings() {
        return settings;
    }

    /** Whether the likeliest reading of each open input is judged, rather than the whole range. */
    public boolean acceptsGuesses() {
        return settings.get(ACCEPT_GUESSES).map(Setting::flag).orElse(false);
    }

    public Schemes schemes() {
        return schemes;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public AssemblyReader assemblies() {
        return assemblies;
    }

    /** In the building's order. */
    public List<RoomBrief> rooms() {
        return rooms;
    }

    /** The room as it would be read after these edits, of which those for rooms are taken to pick it. */
    public RoomBrief edited(Room room, List<SettingsEdit> edits) {
        // Gathering every room's rules again, for each trial of each room, would take quadratic time.
        Setting values = rules.valuesFor(room);
        for (SettingsEdit edit : edits) {
            if (edit.section().equals(RoomRules.SECTION)) {
                values = new SettingsEdit("", "", edit.values()).applyTo(values);
            }
        }
        return RoomReader.read(room, values, roomScheme, schemes.uses());
    }

    /** The assemblies as they would be read after these edits. */
    public AssemblyReader assemblies(List<SettingsEdit> edits) {
        Setting edited = settings;
        for (SettingsEdit edit : edits) {
            edited = edit.section().equals(RoomRules.SECTION) ? edited : edit.applyTo(edited);
        }
        return edited.equals(settings) ? assemblies : assemblies.withAssemblyRules(edited);
    }

    /** Rules that picked nothing, and guesses about walls and floors. Ask once every noise has been assessed. */
    public List<Diagnostic> diagnostics() {
        return Stream.of(rules.diagnostics(), assemblies.unusedRules(), assemblies.indoorDiagnostics())
                .flatMap(List::stream)
                .toList();
    }

    public Assessment.Assumption assumption() {
        return new Assessment.Assumption(
                "Rooms",
                "The sound field is diffuse. Unless it is given, the reverberation time is the longest that "
                        + roomScheme.reverberationTitle() + " allows for the use; a livelier room is louder.");
    }

    /** For a room whose verdict rests on its use. */
    public List<Diagnostic> useDiagnostics(RoomBrief brief) {
        Identity room = brief.room().identity();
        if (!brief.isUseAssumed()) {
            return List.of();
        }
        return List.of(Diagnostic.warning(
                "use-assumed",
                room.globalId(),
                "The use of room \"" + room.label() + "\" is unknown, so it is judged as "
                        + Words.withArticle(roomScheme.defaultUse()) + ".",
                "Give its use under rooms in the settings; raincheck init lists them."));
    }
}
