package org.raincheck.check;

import java.util.List;
import org.raincheck.assembly.AssemblyReader;
import org.raincheck.assessment.RainResult;
import org.raincheck.assessment.Rating;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.Building;
import org.raincheck.building.Room;
import org.raincheck.construction.Catalogue;
import org.raincheck.criteria.RainCriteria;
import org.raincheck.rain.RainCalculator;
import org.raincheck.settings.Setting;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.use.RoomUses;

/** The rain side of a check, under one state of the settings. */
final class RainCheck {
    private final Setting settings;
    private final RainCriteria criteria;
    private final RainCalculator calculator;
    private final RoomUses uses;
    private final RoomRules rules;
    private final WettedAreas wetted;
    private final AssemblyReader assemblies;
    private final RoomRain rain;

    RainCheck(Building building, Setting settings, RainCriteria criteria, RainCalculator calculator) {
        this.settings = settings;
        this.criteria = criteria;
        this.calculator = calculator;
        this.uses = RoomUses.from(settings);
        this.rules = new RoomRules(settings, building.rooms());
        this.wetted = new WettedAreas(building, calculator.wetsWalls());
        this.assemblies = AssemblyReader.from(settings, Catalogue.from(settings));
        this.rain = new RoomRain(wetted, assemblies, calculator);
    }

    AssemblyReader assemblies() {
        return assemblies;
    }

    List<Diagnostic> unusedRoomRules() {
        return rules.diagnostics();
    }

    RoomBrief brief(Room room) {
        return rain.withGuesses(RoomReader.read(room, rules.valuesFor(room), criteria, uses));
    }

    RainResult assess(RoomBrief brief) {
        return rain.assess(brief, 1);
    }

    /** The room as it would be judged with the measure's edits in the settings. */
    Rating recompute(Room room, RainRemedyOption measure) {
        Setting edited = settings;
        Setting roomValues = rules.valuesFor(room);
        for (SettingsEdit edit : measure.edits()) {
            if (edit.section().equals(RoomRules.SECTION)) {
                // Gathering every room's rules again, for each trial of each room, would take quadratic time.
                roomValues = new SettingsEdit("", "", edit.values()).applyTo(roomValues);
            } else {
                edited = edit.applyTo(edited);
            }
        }
        RoomRain changed = new RoomRain(wetted, assemblies.withAssemblyRules(edited), calculator);
        RoomBrief brief = changed.withGuesses(RoomReader.read(room, roomValues, criteria, uses));
        return changed.assess(brief, measure.glazedShare()).rating();
    }
}
