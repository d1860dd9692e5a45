package org.scomber.internal.vpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.Evaluator;
import org.scomber.FitResult;
import org.scomber.Json;
import org.scomber.Options;
import org.scomber.Series;

/** Results against the equations that define them. */
class VpaTest {
    private static final double M = 0.4;
    private static final int LAST = 29;

    @Test
    void baranovCohortsGiveBackEveryCatchAndSurviveIntoTheNextYear() {
        double[] m = {0.7, 0.5, 0.4, 0.4, 0.3, 0.2};
        List<double[]> columns = List.copyOf(Sardine.table("catch_at_age.csv").values());
        for (boolean plusGroup : new boolean[] {true, false}) {
            FitResult fit = fit(Sardine.withVpa(Map.of("catch_equation", "baranov", "alpha", 0.8))
                    .with(Map.of("stock", Map.of("natural_mortality", m, "plus_group", plusGroup))));
            double[][] n = atAge(fit, "n");
            double[][] f = atAge(fit, "f");
            for (int y = 0; y < LAST; y++) {
                double[] next = new double[7];
                for (int a = 0; a < 6; a++) {
                    double z = f[y][a] + m[a];
                    assertThat(n[y][a] * f[y][a] / z * (1 - Math.exp(-z)))
                            .isCloseTo(columns.get(a + 1)[y], withinPercentage(1e-10));
                    next[plusGroup ? Math.min(a + 1, 5) : a + 1] += n[y][a] * Math.exp(-z);
                }
                for (int a = 1; a < 6; a++) {
                    assertThat(n[y + 1][a]).isCloseTo(next[a], withinPercentage(1e-10));
                }
                assertThat(f[y][5]).isCloseTo(0.8 * f[y][4], within(1e-14));
            }
        }
    }

    @Test
    void theGradientIsThatOfTheObjectiveInEveryKindOfVpa() {
        for (String equation : List.of("pope", "baranov")) {
            for (String terminal : List.of("all-ages", "selectivity-update", "average")) {
                for (boolean plusGroup : new boolean[] {true, false}) {
                    checkGradient(Sardine.withVpa(Map.of(
                                    "catch_equation", equation, "terminal_f", terminal, "alpha", 0.9, "lambda", 0.2))
                            .with(Map.of("stock", Map.of("plus_group", plusGroup)))
                            .with(Sardine.index("eggs", "measures", "vulnerable-biomass")));
                }
            }
        }
    }

    private static void checkGradient(Case source) {
        Evaluator evaluator = Evaluator.of(source, Options.defaults());
        Map<String, Double> at = new HashMap<>();
        // Unequal values keep the highest F of a year away from a tie.
        evaluator.start().forEach((name, start) -> at.put(name, start * (1 + 0.03 * at.size())));
        Map<String, Double> gradient = evaluator.evaluate(at, "at").gradient();
        at.forEach((name, value) -> {
            Map<String, Double> moved = new HashMap<>(at);
            moved.put(name, value * (1 + 1e-5));
            double above = evaluator.evaluate(moved, "above").objective();
            moved.put(name, value * (1 - 1e-5));
            double slope = (above - evaluator.evaluate(moved, "below").objective()) / (2e-5 * value);
            assertThat(gradient.get(name)).as(name).isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
        });
    }

    @Test
    void anUntunedFitAveragesTheYearsBeforeAndHasNoErrors() {
        FitResult fit = fit(Sardine.withVpa(Map.of("terminal_f", "average", "average_years", 2, "alpha", 0.9)));
        double[][] f = atAge(fit, "f");
        for (int a = 0; a < 5; a++) {
            assertThat(f[LAST][a]).isCloseTo((f[LAST - 1][a] + f[LAST - 2][a]) / 2, within(1e-12));
        }
        assertThat(f[LAST][5]).isGreaterThan(0.1).isCloseTo(0.9 * f[LAST][4], within(1e-12));
        assertThat(fit.converged()).isTrue();
        assertThat(fit.aic()).isNaN();
        assertThat(fit.series("ssb").seIn(2024)).isNaN();
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("index[eggs]"));
    }

    @Test
    void theLastRecruitmentIsGivenAndItsFFollowsFromTheCatch() {
        FitResult fit = fit(Sardine.withVpa(
                Map.of("terminal_f", "average", "catch_equation", "baranov", "last_recruitment", 9000)));
        double f = atAge(fit, "f")[LAST][0];
        double caught = Objects.requireNonNull(Sardine.table("catch_at_age.csv").get("0"))[LAST];
        assertThat(fit.series("recruitment").in(2024)).isCloseTo(9000, within(1e-8));
        assertThat(9000 * f / (f + M) * (1 - Math.exp(-f - M))).isCloseTo(caught, within(1e-8));
    }

    @Test
    void anUntunedFitWithoutARootSaysSo() {
        FitResult fit =
                fit(Sardine.withVpa(Map.of("terminal_f", "average")).with(Sardine.parameter("f_terminal", "lower", 3)));
        assertThat(fit.converged()).isFalse();
        assertThat(fit.reason()).startsWith("No f_terminal between 3 and 10");
    }

    @Test
    void aTerminalFAboveTenIsNotConvergedAndAPenaltyIsSuggested() {
        FitResult fit = fit(Sardine.withVpa(Map.of("terminal_f", "all-ages"))
                .with(Sardine.parameter("f_terminal[2]", "lower", 11)));
        assertThat(fit.converged()).isFalse();
        assertThat(fit.reason()).contains("passes 10", "f_terminal[2]", "lambda");
    }

    @Test
    void anIndexThatCanBeFittedExactlyIsNamed() {
        FitResult fit = fit(Sardine.CASE.with(Sardine.index("juveniles", "data", Sardine.series(1996, 5, 5, 5))));
        assertThat(fit.converged()).isFalse();
        assertThat(fit.reason()).startsWith("sigma_index[juveniles] falls to 0");
    }

    @Test
    void unitsAMillionTimesLargerOrSmallerOnlyRescaleTheFit() {
        double ssb = fit(Sardine.CASE).series("ssb").in(2024);
        for (double factor : new double[] {1e6, 1e-6}) {
            Case scaled = Sardine.CASE
                    .with(Sardine.catches(Sardine.changed("catch_at_age.csv", value -> value * factor)))
                    .with(Sardine.index("eggs", "data", Sardine.changed("index_eggs.csv", value -> value / factor)));
            FitResult fit = fit(scaled);
            assertThat(fit.converged()).isTrue();
            assertThat(fit.series("ssb").in(2024)).isCloseTo(ssb * factor, withinPercentage(1e-4));
        }
    }

    @Test
    void aYearWithoutFishingHasNoFAndFitsWithAWarningOfTheFloor() {
        FitResult fit = fit(Sardine.withCatch(2005, 0, 0, 1, 2, 3, 4, 5));
        assertThat(fit.converged()).isTrue();
        assertThat(atAge(fit, "f")[10]).containsOnly(0);
        assertThat(atAge(fit, "n")[10][1]).isCloseTo(atAge(fit, "n")[11][2] * Math.exp(M), within(1e-9));
        assertThat(fit.warnings())
                .anyMatch(warning -> warning.contains("0.001") && warning.contains("2005"))
                .anyMatch(warning -> warning.contains("catch_at_age: a catch is 0 in 2005"));
    }

    @Test
    void theBootstrapAgreesWithTheDeltaMethodOnAnyNumberOfThreads() {
        Case source = Sardine.withVpa(Map.of("bootstrap", 400, "seed", 7));
        FitResult fit =
                Assessment.fit(source, Options.defaults().withThreads(1)).result();
        FitResult shared =
                Assessment.fit(source, Options.defaults().withThreads(3)).result();
        Series ssb = fit.series("ssb");
        double lower = Objects.requireNonNull(ssb.lower())[LAST];
        double upper = Objects.requireNonNull(ssb.upper())[LAST];
        assertThat(fit.bootstrap()).isEqualTo(new FitResult.Bootstrap(400, 400));
        assertThat(ssb.in(2024)).isBetween(lower, upper);
        assertThat(upper - lower).isCloseTo(2 * 1.96 * ssb.seIn(2024), withinPercentage(20));
        assertThat(fit.parameters().values())
                .allSatisfy(value -> assertThat(value.estimate())
                        .isBetween(Objects.requireNonNull(value.lower()), Objects.requireNonNull(value.upper())));
        assertThat(Json.write(shared.series())).isEqualTo(Json.write(fit.series()));
        assertThat(Arrays.equals(
                        fit(source.with(Map.of("vpa", Map.of("seed", 8))))
                                .series("ssb")
                                .lower(),
                        ssb.lower()))
                .isFalse();
    }

    private static FitResult fit(Case source) {
        return Assessment.fit(source).result();
    }

    private static double[][] atAge(FitResult fit, String name) {
        return Objects.requireNonNull(fit.atAge().get(name)).estimate();
    }
}
