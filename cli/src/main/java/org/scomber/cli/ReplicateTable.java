package org.scomber.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scomber.Assessment;
import org.scomber.FitResult;
import org.scomber.Study;
import org.scomber.internal.input.WholeFiles;

/** Writes replicates.csv a row at a time, as it may not fit in memory, and gives it its name only when it is whole. */
final class ReplicateTable implements Consumer<Study.Replicate>, AutoCloseable {
    private static final List<String> FIRST_COLUMNS = List.of(
            "truth", "fitted", "replicate", "converged", "reason", "at_bound", "objective", "aic", "max_gradient");

    private final Path file;
    private final Path draft;
    private final List<String> parameters;
    private @Nullable Writer writer;

    ReplicateTable(Path folder, List<Assessment> fits, List<Path> inputs) {
        file = folder.resolve("replicates.csv");
        draft = folder.resolve(".scomber-" + UUID.randomUUID() + ".part");
        WholeFiles.checkNotInput(file, inputs);
        parameters = fits.stream()
                .flatMap(fit -> fit.result().parameters().keySet().stream())
                .distinct()
                .toList();
    }

    @Override
    public void accept(Study.Replicate replicate) {
        try {
            if (writer == null) {
                writer = Files.newBufferedWriter(draft);
                writer.write(header());
            }
            writer.write(row(replicate));
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private String header() {
        List<String> columns = new ArrayList<>(FIRST_COLUMNS);
        parameters.forEach(name -> columns.addAll(List.of(name, "se_" + name)));
        return Sheet.line(columns.toArray());
    }

    private String row(Study.Replicate replicate) {
        StringJoiner atBound = new StringJoiner("; ");
        List<@Nullable Object> values = new ArrayList<>();
        for (String name : parameters) {
            FitResult.Estimate estimate = replicate.parameters().get(name);
            values.add(estimate == null ? null : estimate.estimate());
            values.add(estimate == null ? null : estimate.se());
            if (estimate != null && estimate.atBound() != null) {
                atBound.add(name);
            }
        }
        values.addAll(
                0,
                Arrays.<@Nullable Object>asList(
                        replicate.truth(),
                        replicate.fitted(),
                        replicate.number(),
                        replicate.reason() == null,
                        replicate.reason(),
                        atBound.toString(),
                        replicate.objective(),
                        replicate.aic(),
                        replicate.maxGradient()));
        return Sheet.line(values.toArray());
    }

    /** Every row has been given. */
    void finish() {
        try {
            if (writer != null) {
                writer.close();
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    @Override
    public void close() {
        try {
            Files.deleteIfExists(draft);
            if (writer != null) {
                writer.close();
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private UncheckedIOException unwritable(IOException failure) {
        return new UncheckedIOException(
                file + ": this cannot be written (" + failure.getMessage()
                        + ").\n  Every fit is kept. Make room, and run the same command again.",
                failure);
    }
}
