package org.raincheck.assessment;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Diagnostic;
import org.raincheck.base.Numbers;
import org.raincheck.building.Identity;

/**
 * The share of a room's equipment noise that comes from its ventilation.
 *
 * @param prediction in the criterion's descriptor
 * @param terminals those in the room
 * @param sheets one for each system that matters to the room, the loudest first; worked out on request
 */
public record DuctNoise(Prediction prediction, List<Terminal> terminals, Supplier<List<DuctSheet>> sheets) {
    /** For a building without any. */
    public static final Diagnostic NONE_COUNTED = Diagnostic.note(
            "no-ventilation",
            null,
            "The model has no ducts or air terminals, so no ventilation noise was counted.",
            "If rooms are ventilated by fans, check the services model too, or give them terminals or units under ventilation in the settings.");

    /**
     * An air terminal or a ventilation unit.
     *
     * @param fan null if none is known
     * @param airFlowLPerS the likeliest; null for one that the settings add
     */
    public record Terminal(
            Identity identity,
            String system,
            @Nullable Identity fan,
            @Nullable Double airFlowLPerS) {}

    public double levelDbA() {
        return Numbers.round(prediction.likeliest().dbA(), 1);
    }

    public double quietestDbA() {
        return Numbers.round(prediction.quietest().dbA(), 1);
    }

    public double loudestDbA() {
        return Numbers.round(prediction.loudest().dbA(), 1);
    }
}
