package org.scomber.internal.vpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.FitResult;
import org.scomber.InputException;
import org.scomber.internal.ExampleStock;

class VpaInputTest {
    @Test
    void aMissingOrNegativeCatchIsNamedAndNeverReadAsZero() {
        refuses(() -> Sardine.withCatch(2003, Double.NaN, 2), "2003", "missing");
        refuses(() -> Sardine.withCatch(2003, -999, 2), "2003", "-999");
        refuses(() -> Sardine.CASE.with(Map.of("stock", Map.of("years", List.of(1993, 2024)))), "1993-1994");
    }

    @Test
    void aZeroCatchIsRefusedWhereACohortWouldHaveNoSize() {
        refuses(() -> Sardine.withCatch(2024, 0, 3), "2024", "0 in the last year", "End stock.years in 2023");
        refuses(
                () -> Sardine.withCatch(2003, 0, 4).with(Map.of("stock", Map.of("plus_group", false))),
                "2003",
                "no plus group");
        refuses(() -> Sardine.withCatch(2022, 0, 0, 1, 2, 3, 4, 5), "no catch in 2022");
        refuses(
                () -> Sardine.withCatch(2023, 0, 1).with(Map.of("vpa", Map.of("average_years", 1))),
                "age 1 has no catch in 2023");
    }

    @Test
    void anIndexValueOfZeroOrAnIndexOfNothingIsRefused() {
        refuses(() -> Sardine.CASE.with(Sardine.index("eggs", "data", Sardine.series(2001, 3, 0, 4))), "2002");
        refuses(() -> Sardine.CASE.with(Sardine.index("juveniles", "measures", "ssb")), "is 0 at ages 0");
    }

    @Test
    void impossibleSettingsAreRefused() {
        refuses(() -> Sardine.withVpa(Map.of("lambda", 1)), "vpa.lambda", "below 1");
        refuses(() -> Sardine.withVpa(Map.of("bootstrap", 1_000_001)), "vpa.bootstrap", "Give a whole number from");
        refuses(() -> Sardine.withVpa(Map.of("lambda", "auto")), "\"retro\"");
        refuses(() -> Sardine.withVpa(Map.of("average_years", 30)), "only 29");
        refuses(() -> Sardine.withVpa(Map.of("terminal_f", "all-ages", "penalty_weight", List.of(1, 2))), "Give 5");
        refuses(() -> Sardine.withVpa(Map.of("terminal_f", "average", "last_recruitment", 10)), "too few");
        refuses(
                () -> Assessment.fit(Sardine.withVpa(Map.of("lambda", "retro", "lambda_peels", 28))),
                "Set lambda_peels below 25");
    }

    @Test
    void aShortIndexIsLeftOutWithItsParametersAndAWarning() {
        FitResult fit = Assessment.fit(Sardine.CASE
                        .with(Sardine.parameter("q[eggs]", "start", 0.5))
                        .with(Sardine.index("eggs", "data", Sardine.series(2023, 3, 4, 5))))
                .result();
        FitResult without = Assessment.fit(Sardine.CASE.with(Sardine.index("eggs", "use", false)))
                .result();
        assertThat(fit.parameters()).doesNotContainKey("q[eggs]");
        assertThat(fit.objective()).isEqualTo(without.objective());
        assertThat(fit.warnings())
                .anyMatch(warning -> warning.contains("fewer than 3"))
                .anyMatch(warning -> warning.contains("2025") && warning.contains("outside"));
    }

    @Test
    void indicesOfUnequalSpanMayComeInEitherOrder() {
        Map<String, ?> again = Map.of(
                "name",
                "again",
                "data",
                Sardine.table("index_juveniles.csv"),
                "ages",
                List.of(0, 0),
                "nonlinear",
                true);
        Case reordered =
                Sardine.CASE.with(Sardine.index("juveniles", "use", false)).with(Map.of("index", List.of(again)));
        ExampleStock.assertSameFit(ExampleStock.fit(reordered), ExampleStock.fit(Sardine.CASE), 1);
    }

    @Test
    void aStartOnItsBoundFits() {
        Case atBound = Sardine.CASE.with(Map.of("parameters", Map.of("f_terminal", Map.of("start", 3, "upper", 3))));
        ExampleStock.assertSameFit(ExampleStock.fit(atBound), ExampleStock.fit(Sardine.CASE), 1);
    }

    @Test
    void catchesOfAgesPastTheStocksAreWarnedOf() {
        Case fewerAges = Sardine.CASE.with(
                Map.of("stock", Map.of("ages", List.of(0, 4), "maturity", List.of(0, 0.3, 0.9, 1, 1))));
        assertThat(fewerAges.warnings()).singleElement().asString().contains("catch_at_age.csv", "0-4");
    }

    @Test
    void tablesInFrasyrsLayoutGiveTheSameFit(@TempDir Path folder) throws IOException {
        Map<String, double[]> indices = new LinkedHashMap<>();
        for (String name : List.of("juveniles", "yearlings", "eggs")) {
            double[] values = Objects.requireNonNull(
                    Sardine.table("index_" + name + ".csv").get("value"));
            double[] padded = new double[30];
            Arrays.fill(padded, Double.NaN);
            System.arraycopy(values, 0, padded, 30 - values.length, values.length);
            indices.put(Integer.toString(indices.size() + 1), padded);
        }
        String indexFile = wide(folder.resolve("index.csv"), indices);
        Case turned = Sardine.CASE.with(Map.of(
                "table_layout",
                "frasyr",
                "stock",
                Map.of("weight", wide(folder.resolve("waa.csv"), Sardine.table("weight.csv"))),
                "fleet",
                List.of(Map.of(
                        "name",
                        "seine",
                        "catch_at_age",
                        wide(folder.resolve("caa.csv"), Sardine.table("catch_at_age.csv")))),
                "index",
                List.of(
                        Map.of("name", "juveniles", "data", indexFile, "row", "1"),
                        Map.of("name", "yearlings", "data", indexFile, "row", "2"),
                        Map.of("name", "eggs", "data", indexFile, "row", "3"))));
        assertThat(Assessment.fit(turned).result().objective())
                .isCloseTo(Assessment.fit(Sardine.CASE).result().objective(), within(1e-12));
    }

    private static String wide(Path file, Map<String, double[]> rows) throws IOException {
        StringBuilder text = new StringBuilder("\"\"");
        for (int year = 1995; year <= 2024; year++) {
            text.append(",\"X").append(year).append('"');
        }
        rows.forEach((name, values) -> {
            if (!name.equals("year")) {
                text.append(Arrays.stream(values)
                        .mapToObj(value -> Double.isNaN(value) ? "NA" : Double.toString(value))
                        .collect(Collectors.joining(",", "\r\n\"" + name + "\",", "")));
            }
        });
        return Files.writeString(file, text).toString();
    }

    private static void refuses(ThrowingCallable reading, String... words) {
        assertThatThrownBy(reading).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }
}
