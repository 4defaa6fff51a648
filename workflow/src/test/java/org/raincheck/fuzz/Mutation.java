package org.raincheck.fuzz;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One change to one record. Damage leaves a file that is visibly wrong; other changes may leave another valid model. */
enum Mutation {
    LOST_RECORD(true, ".+", ""),
    BROKEN_OFF(true, "[,(][^,(]*$", ""),
    DANGLING_REFERENCE(true, "(?<=[(,])#\\d+", "#987654"),
    NON_FINITE_NUMBER(true, Mutation.NUMBER, "nan.", "-inf.", "-nan(ind).", "1.#INF", "1.E999"),
    COMMA_IN_COORDINATE(true, "(?<=POINT\\(\\()[^,]+(?=,[^,]+,)", "1,000.5"),
    LOST_PUNCTUATION(true, "[()';=]", ""),
    STRAY_PUNCTUATION(true, "(?=[,)])", ")", "(", "'", "/*", ";"),
    MISSPELT_CLASS(true, "(?<==IFC)[A-Z]", "Q"),
    EXTREME_NUMBER(false, Mutation.NUMBER, "0.", "-1.", "1.E-9", "0.0001", "1.E5", "9.E7", "1.E300", "2147483648"),
    NEARBY_NUMBER(false, Mutation.NUMBER, "0.5", "1.", "2.", "3.", "3.00005", "7.", "8.", "-0.2"),
    UNSET(false, "(?<=[(,])(#\\d+|'[^']*'|[-.\\w]+|\\([^()]*\\))(?=[,)])", "$", "()", "''", ".T.", "1"),
    FLIPPED(false, "\\.[A-Z]+\\.", ".T.", ".F.", ".UNION.", ".INTERSECTION.", ".MILLI.", ".FLOOR."),
    OTHER_REFERENCE(false, "(?<=[(,])#\\d+"),
    REPEATED_REFERENCE(false, "(?<=[(,])#\\d+"),
    OTHER_CLASS(false, "(?<==)\\w+"),
    RANDOM_BYTE(false, ".");

    private static final String NUMBER = "(?<=[(,])-?\\d+\\.?\\d*(E-?\\d+)?(?=[,)])";

    final boolean isDamage;

    private final List<String> replacements;

    private final Pattern target;

    Mutation(boolean isDamage, String target, String... replacements) {
        this.isDamage = isDamage;
        this.target = Pattern.compile(target);
        this.replacements = List.of(replacements);
    }

    /** The record unchanged if it has nothing of the kind to change. */
    String apply(String record, List<String> allRecords, Random random) {
        List<MatchResult> places = target.matcher(record).results().toList();
        if (places.isEmpty()) {
            return record;
        }
        MatchResult place = pick(places, random);
        String other = pick(allRecords, random);
        String replacement = switch (this) {
            case OTHER_REFERENCE -> (random.nextInt(4) == 0 ? record : other).replaceAll("=.*", "");
            case REPEATED_REFERENCE -> place.group() + "," + place.group();
            case OTHER_CLASS -> other.replaceAll("^[^=]*=(\\w+).*", "$1");
            case RANDOM_BYTE -> String.valueOf((char) random.nextInt(256));
            default -> pick(replacements, random);
        };
        return record.substring(0, place.start()) + replacement + record.substring(place.end());
    }

    static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
