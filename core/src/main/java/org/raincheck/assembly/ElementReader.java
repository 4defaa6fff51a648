package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.raincheck.base.Origin;
import org.raincheck.building.Element;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;
import org.raincheck.text.Words;

/** Turns what the model says of one element into layers, and fills the gaps. */
final class ElementReader {
    /** An unknown layer that is thinner is a foil, and one that is thicker than the next is more than a sheet. */
    private static final double FOIL_M = 0.003;

    private static final double FILLING_M = 0.03;

    /** An unknown layer of a wall or floor that is this thick is taken to carry it. */
    private static final double BEARING_M = 0.1;

    /** Between the panes of a sealed unit. */
    private static final double USUAL_GAP_M = 0.016;

    private static final int LAYERS_QUOTED = 4;

    private final Catalogue catalogue;
    private final MaterialNames names;
    private final Element element;
    private final double measuredM;
    private final Position position;
    private final UsualBuildUps usual;
    private final List<GuessNote> notes = new ArrayList<>();

    ElementReader(
            Catalogue catalogue,
            MaterialNames names,
            Element element,
            double measuredM,
            Position position,
            double slopeDeg) {
        this.usual = new UsualBuildUps(catalogue, element, slopeDeg);
        this.catalogue = catalogue;
        this.names = names;
        this.element = element;
        this.measuredM = measuredM;
        this.position = position;
    }

    ElementReading read(ModelLayerCollector drawing) {
        List<ReadLayer> layers = element.kind() == Element.Kind.GLAZING
                ? glazed(drawing.modelled(element, 0))
                : opaque(drawing.layers(element, measuredM));
        return new ElementReading(
                List.copyOf(layers),
                List.copyOf(notes),
                position == Position.INDOORS || ReadLayer.parts(layers).isEmpty()
                        ? null
                        : OpenElement.of(layers, PartKeys.of(layers), evidence(drawing), catalogue));
    }

    /** What the model does say. A window's body and most of its materials are those of its frame. */
    private String evidence(ModelLayerCollector collector) {
        boolean glazing = element.kind() == Element.Kind.GLAZING;
        List<String> drawn = collector.modelled(element, measuredM).stream()
                .filter(layer -> !glazing
                        || (layer.substance() != null && layer.substance().isGlazing()))
                .map(layer -> glazing ? layer.subject() : layer.text())
                .toList();
        if (drawn.isEmpty()) {
            return glazing
                    ? "The model does not say."
                    : "The model gives no material"
                            + (measuredM > 0 ? ", and a thickness of " + Dimensions.text(measuredM) : "") + ".";
        }
        return "The model says "
                + (drawn.size() > LAYERS_QUOTED
                        ? String.join(", ", drawn.subList(0, LAYERS_QUOTED)) + " and more"
                        : Words.joined(drawn))
                + ".";
    }

    private List<ReadLayer> glazed(List<DrawnLayer> drawn) {
        Glazing glazing = new Glazing(catalogue, names, usual);
        boolean layered = Glazing.isLayered(element, drawn) && !Glazing.contradicts(typeTerms(), drawn);
        List<ReadLayer> spelt = layered && drawn.size() > 1 ? List.of() : glazing.speltOut(element, drawn);
        if (!spelt.isEmpty()) {
            return spelt;
        }
        if (!layered) {
            return glazing.guess(
                    element, drawn, position == Position.INDOORS && measuredM > FILLING_M / 2 ? 0 : measuredM, notes);
        }
        List<DrawnLayer> panes = new ArrayList<>(drawn);
        panes.removeIf(layer ->
                layer.is(Material.Kind.METAL) || layer.is(Material.Kind.BOARD) || layer.has(Substance.Form.FRAMING));
        if (panes.stream().anyMatch(ElementReader::isGapOfNoWidth)) {
            panes.replaceAll(layer -> isGapOfNoWidth(layer) ? layer.withThickness(USUAL_GAP_M, Origin.ASSUMED) : layer);
            notes.add(new GuessNote(
                    GuessNote.Topic.GLAZING,
                    "the model does not give the gap between its panes, so it is taken as "
                            + Dimensions.text(USUAL_GAP_M) + "."));
        }
        return layers(panes);
    }

    private static boolean isGapOfNoWidth(DrawnLayer layer) {
        return layer.is(Material.Kind.AIR) && layer.thicknessM() == 0;
    }

    private List<ReadLayer> opaque(List<DrawnLayer> drawn) {
        if (element.kind() == Element.Kind.CEILING && !position.isWetted() && isOpenCeiling(drawn)) {
            return List.of();
        }
        boolean tangible = false;
        boolean allKnown = !drawn.isEmpty();
        for (DrawnLayer layer : drawn) {
            tangible |= layer.isTangible()
                    && !(layer.has(Substance.Form.FRAMING) && layer.is(Material.Kind.BOARD) && drawn.size() > 1);
            allKnown &= layer.substance() != null;
        }
        if (!tangible) {
            return allKnown && position == Position.BENEATH ? layers(drawn) : unknown(drawn);
        }
        DrawnLayer first = drawn.get(0);
        Substance lone = drawn.size() == 1 ? first.substance() : null;
        if (lone != null && lone.isGlazing()) {
            return glazed(drawn);
        }
        List<ReadLayer> layers = lone == null ? layers(drawn) : lone(first);
        if (layers.stream().allMatch(layer -> layer.is(Material.Kind.AIR))) {
            return position == Position.BENEATH ? layers : unknown(drawn);
        }
        if (!ModelLayerCollector.hasThicknesses(element)
                && drawn.stream().anyMatch(layer -> layer.thicknessOrigin() == Origin.ASSUMED)) {
            notes.add(new GuessNote(
                    GuessNote.Topic.BUILD_UP,
                    "its materials are listed without thicknesses, so it is " + UsualBuildUps.describe(layers)));
        }
        return covered(withinBody(layers, drawn));
    }

    private List<ReadLayer> layers(List<DrawnLayer> drawn) {
        LayerReader reader = new LayerReader(catalogue, names, element, usual, notes);
        List<ReadLayer> layers = new ArrayList<>();
        for (DrawnLayer layer : drawn) {
            Substance substance = layer.substance();
            if (substance == null) {
                layers.addAll(unknownLayer(layer, layers.isEmpty()));
                continue;
            }
            List<ReadLayer> read =
                    reader.read(layer, substance, ReadLayer.layers(layers).isEmpty());
            read = position == Position.INDOORS ? read : reader.withOtherSenses(read, layer, substance);
            if (layer.materialOrigin() == Origin.ASSUMED) {
                read = read.stream()
                        .map(one -> one.guessed() ? one : one.orElse(OpenScope.MATERIAL, layer.subject(), List.of()))
                        .toList();
                notes.add(new GuessNote(
                        GuessNote.Topic.MATERIAL,
                        layer.text() + " is not recognised, so it is taken by its density as "
                                + substance.material().id() + "."));
            }
            layers.addAll(read);
        }
        return layers;
    }

    private List<ReadLayer> lone(DrawnLayer drawn) {
        List<ReadLayer> layers = layers(List.of(drawn.unframed()));
        return layers.isEmpty() || !drawn.rule().layers().isEmpty()
                ? layers
                : new LoneMaterial(usual, drawn, layers, notes)
                        .complete(element.kind(), position, typeTerms(), situation());
    }

    private Set<String> typeTerms() {
        return names.terms(TypeNames.of(element.identity()));
    }

    private List<ReadLayer> unknownLayer(DrawnLayer drawn, boolean first) {
        Assembly.LayerOrigin origin = new Assembly.LayerOrigin(
                drawn.name(), Origin.ASSUMED, drawn.thicknessOrigin(), "the name is not recognised");
        boolean glazing = element.kind() == Element.Kind.GLAZING;
        boolean gap = element.kind() == Element.Kind.CEILING || glazing;
        double thicknessM = drawn.thicknessM();
        boolean foil = thicknessM > 0 && thicknessM < FOIL_M;
        // A ceiling's or a window's first layer is its grid or its frame.
        boolean minor = gap ? first || foil : foil && !(first && position.isWetted());
        List<ReadLayer> guess;
        if (first && position.isWetted() && !gap) {
            guess = covering(drawn.subject(), UsualBuildUps.origin(drawn.name(), origin.note()));
        } else if (gap && (minor || glazing || thicknessM == 0)) {
            guess = thicknessM < FOIL_M
                    ? List.of()
                    : List.of(ReadLayer.known(
                            usual.fitting("ceiling-layer", thicknessM, null)
                                    .get(0)
                                    .layers()
                                    .get(0),
                            origin));
        } else if (minor) {
            guess = List.of();
        } else {
            boolean bearing = position == Position.INDOORS && thicknessM >= BEARING_M;
            String situation = gap
                    ? "ceiling-layer"
                    : thicknessM < FILLING_M ? "thin-layer" : bearing ? "bearing-layer" : "thick-layer";
            guess = usual.guess(
                    usual.fitting(situation, thicknessM, null), OpenScope.MATERIAL, drawn.subject(), origin);
        }
        notes.add(new GuessNote(
                GuessNote.Topic.MATERIAL,
                drawn.text() + " is not recognised, so it is " + UsualBuildUps.describe(guess),
                minor));
        return guess;
    }

    private List<ReadLayer> covering(String subject, Assembly.LayerOrigin origin) {
        return usual.guess(usual.fitting("covering", 0, null), OpenScope.MATERIAL, subject, origin);
    }

    private List<ReadLayer> unknown(List<DrawnLayer> drawn) {
        double drawnM = ModelLayerCollector.hasThicknesses(element)
                ? drawn.stream().mapToDouble(DrawnLayer::thicknessM).sum()
                : measuredM;
        String name = drawn.isEmpty() ? "" : drawn.get(0).name();
        String gap = name.isBlank() ? "it has no material" : "\"" + name + "\" does not say what it is made of";
        String situation = situation();
        notes.clear();

        List<ReadLayer> guess = usual.whole(situation, drawnM, UsualBuildUps.origin(name, gap));
        notes.add(new GuessNote(GuessNote.Topic.BUILD_UP, gap + ", so it is " + UsualBuildUps.describe(guess)));
        return guess;
    }

    private String situation() {
        Element.Kind kind = element.kind();
        if (kind == Element.Kind.DOOR) {
            return "door";
        }
        if (position.isWetted()) {
            boolean skin = position == Position.ON_TOP && (kind == Element.Kind.COVERING || measuredM <= FILLING_M);
            return kind == Element.Kind.WALL ? "facade" : skin ? "covering" : "roof";
        }
        return switch (kind) {
            case CEILING -> "ceiling";
            case WALL -> "partition";
            case SLAB, ROOF -> position == Position.INDOORS ? "floor" : "loft-floor";
            default -> position == Position.INDOORS ? "lining" : "finish";
        };
    }

    private boolean isOpenCeiling(List<DrawnLayer> drawn) {
        return typeTerms().contains("open")
                && drawn.stream().noneMatch(layer -> layer.materialOrigin() == Origin.SETTINGS);
    }

    /** A part may inherit the layers of the whole, and a type may be out of step with its body. */
    private List<ReadLayer> withinBody(List<ReadLayer> layers, List<DrawnLayer> drawn) {
        double drawnM = drawn.stream().mapToDouble(DrawnLayer::thicknessM).sum();
        if (!ModelLayerCollector.hasThicknesses(element) || measuredM == 0 || drawnM <= 2 * measuredM + FILLING_M) {
            return layers;
        }
        List<ReadLayer> doubted = new ArrayList<>();
        for (ReadLayer layer : layers) {
            Layer own = layer.layer();
            boolean fits = own.thicknessM() <= measuredM
                    || layer.is(Material.Kind.AIR)
                    || layer.origin().thickness() == Origin.SETTINGS;
            boolean sharesPart = layer.guessed()
                    && layers.stream()
                                    .filter(other -> Objects.equals(other.part(), layer.part()))
                                    .count()
                            > 1;
            doubted.add(
                    fits || sharesPart
                            ? layer
                            : layer.orElse(
                                    OpenScope.THICKNESS,
                                    "\"" + layer.origin().modelName() + "\"",
                                    List.of(OpenPart.Other.loudest(
                                            Dimensions.text(measuredM) + ", as its body is",
                                            Layer.of(own.material(), measuredM)))));
        }
        if (!doubted.equals(layers)) {
            notes.add(new GuessNote(
                    GuessNote.Topic.BUILD_UP,
                    "its layers add up to " + Dimensions.text(drawnM) + ", but its body is only "
                            + Dimensions.text(measuredM) + " thick."));
        }
        return doubted;
    }

    /** No roof ends in insulation or bare boards: the model has left out what the rain strikes. */
    private List<ReadLayer> covered(List<ReadLayer> layers) {
        ReadLayer top = layers.get(0);
        boolean upright = element.kind() == Element.Kind.WALL || element.kind() == Element.Kind.DOOR;
        if (!position.isWetted()
                || top.is(Material.Kind.MASONRY)
                || MaterialPractice.of(top.layer().material()).keepsRainOut()
                || (upright && !top.isSoft())) {
            return layers;
        }
        List<ReadLayer> covered =
                new ArrayList<>(covering("the covering", UsualBuildUps.origin("", "the model has no covering")));
        notes.add(new GuessNote(
                GuessNote.Topic.BUILD_UP,
                "the model has no covering over its " + top.layer().material().id() + ", so one is "
                        + UsualBuildUps.describe(covered)));
        covered.addAll(layers);
        return covered;
    }
}
