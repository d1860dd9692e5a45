package org.scomber.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.scomber.InputException;
import org.scomber.Json;
import org.scomber.cli.report.Report;

/** The folder of {@code --out}. */
final class OutputFolder {
    private final Path folder;
    private final List<Path> inputs = new ArrayList<>();

    OutputFolder(Path folder) {
        this.folder = folder;
    }

    void protect(List<Path> files) {
        files.forEach(file -> inputs.add(file.toAbsolutePath().normalize()));
    }

    void write(Outcome outcome, PrintWriter err) {
        Supplier<Map<String, String>> further = outcome.files();
        if (further == null) {
            return;
        }
        Map<String, String> files = new LinkedHashMap<>();
        files.put("result.json", Json.write(outcome.result()) + "\n");
        files.putAll(further.get());
        files.putAll(Report.files(outcome));
        try {
            for (Map.Entry<String, String> file : files.entrySet()) {
                Path target = folder.resolve(file.getKey()).toAbsolutePath().normalize();
                if (inputs.contains(target)) {
                    throw new InputException(target.toString(), "this is an input", "Choose another folder for --out");
                }
                Files.createDirectories(target.getParent());
                Files.writeString(target, file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        err.println("Wrote " + files.size() + " files to " + folder);
    }
}
