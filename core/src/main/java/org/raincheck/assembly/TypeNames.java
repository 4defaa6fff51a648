package org.raincheck.assembly;

import org.raincheck.building.Identity;

/** What the elements of one type are called together. */
public final class TypeNames {
    private static final int SHORTEST_ID = 5;

    private TypeNames() {}

    public static String of(Identity element) {
        String name = element.typeName().isBlank() ? withoutId(element.name()) : element.typeName();
        return name.isBlank() ? element.label() : name.strip();
    }

    /** Whether its name is that of a type, so that other elements of that name are built alike. */
    public static boolean isTyped(Identity element) {
        return !element.typeName().isBlank() || !withoutId(element.name()).equals(element.name());
    }

    /** A {@code match} that picks the element and the others of its type. */
    static String match(Identity element) {
        if (!element.typeName().isBlank()) {
            return element.typeName().strip();
        }
        String name = withoutId(element.name());
        if (name.isBlank()) {
            return element.globalId();
        }
        return name.equals(element.name()) ? name.strip() : name + ":*";
    }

    // Revit appends the element's number to the name of its type.
    private static String withoutId(String name) {
        int start = name.length();
        while (start > 0 && Character.isDigit(name.charAt(start - 1))) {
            start--;
        }
        boolean hasId = name.length() - start >= SHORTEST_ID && name.startsWith(":", start - 1);
        return hasId ? name.substring(0, start - 1) : name;
    }
}
