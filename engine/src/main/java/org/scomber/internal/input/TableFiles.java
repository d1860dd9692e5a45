package org.scomber.internal.input;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The files of one case, each read once, so that peels and replicates see what the fit saw. */
final class TableFiles {
    private final Map<Path, String> texts = new LinkedHashMap<>();
    private final Map<List<Object>, Grid> grids = new LinkedHashMap<>();

    synchronized String text(Path file) {
        return texts.computeIfAbsent(file, TextFiles::read);
    }

    synchronized List<Path> files() {
        return List.copyOf(texts.keySet());
    }

    static boolean isLowestoft(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".dat");
    }

    synchronized Grid table(Path file, boolean transposed) {
        return grids.computeIfAbsent(
                List.of(file, transposed),
                unused -> isLowestoft(file)
                        ? Lowestoft.byAge(text(file), file.toString())
                        : Csv.read(text(file), file.toString(), transposed));
    }

    synchronized Grid survey(Path file, String title) {
        return grids.computeIfAbsent(
                List.of(file, title), unused -> Lowestoft.survey(text(file), file.toString(), title));
    }
}
