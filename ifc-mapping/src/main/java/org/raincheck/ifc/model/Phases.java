package org.raincheck.ifc.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.ifc.schema.IfcFile;
import org.raincheck.ifc.step.Entity;
import org.raincheck.text.Words;

/** Knows what a file holds that is no part of the finished building: work to be demolished, and temporary work. */
final class Phases {
    /** Of the common property sets, and of Archicad's renovation filter in several languages. */
    private static final Set<String> STATUS_NAMES = Set.of(
            "status",
            "elementstatus",
            "renovationstatus",
            "umbaustatus",
            "renovatiestatus",
            "statutderénovation",
            "phasestatus");
    /** Revit names the phase in which an element goes. */
    private static final Set<String> DEMOLITION_PHASE_NAMES =
            Set.of("phasedemolished", "phaseabgebrochen", "phasededémolition", "fasedederribo", "fasedidemolizione");

    private static final Set<String> NO_PHASE = Set.of(
            "",
            "none",
            "keine",
            "aucun",
            "aucune",
            "ninguno",
            "ninguna",
            "nessuno",
            "nessuna",
            "no",
            "notdemolished",
            "na",
            "1",
            "0",
            "false");
    private static final List<String> DEMOLISHED = List.of(
            "demol",
            "démol",
            "tobedemol",
            "àdémol",
            "abbruch",
            "abzubrechen",
            "abriss",
            "toberemoved",
            "rückbau",
            "sloop",
            "slopen",
            "teslopen");
    private static final List<String> TEMPORARY = List.of("tempor", "tijdelijk", "provisoire");
    private static final int DEEPEST = 8;

    private enum Status {
        STAYS,
        TEMPORARY,
        DEMOLISHED
    }

    private final Map<Entity, Status> bySet = new HashMap<>();

    Phases(IfcFile file) {
        Map<Entity, Status> byProperty = new HashMap<>();
        for (Entity property : file.step().all(List.of("IFCPROPERTYSINGLEVALUE", "IFCPROPERTYENUMERATEDVALUE"))) {
            // Status and statut; phase and fase.
            Status status = property.nameMentions("statu") || property.nameMentions("ase")
                    ? status(property.detached())
                    : Status.STAYS;
            if (status != Status.STAYS) {
                byProperty.put(property, status);
            }
        }
        for (Entity set : byProperty.isEmpty() ? List.<Entity>of() : file.step().all("IFCPROPERTYSET")) {
            for (Entity property : set.detached().refs(4)) {
                Status status = byProperty.get(property);
                if (status != null) {
                    bySet.put(set, status);
                }
            }
        }
    }

    private static Status status(Entity property) {
        String name = Words.key(property.text(0));
        String value = Words.key(Properties.text(property));
        if (DEMOLITION_PHASE_NAMES.contains(name)) {
            return NO_PHASE.contains(value) ? Status.STAYS : Status.DEMOLISHED;
        }
        if (!STATUS_NAMES.contains(name)) {
            return Status.STAYS;
        }
        if (DEMOLISHED.stream().anyMatch(value::startsWith)) {
            return Status.DEMOLISHED;
        }
        return TEMPORARY.stream().anyMatch(value::startsWith) ? Status.TEMPORARY : Status.STAYS;
    }

    /** People do use a temporary room, so that stays. So does whatever the user has given a role. */
    boolean isGone(Product product) {
        if (bySet.isEmpty()) {
            return false;
        }
        if (product.is("IfcSpace")) {
            return stated(product) == Status.DEMOLISHED;
        }
        Product at = product;
        for (int depth = 0; at != null && at.is("IfcElement") && depth < DEEPEST; depth++) {
            if (stated(at) != Status.STAYS || stated(at.type()) != Status.STAYS) {
                return product.inputs().keySet().stream().noneMatch("Role"::equalsIgnoreCase);
            }
            at = at.parent();
        }
        return false;
    }

    private Status stated(@Nullable Product owner) {
        for (Entity set : owner == null ? List.<Entity>of() : owner.definitions()) {
            Status status = bySet.get(set);
            if (status != null) {
                return status;
            }
        }
        return Status.STAYS;
    }

    Optional<Diagnostic> diagnostic(Projects file) {
        List<Product> gone = bySet.isEmpty()
                ? List.of()
                : file.products("IfcProduct").stream()
                        .filter(this::isGone)
                        .sorted()
                        .toList();
        return gone.stream()
                .findFirst()
                .map(first -> Diagnostic.warning(
                        "demolished-or-temporary",
                        first.identity().globalId(),
                        file.main().ifc.step().shortName() + " has " + Words.count(gone.size(), "object")
                                + " with the status demolished or temporary, such as \""
                                + first.identity().label() + "\". They are left out.",
                        "If an element stays, correct its status, or give it a Role in Raincheck_Input."));
    }
}
