package org.raincheck.rain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material.Kind;
import org.raincheck.construction.Mounting;
import org.raincheck.construction.Profile;
import org.raincheck.leaf.Gap;
import org.raincheck.leaf.Leaf;
import org.raincheck.leaf.LeafStack;
import org.raincheck.plate.PointResponse;
import org.raincheck.rain.layered.LayeredModel;
import org.raincheck.rain.modal.ModalModel;
import org.raincheck.rain.sea.SeaModel;
import org.raincheck.spectrum.Spectrum;

/** Finds each construction's response, by the model that was asked for or that suits it, and keeps it. */
final class ResponseSelector {
    /** Above this fundamental, the rated bands hold too few modes for statistics. */
    private static final double FEW_MODES_HZ = 100;

    private static final double STIFFER = 10;

    private final ResponseModel wanted;
    private final Map<Construction, Analysis> analyses = new ConcurrentHashMap<>();
    // One roof often stands over several ceilings.
    private final Map<Construction, PointResponse> layeredRoofs = new ConcurrentHashMap<>();

    ResponseSelector(ResponseModel wanted) {
        this.wanted = wanted;
    }

    Analysis of(Construction construction) {
        return analyses.computeIfAbsent(construction, key -> analyse(key, wanted));
    }

    private Analysis analyse(Construction construction, ResponseModel asked) {
        LeafStack buildup = LeafStack.of(construction);
        SeaModel sea = SeaModel.of(buildup);
        List<String> warnings = new ArrayList<>();
        ResponseModel model = asked == ResponseModel.AUTO ? suited(construction, buildup) : asked;
        Optional<String> obstacle = model == ResponseModel.MODAL ? ModalModel.obstacle(buildup) : Optional.empty();
        if (obstacle.isPresent()) {
            model = ResponseModel.SEA;
            warnings.add("The modal model " + obstacle.get() + ", so the SEA model was used.");
        }
        PointResponse response = switch (model) {
            case AUTO, SEA -> sea.response();
            case MODAL -> ModalModel.of(buildup).plus(sea.bridged());
            case LAYERED ->
                asked == ResponseModel.AUTO
                        ? layeredRoofOverCeiling(construction, sea)
                        : LayeredModel.of(construction, LayeredModel.TOLERANCE).plus(sea.bridged());
        };
        List<PointResponse> rivals = new ArrayList<>(List.of(sea.response()));
        if (asked != ResponseModel.AUTO && suited(construction, buildup) != model) {
            rivals.add(analyse(construction, ResponseModel.AUTO).response());
        }
        if (model == ResponseModel.SEA && Family.of(buildup) != Family.HEAVY && hasThickSoftFace(construction)) {
            rivals.add(layeredRoofOverCeiling(construction, sea));
        }
        if (isBareFlatSheet(buildup)) {
            rivals.add(
                    SeaModel.of(LeafStack.of(profiled(construction, buildup))).response());
            warnings.add("The metal sheet is taken as flat. Most are profiled, which is louder, and the uncertainty"
                    + " allows for that. State the profile, such as steel:0.7:trapezoidal=35x200.");
        }
        if (asked == ResponseModel.LAYERED && hasCeiling(buildup)) {
            warnings.add("Infinite layers have no leaks and no side walls, so they overstate what a ceiling gives.");
        }
        warnings.addAll(ValidityWarnings.of(buildup, model));
        return new Analysis(response, model, rivals, Family.of(buildup), hasCeiling(buildup), List.copyOf(warnings));
    }

    /** What the layers below the first few do to the sound of those, band by band. */
    static Spectrum insertion(Construction whole, SeaModel wholeBySea, int outerLayers) {
        SeaModel without = SeaModel.of(LeafStack.of(outer(whole, outerLayers)));
        return wholeBySea.response().radiated().over(without.response().radiated());
    }

    private static ResponseModel suited(Construction construction, LeafStack buildup) {
        if (hasShearingCore(construction.layers().subList(0, layersAboveVoid(construction)))) {
            return ResponseModel.LAYERED;
        }
        Leaf top = buildup.top();
        boolean fewModes = construction.size() != null
                && buildup.gaps().isEmpty()
                && top.structural().profile() == null
                && top.plate().fundamentalHz(top.size()) > FEW_MODES_HZ;
        return fewModes ? ResponseModel.MODAL : ResponseModel.SEA;
    }

    /** A soft layer bonded between stiff ones shears, as in a sandwich panel, which no single plate can mimic. */
    private static boolean hasShearingCore(List<Layer> layers) {
        for (int index = 1; index + 1 < layers.size(); index++) {
            double modulus = STIFFER * layers.get(index).material().youngsModulusPa();
            if (layers.get(index).bonded()
                    && layers.get(index + 1).bonded()
                    && layers.get(index - 1).material().youngsModulusPa() > modulus
                    && layers.get(index + 1).material().youngsModulusPa() > modulus) {
                return true;
            }
        }
        return false;
    }

    /** Loose fill on a light roof, or bare foam below it, resonates across its thickness, which a plate cannot. */
    private static boolean hasThickSoftFace(Construction construction) {
        List<Layer> layers = LeafStack.withoutOuterAir(construction.layers());
        return layers.get(0).is(Kind.LOOSE) || layers.get(layers.size() - 1).is(Kind.FOAM);
    }

    /** Infinite layers overstate what a cavity gives, so everything below the first one is left to Sharp. */
    private PointResponse layeredRoofOverCeiling(Construction construction, SeaModel sea) {
        int count = layersAboveVoid(construction);
        return layeredRoofs
                .computeIfAbsent(
                        outer(construction, count),
                        roof -> LayeredModel.of(roof, LayeredModel.TOLERANCE)
                                .plus(SeaModel.of(LeafStack.of(roof)).bridged()))
                .through(insertion(construction, sea, count));
    }

    private static int layersAboveVoid(Construction construction) {
        List<Layer> layers = construction.layers();
        int count = 0;
        while (count < layers.size() && Gap.isOpen(layers.get(count))) {
            count++;
        }
        while (count < layers.size() && !Gap.isOpen(layers.get(count))) {
            count++;
        }
        return count;
    }

    private static Construction outer(Construction construction, int count) {
        return construction.withLayers(construction.layers().subList(0, count));
    }

    private static boolean isBareFlatSheet(LeafStack buildup) {
        Layer sheet = buildup.top().structural();
        boolean onCore = !buildup.gaps().isEmpty() && !buildup.gaps().get(0).isCavity();
        return Mounting.isThinSheet(sheet) && sheet.profile() == null && !onCore;
    }

    private static Construction profiled(Construction construction, LeafStack buildup) {
        Layer sheet = buildup.top().structural();
        List<Layer> layers = new ArrayList<>(construction.layers());
        layers.set(layers.indexOf(sheet), sheet.withProfile(Profile.Shape.TRAPEZOIDAL.usual()));
        return new Construction(layers, null, construction.lossFactor(), null, 0);
    }

    /** A cavity other than that of a glazing unit or of a twin-skin metal roof, which their families allow for. */
    private static boolean hasCeiling(LeafStack buildup) {
        for (int gap = 0; gap < buildup.gaps().size(); gap++) {
            Leaf lower = buildup.leaves().get(gap + 1);
            if (buildup.gaps().get(gap).isCavity()
                    && !lower.isGlazing()
                    && lower.kind() != Kind.METAL
                    && lower.kind() != Kind.MASONRY) {
                return true;
            }
        }
        return false;
    }
}
