package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Progress;
import org.raincheck.building.Box;
import org.raincheck.building.Element;
import org.raincheck.building.Point;
import org.raincheck.ifc.model.Model;
import org.raincheck.ifc.model.Product;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.ifc.overlay.BodyIndex;

/** The building's elements by role. Sheets are meshed at once; the rest only if some room turns out to need them. */
final class Fabric {
    private static final String STAGE = "Reading shapes";
    private static final double DEEPEST_BAR_M = 0.3;
    private static final double LEAST_PANE_M2 = 1;

    private final Workers workers;
    private final Classifier classifier = new Classifier();
    private final Map<Product, Part> parts = new HashMap<>();
    private final Map<Role, List<Part>> byGuess = new EnumMap<>(Role.class);
    private final List<Body<Thing>> standingSheets = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final BodyIndex<Thing> sheets;
    private final BodyIndex<Thing> glazedSpares;
    private final Doubts doubts;
    private @Nullable BodyIndex<Thing> uprights;
    private @Nullable BodyIndex<Thing> spares;
    private @Nullable BodyIndex<Thing> plugs;

    Fabric(Model model, Storeys storeys, Workers workers) {
        this.workers = workers;
        List<Product> elements = model.products("IfcElement");
        elements.removeIf(product -> product.is("IfcFeatureElement"));
        for (Part part : workers.map("Sorting elements", elements, product -> new Part(product, classifier))) {
            parts.put(part.product(), part);
            byGuess.computeIfAbsent(part.role(), role -> new ArrayList<>()).add(part);
            Inputs.misspelling(part.product(), Classifier.ROLE_INPUT, Classifier.ROLES)
                    .ifPresent(diagnostics::add);
        }
        List<Part> guessedSheets = guessed(Role.SHEET);
        List<Optional<Body<Thing>>> bodies = workers.map(STAGE, guessedSheets, Part::planBody);
        Set<Product> lyingWholes = new HashSet<>();
        for (int i = 0; i < bodies.size(); i++) {
            Part part = guessedSheets.get(i);
            if (part.role() == Role.SHEET
                    && part.isJoinery()
                    && bodies.get(i).filter(Fabric::isPane).isPresent()) {
                lyingWholes.add(part.product().parent());
            }
        }
        lyingWholes.remove(null);
        List<Body<Thing>> lying = new ArrayList<>();
        this.doubts = new Doubts(storeys);
        for (int i = 0; i < bodies.size(); i++) {
            Part part = guessedSheets.get(i);
            Body<Thing> body = bodies.get(i).orElse(null);
            doubts.consider(part, body);
            if (body != null && part.role() == Role.SHEET) {
                lying.add(body);
            } else if (body != null
                    && body.bounds().heightM() < DEEPEST_BAR_M
                    && lyingWholes.contains(part.product().parent())) {
                lying.add(part.laidFlat(body));
            } else if (body != null) {
                standingSheets.add(body);
            }
        }
        this.sheets = new BodyIndex<>(lying);
        this.glazedSpares = spares(true);
    }

    private static boolean isPane(Body<Thing> flat) {
        return flat.facets().get(0).areaM2() > LEAST_PANE_M2;
    }

    List<Body<Thing>> sheetsTouching(Box box) {
        return sheets.touching(box);
    }

    /** Walls, without the doors and windows in them. */
    synchronized BodyIndex<Thing> uprights() {
        if (uprights == null) {
            List<Part> walls = new ArrayList<>();
            for (Part part : guessed(Role.UPRIGHT)) {
                if (!part.isJoinery()) {
                    walls.add(part);
                }
            }
            List<Body<Thing>> bodies = bodies(walls, Part::planBody, workers);
            bodies.addAll(standingSheets);
            uprights = new BodyIndex<>(bodies);
        }
        return uprights;
    }

    /** Unclassified objects with glass in them, which may be rooflights even where the roof has no hole. */
    BodyIndex<Thing> glazedSpares() {
        return glazedSpares;
    }

    private BodyIndex<Thing> spares(boolean glazed) {
        List<Part> wanted = new ArrayList<>(guessed(Role.SPARE));
        wanted.removeIf(part -> part.isInset() != glazed);
        return new BodyIndex<>(bodies(wanted, Part::planBody, workers));
    }

    synchronized BodyIndex<Thing> opaqueSpares() {
        if (spares == null) {
            spares = spares(false);
        }
        return spares;
    }

    synchronized BodyIndex<Thing> plugs() {
        if (plugs == null) {
            plugs = new BodyIndex<>(bodies(guessed(Role.PLUG), Part::planBody, workers));
        }
        return plugs;
    }

    /** The sheet within the box that has an opening above or below this point, if there is one. */
    @Nullable
    Part withEmptyOpeningAt(Point point, Box within) {
        Box line = new Box(point, point).between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (Body<Thing> sheet : sheets.touching(within)) {
            Part part = (Part) sheet.owner();
            for (Product opening : sheet.bounds().touches(line) ? part.product().openings() : List.<Product>of()) {
                Box hole = opening.shape().bounds();
                if (hole != null && hole.touches(line) && part.kind() != Element.Kind.CEILING) {
                    return part;
                }
            }
        }
        return null;
    }

    /** Walls with their openings cut, and the doors, windows and panels in them. */
    BodyIndex<Thing> wallsInFull() {
        List<Part> standing = new ArrayList<>(guessed(Role.UPRIGHT));
        for (Body<Thing> body : standingSheets) {
            standing.add((Part) body.owner());
        }
        // The job that read the model may be long over, so its progress must not hear of this.
        return new BodyIndex<>(bodies(standing, Part::sideBody, new Workers(Progress.NONE)));
    }

    Part partOf(Product product) {
        Part part = parts.get(product);
        return part != null ? part : new Part(product, classifier);
    }

    Doubts doubts() {
        return doubts;
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    private List<Part> guessed(Role role) {
        return byGuess.getOrDefault(role, List.of());
    }

    private static List<Body<Thing>> bodies(
            List<Part> wanted, Function<Part, Optional<Body<Thing>>> mesh, Workers workers) {
        List<Body<Thing>> bodies = new ArrayList<>();
        for (Optional<Body<Thing>> body : workers.map(STAGE, wanted, mesh)) {
            body.ifPresent(bodies::add);
        }
        return bodies;
    }
}
