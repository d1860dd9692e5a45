package org.scomber.ad;

import java.util.Arrays;
import org.scomber.ad.kernels.Elementary;
import org.scomber.ad.kernels.Kernels;

/**
 * Q = S⁻¹ and log det S of a positive definite S. Inputs and outputs are lower triangles, row by row, and the last output
 * is the log determinant. The derivatives are dQ = -Q dS Q and d log det S = trace(Q dS).
 */
record Precision(int size) implements Block {
    @Override
    public int outputs() {
        return size * (size + 1) / 2 + 1;
    }

    @Override
    public Evaluator evaluator(Kernels kernels) {
        return new Workspace(size, kernels);
    }

    /** Its matrices are flat, with rows padded for the kernels. */
    private static final class Workspace implements Evaluator {
        private final int n;
        private final int stride;
        private final Kernels kernels;
        /** W = L⁻¹, where S = L L'. */
        private final double[] whitener;

        private final double[] transposed;
        private final double[] precision;
        private final double[] middle;
        /** A row of the first of two products. */
        private final double[] halfRow;

        private final double[] row;

        Workspace(int n, Kernels kernels) {
            this.n = n;
            this.kernels = kernels;
            stride = Kernels.padded(n);
            whitener = new double[n * stride];
            transposed = new double[n * stride];
            precision = new double[n * stride];
            middle = new double[n * stride];
            halfRow = new double[stride];
            row = new double[stride];
        }

        @Override
        public void value(double[] covariance, double[] outputs) {
            double logDeterminant = 0;
            for (int k = 0, first = 0; k < n; k++, first += k) {
                double pivot = extend(k, covariance, first);
                if (!(pivot > 0)) {
                    Arrays.fill(outputs, Double.NaN);
                    return;
                }
                logDeterminant += Elementary.log(pivot);
            }
            // Q = W' W, and column i of W is 0 above row i.
            for (int i = 0, first = 0; i < n; i++, first += i) {
                kernels.combine(transposed, i * stride + i, n - i, whitener, i * stride, stride, row, i + 1);
                System.arraycopy(row, 0, outputs, first, i + 1);
            }
            unpack(outputs, 1, precision);
            outputs[outputs.length - 1] = logDeterminant;
        }

        /** Adds row k to W. With s the row of S left of the diagonal, L's is l = W s, and the pivot is S[k,k] - l'l. */
        private double extend(int k, double[] covariance, int first) {
            kernels.combine(covariance, first, k, transposed, 0, stride, halfRow, k);
            double pivot = covariance[first + k];
            for (int j = 0; j < k; j++) {
                pivot -= halfRow[j] * halfRow[j];
            }
            kernels.combine(halfRow, 0, k, whitener, 0, stride, row, k);
            double scale = 1 / Math.sqrt(pivot);
            for (int j = 0; j <= k && pivot > 0; j++) {
                whitener[k * stride + j] = j == k ? scale : -row[j] * scale;
                transposed[j * stride + k] = whitener[k * stride + j];
            }
            return pivot;
        }

        @Override
        public void tangent(double[] changes, double[] outputs) {
            unpack(changes, 1, middle);
            negatedSandwich(outputs);
            double trace = 0;
            for (int at = 0; at < middle.length; at++) {
                trace += precision[at] * middle[at];
            }
            outputs[outputs.length - 1] = trace;
        }

        /** An entry off the diagonal stands for two, so its weight is shared between them, and its gradient doubled. */
        @Override
        public void adjoint(double[] weights, double[] gradient) {
            unpack(weights, 0.5, middle);
            negatedSandwich(gradient);
            double byLogDeterminant = weights[weights.length - 1];
            for (int i = 0, at = 0; i < n; i++) {
                for (int j = 0; j <= i; j++, at++) {
                    gradient[at] = (gradient[at] + byLogDeterminant * precision[i * stride + j]) * (i == j ? 1 : 2);
                }
            }
        }

        /** The lower triangle of -Q middle Q. */
        private void negatedSandwich(double[] triangle) {
            for (int i = 0, at = 0; i < n; i++) {
                kernels.combine(precision, i * stride, n, middle, 0, stride, halfRow, n);
                kernels.combine(halfRow, 0, n, precision, 0, stride, row, i + 1);
                for (int j = 0; j <= i; j++, at++) {
                    triangle[at] = -row[j];
                }
            }
        }

        private void unpack(double[] triangle, double offDiagonal, double[] matrix) {
            for (int i = 0, at = 0; i < n; i++) {
                for (int j = 0; j <= i; j++, at++) {
                    matrix[i * stride + j] = triangle[at] * (i == j ? 1 : offDiagonal);
                    matrix[j * stride + i] = matrix[i * stride + j];
                }
            }
        }
    }
}
