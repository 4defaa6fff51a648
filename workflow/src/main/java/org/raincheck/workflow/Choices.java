package org.raincheck.workflow;

import java.util.List;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Material;
import org.raincheck.construction.NamedConstruction;
import org.raincheck.criteria.Schemes;
import org.raincheck.settings.Setting;
import org.raincheck.use.RoomUses;

/** Values to offer for a setting. Criteria and rains may also be typed freely. */
public final class Choices {
    private Choices() {}

    public static List<String> uses() {
        return RoomUses.ids().stream().sorted().toList();
    }

    public static List<String> criteria() {
        return Schemes.NAMES;
    }

    public static List<String> rains() {
        return List.of("artificial-heavy", "artificial-intense", "artificial-moderate", "natural:10", "natural:40");
    }

    /** The catalogue's roofs and ceilings, with those that the settings add. */
    public static List<String> constructions(Setting settings) {
        return Catalogue.from(settings).constructions().stream()
                .map(NamedConstruction::id)
                .toList();
    }

    public static List<String> materials(Setting settings) {
        return Catalogue.from(settings).materials().stream().map(Material::id).toList();
    }
}
