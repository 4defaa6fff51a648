package org.raincheck.base;

/** Hears how long work is going, and stops it by throwing {@link java.util.concurrent.CancellationException}. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (stage, fraction) -> {};

    /** Called often and from any thread, with the fraction of this stage that is done, from 0 to 1. */
    void report(String stage, double fraction);
}
