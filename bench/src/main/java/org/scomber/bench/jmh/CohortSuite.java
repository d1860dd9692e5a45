package org.scomber.bench.jmh;

import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.scomber.ad.Block;
import org.scomber.bench.Workloads;
import org.scomber.internal.lengthcohort.Cohorts;
import org.scomber.internal.lengthcohort.Growth;

/** Growth matrices, and cohorts moved through them: 22 years, 6 ages and 42 length bins. */
public class CohortSuite extends Suite {
    private static final int YEARS = 22;
    private static final int AGES = 6;
    private static final int BINS = 42;
    private static final double L_INF = 52;

    private Growth growth;
    private Block.Evaluator cohorts;
    private double[] inputs;
    private double[] outputs;
    private double[] gradient;

    @Setup
    public void build() {
        double[] midpoints = new double[BINS];
        Arrays.setAll(midpoints, i -> 10.5 + i);
        double[] recruits = new double[BINS];
        Arrays.fill(recruits, 5, 10, 0.2);
        Cohorts block = new Cohorts(midpoints, recruits, L_INF, YEARS, AGES, false);
        growth = new Growth(midpoints, L_INF, AGES - 1, YEARS, Workloads.kernels(kernels));
        cohorts = block.evaluator(Workloads.kernels(kernels));
        // Every input may be a number between 0 and 1.
        inputs = new Random(1).doubles(block.inputs(), 0.7, 0.95).toArray();
        outputs = new double[block.outputs()];
        gradient = new double[inputs.length];
        propagate();
    }

    @Benchmark
    public Growth buildMatrices() {
        growth.build(0.9, inputs, 0);
        return growth;
    }

    @Benchmark
    public double[] propagate() {
        cohorts.value(inputs, outputs);
        return outputs;
    }

    @Benchmark
    public double[] adjoint() {
        Arrays.fill(gradient, 0);
        cohorts.adjoint(outputs, gradient);
        return gradient;
    }
}
