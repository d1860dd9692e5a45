package org.scomber.internal.sam;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scomber.internal.ExampleStock.assertRightGradient;
import static org.scomber.internal.ExampleStock.assertSameFit;
import static org.scomber.internal.ExampleStock.assertWarned;
import static org.scomber.internal.ExampleStock.estimate;
import static org.scomber.internal.ExampleStock.fit;
import static org.scomber.internal.ExampleStock.objectiveAtStart;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.FitResult;
import org.scomber.Retro;
import org.scomber.internal.ExampleStock;

class SamDataTest {
    private static final String CATCH = "catch_at_age.csv";
    private static final String NONLINEAR =
            "index = [{name = 'trawl', nonlinear = true}, {name = 'eggs', nonlinear = true}]";
    private static final Case EXAMPLE = Case.load(ExampleStock.original("sam"));
    private static final FitResult USUAL = fit(EXAMPLE);

    private final ExampleStock stock;

    SamDataTest(@TempDir Path folder) throws IOException {
        stock = ExampleStock.copy("sam", folder);
    }

    @ParameterizedTest
    @CsvSource({"catch_at_age.csv, 0", "catch_at_age.csv, -999", "index_trawl.csv, 0", "index_eggs.csv, -999"})
    void aZeroOrNegativeValueIsMissingWithAWarning(String file, double code) throws IOException {
        stock.edit(file, (year, column, old) -> year == 2005 ? code : old);
        Case coded = stock.with("");
        assertWarned(coded, file, "2005", "read as missing");
        stock.edit(file, (year, column, old) -> year == 2005 ? NaN : old);
        assertThat(objectiveAtStart(coded))
                .isEqualTo(objectiveAtStart(stock.with("")))
                .isNotEqualTo(objectiveAtStart(EXAMPLE));
    }

    @Test
    void yearsWithoutCatchHaveWiderErrorsAndAreNotReadAsUnfished() throws IOException {
        stock.edit(CATCH, (year, age, old) -> year >= 2004 && year <= 2006 ? NaN : old);
        Case gap = stock.with("");
        assertWarned(gap, CATCH, "no catch at age in 2004", "2006");
        FitResult result = fit(gap);
        assertThat(result.series("f").seIn(2005))
                .isGreaterThan(1.1 * USUAL.series("f").seIn(2005));
        assertThat(result.series("f").in(2005))
                .isCloseTo(
                        USUAL.series("f").in(2005),
                        within(2 * result.series("f").seIn(2005)));
    }

    @ParameterizedTest
    @CsvSource({"catch_at_age.csv, 1", "catch_at_age.csv, 4", "catch_at_age.csv, 7", "index_trawl.csv, 1"})
    void anAgeThatIsAlwaysEmptyLeavesARightGradient(String file, String empty) throws IOException {
        stock.edit(file, (year, age, old) -> age.equals(empty) ? 0 : old);
        assertRightGradient(stock.with(""));
    }

    @Test
    void anAgeYoungerThanEveryCatchIsUnfished() throws IOException {
        Case declared = stock.with("fishing.groups = ['2', '3', '4', '5', '6-7']");
        stock.edit(CATCH, (year, age, old) -> age.equals("1") ? NaN : old);
        Case empty = stock.with("");
        assertWarned(empty, CATCH, "no catch at age 1 in any year", "F is taken as 0");
        FitResult result = fit(empty);
        assertSameFit(result, fit(declared), 1);
        assertThat(result.parameters()).doesNotContainKey("sigma_catch[1]");
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void anAgeOlderThanAnyThatIsSeenStartsSteady(boolean plusGroup) throws IOException {
        stock.edit(CATCH, (year, age, old) -> age.equals("7") ? 0 : old);
        Case empty = stock.with("recruitment.form = 'random-walk'\nstock.plus_group = " + plusGroup);
        assertWarned(empty, CATCH, "older than 6", "steady");
        Map<String, FitResult.AtAge> atAge = fit(empty).atAge();
        double[] n = Objects.requireNonNull(atAge.get("n")).estimate()[0];
        double survival = Math.exp(-0.2 - Objects.requireNonNull(atAge.get("f")).estimate()[0][6]);
        assertThat(n[6] / n[5]).isCloseTo(plusGroup ? survival / (1 - survival) : survival, within(1e-9));
    }

    @Test
    void catchesThatTheCaseLeavesOutAreWarnedOf() throws IOException {
        assertWarned(stock.with("fishing.groups = ['2', '3-7']"), CATCH, "catch at age 1 is not used");
        assertWarned(stock.with("""
            stock = {ages = [1, 6], natural_mortality = 0.2, maturity = 1}
            fleet = [{name = 'commercial', sigma_groups = ['1-6']}]
            """), CATCH, "age 7", "outside the stock's ages");
    }

    @Test
    void ageGroupsWithAGapOrAnOverlapAreRefused() {
        stock.assertRefused("fishing.sigma_groups = ['1-2', '4-7']", "fishing.sigma_groups", "no group has age 3");
        stock.assertRefused("fishing.groups = ['1-3', '3-7']", "fishing.groups", "age 3 is in two groups");
        stock.assertRefused("index = [{name = 'trawl', q_groups = ['1', '3-5']}]", "q_groups", "no group has age 2");
        stock.assertRefused("survival.sigma_groups = ['2-5', '4-7']", "survival.sigma_groups", "in two groups");
    }

    @Test
    void aStockTooLargeToBuildIsRefusedAtOnce() {
        stock.assertRefused("stock = {years = [25, 2024], ages = [0, 200]}", "stock.years", "limit of 50,000");
    }

    @Test
    void aGapInTheCatchWeightsIsWarnedOf() throws IOException {
        stock.edit("weight.csv", "landed.csv", (year, age, old) -> year == 1999 ? -999 : old);
        assertWarned(stock.with("fleet = [{name = 'commercial', weight = 'landed.csv'}]"), "landed.csv", "1999");
    }

    @Test
    void fishWhereNoneCanBeAreRefused() throws IOException {
        stock.assertRefused("""
            fishing.groups = ['2', '3-7']
            index = [{name = 'trawl', measures = 'vulnerable-biomass'}]
            """, "index[trawl].data", "age 1 in 1992");
        stock.assertRefused("stock.maturity = 0", "stock.maturity", "needs spawners", "index[eggs].data");
        stock.edit("weight.csv", (year, age, old) -> year == 2001 && age.equals("2") ? 0 : old);
        stock.assertRefused("index = [{name = 'trawl', measures = 'biomass'}]", "age 2 in 2001");
    }

    @Test
    void indicesOfUnequalSpanMayComeInEitherOrder() throws IOException {
        Case reversed = stock.with("""
            index = [{name = 'trawl', use = false},
              {name = 'again', data = 'index_trawl.csv', timing = 0.25, q_groups = ['1', '2', '3-5']}]
            """);
        assertThat(objectiveAtStart(reversed)).isCloseTo(objectiveAtStart(EXAMPLE), within(1e-7));
        assertWarned(stock.with("stock.years = [1995, 2024]"), "index_trawl.csv", "1992", "outside the stock's years");
    }

    @Test
    void aPeelEqualsAFitToFilesCutByTheRule() throws IOException {
        String named = "fishing.skip_years = [2024]\nfleet = [{name = 'commercial', scaled_years = [2023]}]\n";
        stock.edit(CATCH, (year, age, old) -> year == 2024 ? NaN : old);
        stock.edit("index_eggs.csv", (year, column, old) -> year < 2021 ? NaN : old);
        Retro.Peel peel = Retro.of(Assessment.fit(stock.with(named)), 2).peels().get(1);

        stock.edit(CATCH, (year, age, old) -> year > 2021 ? NaN : old);
        FitResult cut = fit(stock.with("stock.years = [1985, 2022]\nindex = [{name = 'eggs', use = false}]"));
        assertThat(peel.lastYear()).isEqualTo(2022);
        assertThat(String.join("\n", peel.notes())).contains("skip_years: 2024", "scaled_years: 2023", "index[eggs]");
        assertThat(peel.objective()).isCloseTo(cut.objective(), within(1e-5));
    }

    @Test
    void aStartOnItsBoundFitsAndAnEstimateOnItsBoundIsFlagged() throws IOException {
        assertSameFit(fit(stock.with("""
            [parameters]
            sigma_f = {start = 0.01, lower = 0.01}
            sigma_recruitment = {start = 3, upper = 3}
            rho_f = {start = 1}
            """)), USUAL, 1);
        FitResult.Estimate held =
                estimate(fit(stock.with("parameters.sigma_recruitment = {lower = 2}")), "sigma_recruitment");
        assertThat(held.estimate()).isCloseTo(2, within(1e-9));
        assertThat(held.atBound()).isEqualTo("lower");
        assertThat(held.se()).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"1e6, 1, false", "1e-6, 1e6, false", "1e6, 1e-6, true", "1e-6, 1e6, true"})
    void otherUnitsGiveTheSameFitRescaled(double catches, double indices, boolean nonlinear) throws IOException {
        FitResult wanted = nonlinear ? fit(stock.with(NONLINEAR)) : USUAL;
        stock.edit(CATCH, (year, age, old) -> old * catches);
        stock.edit("index_trawl.csv", (year, age, old) -> old * indices);
        stock.edit("index_eggs.csv", (year, column, old) -> old * indices);
        FitResult found = fit(stock.with(nonlinear ? NONLINEAR : ""));
        assertSameFit(found, wanted, catches);
        assertThat(found.warnings()).hasSameSizeAs(wanted.warnings());
        double b = nonlinear ? estimate(found, "b[eggs]").estimate() : 1;
        assertThat(Math.log(estimate(found, "q[eggs]").estimate()
                        / estimate(wanted, "q[eggs]").estimate()))
                .isCloseTo(Math.log(indices) - b * Math.log(catches), within(1e-2));
    }
}
