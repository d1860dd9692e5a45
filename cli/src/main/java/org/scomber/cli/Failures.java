package org.scomber.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;

/** Plain words for what goes wrong other than bad input. */
public final class Failures {
    private Failures() {}

    /** The cause, and on a second line what to do. */
    public static String describe(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return "Java ran out of memory, of which it may use "
                        + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB.\n  Allow more, as with SCOMBER_JAVA_OPTS=-Xmx4g, or use fewer --threads.";
            }
            if (cause instanceof CancellationException) {
                return "the work was cancelled.";
            }
            // One that was given words of its own says what to do.
            if (cause instanceof UncheckedIOException io
                    && !String.valueOf(io.getCause()).equals(io.getMessage())) {
                return String.valueOf(io.getMessage());
            }
            if (cause instanceof IOException io) {
                return "a file could not be read or written: " + reason(io)
                        + ".\n  Check the path, its permissions and the space on its disk.";
            }
        }
        return "scomber met a fault of its own (" + failure
                + ").\n  Please report it, with the case and what the same command prints with SCOMBER_TRACE=1.";
    }

    /** These exceptions name the file and leave the reason to their type. */
    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return failure.getMessage() + ": permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return failure.getMessage() + ": there is no such file";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return failure.getMessage() + ": a file of that name is in the way";
        }
        return String.valueOf(failure.getMessage());
    }
}
