package org.raincheck.base;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out when it is first asked for. Safe for several threads. */
public final class Once<T> implements Supplier<T> {
    /** Let go once it has run, with all that it holds. */
    private @Nullable Supplier<T> work;

    private @Nullable T value;

    public Once(Supplier<T> work) {
        this.work = work;
    }

    @Override
    public synchronized T get() {
        if (value == null) {
            value = Objects.requireNonNull(work).get();
            work = null;
        }
        return value;
    }
}
