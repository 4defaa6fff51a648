package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Progress;
import org.raincheck.base.Workers;
import org.raincheck.building.Box;
import org.raincheck.building.Element;
import org.raincheck.building.Point;
import org.raincheck.ifc.model.Model;
import org.raincheck.ifc.model.Product;
import org.raincheck.ifc.overlay.Body;
import org.raincheck.ifc.overlay.BodyIndex;

/** The building's elements by role. Sheets are meshed at once; the rest only if some room turns out to need them. */
final class ElementIndex {
    private static final String STAGE = "Reading shapes";
    private static final double DEEPEST_BAR_M = 0.3;
    private static final double LEAST_PANE_M2 = 1;

    private final Workers workers;
    private final ElementClassifier classifier = new ElementClassifier();
    private final Map<Product, FabricElement> parts = new HashMap<>();
    private final Map<ElementRole, List<FabricElement>> byGuess = new EnumMap<>(ElementRole.class);
    private final List<Body<SightTarget>> standingSheets = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final BodyIndex<SightTarget> sheets;
    private final BodyIndex<SightTarget> glazedUnclassified;
    private final UnreadableRoofs unreadableRoofs;
    private final StrayRooflights strayRooflights;
    private @Nullable BodyIndex<SightTarget> uprights;
    private @Nullable BodyIndex<SightTarget> unclassified;
    private @Nullable BodyIndex<SightTarget> gapFillers;

    ElementIndex(Model model, Storeys storeys, Workers workers) {
        this.workers = workers;
        List<Product> elements = model.products("IfcElement");
        elements.removeIf(product -> product.is("IfcFeatureElement"));
        for (FabricElement part :
                workers.map("Sorting elements", elements, product -> new FabricElement(product, classifier))) {
            parts.put(part.product(), part);
            byGuess.computeIfAbsent(part.role(), role -> new ArrayList<>()).add(part);
            InputProperties.misspelling(part.product(), ElementClassifier.ROLE_INPUT, ElementClassifier.ROLES)
                    .ifPresent(diagnostics::add);
        }
        List<FabricElement> guessedSheets = guessed(ElementRole.SHEET);
        List<Optional<Body<SightTarget>>> bodies = workers.map(STAGE, guessedSheets, FabricElement::planBody);
        Set<Product> lyingWholes = new HashSet<>();
        for (int i = 0; i < bodies.size(); i++) {
            FabricElement part = guessedSheets.get(i);
            if (part.role() == ElementRole.SHEET
                    && part.isJoinery()
                    && bodies.get(i).filter(ElementIndex::isPane).isPresent()) {
                lyingWholes.add(part.product().parent());
            }
        }
        lyingWholes.remove(null);
        List<Body<SightTarget>> lying = new ArrayList<>();
        this.unreadableRoofs = new UnreadableRoofs(storeys);
        for (int i = 0; i < bodies.size(); i++) {
            FabricElement part = guessedSheets.get(i);
            Body<SightTarget> body = bodies.get(i).orElse(null);
            unreadableRoofs.consider(part, body);
            if (body != null && part.role() == ElementRole.SHEET) {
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
        this.glazedUnclassified = unclassified(true);
        this.strayRooflights = new StrayRooflights(lying, standingSheets, sheets, this::uprights);
    }

    private static boolean isPane(Body<SightTarget> flat) {
        return flat.facets().get(0).areaM2() > LEAST_PANE_M2;
    }

    List<Body<SightTarget>> sheetsTouching(Box box) {
        return sheets.touching(box);
    }

    /** Walls, without the doors and windows in them. */
    synchronized BodyIndex<SightTarget> uprights() {
        if (uprights == null) {
            List<FabricElement> walls = new ArrayList<>();
            for (FabricElement part : guessed(ElementRole.UPRIGHT)) {
                if (!part.isJoinery()) {
                    walls.add(part);
                }
            }
            List<Body<SightTarget>> bodies = bodies(walls, FabricElement::planBody, workers);
            bodies.addAll(standingSheets);
            uprights = new BodyIndex<>(bodies);
        }
        return uprights;
    }

    /** Unclassified objects with glass in them, which may be rooflights even where the roof has no hole. */
    BodyIndex<SightTarget> glazedUnclassified() {
        return glazedUnclassified;
    }

    private BodyIndex<SightTarget> unclassified(boolean glazed) {
        List<FabricElement> wanted = new ArrayList<>(guessed(ElementRole.UNCLASSIFIED));
        wanted.removeIf(part -> part.isInset() != glazed);
        return new BodyIndex<>(bodies(wanted, FabricElement::planBody, workers));
    }

    synchronized BodyIndex<SightTarget> opaqueUnclassified() {
        if (unclassified == null) {
            unclassified = unclassified(false);
        }
        return unclassified;
    }

    synchronized BodyIndex<SightTarget> gapFillers() {
        if (gapFillers == null) {
            gapFillers = new BodyIndex<>(bodies(guessed(ElementRole.GAP_FILLER), FabricElement::planBody, workers));
        }
        return gapFillers;
    }

    /** The sheet within the box that has an opening above or below this point, if there is one. */
    @Nullable
    FabricElement withEmptyOpeningAt(Point point, Box within) {
        Box line = new Box(point, point).between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (Body<SightTarget> sheet : sheets.touching(within)) {
            FabricElement part = (FabricElement) sheet.owner();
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
    BodyIndex<SightTarget> wallsInFull() {
        // The job that read the model may be long over, so its progress must not hear of this.
        return new BodyIndex<>(bodies(standing(), FabricElement::sideBody, new Workers(Progress.NONE)));
    }

    /** Whether any door, pane or panel stands upright. */
    boolean hasUprightInfills() {
        return standing().stream().anyMatch(part -> part.kind().isInfill());
    }

    private List<FabricElement> standing() {
        List<FabricElement> standing = new ArrayList<>(guessed(ElementRole.UPRIGHT));
        for (Body<SightTarget> body : standingSheets) {
            standing.add((FabricElement) body.owner());
        }
        return standing;
    }

    Collection<FabricElement> all() {
        return parts.values();
    }

    FabricElement elementOf(Product product) {
        FabricElement part = parts.get(product);
        return part != null ? part : new FabricElement(product, classifier);
    }

    /** The doors and windows in walls, each as one plate. */
    List<Body<SightTarget>> joinery() {
        return bodies(
                parts.values().stream()
                        .filter(part -> part.role() == ElementRole.UPRIGHT && part.isJoinery())
                        .sorted(Comparator.comparing(FabricElement::product))
                        .toList(),
                FabricElement::sideBody,
                workers);
    }

    List<Body<SightTarget>> gapFillersOf(String... classNames) {
        return bodies(
                guessed(ElementRole.GAP_FILLER).stream()
                        .filter(part -> Stream.of(classNames).anyMatch(part.product()::is))
                        .toList(),
                FabricElement::planBody,
                workers);
    }

    StrayRooflights strayRooflights() {
        return strayRooflights;
    }

    UnreadableRoofs unreadableRoofs() {
        return unreadableRoofs;
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    private List<FabricElement> guessed(ElementRole role) {
        return byGuess.getOrDefault(role, List.of());
    }

    private static List<Body<SightTarget>> bodies(
            List<FabricElement> wanted, Function<FabricElement, Optional<Body<SightTarget>>> mesh, Workers workers) {
        List<Body<SightTarget>> bodies = new ArrayList<>();
        for (Optional<Body<SightTarget>> body : workers.map(STAGE, wanted, mesh)) {
            body.ifPresent(bodies::add);
        }
        return bodies;
    }
}
