package org.raincheck.ifc.write;

import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.raincheck.base.InputException;
import org.raincheck.building.Identity;
import org.raincheck.ifc.rooms.FoundSpace;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;
import org.raincheck.ifc.step.GlobalIds;

/** Spells property sets and spaces as records, numbered on from the model's own. The sets refer to nothing of it but their owners. */
final class NewRecords {
    private static final int HIGHEST_NUMBER = 2_000_000_000;

    private final IfcFile file;
    private final OldResults old;
    private final String lineEnd;
    private final Set<String> globalIds;
    private final Map<PropertySet.ValueType, String> units = new EnumMap<>(PropertySet.ValueType.class);
    private final StringBuilder text = new StringBuilder();
    private String ownerHistory = "$";
    private int number;

    NewRecords(IfcFile file, OldResults old, String lineEnd) {
        this.file = file;
        this.old = old;
        this.lineEnd = lineEnd;
        this.number = old.highestRemainingId();
        this.globalIds = new HashSet<>(old.remainingGlobalIds());
    }

    /** A found room gets its sets only if it is among the spaces to be added. */
    byte[] of(List<PropertySet> sets, List<FoundSpace> spaces) {
        if (!sets.isEmpty() && file.schema().isBeforeIfc4()) {
            ownerHistory = ownerHistory();
        }
        Map<Identity, String> added = new HashMap<>();
        NewSpaces writer = new NewSpaces(file, this);
        spaces.forEach(space -> added.put(space.identity(), writer.add(space)));
        for (PropertySet set : sets) {
            String owner = set.owner().entityNumber() < 0
                    ? added.get(set.owner())
                    : "#" + set.owner().entityNumber();
            if (owner == null) {
                continue;
            }
            StringJoiner properties = new StringJoiner(",", "(", ")");
            for (PropertySet.Property property : set.properties()) {
                properties.add(property(property));
            }
            String seed = set.owner().globalId() + "/" + set.name();
            String definition = add("IFCPROPERTYSET", root(seed) + ",'" + set.name() + "',$," + properties);
            add("IFCRELDEFINESBYPROPERTIES", root(seed + "/relation") + ",$,$,(" + owner + ")," + definition);
        }
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private String property(PropertySet.Property property) {
        PropertySet.ValueType type = property.type();
        String unit = type.siUnit().isEmpty()
                ? "$"
                : units.computeIfAbsent(type, unused -> add("IFCSIUNIT", "*," + type.siUnit()));
        String description = property.description().isEmpty() ? "$" : StepText.string(property.description());
        String value = type.keyword(file.schema()) + "(" + property.value() + ")";
        return add("IFCPROPERTYSINGLEVALUE", "'" + property.name() + "'," + description + "," + value + "," + unit);
    }

    /** A GlobalId that stays the same from run to run, even where two spaces share theirs, and the owner history. */
    String root(String seed) {
        String globalId = GlobalIds.of(seed);
        for (int attempt = 2; !globalIds.add(globalId); attempt++) {
            globalId = GlobalIds.of(seed + "/" + attempt);
        }
        return rooted(globalId);
    }

    String rooted(String globalId) {
        return "'" + globalId + "'," + ownerHistory;
    }

    /** It bears the model's own date, since the time of the run would make equal results differ. */
    private String ownerHistory() {
        long seconds = 0;
        for (Entity project : file.all("IfcProject")) {
            Entity history = project.ref(1);
            seconds = history == null ? seconds : (long) history.number(7).orElse(0);
        }
        String organization = add("IFCORGANIZATION", "$,'Raincheck',$,$,$");
        String user = add(
                "IFCPERSONANDORGANIZATION", add("IFCPERSON", "$,'Unknown',$,$,$,$,$,$") + "," + organization + ",$");
        // An application's name is unique in a file, and one of an earlier run may have come into use elsewhere.
        String suffix = old.leavesApplication("Raincheck") ? " " + number : "";
        String application =
                add("IFCAPPLICATION", organization + ",'1','Raincheck" + suffix + "','Raincheck" + suffix + "'");
        return add("IFCOWNERHISTORY", user + "," + application + ",$,.NOCHANGE.,$,$,$," + seconds);
    }

    String add(String type, String attributes) {
        if (number >= HIGHEST_NUMBER) {
            throw new InputException("Cannot add results to " + file.step().name()
                    + ": its record numbers leave no room below 2,000,000,000. Export the model again.");
        }
        String reference = "#" + ++number;
        text.append(reference)
                .append('=')
                .append(type)
                .append('(')
                .append(attributes)
                .append(");")
                .append(lineEnd);
        return reference;
    }
}
