package org.raincheck.ventilation.element;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of the chain: first its attenuation, then its own noise.
 *
 * @param name what acts, where that is not the part itself; else empty
 * @param passing null if it takes nothing away
 * @param noise null if it makes none
 * @param floor whether its noise is a level that the flow noise keeps, rather than one that adds. Else a duct would grow
 *     louder by being drawn in more pieces
 */
public record Stage(
        String name, @Nullable Readings passing, @Nullable Readings noise, boolean floor) {
    public Stage(String name, @Nullable Readings passing, @Nullable Readings noise) {
        this(name, passing, noise, false);
    }

    /** The sound in a duct: that of the fan, and that of the air. */
    public record Carried(Readings fan, Readings flow) {
        public Carried through(List<Stage> stages) {
            Carried carried = this;
            for (Stage stage : stages) {
                carried = carried.through(stage);
            }
            return carried;
        }

        public Carried through(Stage stage) {
            Readings passing = stage.passing;
            Readings noise = stage.noise;
            Carried after = passing == null ? this : times(passing);
            return noise == null
                    ? after
                    : new Carried(after.fan, stage.floor ? after.flow.atLeast(noise) : after.flow.plus(noise));
        }

        public Carried times(Readings factors) {
            return new Carried(fan.times(factors), flow.times(factors));
        }
    }
}
