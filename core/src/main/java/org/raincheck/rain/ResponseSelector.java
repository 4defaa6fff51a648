package org.raincheck.rain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.raincheck.construction.Construction;
import org.raincheck.construction.Layer;
import org.raincheck.construction.Material.Kind;
import org.raincheck.leaf.Leaf;
import org.raincheck.leaf.LeafStack;
import org.raincheck.rain.layered.LayeredModel;
import org.raincheck.rain.response.PointResponse;
import org.raincheck.rain.response.ResponseModel;
import org.raincheck.rain.sea.SeaPaths;
import org.raincheck.spectrum.Spectrum;

/** Finds each construction's response, by the model that was asked for or that suits it, and keeps it. */
final class ResponseSelector {
    /** It gives a second opinion on bare foam, and overstates ceilings. */
    private static final ResponseModel LAYERED = new LayeredModel();

    private final @Nullable ResponseModel wanted;
    private final Map<Construction, SelectedResponse> selected = new ConcurrentHashMap<>();
    // One roof often stands over several ceilings.
    private final Map<Job, PointResponse> responses = new ConcurrentHashMap<>();

    /** A model, and the layers that it is to calculate. */
    private record Job(ResponseModel model, Construction part) {}

    /** Without a model, each construction gets the one that suits it. */
    ResponseSelector(@Nullable ResponseModel wanted) {
        this.wanted = wanted;
    }

    SelectedResponse of(Construction construction) {
        return selected.computeIfAbsent(construction, this::select);
    }

    private SelectedResponse select(Construction construction) {
        LeafStack stack = LeafStack.of(construction);
        PointResponse sea = ResponseModels.SEA.response(construction);
        List<String> warnings = new ArrayList<>();
        Job suited = suited(construction);
        Job job = wanted == null ? suited : new Job(wanted, construction);
        Optional<String> obstacle = job.model.obstacle(job.part);
        if (obstacle.isPresent()) {
            warnings.add("The " + job.model.id() + " model " + obstacle.get() + ", so the SEA model was used.");
            job = new Job(ResponseModels.SEA, construction);
        }
        PointResponse automatic = suited.model.obstacle(suited.part).isPresent()
                ? sea
                : sea.towards(response(suited, construction, sea), suited.model.suitability(construction));
        PointResponse response = wanted == null ? automatic : response(job, construction, sea);
        List<PointResponse> rivals = new ArrayList<>(besides(response, sea));
        Family family = Family.of(stack);
        if (job.model.equals(ResponseModels.SEA) && family != Family.HEAVY && endsInFoam(construction)) {
            Construction roof = outer(construction, LeafStack.layersAboveVoid(construction.layers()));
            rivals.add(response(new Job(LAYERED, roof), construction, sea));
        }
        // No choice of model may make a roof look safer than the automatic choice does.
        List<PointResponse> unproven = new ArrayList<>(besides(response, automatic));
        for (UnprovenGains.Reading reading : UnprovenGains.of(construction, stack, automatic)) {
            unproven.add(reading.response());
            warnings.add(reading.warning());
        }
        if (LAYERED.equals(wanted) && hasCeiling(stack)) {
            warnings.add("Infinite layers have no leaks and no side walls, so they overstate what a ceiling gives.");
        }
        warnings.addAll(ValidityWarnings.of(stack));
        warnings.addAll(job.model.warnings(construction));
        return new SelectedResponse(
                response, job.model, rivals, unproven, family, hasCeiling(stack), List.copyOf(warnings));
    }

    /** A response cannot be louder than itself, so it need not be tried again for every slope. */
    private static List<PointResponse> besides(PointResponse response, PointResponse other) {
        boolean same = response.mobility().equals(other.mobility())
                && response.resonant().equals(other.resonant())
                && response.forced().equals(other.forced());
        return same ? List.of() : List.of(other);
    }

    /** The job's layers by its model, and any below them by SEA. */
    private PointResponse response(Job job, Construction whole, PointResponse wholeBySea) {
        if (job.model.equals(ResponseModels.SEA)) {
            return wholeBySea;
        }
        PointResponse outer = responses.computeIfAbsent(job, key -> {
            PointResponse own = key.model.response(key.part);
            return key.model.includesBridges()
                    ? own
                    : own.plus(SeaPaths.of(key.part).bridged());
        });
        int count = job.part.layers().size();
        return count == whole.layers().size() ? outer : outer.through(insertion(whole, wholeBySea, count));
    }

    /** What the layers below the first few do to the sound of those, band by band. */
    static Spectrum insertion(Construction whole, PointResponse wholeBySea, int outerLayers) {
        return wholeBySea
                .radiated()
                .over(ResponseModels.SEA.response(outer(whole, outerLayers)).radiated());
    }

    /** Of several models that suit it, the last on the list. */
    private static Job suited(Construction construction) {
        Job job = new Job(ResponseModels.SEA, construction);
        for (ResponseModel model : ResponseModels.ALL) {
            int layers = model.suitedLayers(construction);
            job = layers == 0 ? job : new Job(model, outer(construction, layers));
        }
        return job;
    }

    /** Bare foam below a light roof resonates across its thickness, which a plate cannot. */
    private static boolean endsInFoam(Construction construction) {
        List<Layer> layers = LeafStack.withoutOuterAir(construction.layers());
        return layers.get(layers.size() - 1).is(Kind.FOAM);
    }

    private static Construction outer(Construction construction, int count) {
        return construction.withLayers(construction.layers().subList(0, count));
    }

    /** A cavity other than that of a glazing unit or of a twin-skin metal roof, which their families allow for. */
    private static boolean hasCeiling(LeafStack stack) {
        for (int gap = 0; gap < stack.gaps().size(); gap++) {
            Leaf lower = stack.leaves().get(gap + 1);
            if (stack.gaps().get(gap).isCavity()
                    && !lower.isGlazing()
                    && lower.kind() != Kind.METAL
                    && lower.kind() != Kind.MASONRY) {
                return true;
            }
        }
        return false;
    }
}
