package org.raincheck.rain.drop;

/** The published models of a drop's force. Each is corrected for slope by taking the normal part of the velocity. */
public enum DropModel {
    PARABOLOID("paraboloid", "Petersson's paraboloid drop"),
    CYLINDER_HEMISPHERE("cylinder-hemisphere", "Petersson's cylinder with a hemisphere"),
    EMPIRICAL("empirical", "Yu and Hopkins' empirical pulses on a dry surface"),
    EMPIRICAL_1_MM("empirical-wet-1mm", "Yu and Hopkins' empirical pulses under 1 mm of water"),
    EMPIRICAL_2_MM("empirical-wet-2mm", "Yu and Hopkins' empirical pulses under 2 mm of water"),
    SEMI_EMPIRICAL("semi-empirical", "Yu and Hopkins' semi-empirical pulse of a flattened drop"),
    SEMI_EMPIRICAL_SPHERE("semi-empirical-sphere", "Mitchell's semi-empirical pulse of a spherical drop");

    private final String id;
    private final String description;

    DropModel(String id, String description) {
        this.id = id;
        this.description = description;
    }

    public String id() {
        return id;
    }

    public String description() {
        return description;
    }

    public Pulse pulse(Impact impact) {
        return switch (this) {
            case PARABOLOID -> new ParaboloidPulse(impact);
            case CYLINDER_HEMISPHERE -> CylinderHemispherePulse.of(impact);
            case EMPIRICAL -> EmpiricalPulse.of(impact, 0);
            case EMPIRICAL_1_MM -> EmpiricalPulse.of(impact, 1);
            case EMPIRICAL_2_MM -> EmpiricalPulse.of(impact, 2);
            case SEMI_EMPIRICAL -> SemiEmpiricalPulse.ofEllipsoid(impact);
            case SEMI_EMPIRICAL_SPHERE -> SemiEmpiricalPulse.ofSphere(impact);
        };
    }
}
