package org.raincheck.use;

import java.util.ArrayList;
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

/** The uses that a room can have, shipped or from the settings, and the words that suggest each. */
public final class RoomUses {
    public static final List<String> SETTINGS_KEYS = List.of("uses", "roomWords");
    public static final String CLASSROOM = "classroom";
    public static final String TOILET = "toilet";
    public static final String VOID = "void";
    public static final String OUTDOOR = "outdoor";

    private static final RoomUses STANDARD = new RoomUses(
            DataRow.ofResource(RoomUses.class, "uses.csv").stream()
                    .map(row -> new Use(
                            row.text("id"),
                            row.text("name"),
                            row.text("occupied").equals("yes"),
                            row.text("ancillary").equals("yes"),
                            row.text("like")))
                    .toList(),
            Vocabulary.of(DataRow.ofResource(RoomUses.class, "use-words.csv")));

    private static final Vocabulary DOUBTFUL = Vocabulary.of(DataRow.ofResource(RoomUses.class, "doubtful-words.csv"));
    /** Shorter words are room numbers and storeys. */
    private static final int SHORTEST_WORD = 3;

    private final Map<String, Use> byId = new LinkedHashMap<>();
    private final List<String> ids;
    private final Vocabulary words;
    private final Map<String, Optional<String>> guesses = new ConcurrentHashMap<>();

    /** The use that it is like is empty if there is none. */
    private record Use(String id, String name, boolean occupied, boolean ancillary, String like) {}

    private RoomUses(List<Use> uses, Vocabulary words) {
        uses.forEach(use -> byId.put(use.id(), use));
        this.ids = List.copyOf(byId.keySet());
        this.words = words;
    }

    public static RoomUses standard() {
        return STANDARD;
    }

    /** With the settings' own {@code uses}, and the tables of words that they name under {@code roomWords}. */
    public static RoomUses from(Setting settings) {
        RoomUses uses = STANDARD;
        for (Setting entry : settings.list("uses")) {
            uses = uses.withUse(entry.allowOnly(List.of("id", "name", "like", "occupied", "words")));
        }
        for (Setting table : settings.list("roomWords")) {
            uses = uses.withWords(DataRow.ofText(TextFiles.read(table.file()), table.text(), "meaning"));
        }
        return uses;
    }

    /** The most sensitive first. */
    public List<String> ids() {
        return ids;
    }

    /** The id that this text spells, in any letter case. */
    public Optional<String> idOf(String text) {
        String key = Words.key(text);
        return ids.stream().filter(id -> Words.key(id).equals(key)).findFirst();
    }

    /** The use that a setting names. */
    public String id(Setting value) {
        return value.choice(ids, id -> id);
    }

    public String nameOf(String id) {
        return use(id).name();
    }

    public boolean isOccupied(String id) {
        return use(id).occupied();
    }

    /** Whether every kind of building has such rooms, as it has corridors. */
    public boolean isAncillary(String id) {
        return use(id).ancillary();
    }

    /** The use whose limits and reverberation time it takes under a scheme that does not list it. */
    public Optional<String> like(String id) {
        return Optional.of(use(id).like()).filter(other -> !other.isEmpty());
    }

    /** The most sensitive use that the text suggests. */
    public Optional<String> guess(String text) {
        return guesses.computeIfAbsent(
                text,
                unused -> words.hits(text).stream()
                        .flatMap(hit -> idOf(hit.meaning()).stream())
                        .min(Comparator.comparingInt(ids::indexOf)));
    }

    /** Whether a name holds a word such as "Technik" or "Attic" that no longer phrase settles. */
    public boolean isAmbiguous(String name) {
        List<Vocabulary.Hit> known = words.hits(name);
        return DOUBTFUL.hits(name).stream()
                .anyMatch(hit ->
                        hit.meaning().equals("ambiguous") && known.stream().noneMatch(hit::liesWithin));
    }

    /** Whether a name holds a word that is not known, as "Campus Store" does. */
    public boolean hasUnknownWord(String name) {
        List<Vocabulary.Hit> known = new ArrayList<>(words.hits(name));
        known.addAll(DOUBTFUL.hits(name));
        String folded = Vocabulary.fold(name);
        // Chinese and Japanese set no spaces, so each ideograph has to be accounted for.
        for (int at = 0; at < folded.length(); at++) {
            if (Character.isIdeographic(folded.charAt(at))
                    && known.stream().noneMatch(new Vocabulary.Hit("", at, at + 1)::overlaps)) {
                return true;
            }
        }
        for (int start = 1, end; start < folded.length(); start = end + 1) {
            end = folded.indexOf(' ', start);
            Vocabulary.Hit word = new Vocabulary.Hit("", start, end);
            if (end - start >= SHORTEST_WORD
                    && Character.isLetter(folded.charAt(start))
                    && known.stream().noneMatch(word::overlaps)) {
                return true;
            }
        }
        return false;
    }

    private RoomUses withUse(Setting entry) {
        Setting id = entry.require("id");
        if (Words.key(id.text()).isEmpty() || idOf(id.text()).isPresent()) {
            throw id.error(
                    "\"" + id.text() + "\" must be a new name. To change the limits of a use, list it under schemes.");
        }
        String like = entry.get("like").map(this::id).orElse("");
        boolean occupied = entry.get("occupied").map(Setting::flag).orElse(like.isEmpty() || isOccupied(like));
        List<Use> uses = new ArrayList<>(byId.values());
        // An unoccupied use comes last, so that it never exempts a room whose name suggests an occupied one too.
        int rank = !occupied ? uses.size() : like.isEmpty() || !isOccupied(like) ? 0 : ids.indexOf(like);
        uses.add(rank, new Use(id.text(), entry.get("name").orElse(id).text(), occupied, false, like));
        List<String> own = entry.list("words").stream().map(Setting::text).toList();
        return new RoomUses(uses, words.plus(id.text(), String.join("|", own)));
    }

    private RoomUses withWords(List<DataRow> rows) {
        for (DataRow row : rows) {
            if (idOf(row.text("meaning")).isEmpty()) {
                throw row.error(
                        "\"" + row.text("meaning") + "\" is no room use. " + Words.suggest(row.text("meaning"), ids));
            }
        }
        return new RoomUses(List.copyOf(byId.values()), words.plus(rows));
    }

    private Use use(String id) {
        Use use = byId.get(id);
        if (use == null) {
            throw new IllegalArgumentException("No room use " + id);
        }
        return use;
    }
}
