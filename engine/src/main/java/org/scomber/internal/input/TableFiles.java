package org.scomber.internal.input;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files of one case, each read once, so that peels and replicates see what the fit saw. */
final class TableFiles {
    /** A table, and what reading it found, which every reading of the case reports again. */
    private record Read(Grid grid, Findings findings) {}

    private final Set<Path> files = new LinkedHashSet<>();
    private final Map<Path, String> texts = new HashMap<>();
    private final Map<String, Read> tables = new HashMap<>();
    private final Map<String, KeyLines> keyLines = new HashMap<>();
    private final Findings ofCaseFiles = new Findings();

    /** The keys of a case file. */
    synchronized Map<?, ?> keys(Path file) {
        TextFiles.Text text = TextFiles.read(file, null, Limits.TOML_BYTES);
        files.add(file);
        text.warnOfGuess(file.toString(), "", ofCaseFiles);
        keyLines.put(file.toString(), new KeyLines(text.content()));
        return Trees.readToml(text.content(), file.toString());
    }

    /** Findings that start with the warnings about the case files themselves. */
    synchronized Findings newFindings() {
        Findings findings = new Findings();
        findings.addAll(ofCaseFiles);
        return findings;
    }

    /** The line of a key, or 0 if that is not known. */
    synchronized int line(String origin, String key) {
        KeyLines lines = keyLines.get(origin);
        return lines == null ? 0 : lines.of(key);
    }

    synchronized String text(Path file) {
        files.add(file);
        return texts.computeIfAbsent(file, TextFiles::read);
    }

    synchronized List<Path> files() {
        return List.copyOf(files);
    }

    /**
     * A table, whose warnings go to the findings and whose faults are thrown.
     *
     * @param survey the title of its block, if it is in a Lowestoft survey file
     */
    synchronized Grid table(
            TableFile file, String rowName, Layout.@Nullable Years usual, @Nullable String survey, Findings findings) {
        String identity = file.identity() + "\n" + rowName + "\n" + usual + "\n" + survey;
        Read read = tables.get(identity);
        if (read == null) {
            Findings own = new Findings();
            Grid grid = !file.isLowestoft()
                    ? GridReader.read(file, rowName, usual, own)
                    : survey == null ? Lowestoft.byAge(file, own) : Lowestoft.survey(file, survey, own);
            own.throwIfAny();
            read = new Read(grid, own);
            tables.put(identity, read);
            files.add(file.path());
        }
        findings.addAll(read.findings);
        return read.grid;
    }
}
