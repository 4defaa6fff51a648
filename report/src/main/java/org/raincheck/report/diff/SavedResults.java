package org.raincheck.report.diff;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.raincheck.assessment.Verdict;
import org.raincheck.report.json.ResultsJson;

/**
 * What a comparison needs of a results file.
 *
 * @param rain empty where the file does not name it
 * @param verdict that of the whole model
 * @param proposals how many changes the results include that the model does not have
 */
public record SavedResults(String criteria, String rain, Verdict verdict, List<SavedRoom> rooms, int proposals) {
    /** From a results file, or from a folder that {@code --out} filled. */
    public static SavedResults read(Path path) {
        return new ResultsReader(Files.isDirectory(path) ? path.resolve(ResultsJson.FILE_NAME) : path).read();
    }
}
