package org.scomber.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.scomber.Options;

/** Runs numbered jobs on the threads that the options allow, with progress and cancellation. */
public final class Parallel {
    private Parallel() {}

    /** The results of jobs 0 to count - 1, in order. */
    public static <T> List<T> map(String task, int count, Options options, IntFunction<T> job) {
        return mapWithWorkers(task, count, options, () -> job);
    }

    /** The same, where each thread first makes a worker of its own. The first failure ends all, and is thrown. */
    public static <T> List<T> mapWithWorkers(
            String task, int count, Options options, Supplier<IntFunction<T>> workers) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable work = () -> {
            try {
                IntFunction<T> worker = workers.get();
                for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    options.checkCancelled();
                    results.set(i, worker.apply(i));
                    options.progress().report(task, done.incrementAndGet(), count);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<Thread> others = new ArrayList<>();
        for (int i = 1; i < Math.min(count, options.threads()); i++) {
            Thread thread = new Thread(work, "scomber-" + task + "-" + i);
            thread.setDaemon(true);
            thread.start();
            others.add(thread);
        }
        work.run();
        await(others, failure);
        List<T> list = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            list.add(results.get(i));
        }
        return list;
    }

    /** No job outlives the call, even one that is interrupted. */
    private static void await(List<Thread> threads, AtomicReference<Throwable> failure) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    failure.compareAndSet(null, new CancellationException("The work was cancelled"));
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
