package org.raincheck.bimserver.client;

import java.util.Arrays;
import java.util.List;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Verdict;
import org.raincheck.report.ReportFormat;

/**
 * A file that Raincheck attached to a revision.
 *
 * @param dataIds the server's object id of its extended data, or one for each part of a packed file
 * @param packed whether it was too large for the server, and is stored as {@link PackedFile} says
 * @param fileName one of our own, never what the server calls it
 * @param title such as {@code Raincheck: Fail. 21 rooms: 3 fail, 18 pass. Results (JSON)}
 */
public record Attachment(List<Long> dataIds, boolean packed, String fileName, String title) {
    static final String NOTE = "note.txt";
    static final String TITLE_START = "Raincheck: ";

    static String title(Assessment assessment, ReportFormat format) {
        List<String> files = assessment.building().fileNames();
        String models = files.size() > 1 ? "Models: " + String.join(", ", files) + ". " : "";
        return TITLE_START + assessment.verdict().label() + ". " + assessment.summary() + ". " + models
                + format.label();
    }

    /** Whether it says what went wrong, in place of results or after them. */
    public boolean isNote() {
        return fileName.equals(NOTE);
    }

    /** Such as {@code Fail. 21 rooms: 3 fail, 18 pass}, or a note's headline. */
    public String outcome() {
        String outcome = title.startsWith(TITLE_START) ? title.substring(TITLE_START.length()) : title;
        return outcome.contains(". ") ? outcome.substring(0, outcome.lastIndexOf(". ")) : outcome;
    }

    /** Of the whole building. */
    public Verdict verdict() {
        return Arrays.stream(Verdict.values())
                .filter(verdict -> title.startsWith(TITLE_START + verdict.label() + "."))
                .findFirst()
                .orElse(Verdict.NOT_ASSESSED);
    }
}
