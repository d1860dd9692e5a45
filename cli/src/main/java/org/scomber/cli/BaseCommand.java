package org.scomber.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scomber.Case;
import org.scomber.InputException;
import org.scomber.Json;
import org.scomber.Options;
import org.scomber.ad.kernels.Kernels;
import org.scomber.internal.input.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command, and what is done with its {@link Outcome}. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        usageHelpAutoWidth = false,
        usageHelpWidth = 100)
abstract class BaseCommand implements Callable<Integer> {
    enum KernelChoice {
        AUTO,
        VECTOR,
        SCALAR;

        Kernels kernels() {
            if (this == VECTOR && !Kernels.vectorAvailable()) {
                throw new InputException(
                        "--kernels",
                        "this Java has no Vector API",
                        "Use --kernels auto, or start Java with --add-modules jdk.incubator.vector");
            }
            return switch (this) {
                // For a brief command the launcher turns off the compiler that vector kernels need.
                case AUTO -> Boolean.getBoolean("scomber.brief") ? Kernels.scalar() : Kernels.auto();
                case VECTOR -> Kernels.vector();
                case SCALAR -> Kernels.scalar();
            };
        }
    }

    /**
     * What a caller of the server gave in place of files.
     *
     * @param objects by the made-up path that stands for each
     * @param folder what paths in them are relative to
     */
    record Inline(Map<Path, Map<String, @Nullable Object>> objects, Path folder) {}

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

    Inline inline = new Inline(Map.of(), Path.of(""));

    private PrintWriter stdout = new PrintWriter(Writer.nullWriter());
    private PrintWriter stderr = stdout;
    private @Nullable OutputFolder folder;

    /** Does the command's work. */
    abstract Outcome run(Options options);

    @Override
    public final Integer call() {
        return print(spec.commandLine().getOut(), spec.commandLine().getErr());
    }

    /** Does the work, shows the outcome and writes any files, and gives the exit status. */
    final int print(PrintWriter results, PrintWriter messages) {
        stdout = results;
        stderr = messages;
        Outcome outcome = start(Options.defaults()
                .withThreads(checkedThreads(threads))
                .withKernels(kernels.kernels())
                .withProgress(new ProgressBar(err())));
        for (String warning : outcome.warnings()) {
            err().println("warning: " + warning);
        }
        if (outcome.result() != Outcome.Nothing.TO_SHOW) {
            String text =
                    json ? Json.write(outcome.result()) : outcome.summary().get();
            stdout.println(text.stripTrailing());
            write(outcome);
        }
        List<String> failures = outcome.failures();
        failures.forEach(failure -> err().println("error: " + failure));
        return failures.isEmpty() ? Main.DONE : Main.NOT_CONVERGED;
    }

    /** Does the work and writes any files, for the server. */
    final Outcome answer(Options options, Inline given, PrintWriter messages) {
        stderr = messages;
        inline = given;
        Outcome outcome = start(options);
        write(outcome);
        return outcome;
    }

    private Outcome start(Options options) {
        folder = out == null ? null : new OutputFolder(out);
        return run(options);
    }

    private void write(Outcome outcome) {
        if (folder != null) {
            folder.write(outcome, err());
        }
    }

    /** Loads a case, whose files no output may then replace. */
    final Case load(Path file) {
        Map<String, @Nullable Object> keys = inline.objects().get(file);
        Case loaded = keys == null ? Case.load(file) : Case.of(keys, inline.folder());
        protect(loaded.files());
        return loaded;
    }

    /** Reads values by name from a file, which no output may then replace. */
    final Map<String, Double> readValues(Path file) {
        Object given = inline.objects().get(file);
        if (given == null) {
            protect(List.of(file));
            given = Json.parse(TextFiles.read(file), file.toString());
        }
        return Params.values(given, file.toString());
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
        return stderr;
    }

    final PrintWriter stdout() {
        return stdout;
    }

    static int checkedThreads(int count) {
        if (count < 1) {
            throw new InputException("--threads", "the value is " + count, "Give 1 or more");
        }
        return count;
    }
}
