package org.raincheck.workflow;

import java.util.concurrent.CancellationException;
import org.raincheck.check.Assessor;

/** Loads the calculator on a spare core, while a new process still reads its arguments and its model. */
public final class WarmUp {
    private static final Thread THREAD = new Thread(Assessor::prepare, "raincheck-warm-up");

    private WarmUp() {}

    public static synchronized void start() {
        if (THREAD.getState() == Thread.State.NEW) {
            THREAD.setDaemon(true);
            THREAD.start();
        }
    }

    /** Two threads that initialise the same classes in different orders can block each other for good. */
    static void await() {
        try {
            THREAD.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The check was interrupted.");
        }
    }
}
