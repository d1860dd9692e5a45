package org.scomber.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scomber.Case;
import org.scomber.InputException;
import org.scomber.Json;
import org.scomber.Options;
import org.scomber.ad.kernels.Kernels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command, and what is done with its {@link Outcome}. */
@Command(sortOptions = false, footerHeading = "%nExamples:%n", usageHelpAutoWidth = false, usageHelpWidth = 100)
abstract class BaseCommand implements Callable<Integer> {
    enum KernelChoice {
        AUTO,
        VECTOR,
        SCALAR
    }

    @Spec
    CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", order = 100, description = "Write the results into this folder.")
    @Nullable
    Path out;

    @Option(names = "--json", order = 101, description = "Print one JSON document instead of a summary.")
    boolean json;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 102,
            description = "Use at most N threads (default: all cores).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--kernels",
            paramLabel = "auto|vector|scalar",
            order = 103,
            description = "Which loops to run. All give the same numbers; auto is quickest.")
    KernelChoice kernels = KernelChoice.AUTO;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 104,
            description = "Show this help.")
    boolean help;

    private @Nullable OutputFolder folder;

    /** Does the command's work. */
    abstract Outcome run(Options options);

    @Override
    public final Integer call() {
        Options options = options();
        folder = out == null ? null : new OutputFolder(out);
        Outcome outcome = run(options);
        for (String warning : outcome.warnings()) {
            err().println("warning: " + warning);
        }
        spec.commandLine()
                .getOut()
                .println(
                        json
                                ? Json.write(outcome.result())
                                : outcome.summary().get().stripTrailing());
        if (folder != null) {
            folder.write(outcome, err());
        }
        List<String> failures = outcome.failures();
        failures.forEach(failure -> err().println("error: " + failure));
        return failures.isEmpty() ? Main.DONE : Main.NOT_CONVERGED;
    }

    /** Loads a case, whose files no output may then replace. */
    final Case load(Path file) {
        Case loaded = Case.load(file);
        protect(loaded.files());
        return loaded;
    }

    final void protect(List<Path> inputs) {
        if (folder != null) {
            folder.protect(inputs);
        }
    }

    /** The folder of {@code --out}, for a command that cannot do without it. */
    final Path requireOut() {
        if (out == null) {
            throw new InputException("scomber " + spec.name(), "there is no folder to write to", "Add --out DIR");
        }
        return out;
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    private Options options() {
        if (threads < 1) {
            throw new InputException("--threads", "the value is " + threads, "Give 1 or more");
        }
        if (kernels == KernelChoice.VECTOR && !Kernels.vectorAvailable()) {
            throw new InputException(
                    "--kernels",
                    "this Java has no Vector API",
                    "Use --kernels auto, or start Java with --add-modules jdk.incubator.vector");
        }
        Kernels chosen =
                switch (kernels) {
                    // For a brief command the launcher turns off the compiler that vector kernels need.
                    case AUTO -> Boolean.getBoolean("scomber.brief") ? Kernels.scalar() : Kernels.auto();
                    case VECTOR -> Kernels.vector();
                    case SCALAR -> Kernels.scalar();
                };
        return Options.defaults().withThreads(threads).withKernels(chosen).withProgress(new ProgressBar(err()));
    }
}
