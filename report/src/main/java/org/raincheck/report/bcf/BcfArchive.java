package org.raincheck.report.bcf;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.Assessment;
import org.raincheck.base.Progress;
import org.raincheck.base.Workers;

/** A BCF 2.1 file with an overview, and a topic for each question, each failing room and each proposal. */
public final class BcfArchive {
    /** Pictures are drawn on all cores, and this many are held in memory. */
    private static final int PICTURES_AT_ONCE = 256;

    private BcfArchive() {}

    public static void write(Assessment assessment, OutputStream out, Instant written) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(leftOpen(out))) {
            add(zip, "bcf.version", version());
            if (!assessment.rooms().isEmpty()) {
                Overview overview = new Overview(assessment);
                Topic topic = overview.topic();
                addTopic(zip, assessment, topic, 0, written, overview.viewpoint(topic.guid()));
            }
            List<Topic> topics = Topics.of(assessment);
            Snapshot snapshot = new Snapshot(assessment);
            for (int first = 0; first < topics.size(); first += PICTURES_AT_ONCE) {
                List<Topic> some = topics.subList(first, Math.min(topics.size(), first + PICTURES_AT_ONCE));
                List<Optional<Viewpoint>> viewpoints =
                        new Workers(Progress.NONE).map("", some, topic -> viewpoint(topic, snapshot));
                for (int index = 0; index < some.size(); index++) {
                    addTopic(
                            zip,
                            assessment,
                            some.get(index),
                            first + index + 1,
                            written,
                            viewpoints.get(index).orElse(null));
                }
            }
        }
    }

    private static Optional<Viewpoint> viewpoint(Topic topic, Snapshot snapshot) {
        return Optional.ofNullable(topic.view()).map(view -> {
            Optional<Camera> camera = Camera.on(view.room().room());
            return new Viewpoint(topic.guid(), view, camera, camera.map(seen -> snapshot.png(view, seen)));
        });
    }

    private static void addTopic(
            ZipOutputStream zip,
            Assessment assessment,
            Topic topic,
            int index,
            Instant written,
            @Nullable Viewpoint viewpoint)
            throws IOException {
        String folder = topic.guid() + "/";
        add(zip, folder, new byte[0]);
        if (viewpoint == null) {
            add(zip, folder + "markup.bcf", Markup.of(assessment, topic, index, written, null, false));
            return;
        }
        Optional<byte[]> png = viewpoint.png();
        add(
                zip,
                folder + "markup.bcf",
                Markup.of(assessment, topic, index, written, viewpoint.guid(), png.isPresent()));
        add(zip, folder + Markup.VIEWPOINT_FILE, viewpoint.xml());
        if (png.isPresent()) {
            add(zip, folder + Markup.SNAPSHOT_FILE, png.get());
        }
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
