package org.raincheck.assessment;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.building.Identity;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.SettingsEdit;
import org.raincheck.text.Words;

/**
 * One thing that the user would settle once, and that could change a verdict.
 *
 * @param id the same in every run while the question stands
 * @param extent such as {@code 330 m² at 12°, over 35 rooms}
 * @param evidence what the model does say, as a sentence
 * @param requirement what the thing must achieve; null where no figure can say that
 * @param rooms the indices of those that it decides, the one with the least to spare first
 * @param elements what it asks about; for a question about rooms, those
 * @param options the best outcome first
 */
public record Question(
        String id,
        NoiseKind noise,
        String text,
        String extent,
        String evidence,
        @Nullable Requirement requirement,
        List<Integer> rooms,
        List<Identity> elements,
        List<Option> options) {
    /** The more rooms a question decides, the sooner it is asked. */
    public static final Comparator<Question> RANK = Comparator.comparingInt(question -> -question.rooms.size());

    /**
     * One answer, and what becomes of the question's rooms with it.
     *
     * @param detail what it stands for, such as its layers; may be empty
     * @param edits what states it in the settings, as a fact
     */
    public record Option(String text, String detail, boolean likeliest, Tally outcome, List<SettingsEdit> edits) {
        /** Such as {@code 21 pass, 14 marginal (the likeliest reading)}. */
        public String outcomeText() {
            return outcome.bestFirst() + (likeliest ? " (the likeliest reading)" : "");
        }
    }

    /** What an option is called when it is chosen by hand: a, b, and after z its number. */
    public static String letter(int option) {
        return option < 26 ? String.valueOf((char) ('a' + option)) : "." + (option + 1);
    }

    /** Such as {@code 35 rooms depend on one answer.} */
    public static String lead(List<Question> questions) {
        long rooms = questions.stream()
                .flatMap(question -> question.rooms.stream())
                .distinct()
                .count();
        return Words.count(rooms, "room")
                + (rooms == 1 ? " depends on " : " depend on ")
                + (questions.size() == 1 ? "one answer." : questions.size() + " answers.");
    }

    /** The evidence, then the requirement. */
    public String explanation() {
        return requirement == null ? evidence : evidence + " " + requirement.text();
    }
}
