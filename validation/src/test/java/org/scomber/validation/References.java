package org.scomber.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Results of other programs on real stocks. The data are not ours to ship, so they lie beside the checkout. */
final class References {
    private References() {}

    /** The folder. Without it the calling test is skipped, or fails under CI=true. */
    static Path folder() {
        Path folder = Path.of("../../shared/reference").toAbsolutePath().normalize();
        if ("true".equals(System.getenv("CI"))) {
            assertThat(folder).as("the reference results, which CI must have").isDirectory();
        }
        assumeTrue(Files.isDirectory(folder), "Skipped: there are no reference results in " + folder);
        return folder;
    }

    static List<Expectation> all() throws IOException {
        try (Stream<Path> files = Files.walk(folder())) {
            return files.filter(file -> file.toString().endsWith(".expected.json"))
                    .sorted()
                    .map(Expectation::read)
                    .toList();
        }
    }
}
