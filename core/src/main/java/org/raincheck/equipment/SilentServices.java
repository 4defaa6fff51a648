package org.raincheck.equipment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.raincheck.assembly.TypeNames;
import org.raincheck.base.Diagnostic;
import org.raincheck.building.DuctPart;
import org.raincheck.building.Identity;
import org.raincheck.building.Services;
import org.raincheck.text.Words;

/** Lists the service elements that were taken to make no noise, so that a reader can spot one that does. */
public final class SilentServices {
    private static final int TYPES_SHOWN = 30;
    private static final String PROXY = "IfcBuildingElementProxy";

    private SilentServices() {}

    /** One note for each class. Proxies are listed only in a model that has services. */
    public static List<Diagnostic> of(@Nullable Services services, Set<Identity> sources) {
        List<Identity> silent = new ArrayList<>(services == null ? List.of() : services.silent());
        if (services != null) {
            silent.removeAll(
                    services.ducts().parts().stream().map(DuctPart::identity).collect(Collectors.toSet()));
        }
        if (sources.isEmpty()
                && silent.stream().allMatch(element -> element.ifcClass().equals(PROXY))) {
            return List.of();
        }
        Map<String, List<Identity>> byClass = silent.stream()
                .filter(element -> !sources.contains(element))
                .collect(Collectors.groupingBy(Identity::ifcClass, TreeMap::new, Collectors.toList()));
        return byClass.entrySet().stream()
                .map(group -> Diagnostic.note(
                        "taken-as-silent",
                        null,
                        "Taken to make no noise: "
                                + Words.count(group.getValue().size(), "element") + " of class " + group.getKey() + ", "
                                + Words.quoted(names(group.getValue()), TYPES_SHOWN) + ".",
                        "If one does, match it in an equipment rule, with its kind."))
                .toList();
    }

    private static List<String> names(List<Identity> elements) {
        return elements.stream()
                .map(element ->
                        element.name().isBlank() && element.typeName().isBlank() ? "no name" : TypeNames.of(element))
                .distinct()
                .sorted()
                .toList();
    }
}
