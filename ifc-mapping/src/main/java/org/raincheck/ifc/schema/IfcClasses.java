package org.raincheck.ifc.schema;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.raincheck.text.TextFiles;

/**
 * The entity classes of all releases in one tree. Where releases disagree the latest counts, and IfcBuildingElement
 * stands directly above its new name, IfcBuiltElement, so that either finds walls in any file.
 */
public final class IfcClasses {
    private static final Map<String, IfcClass> BY_CAPITALS = load();

    record IfcClass(String name, @Nullable IfcClass parent) {
        boolean isA(String other) {
            for (IfcClass at = this; at != null; at = at.parent) {
                if (at.name.length() == other.length() && (at.name.equals(other) || at.name.equalsIgnoreCase(other))) {
                    return true;
                }
            }
            return false;
        }
    }

    private IfcClasses() {}

    /** Whether a class, named in capitals, is the other or descends from it. */
    public static boolean isA(String capitals, String className) {
        IfcClass known = find(capitals);
        return known != null && known.isA(className);
    }

    static @Nullable IfcClass find(String capitals) {
        return BY_CAPITALS.get(capitals);
    }

    /** One name a line, indented by one space more than its supertype. */
    private static Map<String, IfcClass> load() {
        String tree = TextFiles.resource(IfcClasses.class, "classes.txt");
        String capitals = tree.toUpperCase(Locale.ROOT);
        Map<String, IfcClass> classes = new HashMap<>(2048);
        IfcClass[] lineage = new IfcClass[16];
        for (int start = 0, end; (end = tree.indexOf('\n', start)) >= 0; start = end + 1) {
            if (tree.charAt(start) != '#') {
                int name = tree.indexOf('I', start);
                int depth = name - start;
                lineage[depth] = new IfcClass(tree.substring(name, end), depth == 0 ? null : lineage[depth - 1]);
                classes.put(capitals.substring(name, end), lineage[depth]);
            }
        }
        return classes;
    }
}
