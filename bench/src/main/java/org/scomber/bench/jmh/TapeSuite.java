package org.scomber.bench.jmh;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.scomber.ad.internal.graph.Algebra;
import org.scomber.ad.internal.graph.Graph;
import org.scomber.ad.internal.graph.Level;
import org.scomber.ad.internal.graph.Op;
import org.scomber.ad.internal.term.Lanes;
import org.scomber.ad.internal.term.Splitter;
import org.scomber.ad.internal.term.Stage;
import org.scomber.bench.Workloads;

/** Each sweep of one term, a squared residual of Baranov's equation, over 350 years and ages. */
public class TapeSuite extends Suite {
    private static final int INSTANCES = 350;

    @Param({"GRADIENT", "HESSIAN", "CURVATURE", "ADJOINT"})
    public Stage stage = Stage.GRADIENT;

    private Lanes lanes;
    private double[] in;
    private double[] out;

    @Setup
    public void build() {
        Graph graph = new Graph();
        Algebra algebra = new Algebra(graph, false);
        int precision = graph.leaf(Level.PARAMETER, 4);
        int[] variables = new int[2 * INSTANCES];
        Arrays.setAll(variables, i -> graph.leaf(Level.RANDOM, 0));
        int[] squares = new int[INSTANCES];
        for (int i = 0; i < INSTANCES; i++) {
            int z = algebra.add(algebra.apply(Op.EXP, variables[2 * i + 1]), graph.constant(0.2));
            int share =
                    algebra.divide(algebra.subtract(graph.constant(1), algebra.apply(Op.EXP, algebra.negate(z))), z);
            int fitted = algebra.add(algebra.add(variables[2 * i], variables[2 * i + 1]), algebra.apply(Op.LOG, share));
            int residual = algebra.subtract(fitted, graph.leaf(Level.DATA, 1));
            squares[i] = algebra.multiply(algebra.multiply(residual, residual), precision);
        }
        int total = algebra.sum(squares, 0, INSTANCES);
        int[] variableOf = new int[graph.size()];
        for (int i = 0; i < variables.length; i++) {
            variableOf[variables[i]] = i;
        }
        Splitter splitter = new Splitter(algebra, variableOf);
        splitter.add(total);
        lanes = new Lanes(
                List.of(splitter.terms().get(0).compile(node -> node, (i, j) -> i + j)), Workloads.kernels(kernels));
        in = new Random(1).doubles(graph.size()).toArray();
        out = new double[in.length];
        for (Stage each : Stage.values()) {
            lanes.run(each, in, out);
        }
    }

    @Benchmark
    public double[] sweep() {
        lanes.run(stage, in, out);
        return out;
    }
}
