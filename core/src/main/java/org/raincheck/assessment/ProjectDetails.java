package org.raincheck.assessment;

import java.util.List;
import org.raincheck.settings.Setting;

/** What heads a compliance statement, from the {@code project} setting. A text that is not given is empty. */
public record ProjectDetails(String name, String client, String number, String author, String revision) {
    public static final String KEY = "project";
    public static final List<String> KEYS = List.of("name", "client", "number", "author", "revision");

    public static ProjectDetails read(Setting settings) {
        Setting project = settings.get(KEY).orElse(Setting.EMPTY).allowOnly(KEYS);
        return new ProjectDetails(
                text(project, "name"),
                text(project, "client"),
                text(project, "number"),
                text(project, "author"),
                text(project, "revision"));
    }

    private static String text(Setting project, String key) {
        return project.get(key).map(Setting::text).orElse("");
    }
}
