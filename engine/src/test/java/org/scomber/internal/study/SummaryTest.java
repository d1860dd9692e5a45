package org.scomber.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.scomber.Options;
import org.scomber.Study;
import org.scomber.ad.Model;
import org.scomber.ad.Var;
import org.scomber.internal.input.Span;
import org.scomber.internal.model.Parameters.Free;
import org.scomber.internal.model.Range;

class SummaryTest {
    private static final Var ANY = new Model().parameter(0);
    private static final Layout LAYOUT =
            new Layout(List.of(new Free("q", Range.POSITIVE, ANY, ANY, -9, 9)), Map.of("f", new Span(2001, 2002)));

    /** F is truly 0 in the first year, and 2 in the second. */
    private static Refit fit(@Nullable String reason, double aic, double estimate, double se) {
        return new Refit(
                reason,
                1,
                aic,
                0,
                new double[] {estimate},
                new double[] {se},
                new byte[] {(byte) (Double.isNaN(se) ? -1 : 0)},
                new float[] {0, 2},
                new float[] {0, (float) estimate},
                new float[] {0, (float) se});
    }

    @Test
    void biasRunsBetweenOrderStatistics() {
        List<Refit> fits = IntStream.rangeClosed(1, 1000)
                .mapToObj(i -> fit(null, 0, 2 + (1001 - i) / 500.0, 1))
                .toList();
        Summary summary = new Summary(LAYOUT, fits);
        Study.ParameterBias q =
                Objects.requireNonNull(summary.parameters(Map.of("q", 2.0)).get("q"));
        assertThat(new double[] {q.lower(), q.medianBias(), q.upper()})
                .containsExactly(new double[] {0.025975, 0.5005, 0.975025}, within(1e-12));
        assertThat(q.biasInterval()).containsExactly(new double[] {0.469, 0.532}, within(1e-12));
        assertThat(IntStream.of(q.histogram().counts()).sum()).isEqualTo(1000);
        Study.SeriesBias f =
                Objects.requireNonNull(summary.series(Options.defaults()).get("f"));
        assertThat(f.medianBias()[0]).isNaN();
        assertThat(f.medianBias()[1]).isCloseTo(0.5005, within(1e-6));
        assertThat(f.estimate().median()[1]).isCloseTo(3.001, within(1e-6));
    }

    @Test
    void coverageIsOnTheWorkingScaleAndOfTheFitsThatHaveAnInterval() {
        // On the log scale 1 ± 0.4 reaches 2.19, and 4 ± 1.2 only 2.22. On the natural scale it is the other way round.
        List<Refit> fits = List.of(
                fit(null, 0, 1, 0.4), fit(null, 0, 1, 0.4), fit(null, 0, 4, 1.2), fit(null, 0, 1e-9, Double.NaN));
        Study.ParameterBias q = Objects.requireNonNull(
                new Summary(LAYOUT, fits).parameters(Map.of("q", 2.0)).get("q"));
        assertThat(q.coverage()).isEqualTo(2 / 3.0);
        assertThat(q.atBound()).isEqualTo(1);
        assertThat(q.biasInterval()[0]).isNaN();
    }

    @Test
    void aPairWithoutAConvergedFitHasNoFigures() {
        Study.ParameterBias q = Objects.requireNonNull(
                new Summary(LAYOUT, List.of()).parameters(Map.of("q", 2.0)).get("q"));
        assertThat(q.medianBias()).isNaN();
        assertThat(q.histogram().counts()).isEmpty();
    }

    @Test
    void aFitThatFailedCannotHaveTheLowestAic() {
        Contest contest = new Contest(2);
        contest.enter(0, 0, fit("It stalled.", 1, 1, 1));
        contest.enter(0, 1, fit(null, 5, 1, 1));
        contest.enter(1, 0, fit(null, 3, 1, 1));
        contest.enter(1, 1, fit(null, 4, 1, 1));
        assertThat(List.of(
                        contest.wins(0, false), contest.wins(1, false), contest.wins(0, true), contest.wins(1, true)))
                .containsExactly(1, 1, 1, 0);
    }

    @Test
    void aRecordReadsBackAsItWasWritten() {
        Refit failed = fit("σ ran away.", 7.5, 0.1, 0.3);
        assertThat(Refit.decode(failed.encode())).usingRecursiveComparison().isEqualTo(failed);
    }
}
