package org.scomber.internal.vpa;

import java.util.Arrays;
import org.scomber.ad.Block;
import org.scomber.ad.Var;
import org.scomber.ad.kernels.Kernels;

/** A formula of the cohorts as one operation of a model. It has few inputs, so it gives its whole Jacobian at once. */
record CohortBlock(Catches catches, int inputs, int outputs, Formula formula) implements Block {
    @FunctionalInterface
    interface Formula {
        /** Sets the outputs, and adds to {@code slopes[input][output]}, which start at 0. */
        void evaluate(Cohorts cohorts, double[] inputs, double[] outputs, double[][] slopes);
    }

    static Var[] apply(Catches catches, Var[] inputs, int outputs, Formula formula) {
        return inputs[0].model().apply(new CohortBlock(catches, inputs.length, outputs, formula), inputs);
    }

    @Override
    public Evaluator evaluator(Kernels kernels) {
        Cohorts cohorts = new Cohorts(catches, kernels);
        double[][] slopes = new double[inputs][outputs];
        return new Evaluator() {
            @Override
            public void value(double[] in, double[] out) {
                for (double[] row : slopes) {
                    Arrays.fill(row, 0);
                }
                formula.evaluate(cohorts, in, out, slopes);
            }

            @Override
            public void tangent(double[] inputTangents, double[] outputTangents) {
                Arrays.fill(outputTangents, 0);
                for (int i = 0; i < inputs; i++) {
                    if (inputTangents[i] != 0) {
                        for (int j = 0; j < outputs; j++) {
                            outputTangents[j] += slopes[i][j] * inputTangents[i];
                        }
                    }
                }
            }

            @Override
            public void adjoint(double[] outputAdjoints, double[] inputAdjoints) {
                for (int i = 0; i < inputs; i++) {
                    double sum = 0;
                    for (int j = 0; j < outputs; j++) {
                        sum += slopes[i][j] * outputAdjoints[j];
                    }
                    inputAdjoints[i] += sum;
                }
            }
        };
    }
}
