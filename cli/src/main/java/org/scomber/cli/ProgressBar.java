package org.scomber.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.scomber.Options;

/** Shows long work on standard error: a bar on a terminal, and in a log a plain line now and then. */
final class ProgressBar implements Options.Progress {
    private static final double NANOS = 1e9;
    // In seconds. Quick work shows nothing.
    private static final double QUIET = 0.5;
    private static final double REDRAW = 0.1;
    private static final double FIRST_LOG_GAP = 10;
    private static final double LONGEST_LOG_GAP = 300;
    private static final int WIDTH = 20;
    /** The first jobs are the slowest, so there is no rate until this many are done, or one in this many. */
    private static final int STEADY = 10;

    /** The first report of a task, from which its rate is measured. */
    private record Beginning(double time, long done, long total) {}

    private final PrintWriter err;
    private final BooleanSupplier terminalTest;
    private final LongSupplier nanoClock;
    private final Map<String, Beginning> tasks = new HashMap<>();
    private @Nullable Boolean terminal;
    private double shown;
    private int drawnLength;

    ProgressBar(PrintWriter err) {
        this(err, ProgressBar::isTerminal, System::nanoTime);
    }

    ProgressBar(PrintWriter err, BooleanSupplier terminalTest, LongSupplier nanoClock) {
        this.err = err;
        this.terminalTest = terminalTest;
        this.nanoClock = nanoClock;
        shown = now();
    }

    @Override
    public synchronized void report(String task, long done, long total) {
        double now = now();
        Beginning first = tasks.get(task);
        if (done >= total) {
            tasks.remove(task);
            draw("");
        } else if (first == null || first.total() != total || done < first.done()) {
            tasks.put(task, new Beginning(now, done, total));
        } else if (done > first.done() && isDue(now, now - first.time())) {
            shown = now;
            boolean steady = done >= Math.min(STEADY, total / STEADY);
            show(task, done, total, steady ? (double) (done - first.done()) / (now - first.time()) : Double.NaN);
        }
    }

    /** The lines of a log grow further apart as the work goes on. */
    private boolean isDue(double now, double elapsed) {
        if (elapsed < QUIET) {
            return false;
        }
        double logGap = Math.min(Math.max(FIRST_LOG_GAP, elapsed / 4), LONGEST_LOG_GAP);
        return now - shown >= (onTerminal() ? REDRAW : logGap);
    }

    private void show(String task, long done, long total, double rate) {
        String text = String.format(Locale.ROOT, "%,d of %,d %s", done, total, task);
        if (!Double.isNaN(rate)) {
            text += ", " + TextTable.fixed(rate, rate < 1 ? 2 : rate < 100 ? 1 : 0) + "/s, "
                    + duration((double) (total - done) / rate) + " left";
        }
        if (onTerminal()) {
            int filled = (int) (WIDTH * done / total);
            draw("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + text);
        } else {
            err.println(text);
        }
    }

    /** Replaces the line on the terminal, and leaves the cursor at its start for whatever is printed next. */
    private void draw(String line) {
        if (drawnLength > 0 || !line.isEmpty()) {
            err.print(line + " ".repeat(Math.max(0, drawnLength - line.length())) + "\r");
            err.flush();
            drawnLength = line.length();
        }
    }

    private static String duration(double seconds) {
        long whole = (long) Math.ceil(seconds);
        if (whole < 60) {
            return whole + " s";
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole / 60 % 60 + " min";
    }

    private double now() {
        return (double) nanoClock.getAsLong() / NANOS;
    }

    private boolean onTerminal() {
        if (terminal == null) {
            terminal = terminalTest.getAsBoolean();
        }
        return terminal;
    }

    /** Java's console is that of standard input and output, so it serves only where Linux's links are missing. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }
}
