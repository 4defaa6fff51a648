package org.raincheck.ifc.rooms;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.raincheck.base.Progress;

/**
 * Spreads a stage over the cores. It uses threads of its own, since a shared pool is slow to start and may be kept
 * busy by the host application, and since one stage may start another.
 */
record Workers(Progress progress) {
    private static final int ITEMS_PER_THREAD = 8;

    /** The results in the order of the items. The first failure or cancellation stops all threads and is rethrown. */
    <T, R> List<R> map(String stage, List<T> items, Function<T, R> work) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                    progress.report(stage, (double) i / items.size());
                    results.set(i, work.apply(items.get(i)));
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                next.set(items.size());
            }
        };
        List<Thread> helpers = new ArrayList<>();
        int threads = Math.min(Runtime.getRuntime().availableProcessors(), items.size() / ITEMS_PER_THREAD);
        for (int i = 1; i < threads; i++) {
            Thread helper = new Thread(worker, "raincheck-mapping");
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        worker.run();
        join(helpers);
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        List<R> list = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            list.add(results.get(i));
        }
        return list;
    }

    private static void join(List<Thread> helpers) {
        try {
            for (Thread helper : helpers) {
                helper.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted while mapping the model");
        }
    }
}
