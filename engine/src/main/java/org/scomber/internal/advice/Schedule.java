package org.scomber.internal.advice;

import static org.scomber.ad.kernels.Elementary.exp;

/**
 * The average year that reference points and projections assume, by age.
 *
 * @param f the pattern of fishing: a level x on the scale of the series {@code f} means F = f x / currentF
 * @param fBefore the share of F that comes before spawning, like {@code mBefore}
 */
record Schedule(
        double[] f,
        double currentF,
        double[] m,
        double[] weight,
        double[] maturity,
        double[] catchWeight,
        double[] fBefore,
        double[] mBefore,
        boolean plusGroup,
        boolean pope) {
    /** Levels are sought up to the one at which the largest F at age is this. */
    static final double HIGHEST_F = 10;
    /** An estimated F below this is a closed fishery, and says nothing of selectivity. */
    static final double NO_FISHING = 1e-8;

    int ages() {
        return f.length;
    }

    boolean isClosed() {
        return currentF < NO_FISHING || largestF() < NO_FISHING;
    }

    /** The top of the range of fishing levels. */
    double highestLevel() {
        return isClosed() ? 0 : HIGHEST_F * currentF / largestF();
    }

    /** F at an age, for each unit of the fishing level. */
    double selectivity(int age) {
        return currentF > 0 ? f[age] / currentF : 0;
    }

    double survival(int age, double level) {
        return exp(-m[age] - selectivity(age) * level);
    }

    /** What one fish at the start of the year adds to SSB: weight × maturity × exp(-pF F - pM M). */
    double spawning(int age, double level) {
        double dying = fBefore[age] * selectivity(age) * level + mBefore[age] * m[age];
        return weight[age] * maturity[age] * (dying == 0 ? 1 : exp(-dying));
    }

    /** The share that is caught: (F / Z) (1 - exp(-Z)) by Baranov, or (1 - exp(-F)) exp(-M / 2) by Pope. */
    double caught(int age, double level) {
        double fishing = selectivity(age) * level;
        if (fishing == 0) {
            return 0;
        }
        return pope
                ? (1 - exp(-fishing)) * exp(-m[age] / 2)
                : fishing / (fishing + m[age]) * (1 - survival(age, level));
    }

    /** The derivative of {@link #caught} in the level. */
    double caughtSlope(int age, double level) {
        double fishing = selectivity(age) * level;
        double z = fishing + m[age];
        if (pope || z == 0) {
            return selectivity(age) * exp(-fishing - m[age] / 2);
        }
        double survival = exp(-z);
        return selectivity(age) * (m[age] / z * (1 - survival) + fishing * survival) / z;
    }

    private double largestF() {
        double largest = 0;
        for (double value : f) {
            largest = Math.max(largest, value);
        }
        return largest;
    }
}
