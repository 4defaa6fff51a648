package org.raincheck.criteria;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;
import org.raincheck.settings.Setting;
import org.raincheck.text.DataRow;
import org.raincheck.text.Words;
import org.raincheck.use.RoomUses;
import org.raincheck.weather.Rainfall;

/** The rain criteria that the {@code criteria} setting can name or define. */
public final class Schemes {
    /** Names to offer; any other NC or NR rating, or a level in dB(A), is accepted too. */
    public static final List<String> NAMES =
            List.of(RainCriteria.DEFAULT_ID, "bb93-refurbishment", "bqsh", "nc-45", "nr-35");

    private static final double BB93_ALLOWANCE_DB = 25;
    private static final double BQSH_ALLOWANCE_DB = 5;

    private Schemes() {}

    public static RainCriteria from(Setting settings) {
        return settings.get("criteria")
                .map(criteria -> criteria.value() == null ? own(criteria) : criteria.parsed(Schemes::named))
                .orElseGet(() -> bb93(Bb93.NEW));
    }

    static RainCriteria named(String name) {
        return switch (Words.key(name)) {
            case "bb93", "bb93new", "bb93newbuild" -> bb93(Bb93.NEW);
            case "bb93refurbishment", "bb93refurb" -> bb93(Bb93.REFURBISHMENT);
            case "bqsh", "victoriabqsh" -> bqsh();
            default ->
                Limits.read(name)
                        .map(Schemes::uniform)
                        .orElseThrow(() -> new InputException(
                                "There are no criteria called \"" + name + "\". " + Words.suggest(name, NAMES)));
        };
    }

    private static RainCriteria bb93(Bb93 bulletin) {
        return new RainCriteria(
                bulletin.id(), bulletin.title(), "artificial-heavy", bulletin, use -> bb93Limit(bulletin, use));
    }

    private static Optional<Limit> bb93Limit(Bb93 bulletin, String use) {
        if (!RoomUses.isOccupied(use)) {
            return Optional.empty();
        }
        return bulletin.row(use, null)
                .map(row -> aboveAmbient(bulletin.title(), row.ambientDbA(), BB93_ALLOWANCE_DB, !row.confirmed()))
                .or(() -> RainCriteria.classroomLimit(listed -> bb93Limit(bulletin, listed), use));
    }

    private static RainCriteria bqsh() {
        Map<String, DataRow> rows = new HashMap<>();
        DataRow.ofResource(Schemes.class, "bqsh.csv").forEach(row -> rows.put(row.text("use"), row));
        return new RainCriteria("bqsh", "Victoria BQSH", "natural:10", Bb93.NEW, use -> bqshLimit(rows, use));
    }

    private static Optional<Limit> bqshLimit(Map<String, DataRow> rows, String use) {
        DataRow row = rows.get(use);
        if (row == null) {
            return RoomUses.isOccupied(use)
                    ? RainCriteria.classroomLimit(listed -> bqshLimit(rows, listed), use)
                    : Optional.empty();
        }
        return row.text("ambientDbA").equals("none")
                ? Optional.empty()
                : Optional.of(aboveAmbient("Victoria BQSH", row.number("ambientDbA"), BQSH_ALLOWANCE_DB, true));
    }

    private static Limit aboveAmbient(String title, double ambientDbA, double allowanceDb, boolean unchecked) {
        String sum = Numbers.brief(ambientDbA, 1) + " + " + Numbers.brief(allowanceDb, 1) + " dB(A)";
        return Limit.ofDbA(
                ambientDbA + allowanceDb, title + ": ambient " + sum + (unchecked ? ", unchecked" : ""), unchecked);
    }

    private static RainCriteria uniform(Limit limit) {
        String title = limit.source().replaceFirst(", as the .*", "");
        String id = title.startsWith("N") ? title.replace("NC ", "nc-").replace("NR ", "nr-") : "own";
        return new RainCriteria(
                id, title, null, Bb93.NEW, use -> Optional.of(limit).filter(unused -> RoomUses.isOccupied(use)));
    }

    /** A base scheme or one limit for every room, with exceptions by use. */
    private static RainCriteria own(Setting group) {
        group.allowOnly(List.of("name", "base", "rain", "uses"));
        RainCriteria base =
                group.get("base").map(name -> name.parsed(Schemes::named)).orElseGet(() -> bb93(Bb93.NEW));
        Map<String, Optional<Limit>> exceptions = new HashMap<>();
        for (Setting entry : group.get("uses")
                .map(uses -> uses.allowOnly(RoomUses.ids()).entries())
                .orElse(List.of())) {
            if (!entry.isBlank()) {
                exceptions.put(RoomUses.idOf(entry.key()).orElseThrow(), entry.parsed(Limits::parse));
            }
        }
        return new RainCriteria(
                "own",
                group.get("name").map(Setting::text).orElse("Your own criteria, based on " + base.title()),
                group.get("rain")
                        .map(rain -> rain.parsed(Rainfall::parse).name())
                        .orElse(base.rain()),
                base.reverberation(),
                use -> exceptions.getOrDefault(use, base.limit(use)));
    }
}
