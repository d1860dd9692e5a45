package org.scomber.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.Evaluation;
import org.scomber.Evaluator;
import org.scomber.FitResult;
import org.scomber.InputException;
import org.scomber.Options;

/** A copy of a family's example, whose files a test may edit. */
public record ExampleStock(Path folder) {
    /** The new value of a cell, with NaN for none. */
    public interface Cell {
        double of(int year, String column, double old);
    }

    public static Path original(String family) {
        return Path.of("..", "data", family, "case.toml");
    }

    public static ExampleStock copy(String family, Path folder) throws IOException {
        try (var files = Files.newDirectoryStream(original(family).resolveSibling(""))) {
            for (Path file : files) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return new ExampleStock(folder);
    }

    public void edit(String file, Cell cell) throws IOException {
        edit(file, file, cell);
    }

    public void edit(String file, String savedAs, Cell cell) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve(file)));
        String[] header = lines.get(0).split(",", -1);
        for (int i = 1; i < lines.size(); i++) {
            String[] cells = lines.get(i).split(",", -1);
            for (int j = 1; j < cells.length; j++) {
                double old = cells[j].isEmpty() ? Double.NaN : Double.parseDouble(cells[j]);
                double value = cell.of(Integer.parseInt(cells[0]), header[j], old);
                cells[j] = Double.isNaN(value) ? "" : Double.toString(value);
            }
            lines.set(i, String.join(",", cells));
        }
        Files.write(folder.resolve(savedAs), lines);
    }

    /** The case, extended by some TOML. */
    public Case with(String toml) throws IOException {
        return Case.load(Files.writeString(folder.resolve("variant.toml"), "extends = 'case.toml'\n" + toml));
    }

    public void assertRefused(String toml, String... words) {
        assertThatThrownBy(() -> with(toml)).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }

    public static void assertWarned(Case source, String... words) {
        assertThat(source.warnings()).anySatisfy(warning -> assertThat(warning).contains(words));
    }

    /** A fit that must converge. */
    public static FitResult fit(Case source) {
        FitResult result = Assessment.fit(source).result();
        assertThat(result.reason()).isNull();
        return result;
    }

    public static FitResult.Estimate estimate(FitResult result, String name) {
        return Objects.requireNonNull(result.parameters().get(name), name);
    }

    public static double objectiveAtStart(Case source) {
        Evaluator evaluator = Evaluator.of(source, Options.defaults());
        return evaluator.evaluate(evaluator.start(), Evaluator.Scale.NATURAL).objective();
    }

    /** The same objective and F, and an SSB and its errors that are this many times as large. */
    public static void assertSameFit(FitResult found, FitResult wanted, double factor) {
        assertThat(found.objective()).isCloseTo(wanted.objective(), within(1e-5));
        assertThat(found.series("f").estimate())
                .containsExactly(wanted.series("f").estimate(), within(1e-4));
        for (int year : wanted.series("ssb").year()) {
            assertThat(found.series("ssb").in(year) / factor)
                    .isCloseTo(wanted.series("ssb").in(year), withinPercentage(0.01));
            assertThat(found.series("ssb").seIn(year) / factor)
                    .isCloseTo(wanted.series("ssb").seIn(year), withinPercentage(1));
        }
    }

    /** At the starts, against central differences of the objective. */
    public static void assertRightGradient(Case source) {
        Evaluator evaluator = Evaluator.of(source, Options.defaults());
        Map<String, Double> start = evaluator.start(Evaluator.Scale.WORKING);
        Evaluation exact = evaluator.evaluate(start, Evaluator.Scale.WORKING);
        double step = 1e-4;
        start.forEach((name, value) -> {
            double slope = 0;
            for (int sign : new int[] {-1, 1}) {
                Map<String, Double> moved = new HashMap<>(start);
                moved.put(name, value + sign * step);
                slope += sign
                        * evaluator.evaluate(moved, Evaluator.Scale.WORKING).objective()
                        / (2 * step);
            }
            assertThat(exact.gradient().get(name)).as(name).isCloseTo(slope, within(1e-3 + 1e-5 * Math.abs(slope)));
        });
    }
}
