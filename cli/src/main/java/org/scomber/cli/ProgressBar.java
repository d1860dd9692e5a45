package org.scomber.cli;

import java.io.PrintWriter;
import org.scomber.Options;

/** Shows long work on standard error. */
final class ProgressBar implements Options.Progress {
    private static final long QUIET_NANOS = 10_000_000_000L;

    private final PrintWriter err;
    private long shown = System.nanoTime();

    ProgressBar(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void report(String task, long done, long total) {
        if (System.nanoTime() - shown > QUIET_NANOS) {
            shown = System.nanoTime();
            err.println(done + " of " + total + " " + task);
        }
    }
}
