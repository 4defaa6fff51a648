package org.raincheck.building;

import java.util.List;

/**
 * What a room or an element is called. GlobalIds can repeat, so the file and the entity number are its key.
 *
 * @param fileIndex which of the building's files holds it
 * @param entityNumber negative for a found room, which has no record
 * @param longName a room's long name; absent texts are empty
 * @param ifcClass as the schema spells it, such as {@code IfcSlab}
 */
public record Identity(
        int fileIndex,
        long entityNumber,
        String globalId,
        String name,
        String longName,
        String typeName,
        String ifcClass) {
    /** The texts that a {@code match} is tried on. */
    public List<String> names() {
        return List.of(name, longName, typeName, label());
    }

    /** How messages and schedules call it. Never empty. */
    public String label() {
        String label = ((" " + name).endsWith(" " + longName) ? name : name + " " + longName).strip();
        if (!label.isEmpty()) {
            return label;
        }
        return typeName.isBlank() ? ifcClass + " " + globalId : typeName;
    }

    /** From its key, as it is looked up very often. */
    @Override
    public int hashCode() {
        return 31 * Long.hashCode(entityNumber) + fileIndex + globalId.hashCode();
    }
}
