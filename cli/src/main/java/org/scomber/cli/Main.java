package org.scomber.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.scomber.InputException;

/** The scomber command. */
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_CONVERGED = 3;

    private Main() {}

    public static void main(String[] arguments) {
        PrintWriter err = writer(FileDescriptor.err);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> explain(failure, err));
        System.exit(run(writer(FileDescriptor.out), err, arguments));
    }

    /** Runs one command line, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int status;
        try {
            FitCommand plain = PlainFit.read(arguments);
            status = plain == null ? Commands.execute(out, err, arguments) : plain.print(out, err);
        } catch (RuntimeException | Error failure) {
            status = explain(failure, err);
        }
        if (out.checkError()) {
            err.println("error: standard output could not be written: its disk is full, or its reader has gone.");
            status = FAILED;
        }
        err.flush();
        return status;
    }

    static int explain(Throwable failure, PrintWriter err) {
        if (failure instanceof InputException input) {
            input.faults().forEach(fault -> err.println("error: " + fault));
            return BAD_INPUT;
        }
        err.println("error: " + Failures.describe(failure));
        if (System.getenv("SCOMBER_TRACE") != null) {
            failure.printStackTrace(err);
        }
        return FAILED;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }
}
