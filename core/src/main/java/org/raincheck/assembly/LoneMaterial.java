package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.raincheck.base.Numbers;
import org.raincheck.base.Origin;
import org.raincheck.building.Element;
import org.raincheck.construction.Catalogue;
import org.raincheck.construction.LayerSyntax;
import org.raincheck.construction.Material;

/** An element's only material often stands for a whole build-up, of which it is just the part that shows. */
final class LoneMaterial {
    private static final double ROOM_FOR_MORE_M = 0.08;
    private static final String DECK = "steel:0.7:trapezoidal=35x200";

    private final Catalogue catalogue;
    private final DrawnLayer drawn;
    private final List<ReadLayer> layers;
    private final ReadLayer skin;
    private final List<GuessNote> doubts;

    /** The layers are what the material alone was read as. A doubt about the whole replaces those about them. */
    LoneMaterial(Catalogue catalogue, DrawnLayer drawn, List<ReadLayer> layers, List<GuessNote> doubts) {
        this.catalogue = catalogue;
        this.drawn = drawn;
        this.layers = new ArrayList<>(layers);
        this.skin = layers.get(0);
        this.doubts = doubts;
    }

    List<ReadLayer> complete(Element.Kind kind, Position position, Set<String> typeTerms) {
        boolean standsAlone = position == Position.ALONE || position == Position.INDOORS;
        if (standsAlone && kind != Element.Kind.CEILING && !drawn.has(Substance.Form.SANDWICH)) {
            fillDepth();
        }
        if (position == Position.ALONE && cannotSpan() && kind != Element.Kind.WALL) {
            atWorst(skin.layer().material().id() + ":20 / " + DECK);
            doubt(drawn.text() + " cannot carry itself, so its deck is missing. It is ");
        }
        boolean sheet = skin.is(Material.Kind.METAL);
        boolean concrete = skin.layer().material().id().contains("concrete");
        if (drawn.materialOrigin() == Origin.NAME) {
            layers.replaceAll(layer -> layer.orAtWorst(layer.loudest()));
            // "Stone Street roof" is no slab of stone.
            if (position.isWetted() && !concrete && !sheet) {
                atWorst(Defaults.loudest("roof"));
            }
            doubt("only its name tells what it is made of, so it is ");
        } else if (position.isWetted()
                && !sheet
                && drawn.materialOrigin() != Origin.SETTINGS
                && namesMetalSheet(typeTerms)) {
            atWorst(Defaults.loudest("roof"));
            doubt("its name says metal, but it is made of " + drawn.text() + ". It is ");
        }
        return layers;
    }

    /** A skin that is drawn far thicker than it can be hides a structure and a lining. */
    private void fillDepth() {
        double restM = drawn.thicknessM() - skin.layer().depthM();
        if (restM >= ROOM_FOR_MORE_M) {
            boolean membrane = skin.is(Material.Kind.MEMBRANE);
            String cavity = "air:" + Numbers.brief(1000 * Math.min(restM, 1) - 12.5, 0) + ":joists";
            layers.addAll(ReadLayer.guessed(
                    LayerSyntax.parseAll(
                            (membrane ? "plywood:18 / " : "") + cavity + " / plasterboard:12.5", catalogue),
                    Defaults.origin("", "the rest of the drawn depth"),
                    LayerSyntax.parseAll(membrane ? DECK : "", catalogue)));
            doubt(drawn.text() + " stands for a whole build-up, which is ");
        }
    }

    private boolean cannotSpan() {
        return skin.is(Material.Kind.LOOSE)
                || List.of("screed", "mortar", "plaster")
                        .contains(skin.layer().material().id());
    }

    private static boolean namesMetalSheet(Set<String> terms) {
        return terms.contains("metal")
                && !terms.contains("concrete")
                && !terms.contains("framing")
                && !terms.contains("deck");
    }

    private void atWorst(String loudest) {
        layers.replaceAll(layer -> layer.orAtWorst(List.of()));
        layers.set(0, skin.orAtWorst(LayerSyntax.parseAll(loudest, catalogue)));
    }

    private void doubt(String lead) {
        doubts.clear();
        doubts.add(new GuessNote(GuessNote.Topic.BUILD_UP, lead + Defaults.describe(layers)));
    }
}
