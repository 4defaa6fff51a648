package org.raincheck.bimserver.client;

import org.raincheck.ifc.schema.IfcSchema;

/**
 * A project on a server.
 *
 * @param id the server's object id
 * @param name with its parents, such as {@code School/Architecture}
 */
public record ServerProject(long id, String name, IfcSchema schema, int revisionCount) {
    private static final int LONGEST_FILE_NAME = 60;

    /** The name's letters and digits, which any file system takes. */
    public String fileName() {
        String plain = name.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
        return plain.isEmpty() ? "project" : plain.substring(0, Math.min(plain.length(), LONGEST_FILE_NAME));
    }
}
