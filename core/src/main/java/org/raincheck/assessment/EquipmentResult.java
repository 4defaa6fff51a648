package org.raincheck.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A room's service-equipment noise.
 *
 * @param normalizedLevelDbA for an absorption area of 10 m²
 * @param sources loudest first
 */
public record EquipmentResult(Rating rating, @Nullable Double normalizedLevelDbA, List<Contribution> sources) {
    public static final EquipmentResult NO_SOURCE =
            new EquipmentResult(Rating.without(Verdict.NOT_APPLICABLE, "no equipment reaches it"), null, List.of());

    /**
     * One source's part.
     *
     * @param levelDbA null for a source without data
     * @param paths loudest first
     */
    public record Contribution(
            SourceSummary source, @Nullable Double levelDbA, List<Path> paths) {}

    /** One way by which a source's sound arrives. */
    public record Path(String description, double levelDbA) {}
}
