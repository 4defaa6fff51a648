package org.raincheck.base;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Writes through a temporary file and a rename, so that a kill or a full disk leaves the old file whole. */
public final class SafeFiles {
    /** Produces a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFiles() {}

    /** Several files that replace the old ones only once all are written. Closing it removes what was not committed. */
    public static final class Batch implements AutoCloseable {
        private final Queue<Draft> drafts = new ConcurrentLinkedQueue<>();

        private record Draft(Path file, Path target, Path temporary) {}

        /** Safe for several threads. */
        public void write(Path file, Content content) {
            if (Files.isDirectory(file)) {
                throw new InputException("Cannot write " + file + ": it is a folder.");
            }
            try {
                // A link stays a link: the file behind it is the one replaced.
                Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
                Path temporary = target.resolveSibling("." + target.getFileName() + "." + System.nanoTime() + ".tmp");
                drafts.add(new Draft(file, target, temporary));
                // Ctrl+C ends the process without closing the batch.
                temporary.toFile().deleteOnExit();
                fill(temporary, content, target);
            } catch (IOException e) {
                throw refusal(file, e);
            }
        }

        public void commit() {
            for (Draft draft : drafts) {
                try {
                    Files.move(draft.temporary, draft.target, StandardCopyOption.ATOMIC_MOVE);
                } catch (IOException e) {
                    throw refusal(draft.file, e);
                }
            }
            drafts.clear();
        }

        @Override
        public void close() {
            for (Draft draft : drafts) {
                try {
                    Files.deleteIfExists(draft.temporary);
                } catch (IOException e) {
                    throw refusal(draft.file, e);
                }
            }
        }
    }

    public static void write(Path file, Content content) {
        try (Batch batch = new Batch()) {
            batch.write(file, content);
            batch.commit();
        }
    }

    /** The cause of a failed read or write, in a user's words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null ? "the file system refused" : reason;
    }

    private static InputException refusal(Path file, IOException e) {
        return new InputException("Cannot write " + file + ": " + reason(e) + ".", e);
    }

    private static void fill(Path temporary, Content content, Path target) throws IOException {
        try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), 1 << 16)) {
            content.writeTo(out);
        }
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
    }
}
