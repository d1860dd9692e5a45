package org.scomber.internal.lengthage;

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
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.FitResult;
import org.scomber.Retro;
import org.scomber.internal.ExampleStock;

class LengthAgeDataTest {
    private static final String LENGTHS = "length_composition.csv";
    private static final String INDEX = "index_acoustic.csv";
    private static final Case EXAMPLE = Case.load(ExampleStock.original("length-age"));
    private static final FitResult USUAL = fit(EXAMPLE);

    private final ExampleStock stock;

    LengthAgeDataTest(@TempDir Path folder) throws IOException {
        stock = ExampleStock.copy("length-age", folder);
    }

    @ParameterizedTest
    @CsvSource({"yield.csv, 0", "yield.csv, -999", "index_acoustic.csv, 0", "length_composition.csv, -999"})
    void aZeroOrNegativeValueIsRefusedByFileAndYear(String file, double code) throws IOException {
        stock.edit(file, (year, column, old) -> year == 2005 ? code : old);
        stock.assertRefused("", file, "year 2005", "NA");
    }

    @Test
    void yearsWithoutYieldHaveWiderErrors() throws IOException {
        stock.edit("yield.csv", (year, column, old) -> year >= 2004 && year <= 2006 ? NaN : old);
        Case gap = stock.with("");
        assertWarned(gap, "yield.csv", "no yield in 2004", "2006");
        assertThat(fit(gap).series("yield").seIn(2005))
                .isGreaterThan(1.5 * USUAL.series("yield").seIn(2005));
    }

    @Test
    void aSampleOfZerosIsSkippedAndAPartlyEmptyOneRefused() throws IOException {
        stock.edit(LENGTHS, (year, bin, old) -> year == 2005 ? 0 : old);
        Case zeros = stock.with("");
        assertWarned(zeros, LENGTHS, "2005", "no sample");
        stock.edit(LENGTHS, (year, bin, old) -> year == 2005 ? NaN : old);
        assertThat(objectiveAtStart(zeros)).isEqualTo(objectiveAtStart(stock.with("")));
        stock.edit(LENGTHS, (year, bin, old) -> year == 2006 && bin.equals("20.5") ? NaN : old);
        stock.assertRefused("", LENGTHS, "year 2006", "partly empty");
    }

    @Test
    void aBinThatNoAgeReachesHasARightGradientAndItsFishAreNamed() throws IOException {
        String header = Files.readAllLines(stock.folder().resolve(LENGTHS)).get(0);
        StringBuilder table = new StringBuilder(header.replace("year", "age"));
        for (int age = 0; age <= 5; age++) {
            table.append('\n').append(age).append(",0".repeat(24));
        }
        Files.writeString(stock.folder().resolve("key.csv"), table);
        String keyed = "fleet = [{name = 'commercial', length_at_age = 'key.csv'}]";
        stock.assertRefused(keyed, "length_at_age", "no age reaches");

        stock.edit("key.csv", (age, bin, old) -> bin.equals("16.5") ? 0 : chance(age, Double.parseDouble(bin)));
        stock.edit(LENGTHS, (year, bin, old) -> !bin.equals("16.5") || Double.isNaN(old) ? old : year == 2005 ? 1 : 0);
        stock.assertRefused(keyed, LENGTHS, "(year 2005), column 16.5", "a bin that no age reaches");
        stock.edit(LENGTHS, (year, bin, old) -> bin.equals("16.5") ? 0 : old);
        assertThat(stock.with(keyed).warnings()).isEmpty();
        assertRightGradient(stock.with(keyed));
    }

    private static double chance(int age, double length) {
        return 0.15 * Math.exp(-Math.pow(length - 20 - 3.4 * age, 2) / 12);
    }

    @Test
    void aStockThatCannotHoldWhatWasSeenIsRefused() {
        stock.assertRefused("stock.maturity = 0", "stock.maturity", "needs spawners");
        stock.assertRefused("stock.weight = 0", "yield.csv", "years 1980-2024", "can only be 0");
        stock.assertRefused("stock.female_fraction = 0", "stock.female_fraction");
        stock.assertRefused("stock.natural_mortality = 0", "stock.natural_mortality", "infinite");
    }

    @Test
    void indicesOfUnequalSpanMayComeInEitherOrder() throws IOException {
        stock.edit(INDEX, "short.csv", (year, column, old) -> year < 2000 || year > 2015 ? NaN : old);
        String whole = "{name = 'whole', data = 'index_acoustic.csv', catchability = 'linear'}";
        String part = "{name = 'part', data = 'short.csv', catchability = 'random-walk'}";
        assertThat(objectiveAtStart(stock.with("index = [" + whole + ", " + part + "]")))
                .isCloseTo(objectiveAtStart(stock.with("index = [" + part + ", " + whole + "]")), within(1e-7));
        assertWarned(stock.with("stock.years = [1995, 2024]"), INDEX, "1992", "outside the stock's years");
    }

    @Test
    void aPeelThatEmptiesAnIndexEqualsAFitWithoutIt() throws IOException {
        stock.edit(INDEX, "new.csv", (year, column, old) -> year < 2023 ? NaN : old);
        Case both = stock.with("index = [{name = 'new', data = 'new.csv'}]");
        assertThat(Retro.of(Assessment.fit(both), 2).peels().get(1).objective())
                .isCloseTo(fit(stock.with("stock.years = [1980, 2022]")).objective(), within(1e-5));
    }

    @Test
    void aSteepnessOfOneIsConstantRecruitment() throws IOException {
        Case steep = stock.with("recruitment.form = 'beverton-holt'\nparameters.steepness = {fixed = 1}");
        assertThat(objectiveAtStart(steep)).isCloseTo(objectiveAtStart(EXAMPLE), within(1e-9));
    }

    @Test
    void aStartOnItsBoundFitsAndAnEstimateOnItsBoundIsFlagged() throws IOException {
        assertSameFit(fit(stock.with("""
            [parameters]
            a05 = {start = 0}
            a95 = {start = 5}
            theta = {start = 0.01, lower = 0.01}
            """)), USUAL, 1);
        FitResult.Estimate held = estimate(fit(stock.with("parameters.theta = {upper = 0.01}")), "theta");
        assertThat(held.atBound()).isEqualTo("upper");
        assertThat(held.se()).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"1e6, 1e-6", "1e-6, 1e6"})
    void otherUnitsGiveTheSameFitRescaled(double yields, double index) throws IOException {
        stock.edit("yield.csv", (year, column, old) -> old * yields);
        stock.edit(INDEX, (year, column, old) -> old * index);
        FitResult found = fit(stock.with(""));
        assertSameFit(found, USUAL, yields);
        assertThat(estimate(found, "q[acoustic]").estimate()
                        / estimate(USUAL, "q[acoustic]").estimate())
                .isCloseTo(index / yields, within(1e-4 * index / yields));
    }
}
