package org.scomber.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scomber.Options;
import org.scomber.ad.Objective;
import org.scomber.ad.kernels.Kernels;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.input.Document;

class ExampleObjectivesTest {
    /** The Vector API boxes its vectors until the optimising compiler has run, which no test can wait for. */
    private static Objective objective(String family) {
        return new Definition(Document.load(ExampleStock.original(family)))
                .build(Options.defaults().withKernels(Kernels.scalar()))
                .objective();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sam", "vpa", "scaa", "length-age", "length-cohort"})
    void aWarmGradientAllocatesNothing(String family) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Objective objective = objective(family);
        double[] at = objective.start();
        double[] gradient = new double[at.length];
        // The JVM itself allocates now and then, as when it links a call, so the best of some rounds counts.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 4; i++) {
                at[i % at.length] += 0.01;
                objective.evaluate(at, gradient);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes()).isPositive();
        assertThat(objective.evaluate(at, gradient)).isFinite();
        assertThat(least).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sam", "vpa", "scaa", "length-age", "length-cohort"})
    void aGoodPointAfterAnOverflowingOneGivesItsUsualAnswer(String family) {
        Objective objective = objective(family);
        double[] start = objective.start();
        double[] usual = new double[start.length];
        double[] gradient = new double[start.length];
        double wanted = objective.evaluate(start, usual);
        for (double extreme : new double[] {800, -800}) {
            double[] wild = new double[start.length];
            Arrays.fill(wild, extreme);
            assertThat(objective.evaluate(wild, gradient)).isNotFinite();
            assertThat(objective.evaluate(start, gradient)).isCloseTo(wanted, within(1e-7));
            assertThat(gradient).containsExactly(usual, within(1e-5));
        }
    }
}
