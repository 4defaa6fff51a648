package org.raincheck.settings;

/**
 * Whether settings may name files. On a shared server they come from its users, who would see the content of any file
 * there quoted in an error.
 */
public final class NamedFiles {
    private static volatile boolean refused;

    private NamedFiles() {}

    /** Holds on every thread for as long as this class is loaded, so that no path through a check can miss it. */
    public static void refuse() {
        refused = true;
    }

    static void requireAllowed(Setting name) {
        if (refused) {
            throw refusal(name);
        }
    }

    public static RuntimeException refusal(Setting name) {
        return name.error("names the file \"" + name.text()
                + "\", and a check on a server reads no files. Write the values themselves in its place.");
    }
}
