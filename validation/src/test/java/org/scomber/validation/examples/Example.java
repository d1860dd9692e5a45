package org.scomber.validation.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * The simulated tables and true values of one folder of data/, drawn without the engine. A test checks that the folder
 * holds them; with -Dscomber.redraw=true it writes them first.
 */
final class Example {
    /** The JDK specifies this generator, so every version draws the same. */
    final Random random;

    private final Path folder;
    private final int firstYear;
    private final Map<String, String> files = new LinkedHashMap<>();
    private final Map<String, String> parameters = new LinkedHashMap<>();
    private final Map<String, String> series = new LinkedHashMap<>();

    Example(String family, int firstYear, long seed) {
        this.folder = Path.of("..", "data", family);
        this.firstYear = firstYear;
        this.random = new Random(seed);
    }

    /** Records a true value, and returns it. */
    double parameter(String name, double value) {
        parameters.put(name, text(value));
        return value;
    }

    /** Records a true series, from the first year. */
    void series(String name, double[] values) {
        series.put(name, "[" + joined(values, ", ") + "]");
    }

    /** A lognormal factor with median 1. */
    double noise(double sigma) {
        return StrictMath.exp(sigma * random.nextGaussian());
    }

    /** A table with a row a year from the first. A null row is left out. */
    void table(String file, String columns, double[][] rows) {
        StringBuilder text = new StringBuilder("year," + columns + "\n");
        for (int y = 0; y < rows.length; y++) {
            if (rows[y] != null) {
                text.append(firstYear + y)
                        .append(',')
                        .append(joined(rows[y], ","))
                        .append('\n');
            }
        }
        files.put(file, text.toString());
    }

    /** So many fish, sorted into bins with these relative chances. */
    double[] multinomial(int fish, double[] chances) {
        double total = Arrays.stream(chances).sum();
        double[] counts = new double[chances.length];
        for (int i = 0; i < fish; i++) {
            int bin = 0;
            for (double left = random.nextDouble() * total - chances[0]; left > 0 && bin < chances.length - 1; ) {
                left -= chances[++bin];
            }
            counts[bin]++;
        }
        return counts;
    }

    void assertCommitted() throws IOException {
        files.put(
                "truth.json",
                "{\n  \"note\": \"The true values behind these simulated data.\",\n  \"parameters\": "
                        + object(parameters) + ",\n  \"first_year\": " + firstYear + ",\n  \"series\": "
                        + object(series) + "\n}\n");
        for (Map.Entry<String, String> file : files.entrySet()) {
            if (Boolean.getBoolean("scomber.redraw")) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
            assertThat(folder.resolve(file.getKey())).hasContent(file.getValue());
        }
    }

    static String joined(double[] values, String separator) {
        return Arrays.stream(values).mapToObj(Example::text).collect(Collectors.joining(separator));
    }

    private static String object(Map<String, String> entries) {
        return entries.entrySet().stream()
                .map(entry -> "    \"" + entry.getKey() + "\": " + entry.getValue())
                .collect(Collectors.joining(",\n", "{\n", "\n  }"));
    }

    private static String text(double value) {
        return Double.isNaN(value)
                ? "NA"
                : new BigDecimal(value)
                        .round(new MathContext(5))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
