package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.raincheck.base.Origin;
import org.raincheck.building.Element;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material;

/** Turns what the model says of one element into layers, and fills the gaps. */
final class ElementReader {
    private static final double FOIL_M = 0.003;
    private static final double FILLING_M = 0.03;

    private final Catalogue catalogue;
    private final MaterialNames names;
    private final Element element;
    private final double measuredM;
    private final Position position;
    private final List<GuessNote> doubts = new ArrayList<>();

    ElementReader(Catalogue catalogue, MaterialNames names, Element element, double measuredM, Position position) {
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
        return new ElementReading(List.copyOf(layers), List.copyOf(doubts));
    }

    private List<ReadLayer> glazed(List<DrawnLayer> drawn) {
        Glazing glazing = new Glazing(catalogue, names);
        boolean layered = Glazing.isLayered(element, drawn) && !Glazing.contradicts(typeTerms(), drawn);
        List<ReadLayer> spelt = layered && drawn.size() > 1 ? List.of() : glazing.speltOut(element, drawn);
        if (!spelt.isEmpty()) {
            return spelt;
        }
        if (!layered) {
            return glazing.guess(element, drawn, measuredM, doubts);
        }
        List<DrawnLayer> panes = new ArrayList<>(drawn);
        panes.removeIf(layer ->
                layer.is(Material.Kind.METAL) || layer.is(Material.Kind.BOARD) || layer.has(Substance.Form.FRAMING));
        return layers(panes);
    }

    private List<ReadLayer> opaque(List<DrawnLayer> drawn) {
        if (element.kind() == Element.Kind.CEILING && position == Position.BENEATH && isOpenCeiling(drawn)) {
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
            doubts.add(new GuessNote(
                    GuessNote.Topic.BUILD_UP,
                    "its materials are listed without thicknesses, so it is " + Defaults.describe(layers)));
        }
        return covered(withinBody(layers, drawn));
    }

    private List<ReadLayer> layers(List<DrawnLayer> drawn) {
        LayerReader reader = new LayerReader(catalogue, names, element, doubts);
        List<ReadLayer> layers = new ArrayList<>();
        for (DrawnLayer layer : drawn) {
            Substance substance = layer.substance();
            if (substance == null) {
                layers.addAll(unknownLayer(layer, layers.isEmpty()));
            } else if (layer.materialOrigin() == Origin.ASSUMED) {
                List<ReadLayer> read = reader.read(layer, substance, layers.isEmpty());
                read.forEach(one -> layers.add(one.orAtWorst(one.loudest())));
                doubts.add(new GuessNote(
                        GuessNote.Topic.MATERIAL,
                        layer.text() + " is not recognised, so it is taken by its density as "
                                + substance.material().id() + "."));
            } else {
                layers.addAll(reader.read(layer, substance, layers.isEmpty()));
            }
        }
        return layers;
    }

    private List<ReadLayer> lone(DrawnLayer drawn) {
        List<ReadLayer> layers = layers(List.of(drawn.unframed()));
        return layers.isEmpty() || !drawn.rule().layers().isEmpty()
                ? layers
                : new LoneMaterial(catalogue, drawn, layers, doubts).complete(element.kind(), position, typeTerms());
    }

    private Set<String> typeTerms() {
        return names.terms(TypeNames.of(element.identity()));
    }

    private List<ReadLayer> unknownLayer(DrawnLayer drawn, boolean first) {
        Assembly.LayerOrigin origin = new Assembly.LayerOrigin(
                drawn.name(), Origin.ASSUMED, drawn.thicknessOrigin(), "the name is not recognised");
        List<ReadLayer> guess = List.of();
        boolean gap = element.kind() == Element.Kind.CEILING || element.kind() == Element.Kind.GLAZING;
        if (first && position.isWetted() && !gap) {
            guess = Defaults.of("covering", 0, Defaults.origin(drawn.name(), origin.note()), catalogue);
        } else if (drawn.thicknessM() >= (gap ? FOIL_M : FILLING_M)) {
            boolean bearing = position == Position.INDOORS && drawn.thicknessM() >= 0.1;
            Material filling = catalogue.material(gap ? "air" : bearing ? "aerated-concrete" : "eps");
            Layer layer = Layer.of(filling, Math.min(drawn.thicknessM(), 0.5));
            guess = ReadLayer.guessed(List.of(layer), origin, gap ? List.of(layer) : List.of());
        }
        String taken = guess.isEmpty() ? "left out." : Defaults.describe(guess);
        boolean minor = (gap && first) || (guess.isEmpty() && drawn.thicknessM() > 0 && drawn.thicknessM() < FOIL_M);
        doubts.add(
                new GuessNote(GuessNote.Topic.MATERIAL, drawn.text() + " is not recognised, so it is " + taken, minor));
        return guess;
    }

    private List<ReadLayer> unknown(List<DrawnLayer> drawn) {
        double drawnM = ModelLayerCollector.hasThicknesses(element)
                ? drawn.stream().mapToDouble(DrawnLayer::thicknessM).sum()
                : measuredM;
        String name = drawn.isEmpty() ? "" : drawn.get(0).name();
        String gap = name.isBlank() ? "it has no material" : "\"" + name + "\" does not say what it is made of";
        String situation = situation();
        doubts.clear();
        if (situation.isEmpty()) {
            doubts.add(new GuessNote(GuessNote.Topic.BUILD_UP, gap + ", so it is left out.", true));
            return List.of();
        }
        List<ReadLayer> guess = Defaults.of(situation, drawnM, Defaults.origin(name, gap), catalogue);
        doubts.add(new GuessNote(GuessNote.Topic.BUILD_UP, gap + ", so it is " + Defaults.describe(guess)));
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
            default -> position == Position.INDOORS ? "lining" : "";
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
            doubted.add(fits ? layer : layer.orAtWorst(List.of(Layer.of(own.material(), measuredM))));
        }
        if (!doubted.equals(layers)) {
            doubts.add(new GuessNote(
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
                || UsualThickness.of(top.layer().material()).keepsRainOut()
                || (upright && !top.isSoft())) {
            return layers;
        }
        List<ReadLayer> covered = new ArrayList<>(
                Defaults.of("covering", 0, Defaults.origin("", "the model has no covering"), catalogue));
        doubts.add(new GuessNote(
                GuessNote.Topic.BUILD_UP,
                "the model has no covering over its " + top.layer().material().id() + ", so one is "
                        + Defaults.describe(covered)));
        covered.addAll(layers);
        return covered;
    }
}
