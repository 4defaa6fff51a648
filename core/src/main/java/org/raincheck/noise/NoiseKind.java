package org.raincheck.noise;

import java.util.Locale;

/** What makes the noise. Each kind has its own limits, prediction and verdict; a room's verdict is the worst of them. */
public enum NoiseKind {
    RAIN("Rain", "criteria", "Architecture"),
    EQUIPMENT("Equipment", "equipmentCriteria", "Mechanical");

    private final String title;
    private final String criteriaKey;
    private final String discipline;

    NoiseKind(String title, String criteriaKey, String discipline) {
        this.title = title;
        this.criteriaKey = criteriaKey;
        this.discipline = discipline;
    }

    /** As JSON fields, schedules and data tables spell it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    /** The setting that chooses its scheme. */
    public String criteriaKey() {
        return criteriaKey;
    }

    /** Who in a design team mends it, as a BCF label. */
    public String discipline() {
        return discipline;
    }
}
