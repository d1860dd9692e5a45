package org.scomber.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.scomber.Assessment;
import org.scomber.Diagnostics;
import org.scomber.Diagnostics.Check;
import org.scomber.Diagnostics.Jitter;
import org.scomber.Diagnostics.LaplaceCheck;
import org.scomber.Diagnostics.Profile;
import org.scomber.Diagnostics.Profiles;
import org.scomber.Diagnostics.Status;
import org.scomber.FitResult;
import org.scomber.Json;
import org.scomber.Options;
import org.scomber.ad.Var;
import org.scomber.internal.Streams;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation.Composition;
import org.scomber.internal.model.Observation.Lognormal;
import org.scomber.internal.model.Range;
import org.scomber.internal.vpa.Sardine;

/** The checks on models whose answers are known. */
class ToyChecksTest {
    @Test
    void theLaplaceCheckPassesALinearGaussianModelWithAPenalty() {
        double[] noise = Streams.normals(Streams.of(2), 90);
        Description toy = Toys.blank();
        Var mean = toy.parameters().free("mean", Range.REAL, 0);
        Var between = toy.parameters().positive("between", 1);
        Var error = toy.parameters().positive("error", 1);
        toy.penalise("error", Var.log(error).times(-5));
        for (int t = 0; t < 30; t++) {
            Var level = toy.randomEffect("level" + t, 0);
            toy.step("level", t, level, mean, between);
            toy.observe(Lognormal.atAge(Toys.SURVEY, t, 1, Math.exp(noise[t] + noise[30 + t] / 2), level, error));
            toy.observe(Lognormal.atAge(Toys.SURVEY, t, 2, Math.exp(noise[t] + noise[60 + t] / 2), level, error));
        }

        Conclusion conclusion = Toys.run(LaplacePlan.of(Toys.fitted(toy), 1));

        assertThat(conclusion.verdict().status()).isEqualTo(Status.FINE);
        assertThat(((LaplaceCheck) conclusion.finding()).pValue()).isGreaterThan(0.05);
    }

    /** With two binary trials to a random effect, the approximation is known to shrink the effects' variance. */
    @Test
    void theLaplaceCheckFlagsPairsOfBinaryTrials() {
        UniformRandomProvider random = Streams.of(3);
        Description toy = Toys.blank();
        Var sigma = toy.parameters().positive("sigma", 1);
        for (int t = 0; t < 300; t++) {
            double chance = 1 / (1 + Math.exp(-2 * Streams.normals(random, 1)[0]));
            double hits = (double) random.doubles(2).filter(u -> u < chance).count();
            Var logit = toy.randomEffect("logit" + t, 0);
            toy.step("logit", t, logit, toy.constant(0), sigma);
            Var[] counts = Composition.counts(toy.model(), new double[] {hits, 2 - hits});
            toy.observe(Composition.multinomial(
                    Toys.SURVEY, t, new double[] {1, 2}, counts, new Var[] {logit, toy.constant(0)}));
        }

        Conclusion conclusion = Toys.run(LaplacePlan.of(Toys.fitted(toy), 1));

        LaplaceCheck check = (LaplaceCheck) conclusion.finding();
        assertThat(conclusion.verdict().status()).isEqualTo(Status.LOOK);
        assertThat(check.pValue()).isLessThan(1e-6);
        assertThat(check.parameters().values())
                .singleElement()
                .satisfies(bias -> assertThat(bias.biasInSe()).isLessThan(-0.5));
    }

    @Test
    void hotellingsTestOfOneScoreIsStudents() {
        // The mean is 2 and the standard error 1 / √3, so t² = 12; with 2 degrees of freedom p = 1 - t / √(2 + t²).
        assertThat(LaplacePlan.hotelling(new double[][] {{1}, {2}, {3}}))
                .isCloseTo(1 - Math.sqrt(12.0 / 14), within(1e-9));
    }

    @Test
    void theProfileOfANormalMeanHasItsClosedFormLimits() {
        Description toy = Toys.blank();
        Var mean = toy.parameters().free("mean", Range.REAL, 0);
        Var sigma = toy.parameters().positive("sigma", 1);
        for (int t = 1; t <= 5; t++) {
            toy.observe(Lognormal.of(Toys.SURVEY, t, Math.exp(t), mean, sigma));
        }

        Profile profile = new Profiler(Toys.fitted(toy), 0).profile();

        // The rise is n/2 log(1 + d² / s²), with n = 5 and s² = 2.
        double half = Math.sqrt(2 * Math.expm1(2 * 1.9207 / 5));
        assertThat(profile.lower()).isCloseTo(3 - half, within(1e-4));
        assertThat(profile.upper()).isCloseTo(3 + half, within(1e-4));
        assertThat(profile.value()).isSorted();
        assertThat(profile.components().get("survey")).containsExactly(profile.objective(), within(1e-9));
    }

    @Test
    void aProfileThatNeverRisesOnOneSideHasNoLimitThere() {
        Description toy = Toys.blank();
        Var amount = toy.parameters().positive("amount", 1);
        toy.observe(Lognormal.of(Toys.SURVEY, 1, Math.E, amount, toy.constant(1)));

        Conclusion conclusion = Toys.run(ProfilePlan.of(Toys.fitted(toy), List.of()));

        Profile profile = ((Profiles) conclusion.finding()).values().iterator().next();
        assertThat(profile.lower()).isNaN();
        assertThat(profile.upper()).isCloseTo(1 + 1.96, within(1e-3));
        assertThat(conclusion.verdict().message()).contains("no lower limit on amount");
    }

    @Test
    void jitterFindsTheDeeperOfTwoWells() {
        Description toy = Toys.blank();
        Var x = toy.parameters().free("x", Range.REAL, 0.2);
        toy.observe(Lognormal.of(Toys.SURVEY, 1, Math.E, x.squared(), toy.constant(0.2)));
        toy.observe(Lognormal.of(Toys.SURVEY, 2, 1 / Math.E, x, toy.constant(2)));

        Conclusion conclusion = Toys.run(JitterPlan.of(Toys.fitted(toy), 30, 1));

        Jitter jitter = (Jitter) conclusion.finding();
        assertThat(jitter.better())
                .hasEntrySatisfying("x", best -> assertThat(best).isCloseTo(-1, within(1e-5)));
        assertThat(jitter.converged()).isEqualTo(30);
        assertThat(jitter.atBest()).isBetween(1, 29);
        assertThat(conclusion.verdict().status()).isEqualTo(Status.LOOK);
    }

    @Test
    void aCheckThatFailsSaysSoAndTheOthersStillRun() {
        Map<Check, Plan> plans = new EnumMap<>(Check.class);
        plans.put(Check.JITTER, failing(new IllegalStateException("It broke.")));
        plans.put(Check.HINDCAST, Plan.skipped("No index."));

        Diagnostics diagnostics = Checks.run(plans, anyFit(), Options.defaults());

        assertThat(Json.write(diagnostics))
                .contains("\"jitter\":{\"failed\":\"It broke.\"},\"hindcast\":{\"skipped\":\"No index.\"}");
        assertThat(diagnostics.warnings()).containsExactly("The check jitter failed. It broke.");
    }

    @Test
    void cancellingIsNotTakenForAFailure() {
        assertThatThrownBy(() -> Checks.run(
                        Map.of(Check.JITTER, failing(new CancellationException())), anyFit(), Options.defaults()))
                .isInstanceOf(CancellationException.class);
    }

    private static FitResult anyFit() {
        return Assessment.fit(Sardine.CASE).result();
    }

    private static Plan failing(RuntimeException failure) {
        return new Plan() {
            @Override
            public List<Runnable> jobs() {
                return List.of(() -> {
                    throw failure;
                });
            }

            @Override
            public Conclusion conclude() {
                throw new AssertionError("A failed check has no conclusion");
            }
        };
    }
}
