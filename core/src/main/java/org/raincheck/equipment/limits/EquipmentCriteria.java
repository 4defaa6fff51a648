package org.raincheck.equipment.limits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.RoomAcoustics;
import org.raincheck.base.Numbers;
import org.raincheck.base.Origin;
import org.raincheck.criteria.Bb93;
import org.raincheck.criteria.Schemes;
import org.raincheck.settings.Setting;
import org.raincheck.text.DataRow;
import org.raincheck.text.Words;
import org.raincheck.use.RoomUses;

/** A scheme of limits, as the {@code equipmentCriteria} setting names or defines it. */
public final class EquipmentCriteria {
    public static final List<String> NAMES =
            List.of("bb93-new", "bb93-refurbishment", "din-4109", "france-schools", "ansi-s12.60", "none");

    private static final EquipmentLimit NO_LIMIT = new EquipmentLimit(0, 0, "none");

    private final String title;
    private final Descriptor descriptor;
    private final String symbol;
    private final Table table;
    private final Map<String, EquipmentLimit> exceptions = new HashMap<>();

    /** Empty for a use that the scheme does not list. */
    private interface Table {
        Optional<EquipmentLimit> find(String use, @Nullable Double volumeM3);
    }

    private EquipmentCriteria(String title, Descriptor descriptor, String symbol, Table table) {
        this.title = title;
        this.descriptor = descriptor;
        this.symbol = symbol;
        this.table = table;
    }

    /** Without the setting, the ambient limits of the BB93 edition that goes with the rain criteria. */
    public static EquipmentCriteria from(Setting settings) {
        Optional<Setting> chosen = settings.get("equipmentCriteria");
        if (chosen.isPresent() && chosen.get().value() != null) {
            return named(chosen.get());
        }
        Setting group = chosen.orElse(Setting.EMPTY).allowOnly(List.of("base", "uses"));
        EquipmentCriteria criteria = group.get("base")
                .map(EquipmentCriteria::named)
                .orElseGet(() -> bb93(Schemes.from(settings).reverberation()));
        for (Setting use : group.get("uses")
                .map(uses -> uses.allowOnly(RoomUses.ids()).entries())
                .orElse(List.of())) {
            if (!use.isBlank()) {
                criteria.exceptions.put(
                        RoomUses.idOf(use.key()).orElseThrow(),
                        use.text().equalsIgnoreCase("none") ? NO_LIMIT : own(use).noting("your own"));
            }
        }
        return criteria;
    }

    public String title() {
        return title;
    }

    public Descriptor descriptor() {
        return descriptor;
    }

    /** Such as {@code LAFmax,n}. */
    public String symbol() {
        return symbol;
    }

    /** An occupied room of a use that the scheme does not list takes the classroom's limit. */
    public Optional<EquipmentLimit> limit(RoomAcoustics room) {
        String use = room.use().value();
        Double volumeM3 = room.room().volumeM3();
        Optional<EquipmentLimit> limit = find(use, volumeM3)
                .or(() -> RoomUses.isOccupied(use)
                        ? find(RoomUses.CLASSROOM, volumeM3)
                                .map(found ->
                                        found.equals(NO_LIMIT) ? found : found.noting("assumed as for a classroom"))
                        : Optional.empty())
                .filter(found -> !found.equals(NO_LIMIT));
        return room.use().origin() == Origin.ASSUMED ? limit.map(found -> found.noting("use assumed")) : limit;
    }

    private Optional<EquipmentLimit> find(String use, @Nullable Double volumeM3) {
        return Optional.ofNullable(exceptions.get(use))
                .or(() -> RoomUses.isOccupied(use) ? table.find(use, volumeM3) : Optional.empty());
    }

    private static EquipmentCriteria named(Setting name) {
        if (Numbers.parse(name.text()).isPresent()) {
            EquipmentLimit limit = own(name);
            return new EquipmentCriteria(
                    "Your own limit", Descriptor.EQUIVALENT, "LAeq", (use, m3) -> Optional.of(limit));
        }
        String id = Words.key(name.text()).equals("bb93") ? NAMES.get(0) : name.choice(NAMES, Function.identity());
        return switch (id) {
            case "bb93-new" -> bb93(Bb93.NEW);
            case "bb93-refurbishment" -> bb93(Bb93.REFURBISHMENT);
            case "din-4109" ->
                new EquipmentCriteria("DIN 4109-1", Descriptor.NORMALIZED_MAXIMUM, "LAFmax,n", listed(id));
            case "france-schools" ->
                new EquipmentCriteria(
                        "French school order of 25 April 2003", Descriptor.STANDARDIZED, "LnAT", listed(id));
            case "ansi-s12.60" -> new EquipmentCriteria("ANSI S12.60", Descriptor.EQUIVALENT, "LAeq,1h", listed(id));
            default ->
                new EquipmentCriteria("No limits", Descriptor.EQUIVALENT, "LAeq", (use, m3) -> Optional.of(NO_LIMIT));
        };
    }

    private static EquipmentLimit own(Setting level) {
        return new EquipmentLimit(level.number(0, 120), level.number(0, 120), "");
    }

    private static EquipmentCriteria bb93(Bb93 bulletin) {
        return new EquipmentCriteria(
                bulletin.title(),
                Descriptor.EQUIVALENT,
                "LAeq,30min",
                (use, volumeM3) -> bulletin.row(use, volumeM3)
                        .map(row -> new EquipmentLimit(
                                row.ambientDbA(),
                                row.ambientDbA(),
                                row.confirmed() ? ", at second hand" : ", unchecked")));
    }

    private static Table listed(String id) {
        List<DataRow> rows = new ArrayList<>(DataRow.ofResource(EquipmentCriteria.class, "limits.csv"));
        rows.removeIf(row -> !row.text("scheme").equals(id));
        return (use, volumeM3) -> rows.stream()
                .filter(row -> row.text("uses").equals("*") || ("|" + row.text("uses") + "|").contains("|" + use + "|"))
                .filter(row -> volumeM3 == null
                        || volumeM3 <= row.optionalNumber("upToM3").orElse(volumeM3))
                .findFirst()
                .map(row -> row.text("continuousDbA").equals("none")
                        ? NO_LIMIT
                        : new EquipmentLimit(
                                row.number("continuousDbA"),
                                row.number("intermittentDbA"),
                                row.text("status").isEmpty() ? "" : ", " + row.text("status")));
    }
}
