package org.raincheck.ifc.rooms;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.raincheck.settings.Setting;
import org.raincheck.text.DataRow;
import org.raincheck.text.Vocabulary;
import org.raincheck.use.RoomUses;

/** What the words in a name suggest. Names repeat a great deal, so each is looked up once for a building. */
final class NameMeanings {
    static final Vocabulary SPACE_WORDS = Vocabulary.of(DataRow.ofResource(NameMeanings.class, "space-words.csv"));
    static final Vocabulary ELEMENT_WORDS = Vocabulary.of(DataRow.ofResource(NameMeanings.class, "element-words.csv"));

    private final Vocabulary vocabulary;
    private final Map<String, Set<String>> known = new ConcurrentHashMap<>();

    NameMeanings(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Makes sure that these lists, and those of the room uses, have been read. */
    static void load() {
        RoomUses.from(Setting.EMPTY);
    }

    Set<String> meanings(String text) {
        String name = withoutNumbers(text);
        Set<String> meanings = known.get(name);
        if (meanings == null) {
            meanings = new HashSet<>();
            for (Vocabulary.Hit hit : vocabulary.hits(name)) {
                meanings.add(hit.meaning());
            }
            known.put(name, meanings);
        }
        return meanings;
    }

    /** Serial numbers are all that tells most names apart. */
    private static String withoutNumbers(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] >= '0' && letters[i] <= '9' ? ' ' : letters[i];
        }
        return new String(letters);
    }
}
