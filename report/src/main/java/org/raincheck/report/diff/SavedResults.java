package org.raincheck.report.diff;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Verdict;
import org.raincheck.report.json.ResultsJson;

/**
 * What a comparison needs of a results file.
 *
 * @param rain empty where the file does not name it
 * @param verdict that of the whole model
 * @param proposals how many changes the results include that the model does not have
 * @param modelComplete whether the model has rooms and no gap of its own; null where the file does not say
 */
public record SavedResults(
        String criteria,
        String rain,
        Verdict verdict,
        List<SavedRoom> rooms,
        int proposals,
        @Nullable Boolean modelComplete) {
    /** From a results file, or from a folder that {@code --out} filled. */
    public static SavedResults read(Path path) {
        return new ResultsReader(Files.isDirectory(path) ? path.resolve(ResultsJson.FILE_NAME) : path).read();
    }
}
