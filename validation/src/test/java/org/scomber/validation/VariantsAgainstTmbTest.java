package org.scomber.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.scomber.validation.Expectation.Difference;

/** The keys and choices of sam and length-age. The README beside the cases says how TMB's results were made. */
class VariantsAgainstTmbTest {
    @TestFactory
    Stream<DynamicTest> everyCaseGivesWhatTmbDoes() throws IOException {
        List<Path> cases;
        try (Stream<Path> files = Files.list(Path.of("src", "test", "resources", "tmb"))) {
            cases = files.filter(file -> file.toString().endsWith(".toml"))
                    .sorted()
                    .toList();
        }
        assertThat(cases).isNotEmpty();
        return cases.stream().map(file -> dynamicTest(file.getFileName().toString(), () -> compare(file)));
    }

    private static void compare(Path file) {
        Expectation tmb = Expectation.read(
                file.resolveSibling(file.getFileName().toString().replace(".toml", ".expected.json")));
        assertThat(tmb.compare(tmb.run())).as("%s", file).isNotEmpty().allMatch(Difference::passes);
    }
}
