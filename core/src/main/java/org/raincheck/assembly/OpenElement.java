package org.raincheck.assembly;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.raincheck.construction.Catalogue;

/**
 * An element whose layers the model leaves open, with its plausible readings.
 *
 * @param subjects the layers that are open, as a question calls them; empty where the whole build-up is
 * @param evidence what the model does say, as a sentence
 * @param readings the likeliest first
 */
public record OpenElement(OpenScope scope, List<String> subjects, String evidence, List<Reading> readings) {
    /**
     * One thing that the element may be.
     *
     * @param name how it is offered
     * @param instruction how it is specified, such as {@code make "Insulation" mineral wool}; empty for a whole build-up
     * @param values the keys of a rule that states it. They settle only what its name or instruction tells of.
     * @param layers all the element's in the layer syntax, the rest at their likeliest; {@code none} if it stops no sound
     * @param offered whether it answers the question that is asked first; the others only mark out the range
     */
    public record Reading(
            String name,
            String instruction,
            Map<String, String> values,
            String layers,
            double massKgM2,
            boolean offered) {}

    /** Null if every layer is known. The keys are those of {@link PartKeys}. */
    static @Nullable OpenElement of(
            List<ReadLayer> layers, Map<OpenPart, String> keys, String evidence, Catalogue catalogue) {
        return ReadLayer.parts(layers).isEmpty() ? null : new OpenReadings(layers, keys, catalogue).of(evidence);
    }

    /** Without the readings, which are many. */
    @Override
    public int hashCode() {
        return 31 * evidence.hashCode() + subjects.hashCode();
    }
}
