package org.scomber.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.scomber.validation.Expectation.Difference;

/** Writes the table of differences in docs/validation.md. Its name keeps it out of an ordinary build. */
class ValidationTable {
    @Test
    void writesTheLargestDifferencesOfEachStock() throws IOException {
        Map<Path, List<Difference>> byStock = new TreeMap<>();
        for (Expectation reference : References.all()) {
            byStock.computeIfAbsent(
                            References.folder().relativize(reference.file()).getName(0), unused -> new ArrayList<>())
                    .addAll(reference.compare(reference.run()));
        }
        List<String> lines = new ArrayList<>(List.of(
                "| stock | values | objective | SSB | se of SSB | Mohn's rho | beyond tolerance |",
                "|---|---|---|---|---|---|---|"));
        byStock.forEach((stock, all) -> lines.add(String.format(
                Locale.ROOT,
                "| %s | %,d | %s | %s | %s | %s | %d |",
                stock,
                all.size(),
                largest(all, "(peels/\\d+/)?objective", Difference::absolute),
                largest(all, "(peels/\\d+/)?series/ssb/estimate/\\d+", Difference::relative),
                largest(all, "(peels/\\d+/)?series/ssb/se/\\d+", Difference::relative),
                largest(all, "mohn_rho/.*", Difference::absolute),
                all.stream().filter(difference -> !difference.passes()).count())));
        assertThat(byStock).isNotEmpty();
        Files.write(Files.createDirectories(Path.of("target")).resolve("differences.md"), lines);
    }

    private static String largest(List<Difference> all, String paths, ToDoubleFunction<Difference> size) {
        return all.stream()
                .filter(difference -> difference.path().matches(paths))
                .map(size::applyAsDouble)
                .max(Double::compare)
                .map(value -> String.format(Locale.ROOT, "%.1e", value).replace("e-0", "e-"))
                .orElse("");
    }
}
