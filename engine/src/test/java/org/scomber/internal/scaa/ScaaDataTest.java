package org.scomber.internal.scaa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.scomber.internal.scaa.Flatfish.CASE;
import static org.scomber.internal.scaa.Flatfish.edited;
import static org.scomber.internal.scaa.Flatfish.entry;
import static org.scomber.internal.scaa.Flatfish.estimate;
import static org.scomber.internal.scaa.Flatfish.fit;
import static org.scomber.internal.scaa.Flatfish.fleet;
import static org.scomber.internal.scaa.Flatfish.index;
import static org.scomber.internal.scaa.Flatfish.parameter;
import static org.scomber.internal.scaa.Flatfish.series;
import static org.scomber.internal.scaa.Flatfish.withCell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.Evaluator;
import org.scomber.FitResult;
import org.scomber.InputException;
import org.scomber.Options;
import org.scomber.Retro;
import org.scomber.internal.input.Grid;

/** Awkward data, and wrong input. */
class ScaaDataTest {
    private static final FitResult PLAIN = fit(CASE);

    private static double objectiveAtStart(Case source) {
        Evaluator evaluator = Evaluator.of(source, Options.defaults());
        return evaluator.evaluate(evaluator.start(), "start").objective();
    }

    private static void assertRefused(Case base, Map<String, ?> changes, String... words) {
        assertThatThrownBy(() -> base.with(changes))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }

    private static void assertRefused(Map<String, ?> changes, String... words) {
        assertRefused(CASE, changes, words);
    }

    private static Grid scaled(String file, double factor) {
        return edited(file, (year, column, value) -> column.equals("value") ? value * factor : value);
    }

    @Test
    void anIndexValueOfZeroOrBelowIsMissingAndIsWarnedOf() {
        double missing = objectiveAtStart(CASE.with(
                index("survey", Map.of("data", withCell("index_survey.csv", 2001, "value", Double.NaN)))));
        assertThat(missing).isNotEqualTo(objectiveAtStart(CASE));
        for (double mark : new double[] {0, -999}) {
            Case marked = CASE.with(index("survey", Map.of("data", withCell("index_survey.csv", 2001, "value", mark))));
            assertThat(objectiveAtStart(marked)).isEqualTo(missing);
            assertThat(marked.warnings()).singleElement().asString().contains("index_survey.csv", "2001");
        }
    }

    @Test
    void aYieldOfZeroIsAYearWithoutFishing() {
        FitResult closed = fit(CASE.with(Map.of(
                "fleet",
                List.of(
                        entry("trawl", Map.of("yield", withCell("yield_trawl.csv", 2024, "value", 0))),
                        entry("gillnet", Map.of("yield", withCell("yield_gillnet.csv", 2024, "value", 0)))))));
        assertThat(closed.nParameters()).isEqualTo(PLAIN.nParameters() - 2);
        assertThat(series(closed, "f").in(2024)).isZero();
        assertThat(closed.warnings()).anyMatch(text -> text.contains("yield_trawl.csv") && text.contains("2024"));
    }

    @Test
    void aBlockWhoseYearsAreAllClosedIsNotEstimated() {
        Grid yields =
                edited("yield_trawl.csv", (year, column, value) -> year > 2022 && column.equals("value") ? 0 : value);
        FitResult result = fit(
                CASE.with(fleet("trawl", Map.of("yield", yields, "selectivity_blocks", List.of(1995, 2010, 2023)))));
        assertThat(result.parameters()).containsKey("a50[trawl:2010]").doesNotContainKey("a50[trawl:2023]");
        assertThat(result.warnings()).anyMatch(text -> text.contains("trawl:2023"));
    }

    @Test
    void aMissingYieldOrCvIsRefusedWithItsFileAndYear() {
        for (double mark : new double[] {Double.NaN, -999}) {
            assertRefused(
                    fleet("trawl", Map.of("yield", withCell("yield_trawl.csv", 2003, "value", mark))),
                    "yield_trawl.csv",
                    "2003",
                    "the yield of every year");
            assertRefused(
                    index("eggs", Map.of("data", withCell("index_eggs.csv", 2007, "cv", mark))),
                    "index_eggs.csv",
                    "2007",
                    "cv");
        }
    }

    @Test
    void aYearWithoutACatchAtAgeIsNotTakenForZero() {
        Grid catches = edited("ages_trawl.csv", (year, age, count) -> year == 2011 ? Double.NaN : count);
        assertRefused(
                Case.load(Flatfish.VARIANTS.resolve("catch-at-age.toml")),
                fleet("trawl", Map.of("catch_at_age", catches)),
                "ages_trawl.csv",
                "2011",
                "the yield is unknown");
    }

    @Test
    void fishOutsideTheStocksAgesAreWarnedOf() {
        assertThat(Case.load(Flatfish.VARIANTS.resolve("catch-at-age.toml")).warnings())
                .anyMatch(text -> text.contains("ages_trawl.csv") && text.contains("age 1 are outside"));
    }

    @Test
    void anAgeThatIsAlwaysEmptyLeavesTheGradientRight() {
        Grid ages = edited("ages_trawl.csv", (year, age, count) -> age.equals("6") ? 0 : count);
        for (String likelihood : List.of("multinomial", "dirichlet-multinomial")) {
            Evaluator evaluator = Evaluator.of(
                    CASE.with(fleet("trawl", Map.of("age_composition", ages, "composition_likelihood", likelihood))),
                    Options.defaults());
            Map<String, Double> gradient =
                    evaluator.evaluate(evaluator.start(), "start").gradient();
            for (String name : List.of("a50[trawl:2010]", "n_initial[6]", "sigma_survival", "f[trawl,2000]")) {
                Map<String, Double> point = new HashMap<>(evaluator.start());
                double step = 1e-5 * point.getOrDefault(name, Double.NaN);
                point.merge(name, step, Double::sum);
                double above = evaluator.evaluate(point, "above").objective();
                point.merge(name, -2 * step, Double::sum);
                double below = evaluator.evaluate(point, "below").objective();
                assertThat(gradient.get(name)).isCloseTo((above - below) / (2 * step), withinPercentage(0.01));
            }
        }
    }

    @Test
    void fishWhereNoneCanBeAreRefusedWithTheirAge() {
        assertRefused(parameter("selectivity[survey,2]", Map.of("fixed", 0)), "ages_survey.csv", "age 2", "fixed at 0");
        assertRefused(
                index("survey", Map.of("composition_measures", "ssb")), "ages_survey.csv", "age 1", "maturity is 0");
    }

    @Test
    void yieldsInOtherUnitsGiveTheSameFitRescaled() {
        for (double factor : new double[] {1e6, 1e-6}) {
            FitResult result = fit(CASE.with(Map.of(
                    "fleet",
                    List.of(
                            entry("trawl", Map.of("yield", scaled("yield_trawl.csv", factor))),
                            entry("gillnet", Map.of("yield", scaled("yield_gillnet.csv", factor)))))));
            assertThat(result.objective()).isCloseTo(PLAIN.objective(), within(1e-6));
            assertThat(series(result, "ssb").in(2024))
                    .isCloseTo(factor * series(PLAIN, "ssb").in(2024), withinPercentage(0.001));
        }
    }

    @Test
    void anIndexInOtherUnitsChangesOnlyItsCatchability() {
        for (double factor : new double[] {1e6, 1e-6}) {
            FitResult result = fit(CASE.with(index("eggs", Map.of("data", scaled("index_eggs.csv", factor)))));
            assertThat(result.warnings()).isEmpty();
            assertThat(result.objective()).isCloseTo(PLAIN.objective(), within(1e-6));
            assertThat(estimate(result, "q[eggs]").estimate())
                    .isCloseTo(factor * estimate(PLAIN, "q[eggs]").estimate(), withinPercentage(0.001));
        }
    }

    @Test
    void aPeelThatEmptiesAnIndexAndPassesABlockEqualsTheShorterCase() {
        Grid lateEggs = edited("index_eggs.csv", (year, column, value) -> year < 2021 ? Double.NaN : value);
        Case whole = CASE.with(index("eggs", Map.of("data", lateEggs)))
                .with(fleet("gillnet", Map.of("selectivity_blocks", List.of(1995, 2021))));
        Retro.Peel peel = Retro.of(Assessment.fit(whole), 4).peels().get(3);
        FitResult shorter = fit(CASE.with(Map.of("stock", Map.of("years", List.of(1995, 2020))))
                .with(index("eggs", Map.of("use", false))));
        assertThat(peel.objective()).isCloseTo(shorter.objective(), within(1e-6));
        assertThat(peel.parameters()).hasSameSizeAs(shorter.parameters()).containsKey("a50[gillnet:1995]");
        assertThat(peel.notes())
                .anyMatch(note -> note.contains("eggs has no value"))
                .anyMatch(note -> note.contains("gillnet:2021"));
    }

    @Test
    void aStartOnItsBoundFits() {
        FitResult result = fit(CASE.with(parameter("selectivity[survey,2]", Map.of("start", 1)))
                .with(parameter("sigma_recruitment", Map.of("start", 0.1, "lower", 0.1))));
        assertThat(result.objective()).isCloseTo(PLAIN.objective(), within(1e-6));
    }

    @Test
    void anEstimateOnItsBoundIsFlaggedAndEqualsTheFitWithItFixed() {
        FitResult bounded = fit(CASE.with(parameter("a50[gillnet]", Map.of("upper", 4))));
        assertThat(estimate(bounded, "a50[gillnet]").atBound()).isEqualTo("upper");
        assertThat(estimate(bounded, "a50[gillnet]").se()).isNaN();
        assertThat(bounded.objective())
                .isCloseTo(
                        fit(CASE.with(parameter("a50[gillnet]", Map.of("fixed", 4))))
                                .objective(),
                        within(1e-6));
    }

    @Test
    void aSelectivityThatRunsToOneIsFlaggedAndRemlNamesIt() {
        Case scaledByYoungest = CASE.with(index("survey", Map.of("fully_selected", List.of(1))))
                .with(Map.of("stock", Map.of("years", List.of(1995, 2004))));
        assertThat(estimate(fit(scaledByYoungest), "selectivity[survey,3]").atBound())
                .isEqualTo("upper");
        FitResult restricted = Assessment.fit(scaledByYoungest.with(Map.of("estimation", "reml")))
                .result();
        assertThat(restricted.reason()).contains("REML", "selectivity[survey,3]");
    }

    @Test
    void theOrderOfTheIndicesMakesNoDifference() {
        Case swapped = CASE.with(index("survey", Map.of("use", false)))
                .with(index(
                        "again",
                        Map.of(
                                "data", "index_survey.csv",
                                "age_composition", "ages_survey.csv",
                                "timing", 0.75,
                                "selectivity", "by-age",
                                "fully_selected", List.of(3, 4))));
        assertThat(objectiveAtStart(swapped)).isCloseTo(objectiveAtStart(CASE), within(1e-7));
    }

    @Test
    void settingsThatCannotBeMeantAreRefused() {
        assertRefused(fleet("trawl", Map.of("selectivity_blocks", List.of(2010, 1995))), "rising order");
        assertRefused(fleet("trawl", Map.of("selectivity_blocks", List.of(2000, 2010))), "no block holds in 1995");
        assertRefused(fleet("gillnet", Map.of("selectivity", List.of("flat", "by-age"))), "2 forms for 1 block");
        assertRefused(fleet("trawl", Map.of("catch_at_age", "ages_trawl.csv")), "catch_at_age alone");
        assertRefused(index("survey", Map.of("ages", List.of(1, 3))), "age 4 is not one of its ages");
        assertRefused(index("trawl", Map.of("data", "index_eggs.csv")), "a fleet has this name too");
        assertRefused(index("eggs", Map.of("age_composition", "ages_survey.csv")), "sample_size");
        assertRefused(Map.of("recruitment", Map.of("form", "ricker")), "not a choice");
        assertRefused(parameter("q[eggs]", Map.of("fixed", -1)), "q[eggs] is fixed at -1");
        assertRefused(
                Map.of("mortality", Map.of("form", "allometric"), "stock", Map.of("weight", 0)),
                "stock.weight",
                "above 0");
    }
}
