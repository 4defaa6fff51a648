package org.raincheck.workflow;

import java.util.concurrent.CancellationException;
import org.raincheck.building.Building;
import org.raincheck.building.Services;
import org.raincheck.check.Assessor;

/** Gives a spare core the work that a check is about to need. */
public final class WarmUp {
    private static final Thread THREAD = new Thread(Assessor::prepare, "raincheck-warm-up");

    private WarmUp() {}

    /** Loads the calculator, while a new process still reads its arguments and its model. */
    public static synchronized void start() {
        if (THREAD.getState() == Thread.State.NEW) {
            THREAD.setDaemon(true);
            THREAD.start();
        }
    }

    /** Cuts the walls that carry equipment noise, while rain is assessed. A failure recurs where they are needed. */
    static void prepareEquipment(Building building) {
        Services services = building.services();
        if (services != null) {
            Thread cutter = new Thread(
                    () -> {
                        if (!services.appliances().isEmpty()) {
                            services.structure();
                        }
                    },
                    "raincheck-structure");
            cutter.setUncaughtExceptionHandler((thread, failure) -> {});
            cutter.setDaemon(true);
            cutter.start();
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
