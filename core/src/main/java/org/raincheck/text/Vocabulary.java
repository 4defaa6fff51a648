package org.raincheck.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds meanings in free text, in several languages at once.
 *
 * <p>Its table has the columns {@code meaning} and {@code words}, the words set apart by {@code |}. A word or phrase
 * matches whole words, unless a {@code *} at its start or end lets it be part of a compound. Letter case, accents,
 * punctuation and the spelling of umlauts do not matter.
 */
public final class Vocabulary {
    private static final String ACCENTED = "àáâãäåçèéêëìíîïñòóôõöøùúûüýąćčďęěğıłńňřśşšťůźżžё";
    private static final String PLAIN = "aaaaaaceeeeiiiinoooooouuuuyaccdeegilnnrssstuzzzе";

    private final List<Term> terms;

    /** The {@link #lettersOf letters} of each term. */
    private final long[] lettersOfTerms;

    /** A meaning, and where its word stands in the folded text. */
    public record Hit(String meaning, int start, int end) {
        int length() {
            return end - start;
        }

        public boolean overlaps(Hit other) {
            return start < other.end && other.start < end;
        }

        public boolean liesWithin(Hit other) {
            return other.start <= start && end <= other.end && other.length() > length();
        }
    }

    /** The needle has a space at each end that must be a word's edge. */
    private record Term(String meaning, String needle) {}

    private Vocabulary(List<Term> terms) {
        this.terms = terms;
        this.lettersOfTerms = new long[terms.size()];
        Arrays.setAll(lettersOfTerms, index -> lettersOf(terms.get(index).needle));
    }

    public static Vocabulary of(List<DataRow> rows) {
        return new Vocabulary(List.of()).plus(rows);
    }

    /** With these words as well. Of two equally long words, the one added later wins. */
    public Vocabulary plus(List<DataRow> rows) {
        List<Term> extended = new ArrayList<>();
        for (DataRow row : rows) {
            String meaning = row.text("meaning");
            if (row.text("words").isEmpty() || row.overflows()) {
                throw row.error("give the words for \"" + meaning + "\" in one column named words, set apart by |.");
            }
            addTerms(meaning, row.text("words"), extended);
        }
        extended.addAll(terms);
        return new Vocabulary(extended);
    }

    /** With words for one more meaning, set apart by {@code |}. */
    public Vocabulary plus(String meaning, String words) {
        List<Term> extended = new ArrayList<>();
        addTerms(meaning, words, extended);
        extended.addAll(terms);
        return new Vocabulary(extended);
    }

    private static void addTerms(String meaning, String words, List<Term> found) {
        for (String written : words.split("\\|", -1)) {
            String word = written.strip();
            String folded = fold(word);
            if (!folded.isBlank()) {
                int end = folded.length() - (word.endsWith("*") ? 1 : 0);
                found.add(new Term(meaning, folded.substring(word.startsWith("*") ? 1 : 0, end)));
            }
        }
    }

    /** The meaning of the longest word found. */
    public Optional<String> best(String text) {
        Hit best = null;
        for (Hit hit : hits(text)) {
            best = best == null || hit.length() > best.length() ? hit : best;
        }
        return best == null ? Optional.empty() : Optional.of(best.meaning);
    }

    /** Every word found, in reading order, but none that is only part of a longer one. */
    public List<Hit> hits(String text) {
        String folded = terms.isEmpty() ? "" : fold(text);
        long absent = ~lettersOf(folded);
        List<Hit> found = new ArrayList<>();
        for (int index = 0; index < lettersOfTerms.length; index++) {
            if ((lettersOfTerms[index] & absent) != 0) {
                continue;
            }
            Term term = terms.get(index);
            String needle = term.needle;
            for (int at = folded.indexOf(needle); at >= 0; at = folded.indexOf(needle, at + 1)) {
                int start = at + (needle.startsWith(" ") ? 1 : 0);
                int end = at + needle.length() - (needle.endsWith(" ") ? 1 : 0);
                found.add(new Hit(term.meaning, start, end));
            }
        }
        List<Hit> whole = new ArrayList<>();
        for (Hit hit : found) {
            if (found.stream().noneMatch(hit::liesWithin)) {
                whole.add(hit);
            }
        }
        whole.sort(Comparator.comparingInt(Hit::start));
        return whole;
    }

    /** One bit for each character that occurs, modulo 64. It rules out most words without a search. */
    private static long lettersOf(String text) {
        long bits = 0;
        for (int at = 0; at < text.length(); at++) {
            bits |= 1L << text.charAt(at);
        }
        return bits;
    }

    /** Plain lower-case words and numbers, with one space between them and at both ends. */
    public static String fold(String text) {
        StringBuilder folded = new StringBuilder(" ");
        char previous = ' ';
        for (char character : composed(text).toCharArray()) {
            boolean inWord = Character.isLetterOrDigit(character);
            boolean breaks = !inWord
                    || Character.isDigit(character) != Character.isDigit(previous)
                    || (Character.isUpperCase(character) && Character.isLowerCase(previous));
            if (breaks && folded.charAt(folded.length() - 1) != ' ') {
                folded.append(' ');
            }
            if (inWord) {
                appendPlain(Character.toLowerCase(character), folded);
            }
            previous = character;
        }
        return folded.charAt(folded.length() - 1) == ' ' ? folded.toString() : folded + " ";
    }

    private static void appendPlain(char letter, StringBuilder folded) {
        int accented = letter < 0x80 ? -1 : ACCENTED.indexOf(letter);
        char plain = accented < 0 ? letter : PLAIN.charAt(accented);
        // Büro, Buero and Buro are one word.
        if (plain == 'e' && "aou".indexOf(folded.charAt(folded.length() - 1)) >= 0) {
            return;
        }
        switch (plain) {
            case 'ß' -> folded.append("ss");
            case 'æ' -> folded.append('a');
            case 'œ' -> folded.append('o');
            default -> folded.append(plain);
        }
    }

    // Only text with combining accents pays for loading the normalizer.
    static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300 && text.charAt(i) < 0x370) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }
}
