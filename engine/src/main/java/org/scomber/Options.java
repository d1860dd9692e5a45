package org.scomber;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.scomber.ad.kernels.Kernels;

/** How work is run. No option changes a result. Immutable: each {@code with} method gives a changed copy. */
public final class Options {
    /** Hears how long work is going. It may be called from several threads at once. */
    @FunctionalInterface
    public interface Progress {
        /** So many of the steps of a task, such as "peels", are done. */
        void report(String task, long done, long total);
    }

    private final int threads;
    private final Kernels kernels;
    private final Progress progress;
    private final BooleanSupplier cancelled;

    private Options(int threads, Kernels kernels, Progress progress, BooleanSupplier cancelled) {
        this.threads = threads;
        this.kernels = kernels;
        this.progress = progress;
        this.cancelled = cancelled;
    }

    /** All cores, automatic kernels, and no progress. */
    public static Options defaults() {
        return new Options(
                Runtime.getRuntime().availableProcessors(), Kernels.auto(), (task, done, total) -> {}, () -> false);
    }

    /** Uses at most this many threads. */
    public Options withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("There must be at least 1 thread, not " + count);
        }
        return new Options(count, kernels, progress, cancelled);
    }

    /** Uses these kernels. */
    public Options withKernels(Kernels chosen) {
        return new Options(threads, chosen, progress, cancelled);
    }

    /** Reports progress to a listener. */
    public Options withProgress(Progress listener) {
        return new Options(threads, kernels, listener, cancelled);
    }

    /** Ends work with a {@link CancellationException} soon after this turns true. Interrupting the caller does the same. */
    public Options withCancellation(BooleanSupplier isCancelled) {
        return new Options(threads, kernels, progress, isCancelled);
    }

    /** The most threads to use. */
    public int threads() {
        return threads;
    }

    /** The kernels to use. */
    public Kernels kernels() {
        return kernels;
    }

    /** Where progress goes. */
    public Progress progress() {
        return progress;
    }

    /** Throws {@link CancellationException} if the work has been cancelled, or this thread interrupted. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The work was cancelled");
        }
    }
}
