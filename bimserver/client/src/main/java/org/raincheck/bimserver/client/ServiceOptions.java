package org.raincheck.bimserver.client;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bimserver.interfaces.objects.SBooleanType;
import org.bimserver.interfaces.objects.SObjectType;
import org.bimserver.interfaces.objects.SParameter;
import org.bimserver.interfaces.objects.SStringType;
import org.bimserver.interfaces.objects.SType;
import org.raincheck.base.Progress;
import org.raincheck.building.Building;
import org.raincheck.check.Assessor;
import org.raincheck.settings.Setting;
import org.raincheck.workflow.Overrides;
import org.raincheck.yaml.SettingsFile;

/**
 * How the service checks a project, as the server stores it and shows it for editing. Blank text means the default.
 *
 * @param settingsYaml the text of a settings file
 * @param checkIn whether the results also become a new revision
 */
public record ServiceOptions(String criteria, String rain, String settingsYaml, boolean checkIn) {
    public static final String CRITERIA = "criteria";
    public static final String RAIN = "rain";
    public static final String SETTINGS = "settings";
    public static final String CHECK_IN = "checkIn";

    private static final String PLACE = "The service's settings";

    public static ServiceOptions of(SObjectType stored) {
        Map<String, String> texts = new HashMap<>();
        boolean checkIn = false;
        for (SParameter parameter : stored.getParameters()) {
            if (parameter.getValue() instanceof SStringType text && text.getValue() != null) {
                texts.put(parameter.getIdentifier(), text.getValue());
            } else if (parameter.getValue() instanceof SBooleanType flag
                    && CHECK_IN.equals(parameter.getIdentifier())) {
                checkIn = flag.isValue();
            }
        }
        return new ServiceOptions(
                texts.getOrDefault(CRITERIA, ""),
                texts.getOrDefault(RAIN, ""),
                texts.getOrDefault(SETTINGS, ""),
                checkIn);
    }

    /** The settings, with the criteria and the rain in place of their own. */
    public Setting settings() {
        Setting settings = SettingsFile.parse(settingsYaml, Path.of(PLACE));
        settings = criteria.isBlank() ? settings : Overrides.with(settings, CRITERIA, criteria, PLACE);
        return rain.isBlank() ? settings : Overrides.with(settings, RAIN, rain, PLACE);
    }

    /** Refuses what is wrong whatever the model, by trying it on an empty building. */
    public void validate() {
        Building empty = new Building("", List.of(), List.of(), List.of(), room -> List.of(), List.of());
        new Assessor(empty).assess(settings(), Progress.NONE);
    }

    SObjectType stored() {
        SBooleanType flag = new SBooleanType();
        flag.setValue(checkIn);
        SObjectType stored = new SObjectType();
        stored.setParameters(new ArrayList<>(List.of(
                parameter(CRITERIA, text(criteria)),
                parameter(RAIN, text(rain)),
                parameter(SETTINGS, text(settingsYaml)),
                parameter(CHECK_IN, flag))));
        return stored;
    }

    private static SType text(String value) {
        SStringType text = new SStringType();
        text.setValue(value);
        return text;
    }

    private static SParameter parameter(String identifier, SType value) {
        SParameter parameter = new SParameter();
        parameter.setIdentifier(identifier);
        parameter.setName(identifier);
        parameter.setValue(value);
        return parameter;
    }
}
