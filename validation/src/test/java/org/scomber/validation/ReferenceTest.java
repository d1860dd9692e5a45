package org.scomber.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.scomber.Json;
import org.scomber.validation.Expectation.Difference;

class ReferenceTest {
    @TestFactory
    Stream<DynamicTest> everyReferenceResultIsReproduced() throws IOException {
        List<Expectation> all = References.all();
        assertThat(all).isNotEmpty();
        return all.stream().map(reference -> {
            String name = References.folder().relativize(reference.file()).toString();
            return dynamicTest(name, () -> {
                List<Difference> differences = reference.compare(reference.run());
                assertThat(differences).as(name).isNotEmpty();
                assertThat(failures(differences).limit(10)).as(name).isEmpty();
            });
        });
    }

    @Test
    void theComparisonFindsWhatIsWrongOrMissingAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.expected.json"), """
            {"command": ["fit"], "tolerance": {"q[a]/*": {"rel": 0.1}}, "expect": {
              "objective": 1000, "converged": true, "unknown": null, "absent": 1, "short": [1, 2],
              "q[a]": {"estimate": 1}, "q[b]": {"estimate": 1, "se": 1}}}
            """);
        Object output = Json.parse("""
            {"objective": 1000.001, "converged": false, "unknown": 3, "short": [1], "extra": 0,
             "q[a]": {"estimate": 1.05}, "q[b]": {"estimate": 1.005, "se": 1.005}}
            """, "output");

        assertThat(failures(Expectation.read(file).compare(output)).map(Difference::path))
                .containsExactly("objective", "converged", "absent", "short", "q[b]/estimate");
    }

    private static Stream<Difference> failures(List<Difference> differences) {
        return differences.stream().filter(difference -> !difference.passes());
    }
}
