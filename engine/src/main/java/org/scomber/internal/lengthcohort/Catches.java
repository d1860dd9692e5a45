package org.scomber.internal.lengthcohort;

import org.scomber.ad.Block;
import org.scomber.ad.kernels.Elementary;
import org.scomber.ad.kernels.Kernels;

/**
 * Baranov's catch in each year and length bin, as the yield and the log of each bin's share:
 *
 * <pre>C = N F S (1 - exp(-Z)) / Z,   Z = M + F S,   yield = Σ C W,   log p = log C - log Σ C</pre>
 *
 * The inputs are M, S by bin, F by year, and N by year and bin. The outputs are the yields, then log p by year and bin.
 */
public final class Catches implements Block {
    /** Stands for log 0. It is finite, so a bin with no catch and no count adds 0 to a likelihood. */
    static final double NO_FISH = -1e300;

    /** Below this Z, 1 - exp(-Z) loses too many digits, and its series serves. */
    private static final double SMALL_Z = 1e-3;

    private static final int MORTALITY = 0;
    private static final int SELECTIVITY = 1;

    private final int years;
    private final int bins;
    private final double[] weight;

    /** With the weight of a fish by year and bin. */
    public Catches(double[][] weights) {
        years = weights.length;
        bins = weights[0].length;
        weight = new double[years * bins];
        for (int t = 0; t < years; t++) {
            System.arraycopy(weights[t], 0, weight, t * bins, bins);
        }
    }

    public int inputs() {
        return SELECTIVITY + bins + years + years * bins;
    }

    @Override
    public int outputs() {
        return years + years * bins;
    }

    /** The position among the outputs of log p in the first bin. */
    int logSharesAt(int t) {
        return years + t * bins;
    }

    @Override
    public Evaluator evaluator(Kernels kernels) {
        return new Workspace(kernels);
    }

    private final class Workspace implements Evaluator {
        private final int firstF = SELECTIVITY + bins;
        private final int firstNumber = firstF + years;
        private final int cells = years * bins;
        private final Kernels kernels;
        private final double[] selectivity = new double[bins];
        private final double[] f = new double[years];
        private final double[] totals = new double[years];
        private final double[] survival = new double[cells];
        private final double[] caught = new double[cells];
        private final double[] logCaught = new double[cells];
        // The derivatives of C in N, in F S and in M.
        private final double[] byNumber = new double[cells];
        private final double[] byFishing = new double[cells];
        private final double[] byMortality = new double[cells];

        Workspace(Kernels kernels) {
            this.kernels = kernels;
        }

        @Override
        public void value(double[] inputs, double[] outputs) {
            System.arraycopy(inputs, SELECTIVITY, selectivity, 0, bins);
            System.arraycopy(inputs, firstF, f, 0, years);
            for (int t = 0; t < years; t++) {
                for (int i = 0; i < bins; i++) {
                    survival[t * bins + i] = -inputs[MORTALITY] - f[t] * selectivity[i];
                }
            }
            kernels.exp(survival, survival, 0, cells);
            for (int t = 0; t < years; t++) {
                outputs[t] = fish(t, inputs);
            }
            kernels.log(caught, logCaught, 0, cells);
            for (int t = 0; t < years; t++) {
                double logTotal = Elementary.log(totals[t]);
                for (int at = t * bins; at < (t + 1) * bins; at++) {
                    outputs[years + at] = caught[at] == 0 ? NO_FISH : logCaught[at] - logTotal;
                }
            }
        }

        /** Sets one year's catches and their derivatives, and gives its yield. */
        private double fish(int t, double[] inputs) {
            double total = 0;
            double landed = 0;
            for (int i = 0, at = t * bins; i < bins; i++, at++) {
                double fishing = f[t] * selectivity[i];
                double z = inputs[MORTALITY] + fishing;
                double inverse = 1 / z;
                // (1 - exp(-Z)) / Z, and its slope.
                double mean = (1 - survival[at]) * inverse;
                double slope = (survival[at] - mean) * inverse;
                if (z < SMALL_Z) {
                    mean = 1 - z * (1.0 / 2 - z * (1.0 / 6 - z / 24));
                    slope = -1.0 / 2 + z * (1.0 / 3 - z / 8);
                }
                double number = inputs[firstNumber + at];
                byNumber[at] = fishing * mean;
                byMortality[at] = number * fishing * slope;
                byFishing[at] = number * mean + byMortality[at];
                caught[at] = number * byNumber[at];
                total += caught[at];
                landed += caught[at] * weight[at];
            }
            totals[t] = total;
            return landed;
        }

        @Override
        public void tangent(double[] changes, double[] outputs) {
            for (int t = 0; t < years; t++) {
                double total = 0;
                double landed = 0;
                for (int i = 0, at = t * bins; i < bins; i++, at++) {
                    double fishing = changes[firstF + t] * selectivity[i] + f[t] * changes[SELECTIVITY + i];
                    double change = byNumber[at] * changes[firstNumber + at]
                            + byFishing[at] * fishing
                            + byMortality[at] * changes[MORTALITY];
                    total += change;
                    landed += change * weight[at];
                    outputs[years + at] = change / caught[at];
                }
                outputs[t] = landed;
                double relative = total / totals[t];
                for (int at = t * bins; at < (t + 1) * bins; at++) {
                    outputs[years + at] = caught[at] == 0 ? 0 : outputs[years + at] - relative;
                }
            }
        }

        @Override
        public void adjoint(double[] weights, double[] gradient) {
            for (int t = 0; t < years; t++) {
                double common = 0;
                for (int at = t * bins; at < (t + 1) * bins; at++) {
                    common += weights[years + at];
                }
                common /= totals[t];
                double mortality = 0;
                double effort = 0;
                for (int i = 0, at = t * bins; i < bins; i++, at++) {
                    double own = weights[years + at] == 0 ? 0 : weights[years + at] / caught[at];
                    double byCatch = own - common + weights[t] * weight[at];
                    double fishing = byCatch * byFishing[at];
                    gradient[firstNumber + at] = byCatch * byNumber[at];
                    gradient[SELECTIVITY + i] += fishing * f[t];
                    effort += fishing * selectivity[i];
                    mortality += byCatch * byMortality[at];
                }
                gradient[firstF + t] = effort;
                gradient[MORTALITY] += mortality;
            }
        }
    }
}
