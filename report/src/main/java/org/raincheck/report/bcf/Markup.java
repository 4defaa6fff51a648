package org.raincheck.report.bcf;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.Rating;
import org.raincheck.assessment.Remedy;
import org.raincheck.assessment.RoomResult;
import org.raincheck.base.Numbers;
import org.raincheck.building.Identity;
import org.raincheck.construction.Basis;
import org.raincheck.noise.NoiseKind;
import org.raincheck.text.Words;

/** A topic's text. */
final class Markup {
    static final String VIEWPOINT_FILE = "viewpoint.bcfv";
    static final String SNAPSHOT_FILE = "snapshot.png";

    private static final String AUTHOR = "Raincheck";
    private static final int NAMED_ELEMENTS = 5;

    private Markup() {}

    static byte[] of(
            Assessment assessment, Topic topic, int index, Instant written, String viewpointGuid, boolean hasSnapshot) {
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
                .attribute("TopicType", "Issue")
                .attribute("TopicStatus", "Open")
                .text("Title", title(topic))
                .text("Index", String.valueOf(index));
        topic.failing().forEach(kind -> xml.text("Labels", kind.discipline()));
        // A tool that already has the topic goes by the date of modification to tell which version is the newer.
        String date = written.truncatedTo(ChronoUnit.SECONDS).toString();
        xml.text("CreationDate", date)
                .text("CreationAuthor", AUTHOR)
                .text("ModifiedDate", date)
                .text("ModifiedAuthor", AUTHOR)
                .text("Description", description(assessment, topic))
                .close()
                .open("Viewpoints")
                .attribute("Guid", viewpointGuid)
                .text("Viewpoint", VIEWPOINT_FILE);
        if (hasSnapshot) {
            xml.text("Snapshot", SNAPSHOT_FILE);
        }
        return xml.bytes();
    }

    private static String title(Topic topic) {
        String noise = Words.capitalised(
                Words.joined(topic.failing().stream().map(NoiseKind::id).toList()));
        String room = topic.room().room().identity().label().replaceAll("\\R", " ");
        return noise + " noise above the limit in " + room;
    }

    private static String description(Assessment assessment, Topic topic) {
        RoomResult room = topic.room();
        List<String> lines = new ArrayList<>();
        lines.add("Room: " + room.room().identity().label() + " ("
                + room.room().storey().name() + ")");
        lines.add("Criteria: " + assessment.criteriaTitles() + "; rain " + assessment.rain());
        room.noises().forEach(noise -> lines.add(noise.kind().title() + " noise: " + rating(noise.rating())));
        List<String> loudest = topic.loudestElements().stream()
                .map(Identity::label)
                .distinct()
                .limit(NAMED_ELEMENTS)
                .toList();
        if (!loudest.isEmpty()) {
            lines.add("Loudest: " + String.join("; ", loudest));
        }
        if (topic.loudestSurfaces().stream()
                .anyMatch(surface -> !surface.noise().validated())) {
            lines.add("Unvalidated: predictions for such a construction have not been compared with measurements.");
        }
        for (Remedy remedy : assessment.advice(room)) {
            lines.add("Option: " + remedy.description() + " → " + Numbers.fixed(remedy.levelDbA(), 1) + " dB(A), "
                    + remedy.verdict().label().toLowerCase(Locale.ROOT));
        }
        return String.join("\n", lines);
    }

    private static String rating(Rating rating) {
        List<String> parts = new ArrayList<>(List.of(rating.verdict().label().toLowerCase(Locale.ROOT)));
        Double levelDbA = rating.levelDbA();
        Double limitDbA = rating.limitDbA();
        Double uncertaintyDb = rating.uncertaintyDb();
        Basis basis = rating.basis();
        if (levelDbA != null) {
            parts.add(Numbers.fixed(levelDbA, 1) + " dB(A)");
        }
        if (limitDbA != null) {
            parts.add("limit " + Numbers.fixed(limitDbA, 1) + " dB(A) (" + rating.limitSource() + ")");
        }
        if (uncertaintyDb != null) {
            parts.add("uncertainty +" + Numbers.fixed(uncertaintyDb, 1) + " dB");
        }
        if (basis != null) {
            parts.add(basis.id());
        }
        if (!rating.reason().isEmpty()) {
            parts.add(rating.reason());
        }
        return String.join("; ", parts);
    }
}
