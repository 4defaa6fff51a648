package org.raincheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.InputException;
import org.raincheck.settings.Setting;

/** The options of {@code roof} and {@code convert}, gathered as a group of settings. */
final class OptionValues {
    static final String RAINS = "artificial-heavy, artificial-intense, artificial-moderate, artificial-heavy-2,"
            + " artificial-intense-2, natural:MM_PER_H or artificial:RATE,DIAMETER,SPEED.";
    static final String DROPS = "The drop: paraboloid, cylinder-hemisphere, empirical, empirical-wet-1mm,"
            + " empirical-wet-2mm, semi-empirical or semi-empirical-sphere.";
    static final String REFERENCE_PANE = "The laboratory's spectrum of the ISO reference pane, to normalise with.";

    private static final String PLACE = "Command line";

    private final List<Setting> entries = new ArrayList<>();

    static Setting of(String option, String value) {
        return new Setting("--" + option, PLACE, Path.of(""), value, List.of(), List.of());
    }

    static boolean isJson(String format) {
        return of("format", format)
                .choice(List.of("table", "json"), name -> name)
                .equals("json");
    }

    /** An option that was not given is left out. */
    OptionValues put(String option, @Nullable String value) {
        if (value != null) {
            entries.add(of(option, value));
        }
        return this;
    }

    OptionValues putLaboratory(@Nullable String fileOrLevel, @Nullable String referencePane) {
        if (referencePane == null) {
            return put("laboratory", fileOrLevel);
        }
        if (fileOrLevel == null) {
            throw new InputException("--reference-pane needs the spectrum that it is to normalise.");
        }
        List<Setting> keys = List.of(of("file", fileOrLevel), of("reference-pane", referencePane));
        entries.add(new Setting("--laboratory", PLACE, Path.of(""), null, List.of(), keys));
        return this;
    }

    Setting group() {
        return new Setting("the command", PLACE, Path.of(""), null, List.of(), List.copyOf(entries));
    }
}
