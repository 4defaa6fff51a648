package org.raincheck.eclipse.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.swt.program.Program;
import org.osgi.framework.FrameworkUtil;
import org.raincheck.base.SafeFiles;
import org.raincheck.eclipse.session.Preferences;
import org.raincheck.eclipse.session.Session;
import org.raincheck.eclipse.widgets.Messages;
import org.raincheck.workflow.Outputs;

/** Shows the manual in the user's browser, as not every system has one that the workbench could embed. */
public final class Help {
    private static final String FOLDER = "manual";

    private Help() {}

    public static void open() {
        open("");
    }

    /** At the page with this file name, such as {@code settings}, wherever it lies; or else at the front page. */
    public static void open(String topic) {
        Session.get()
                .worker()
                .submit(
                        "Opening the manual",
                        progress -> write(topic),
                        page -> {
                            if (!Program.launch(page.toString())) {
                                Messages.refuse(
                                        "Cannot open the manual",
                                        "The system did not start a browser. The manual is at " + page + ".");
                            }
                        },
                        cause -> Messages.refuse("Cannot open the manual", cause));
    }

    /** Writes the pages among the plug-in's own files, and returns the one for the topic. */
    public static Path write(String topic) {
        Map<String, byte[]> files = new TreeMap<>();
        for (URL entry : Collections.list(FrameworkUtil.getBundle(Help.class).findEntries(FOLDER, "*", true))) {
            if (!entry.getPath().endsWith("/")) {
                try (InputStream in = entry.openStream()) {
                    files.put(entry.getPath().substring(FOLDER.length() + 2), in.readAllBytes());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        Manual manual = new Manual(files);
        Path folder = Preferences.folder().resolve(FOLDER);
        manual.site().forEach((name, bytes) -> {
            Outputs.createFolder(folder.resolve(name).resolveSibling(""));
            SafeFiles.write(folder.resolve(name), out -> out.write(bytes));
        });
        return folder.resolve(manual.pageOn(topic));
    }
}
