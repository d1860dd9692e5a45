package org.scomber.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.scomber.Json;
import org.scomber.cli.report.Report;
import org.scomber.internal.input.WholeFiles;

/** The folder of {@code --out}. Its files are written whole or not at all, and never over an input. */
final class OutputFolder {
    private final Path folder;
    private final List<Path> inputs = new ArrayList<>();

    /** Refuses a folder that cannot be written, so that no work is done in vain. */
    OutputFolder(Path folder) {
        WholeFiles.checkWritable(folder);
        this.folder = folder;
    }

    void protect(List<Path> files) {
        inputs.addAll(files);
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
        WholeFiles.write(folder, files, inputs);
        err.println("Wrote " + files.size() + (files.size() == 1 ? " file to " : " files to ") + folder);
    }
}
