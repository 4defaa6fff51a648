package org.raincheck.report.bcf;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.raincheck.assessment.Assessment;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.Verdict;
import org.raincheck.building.Identity;

/** A BCF 2.1 file with a topic for each failing room. */
public final class BcfArchive {
    private BcfArchive() {}

    public static void write(Assessment assessment, OutputStream out, Instant written) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(leftOpen(out))) {
            add(zip, "bcf.version", version());
            List<Topic> topics = topics(assessment);
            Snapshot snapshot = new Snapshot(assessment);
            for (int index = 0; index < topics.size(); index++) {
                Topic topic = topics.get(index);
                Optional<Camera> camera = Camera.on(topic.room().room());
                String folder = topic.guid() + "/";
                Optional<byte[]> png =
                        camera.isPresent() ? Optional.of(snapshot.png(topic, camera.get())) : Optional.empty();
                Viewpoint viewpoint = new Viewpoint(topic, camera, png);
                add(zip, folder, new byte[0]);
                add(
                        zip,
                        folder + "markup.bcf",
                        Markup.of(assessment, topic, index + 1, written, viewpoint.guid(), png.isPresent()));
                add(zip, folder + Markup.VIEWPOINT_FILE, viewpoint.xml());
                if (png.isPresent()) {
                    add(zip, folder + Markup.SNAPSHOT_FILE, png.get());
                }
            }
        }
    }

    /** The worst room first. An id rests on the room's GlobalId alone, so it outlives renaming and new results. */
    private static List<Topic> topics(Assessment assessment) {
        Map<String, Integer> seen = new HashMap<>();
        List<Topic> topics = new ArrayList<>();
        for (RoomResult room : assessment.rooms()) {
            Identity identity = room.room().identity();
            // Rooms that share a GlobalId are counted whether they fail or not, so that mending one renames no other.
            int occurrence = seen.merge(identity.globalId(), 1, Integer::sum);
            if (room.verdict() == Verdict.FAIL) {
                String key = "raincheck/" + identity.globalId() + "/" + occurrence;
                topics.add(new Topic(guid(key), room));
            }
        }
        topics.sort(Comparator.comparing(Topic::room, Assessment.WORST_FIRST));
        return topics;
    }

    private static String guid(String key) {
        return UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)).toString();
    }

    private static byte[] version() {
        return new Xml("Version")
                .attribute("VersionId", "2.1")
                .text("DetailedVersion", "2.1")
                .bytes();
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
        zip.closeEntry();
    }

    private static OutputStream leftOpen(OutputStream target) {
        return new FilterOutputStream(target) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                target.write(bytes, offset, length);
            }

            @Override
            public void close() throws IOException {
                target.flush();
            }
        };
    }
}
