package org.raincheck.bimserver.client;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.raincheck.assessment.Assessment;
import org.raincheck.report.ReportFormat;

/**
 * The comment of a revision that holds results, such as {@code Raincheck results for revision 3. 21 rooms: 21 pass
 * [5f0c9a1e]}. Its start keeps the service from checking it, and its end tells whether a later check found the same.
 */
final class ResultsComment {
    private static final String MARK = "Raincheck results for revision ";

    private ResultsComment() {}

    static String of(Revision checked, Assessment assessment) {
        return MARK + checked.number() + ". " + findings(assessment);
    }

    static boolean marks(String comment) {
        return comment.startsWith(MARK) && comment.endsWith("]");
    }

    static boolean reports(String comment, Assessment assessment) {
        return marks(comment) && comment.endsWith(findings(assessment));
    }

    /** Of sorted rows, as the server reorders a model. */
    private static String findings(Assessment assessment) {
        CRC32 checksum = new CRC32();
        String schedule = new String(Attachments.bytes(ReportFormat.CSV, assessment), StandardCharsets.UTF_8);
        (schedule + assessment.scheme().id() + " " + assessment.rain())
                .lines()
                .sorted()
                .forEach(line -> checksum.update(line.getBytes(StandardCharsets.UTF_8)));
        return assessment.summary() + " [" + HexFormat.of().toHexDigits((int) checksum.getValue()) + "]";
    }
}
