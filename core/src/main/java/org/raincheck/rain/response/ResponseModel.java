package org.raincheck.rain.response;

import java.util.List;
import java.util.Optional;
import org.raincheck.construction.Construction;

/** A way to calculate how a construction vibrates and radiates under a point force. It holds no state. */
public interface ResponseModel {
    /** Its name in settings and results. */
    String id();

    /** Called only for a construction without an {@link #obstacle}. */
    PointResponse response(Construction construction);

    /** Whether the response includes fixings and flanking. If not, those of the SEA model are added to it. */
    default boolean includesBridges() {
        return false;
    }

    /** Why it cannot take the construction, as words that follow "The ... model". */
    default Optional<String> obstacle(Construction construction) {
        return Optional.empty();
    }

    /** How many of the outer layers it describes better than SEA does. {@code auto} gives it those. */
    default int suitedLayers(Construction construction) {
        return 0;
    }

    /** Below 1 where it is only beginning to suit, so that {@code auto} passes from SEA to it without a step. */
    default double suitability(Construction construction) {
        return 1;
    }

    /** Where the construction lies outside what the model was made for. */
    default List<String> warnings(Construction construction) {
        return List.of();
    }
}
