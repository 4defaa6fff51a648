package org.raincheck.workflow;

import java.util.List;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Material;
import org.raincheck.construction.NamedConstruction;
import org.raincheck.criteria.Scheme;
import org.raincheck.criteria.Schemes;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.Setting;
import org.raincheck.use.RoomUses;

/** Values to offer for a setting. Criteria and rains may also be typed freely. */
public final class Choices {
    private Choices() {}

    public static List<String> uses(RoomUses uses) {
        return uses.ids().stream().sorted().toList();
    }

    /** The shipped schemes, the default first. */
    public static List<String> schemeIds(NoiseKind kind) {
        return Schemes.from(Setting.EMPTY).offered(kind).stream()
                .map(Scheme::id)
                .toList();
    }

    /** For a form's hint, such as {@code a if empty. Or b, c, a curve…}. */
    public static String schemeHint(NoiseKind kind) {
        List<String> ids = schemeIds(kind);
        return ids.get(0) + " if empty. Or " + String.join(", ", ids.subList(1, ids.size()))
                + ", a curve such as nc-45 or nr-35, or a level in dB(A).";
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
