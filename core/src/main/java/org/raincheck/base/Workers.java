package org.raincheck.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Work on other cores. It uses threads of its own, since a shared pool is slow to start and may be kept busy by the host
 * application, and since one stage may start another. None of them keeps the process alive.
 */
public record Workers(Progress progress) {
    /** Starting a thread costs about as much as this many elements or rooms do. */
    private static final int ITEMS_PER_THREAD = 8;

    /** Work that runs in the background. */
    public interface Job {
        /** Returns once it has ended, or throws a {@link CancellationException} if this thread is interrupted. */
        void await();
    }

    /** Starts work whose result is kept for later. A failure is dropped, since it recurs where the result is needed. */
    public static Job prepare(String name, Runnable work) {
        Thread thread = new Thread(work, "raincheck-" + name);
        thread.setUncaughtExceptionHandler((unused, failure) -> {});
        thread.setDaemon(true);
        thread.start();
        return () -> {
            try {
                thread.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("The check was interrupted.");
            }
        };
    }

    /** Starts on a value now. Whoever asks for it waits, or after a failure tries again and so meets that. */
    public static <T> Supplier<T> ahead(String name, Supplier<T> work) {
        Supplier<T> value = new Once<>(work);
        prepare(name, () -> Objects.requireNonNull(value.get()));
        return value;
    }

    /** As {@link #map}, for a few items that each repay a thread and report their own progress. */
    public static <T, R> List<R> mapLarge(List<T> items, Function<T, R> work) {
        return new Workers(Progress.NONE).spread("", items, work, items.size());
    }

    /** The results in the order of the items. A failure or cancellation stops all threads, and that of the earliest item is rethrown. */
    public <T, R> List<R> map(String stage, List<T> items, Function<T, R> work) {
        return spread(stage, items, work, items.size() / ITEMS_PER_THREAD);
    }

    private <T, R> List<R> spread(String stage, List<T> items, Function<T, R> work, int mostThreads) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        AtomicInteger next = new AtomicInteger();
        AtomicReferenceArray<@Nullable Throwable> failures = new AtomicReferenceArray<>(items.size());
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                try {
                    progress.report(stage, (double) i / items.size());
                    results.set(i, work.apply(items.get(i)));
                } catch (RuntimeException | Error e) {
                    failures.set(i, e);
                    next.set(items.size());
                }
            }
        };
        List<Job> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(Runtime.getRuntime().availableProcessors(), mostThreads); i++) {
            helpers.add(prepare("worker", worker));
        }
        worker.run();
        helpers.forEach(Job::await);
        List<R> list = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            if (failures.get(i) instanceof Error error) {
                throw error;
            }
            if (failures.get(i) instanceof RuntimeException exception) {
                throw exception;
            }
            list.add(results.get(i));
        }
        return list;
    }
}
