package org.scomber.internal.scaa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.scomber.internal.scaa.Flatfish.CASE;
import static org.scomber.internal.scaa.Flatfish.estimate;
import static org.scomber.internal.scaa.Flatfish.fit;
import static org.scomber.internal.scaa.Flatfish.series;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.Curves;
import org.scomber.FitResult;
import org.scomber.Options;
import org.scomber.Series;
import org.scomber.Simulation;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.Start;
import org.scomber.internal.input.Document;
import org.scomber.internal.model.Population;

/** What the family gives to reports, advice and simulations. */
class ScaaResultsTest {
    /** Nothing sees the last recruits, so log R ~ Normal(μ, σ), and the epsilon method gives exp(μ) (1 + σ² / 2). */
    @Test
    void biasCorrectionOfUnseenRecruitsHasItsClosedForm() {
        Map<String, Object> older = Map.of("ages", List.of(2, 8));
        FitResult result = fit(CASE.with(Map.of("bias_correct", true))
                .with(Flatfish.fleet("trawl", older))
                .with(Flatfish.fleet("gillnet", older))
                .with(Flatfish.index("survey", older)));
        double mean = estimate(result, "mean_recruitment").estimate();
        double sigma = estimate(result, "sigma_recruitment").estimate();
        Series recruits = series(result, "recruitment");
        assertThat(recruits.in(2024)).isCloseTo(mean, withinPercentage(1e-4));
        assertThat(Objects.requireNonNull(recruits.biasCorrected())[29])
                .isCloseTo(mean * (1 + sigma * sigma / 2), withinPercentage(1e-3));
    }

    @Test
    void theFigureOfSelectivityHasALogisticCurveForEachBlock() {
        Assessment assessment = Assessment.fit(CASE);
        Curves trawl = assessment.curves().get(0);
        assertThat(trawl.lines()).containsOnlyKeys("trawl:1995", "trawl:2010");
        double a50 = estimate(assessment.result(), "a50[trawl:2010]").estimate();
        double spread = estimate(assessment.result(), "spread[trawl:2010]").estimate();
        assertThat(Objects.requireNonNull(trawl.lines().get("trawl:2010"))[2])
                .isCloseTo((1 + Math.exp((a50 - 8) / spread)) / (1 + Math.exp((a50 - 3) / spread)), within(1e-12));
    }

    @Test
    void thePopulationFoldsInSpawningWeightAndWeighsFleetsByTheirF() {
        Fitted fitted = new Definition(Document.load(Flatfish.VARIANTS.resolve("units.toml")))
                .fit(Start.OWN, Options.defaults());
        Population population = fitted.model().description().population();
        Values values = fitted.fit().values();
        Map<String, Var> all = fitted.model().description().parameters().all();
        // Both fleets select age 8 fully, and they weigh it at 1.22 and 1.2.
        double trawl = values.get(Objects.requireNonNull(all.get("f[trawl,2024]")));
        double gillnet = values.get(Objects.requireNonNull(all.get("f[gillnet,2024]")));
        assertThat(values.get(population.catchWeight()[29][7]))
                .isCloseTo((1.22 * trawl + 1.2 * gillnet) / (trawl + gillnet), within(1e-12));
        assertThat(values.get(population.maturity()[29][2])
                        * values.get(population.weight()[29][2]))
                .isCloseTo(0.6 * 0.4, within(1e-12));
        assertThat(population.lag()).isEqualTo(1);
    }

    @Test
    void dataSimulatedFromACatchAtAgeOrAnAsap3FileCanBeFitted() {
        for (String name : List.of("catch-at-age.toml", "asap3.toml")) {
            Assessment truth = Assessment.fit(Case.load(Flatfish.VARIANTS.resolve(name)));
            FitResult again = fit(Simulation.of(truth, new Simulation.Request(Simulation.Kind.CONDITIONAL, 1))
                    .toCase());
            assertThat(again.parameters().keySet())
                    .isEqualTo(truth.result().parameters().keySet());
            assertThat(again.objective()).isNotEqualTo(truth.result().objective());
            Series ssb = series(again, "ssb");
            assertThat(ssb.estimate()[15])
                    .isCloseTo(series(truth.result(), "ssb").estimate()[15], within(4 * ssb.se()[15]));
        }
    }

    @Test
    void remlIsNotComparedByAic() {
        assertThat(new Definition(Document.load(Flatfish.VARIANTS.resolve("reml.toml")))
                        .specification()
                        .whyNotComparable())
                .contains("REML");
    }
}
