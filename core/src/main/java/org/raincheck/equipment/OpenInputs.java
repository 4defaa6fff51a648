package org.raincheck.equipment;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.raincheck.assembly.TypeNames;
import org.raincheck.building.Identity;
import org.raincheck.text.Words;

/** One sort of thing that the model leaves open, other than a source's power. */
interface OpenInputs {
    int NAMES_SHOWN = 3;

    /**
     * What the user would settle once.
     *
     * @param noun what one of its elements is called
     * @param rooms those that its answers were tried on
     */
    record Input(
            String id,
            String text,
            String noun,
            String evidence,
            List<Identity> elements,
            List<Integer> rooms,
            List<Answer> answers) {

        List<Map<Integer, AssessedSources.Trial>> trials() {
            return answers.stream().map(Answer::trials).toList();
        }
    }

    /**
     * Those that bear most on some rooms.
     *
     * @param worthTrying from what becomes of rooms when all of this sort are settled at once, those to try each on
     * @param most how many may be asked about
     */
    List<Input> bearingOn(
            List<Integer> rooms,
            Function<List<Map<Integer, AssessedSources.Trial>>, List<Integer>> worthTrying,
            int most);

    /** The names of these elements' types, in quotes. */
    static String named(List<Identity> elements) {
        return Words.quoted(elements.stream().map(TypeNames::of).distinct().toList(), NAMES_SHOWN);
    }
}
