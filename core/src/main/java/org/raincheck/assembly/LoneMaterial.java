package org.raincheck.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.raincheck.base.Origin;
import org.raincheck.building.Element;
import org.raincheck.construction.Material;

/** An element's only material often stands for a whole build-up, of which it is just the part that shows. */
final class LoneMaterial {
    /** A lining and something to fix it to need at least this depth. */
    private static final double ROOM_FOR_MORE_M = 0.08;

    private static final List<String> LIGHT_TERMS =
            List.of("wood", "plywood", "osb", "clt", "sandwich", "polycarbonate", "etfe", "fabric", "glass");

    private final UsualBuildUps usual;
    private final DrawnLayer drawn;
    private final List<ReadLayer> layers;
    private final ReadLayer skin;
    private final List<GuessNote> notes;

    /** The layers are what the material alone was read as. A note about the whole replaces those about them. */
    LoneMaterial(UsualBuildUps usual, DrawnLayer drawn, List<ReadLayer> layers, List<GuessNote> notes) {
        this.usual = usual;
        this.drawn = drawn;
        this.layers = new ArrayList<>(layers);
        this.skin = layers.get(0);
        this.notes = notes;
    }

    /** The situation is the one that the element would be in without any material. */
    List<ReadLayer> complete(Element.Kind kind, Position position, Set<String> typeTerms, String situation) {
        Material material = skin.layer().material();
        boolean standsAlone = position == Position.ALONE || position == Position.INDOORS;
        boolean filled =
                standsAlone && kind != Element.Kind.CEILING && !drawn.has(Substance.Form.SANDWICH) && fillDepth();
        if (position == Position.ALONE
                && MaterialPractice.has(material, MaterialPractice.Trait.NEEDS_DECK)
                && kind != Element.Kind.WALL) {
            if (filled) {
                layers.clear();
                layers.addAll(usual.whole(
                        situation, drawn.thicknessM(), UsualBuildUps.origin(drawn.name(), "it can only be a finish")));
            } else {
                mayBeAnything(situation);
            }
            note(drawn.text() + " cannot carry itself, so its deck is missing. It is ");
            return layers;
        }
        boolean sheet = skin.is(Material.Kind.METAL);
        if (drawn.materialOrigin() == Origin.NAME) {
            // "Stone Street roof" is no slab of stone.
            boolean believed = position == Position.INDOORS
                    || MaterialPractice.has(material, MaterialPractice.Trait.STRUCTURAL)
                    || (position.isWetted() ? sheet : kind != Element.Kind.CEILING);
            if (believed) {
                OpenPart named = new OpenPart(OpenScope.MATERIAL, drawn.subject(), "", List.of());
                layers.replaceAll(layer -> layer.guessed() ? layer : layer.within(named));
            } else {
                mayBeAnything(situation);
            }
            note("only its name tells what it is made of, so it is ");
        } else if (position.isWetted()
                && !sheet
                && drawn.materialOrigin() != Origin.SETTINGS
                && namesMetalSheet(typeTerms)) {
            mayBeAnything(situation);
            note("its name says metal, but it is made of " + drawn.text() + ". It is ");
        } else if (position.isWetted()
                && drawn.materialOrigin() != Origin.SETTINGS
                && skin.is(Material.Kind.MASONRY)
                && namesLightRoof(typeTerms)) {
            mayBeAnything(situation);
            note("its name says a light roof, but it is made of " + drawn.text() + ". It is ");
        }
        return layers;
    }

    /** A skin that is drawn far thicker than it can be hides a structure and a lining. */
    private boolean fillDepth() {
        double restM = drawn.thicknessM() - skin.layer().depthM();
        if (restM < ROOM_FOR_MORE_M) {
            return false;
        }
        String skinName = skin.layer().material().name() + (skin.is(Material.Kind.METAL) ? " sheet " : " ");
        List<OpenPart.Other> below =
                usual.fitting(skin.is(Material.Kind.MEMBRANE) ? "under-membrane" : "under-skin", restM, null).stream()
                        .map(other -> new OpenPart.Other(skinName + other.name(), other.layers(), other.extreme()))
                        .toList();
        layers.addAll(
                usual.guess(below, OpenScope.BUILD_UP, "", UsualBuildUps.origin("", "the rest of the drawn depth")));
        note(drawn.text() + " stands for a whole build-up, which is ");
        return true;
    }

    private static boolean namesLightRoof(Set<String> terms) {
        return !terms.contains("concrete") && !Collections.disjoint(terms, LIGHT_TERMS);
    }

    private static boolean namesMetalSheet(Set<String> terms) {
        return terms.contains("metal")
                && !terms.contains("concrete")
                && !terms.contains("framing")
                && !terms.contains("deck");
    }

    /** The reading stays the likeliest, but rules nothing out. The model may be wrong about the element's class too. */
    private void mayBeAnything(String situation) {
        OpenPart whole = new OpenPart(
                OpenScope.BUILD_UP, "", "", usual.asAnyClass().fitting(situation, drawn.thicknessM(), null));
        layers.replaceAll(layer -> layer.within(whole));
    }

    private void note(String lead) {
        notes.clear();
        notes.add(new GuessNote(GuessNote.Topic.BUILD_UP, lead + UsualBuildUps.describe(layers)));
    }
}
