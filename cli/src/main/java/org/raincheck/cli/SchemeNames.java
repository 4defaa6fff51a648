package org.raincheck.cli;

import java.util.Iterator;
import org.raincheck.noise.NoiseKind;
import org.raincheck.workflow.Choices;

/** The schemes that an option's help lists, read only when help is asked for. */
abstract class SchemeNames implements Iterable<String> {
    private final NoiseKind kind;

    SchemeNames(NoiseKind kind) {
        this.kind = kind;
    }

    @Override
    public Iterator<String> iterator() {
        return Choices.schemeIds(kind).iterator();
    }

    static final class ForRain extends SchemeNames {
        ForRain() {
            super(NoiseKind.RAIN);
        }
    }

    static final class ForEquipment extends SchemeNames {
        ForEquipment() {
            super(NoiseKind.EQUIPMENT);
        }
    }
}
