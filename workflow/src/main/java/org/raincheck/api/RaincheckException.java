package org.raincheck.api;

import java.util.function.Supplier;
import org.raincheck.base.InputException;

/** A model, setting or file that cannot be used. The message names the cause and is fit to show to a user. */
public final class RaincheckException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private RaincheckException(InputException cause) {
        super(cause.getMessage(), cause);
    }

    static <T> T around(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new RaincheckException(e);
        }
    }
}
