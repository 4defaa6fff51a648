package org.raincheck.eclipse.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;

/** Tells one state of a file from another without reading it. An absent file has the size -1. */
record Stamp(long sizeBytes, FileTime modified) {
    private static final Stamp ABSENT = new Stamp(-1, FileTime.fromMillis(0));

    static List<Stamp> of(List<Path> files) {
        return files.stream().map(Stamp::of).toList();
    }

    static Stamp of(Path file) {
        try {
            return new Stamp(Files.size(file), Files.getLastModifiedTime(file));
        } catch (IOException e) {
            return ABSENT;
        }
    }

    boolean exists() {
        return sizeBytes >= 0;
    }
}
