package org.raincheck.ifcopenshell;

import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.InputException;
import org.raincheck.base.Numbers;

/**
 * Which IfcOpenShell to run. Never from a settings file, as a file that came with a model must not start programs.
 *
 * @param executable an IfcGeomServer, which wins over Python
 * @param python a command or a file
 * @param patience how long it may take over one product
 */
record Options(@Nullable String executable, String python, Duration patience) {
    static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    private static final int DEFAULT_PATIENCE_S = 300;
    private static final int LONGEST_PATIENCE_S = 86_400;

    /** From system properties such as {@code raincheck.python}, or else from variables such as RAINCHECK_PYTHON. */
    static Options current() {
        String python = value("raincheck.python");
        return new Options(
                value("raincheck.ifcgeomserver"),
                python != null ? python : WINDOWS ? "python" : "python3",
                patience(value("raincheck.ifcopenshell.timeout")));
    }

    private static Duration patience(@Nullable String typed) {
        double seconds =
                typed == null ? DEFAULT_PATIENCE_S : Numbers.parse(typed).orElse(0);
        if (seconds < 1 || seconds > LONGEST_PATIENCE_S) {
            throw new InputException("RAINCHECK_IFCOPENSHELL_TIMEOUT must be from 1 to " + LONGEST_PATIENCE_S
                    + " seconds, not \"" + typed + "\".");
        }
        return Duration.ofSeconds(Math.round(seconds));
    }

    private static @Nullable String value(String property) {
        String value = System.getProperty(property, "");
        if (value.isBlank()) {
            value = System.getenv(property.toUpperCase(Locale.ROOT).replace('.', '_'));
        }
        return value == null || value.isBlank() ? null : value.strip();
    }
}
