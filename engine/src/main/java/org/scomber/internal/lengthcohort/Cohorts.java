package org.scomber.internal.lengthcohort;

import java.util.Arrays;
import org.scomber.ad.Block;
import org.scomber.ad.kernels.Kernels;

/**
 * Follows every cohort through the length bins. Fish die first and then grow:
 *
 * <pre>N[t,0,j] = R[t] recruits[j],   N[t+1,k+1,j] = Σi N[t,k,i] exp(-M - F[t] S[i]) G[k][i,j]</pre>
 *
 * The inputs are M, ρ, the variance of each step of {@link Growth}, S by bin, F by year and R by year. The outputs are
 * the survivors of each year and age, and then N by year and bin: summed over the ages, or one age after another.
 */
public final class Cohorts implements Block {
    private static final int MORTALITY = 0;
    private static final int RHO = 1;
    private static final int VARIANCES = 2;

    private final double[] midpoints;
    private final double[] recruits;
    private final double lInf;
    private final int years;
    private final int ages;
    private final int bins;
    private final boolean byAge;

    /** The midpoints rise, and the recruits are the share of each bin at the first age. */
    public Cohorts(double[] midpoints, double[] recruits, double lInf, int years, int ages, boolean byAge) {
        this.midpoints = midpoints.clone();
        this.recruits = recruits.clone();
        this.lInf = lInf;
        this.years = years;
        this.ages = ages;
        this.bins = midpoints.length;
        this.byAge = byAge;
    }

    public int inputs() {
        return VARIANCES + ages - 1 + bins + 2 * years;
    }

    @Override
    public int outputs() {
        return years * ages + (byAge ? ages : 1) * years * bins;
    }

    /** The position among the outputs of the fish of a year and age that live to its end. */
    int survivorsAt(int t, int k) {
        return t * ages + k;
    }

    /** The position among the outputs of N in the first bin. The age counts only if the ages are kept apart. */
    int numbersAt(int t, int k) {
        return years * ages + ((byAge ? k * years : 0) + t) * bins;
    }

    @Override
    public Evaluator evaluator(Kernels kernels) {
        return new Workspace(kernels);
    }

    /** Its tables are flat, with a padded row for each year. An age k is absent before the year k, and stays 0. */
    private final class Workspace implements Evaluator {
        private final int firstSelectivity = VARIANCES + ages - 1;
        private final int firstF = firstSelectivity + bins;
        private final int firstRecruitment = firstF + years;
        private final int stride = Kernels.padded(bins);
        private final int cells = years * stride;
        private final Kernels kernels;
        private final Growth growth;
        private final double[] selectivity = new double[stride];
        private final double[] f = new double[years];
        private final double[] survival = new double[cells];
        private final double[][] numbers = new double[ages][cells];
        private final double[][] survivors = new double[ages][cells];
        private final double[] allAges = new double[cells];
        // Tangents or adjoints of N, the survivors and Z, at one age.
        private final double[] dNumbers = new double[cells];
        private final double[] dSurvivors = new double[cells];
        private final double[] dZ = new double[cells];
        private final double[] growthSlopes = new double[2];

        Workspace(Kernels kernels) {
            this.kernels = kernels;
            growth = new Growth(midpoints, lInf, ages - 1, years, kernels);
        }

        @Override
        public void value(double[] inputs, double[] outputs) {
            System.arraycopy(inputs, firstSelectivity, selectivity, 0, bins);
            System.arraycopy(inputs, firstF, f, 0, years);
            for (int t = 0; t < years; t++) {
                for (int i = 0; i < stride; i++) {
                    survival[t * stride + i] = -inputs[MORTALITY] - f[t] * selectivity[i];
                }
            }
            kernels.exp(survival, survival, 0, cells);
            growth.build(inputs[RHO], inputs, VARIANCES);
            recruit(inputs, numbers[0]);
            for (int k = 0; k < ages; k++) {
                kernels.multiply(numbers[k], survival, survivors[k], cells);
                write(k, numbers[k], survivors[k], outputs);
                if (k + 1 < ages) {
                    growth.move(k, survivors[k], numbers[k + 1], k, years - 1);
                }
            }
        }

        @Override
        public void tangent(double[] changes, double[] outputs) {
            for (int t = 0; t < years; t++) {
                for (int i = 0; i < bins; i++) {
                    dZ[t * stride + i] = changes[MORTALITY]
                            + changes[firstF + t] * selectivity[i]
                            + f[t] * changes[firstSelectivity + i];
                }
            }
            recruit(changes, dNumbers);
            for (int k = 0; k < ages; k++) {
                kernels.multiply(dNumbers, survival, dSurvivors, cells);
                kernels.subtractProduct(survivors[k], dZ, dSurvivors, dSurvivors, cells);
                write(k, dNumbers, dSurvivors, outputs);
                if (k + 1 < ages) {
                    Arrays.fill(dNumbers, 0);
                    growth.move(k, dSurvivors, dNumbers, k, years - 1);
                    growth.addTangent(k, changes[RHO], changes[VARIANCES + k], survivors[k], dNumbers, k, years - 1);
                }
            }
        }

        @Override
        public void adjoint(double[] weights, double[] gradient) {
            Arrays.fill(dZ, 0);
            for (int k = ages - 1; k >= 0; k--) {
                Arrays.fill(dSurvivors, 0);
                if (k + 1 < ages && k + 1 < years) {
                    growth.moveBack(k, dNumbers, dSurvivors, k, years - 1);
                    growth.adjoint(k, survivors[k], dNumbers, k, years - 1, growthSlopes);
                    gradient[RHO] += growthSlopes[0];
                    gradient[VARIANCES + k] = growthSlopes[1];
                }
                seed(k, weights);
                kernels.addProduct(dSurvivors, survival, dNumbers, dNumbers, cells);
                kernels.subtractProduct(dSurvivors, survivors[k], dZ, dZ, cells);
            }
            for (int t = 0; t < years; t++) {
                double byMortality = 0;
                double byF = 0;
                double byRecruitment = 0;
                for (int i = 0; i < bins; i++) {
                    double byZ = dZ[t * stride + i];
                    byMortality += byZ;
                    byF += byZ * selectivity[i];
                    byRecruitment += dNumbers[t * stride + i] * recruits[i];
                    gradient[firstSelectivity + i] += byZ * f[t];
                }
                gradient[MORTALITY] += byMortality;
                gradient[firstF + t] = byF;
                gradient[firstRecruitment + t] = byRecruitment;
            }
        }

        private void recruit(double[] inputs, double[] firstAge) {
            for (int t = 0; t < years; t++) {
                for (int i = 0; i < bins; i++) {
                    firstAge[t * stride + i] = inputs[firstRecruitment + t] * recruits[i];
                }
            }
        }

        /** Puts one age's values, or their tangents, among the outputs. The ages come in order. */
        private void write(int k, double[] alive, double[] surviving, double[] outputs) {
            if (k == 0 || byAge) {
                System.arraycopy(alive, 0, allAges, 0, cells);
            } else {
                kernels.add(allAges, alive, allAges, cells);
            }
            for (int t = 0; t < years; t++) {
                outputs[survivorsAt(t, k)] = rowSum(surviving, t * stride);
                if (byAge || k == ages - 1) {
                    System.arraycopy(allAges, t * stride, outputs, numbersAt(t, k), bins);
                }
            }
        }

        private double rowSum(double[] table, int from) {
            double sum = 0;
            for (int at = from; at < from + stride; at += 4) {
                sum += (table[at] + table[at + 1]) + (table[at + 2] + table[at + 3]);
            }
            return sum;
        }

        /** The reverse of {@link #write}: sets the adjoints of N, and adds to those of the survivors. */
        private void seed(int k, double[] weights) {
            for (int t = 0; t < years; t++) {
                System.arraycopy(weights, numbersAt(t, k), dNumbers, t * stride, bins);
                double weight = weights[survivorsAt(t, k)];
                for (int i = 0; weight != 0 && i < bins; i++) {
                    dSurvivors[t * stride + i] += weight;
                }
            }
        }
    }
}
