package org.raincheck.report.bcf;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;

/** A topic's text. */
final class Markup {
    static final String VIEWPOINT_FILE = "viewpoint.bcfv";
    static final String SNAPSHOT_FILE = "snapshot.png";

    private static final String AUTHOR = "Raincheck";

    private Markup() {}

    /** The viewpoint's id is null for a topic without one. */
    static byte[] of(
            Assessment assessment,
            Topic topic,
            int index,
            Instant written,
            @Nullable String viewpointGuid,
            boolean hasSnapshot) {
        Xml xml = new Xml("Markup");
        if (!assessment.building().fileNames().isEmpty()) {
            xml.open("Header");
            for (String fileName : assessment.building().fileNames()) {
                xml.open("File")
                        .attribute("isExternal", "true")
                        .text("Filename", fileName)
                        .close();
            }
            xml.close();
        }
        xml.open("Topic")
                .attribute("Guid", topic.guid())
                .attribute("TopicType", topic.type())
                .attribute("TopicStatus", "Open")
                .text("Title", topic.title().replaceAll("\\R", " "))
                .text("Index", String.valueOf(index));
        topic.labels().forEach(label -> xml.text("Labels", label));
        // A tool that already has the topic goes by the date of modification to tell which version is the newer.
        String date = written.truncatedTo(ChronoUnit.SECONDS).toString();
        xml.text("CreationDate", date)
                .text("CreationAuthor", AUTHOR)
                .text("ModifiedDate", date)
                .text("ModifiedAuthor", AUTHOR)
                .text("Description", String.join("\n", topic.description()))
                .close();
        if (viewpointGuid != null) {
            xml.open("Viewpoints").attribute("Guid", viewpointGuid).text("Viewpoint", VIEWPOINT_FILE);
        }
        if (hasSnapshot) {
            xml.text("Snapshot", SNAPSHOT_FILE);
        }
        return xml.bytes();
    }
}
