package org.raincheck.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.raincheck.noise.NoiseKind;

/**
 * A room's service-equipment noise.
 *
 * @param rating its level and spectrum are in the criterion's descriptor
 * @param normalizedLevelDbA for an absorption area of 10 m²
 * @param sources loudest first; those too faint to matter are left out
 * @param descriptor such as {@code LAeq,30min} or {@code LAFmax,n}; empty without a level
 * @param ducts the share of its ventilation, which the rating includes; null if none reaches it
 */
public record EquipmentResult(
        Rating rating,
        @Nullable Double normalizedLevelDbA,
        List<Contribution> sources,
        String descriptor,
        @Nullable DuctNoise ducts)
        implements NoiseResult {
    public static final EquipmentResult NO_SOURCE =
            new EquipmentResult(Rating.without(Verdict.NOT_APPLICABLE, "no equipment reaches it"), null, List.of());

    /** Without ventilation. */
    public EquipmentResult(
            Rating rating, @Nullable Double normalizedLevelDbA, List<Contribution> sources, String descriptor) {
        this(rating, normalizedLevelDbA, sources, descriptor, null);
    }

    /** Without a descriptor. */
    public EquipmentResult(Rating rating, @Nullable Double normalizedLevelDbA, List<Contribution> sources) {
        this(rating, normalizedLevelDbA, sources, "");
    }

    @Override
    public NoiseKind kind() {
        return NoiseKind.EQUIPMENT;
    }

    @Override
    public String loudestCause() {
        return sources.isEmpty() ? "" : sources.get(0).source().identity().label();
    }

    /**
     * One source's part.
     *
     * @param levelDbA the likeliest reading; null for a source from which no path was found
     * @param paths loudest first
     */
    public record Contribution(
            SourceSummary source, @Nullable Double levelDbA, List<Path> paths) {}

    /** One way by which a source's sound arrives. */
    public record Path(String description, double levelDbA) {}
}
