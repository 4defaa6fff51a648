package org.raincheck.use;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.raincheck.settings.Setting;
import org.raincheck.text.DataRow;
import org.raincheck.text.TextFiles;
import org.raincheck.text.Vocabulary;
import org.raincheck.text.Words;

/** The uses that a room can have, and the words that suggest each. */
public final class RoomUses {
    /** Stands in for a use that is not known. */
    public static final String CLASSROOM = "classroom";

    public static final String VOID = "void";
    public static final String OUTDOOR = "outdoor";

    private static final Map<String, DataRow> USES = new LinkedHashMap<>();

    static {
        DataRow.ofResource(RoomUses.class, "uses.csv").forEach(row -> USES.put(row.text("id"), row));
    }

    private static final List<String> IDS = List.copyOf(USES.keySet());
    private static final RoomUses STANDARD =
            new RoomUses(Vocabulary.of(DataRow.ofResource(RoomUses.class, "use-words.csv")));

    private final Vocabulary words;
    private final Map<String, Optional<String>> guesses = new ConcurrentHashMap<>();

    private RoomUses(Vocabulary words) {
        this.words = words;
    }

    /** The built-in words, and those of the tables that the settings name under {@code roomWords}. */
    public static RoomUses from(Setting settings) {
        RoomUses uses = STANDARD;
        for (Setting table : settings.list("roomWords")) {
            List<DataRow> rows = DataRow.ofText(TextFiles.read(table.file()), table.text(), "meaning");
            for (DataRow row : rows) {
                if (idOf(row.text("meaning")).isEmpty()) {
                    throw row.error("\"" + row.text("meaning") + "\" is no room use. "
                            + Words.suggest(row.text("meaning"), IDS));
                }
            }
            uses = new RoomUses(uses.words.plus(rows));
        }
        return uses;
    }

    /** The most sensitive first. */
    public static List<String> ids() {
        return IDS;
    }

    /** The id that this text spells, in any letter case. */
    public static Optional<String> idOf(String text) {
        String key = Words.key(text);
        return IDS.stream().filter(id -> Words.key(id).equals(key)).findFirst();
    }

    public static String nameOf(String id) {
        return row(id).text("name");
    }

    public static boolean isOccupied(String id) {
        return row(id).text("occupied").equals("yes");
    }

    /** The most sensitive use that the text suggests. */
    public Optional<String> guess(String text) {
        return guesses.computeIfAbsent(
                text,
                unused -> words.hits(text).stream()
                        .flatMap(hit -> idOf(hit.meaning()).stream())
                        .min(Comparator.comparingInt(IDS::indexOf)));
    }

    private static DataRow row(String id) {
        DataRow row = USES.get(id);
        if (row == null) {
            throw new IllegalArgumentException("No room use " + id);
        }
        return row;
    }
}
