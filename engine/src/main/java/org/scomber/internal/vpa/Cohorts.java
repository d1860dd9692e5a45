package org.scomber.internal.vpa;

import org.scomber.ad.kernels.Elementary;
import org.scomber.ad.kernels.Kernels;

/**
 * Numbers and fishing mortality by year and age, worked back from the F of the last year. A cell depends on only one
 * of those, its {@link #cohort}'s, so one slope a cell is the whole Jacobian. A workspace for one thread.
 */
final class Cohorts {
    private static final int MOST_NEWTON_STEPS = 100;
    /** Newton's method squares the error, so a step this small leaves far less than 1e-12. */
    private static final double LAST_STEP = 1e-8;

    final Catches catches;
    final Kernels kernels;
    final double[][] n;
    final double[][] f;
    /** Derivatives in the terminal F of the cell's cohort, like {@link #fSlope}. */
    final double[][] nSlope;

    final double[][] fSlope;
    // Work space by age, for the selectivity update.
    final double[] sum;
    final double[] sumSlope;

    private final double[][] m;
    /** Under Pope's equation, exp(F) - 1 of each cell below the last age, year after year. */
    private final double[] ratios;

    private final double[] logs;
    private final int last;
    private final int oldest;

    Cohorts(Catches catches) {
        this(catches, Kernels.scalar());
    }

    Cohorts(Catches catches, Kernels kernels) {
        this.catches = catches;
        this.kernels = kernels;
        m = catches.stock().naturalMortality();
        last = catches.last();
        oldest = catches.oldest();
        n = new double[last + 1][];
        f = new double[last + 1][];
        nSlope = new double[last + 1][];
        fSlope = new double[last + 1][];
        ratios = new double[last * oldest];
        logs = new double[ratios.length];
        sum = new double[catches.oldest() + 1];
        sumSlope = new double[sum.length];
    }

    /** The age in the last year that fixes a cell. The last age fixes all cohorts that reached it earlier. */
    int cohort(int y, int a) {
        return Math.min(a + last - y, oldest);
    }

    /** Fills the years from the last back to this one. */
    void backCalculate(double[] terminalF, int firstYear) {
        for (int y = last; y >= firstYear && n[firstYear] == null; y--) {
            n[y] = new double[oldest + 1];
            f[y] = new double[oldest + 1];
            nSlope[y] = new double[oldest + 1];
            fSlope[y] = new double[oldest + 1];
        }
        for (int a = 0; a <= oldest; a++) {
            setF(last, a, catches.numbers()[last][a], terminalF[a], 1);
        }
        boolean pope = catches.equation() == CatchEquation.POPE;
        for (int y = last - 1; y >= firstYear; y--) {
            if (pope) {
                popeYear(y);
            } else {
                baranovYear(y);
            }
        }
        if (pope) {
            popeMortalities(firstYear);
        }
    }

    private void setF(int y, int a, double caught, double value, double slope) {
        f[y][a] = value;
        fSlope[y][a] = slope;
        n[y][a] = catches.equation().numbers(caught, value, m[y][a]);
        nSlope[y][a] = n[y][a] * catches.equation().logSlope(value, m[y][a]) * slope;
    }

    /** The last two ages share next year's plus group as α C'[B] to C'[A]. Without one, F[A] = α F[B] gives N[A]. */
    private void popeYear(int y) {
        int before = oldest - 1;
        double alpha = catches.alpha();
        for (int a = 0; a < before; a++) {
            ratios[y * oldest + a] = popeCell(y, a, a + 1, 1);
        }
        if (catches.stock().plusGroup()) {
            double younger = alpha * catches.floored(y, before);
            double both = younger + catches.floored(y, oldest);
            ratios[y * oldest + before] = popeCell(y, before, oldest, younger / both);
            popeCell(y, oldest, oldest, catches.floored(y, oldest) / both);
        } else {
            double ratio = popeCell(y, before, oldest, 1);
            ratios[y * oldest + before] = ratio;
            setF(y, oldest, catches.numbers()[y][oldest], alpha * Numerics.log1p(ratio), alpha * fSlope[y][before]);
        }
    }

    /**
     * N = S exp(M) + C exp(M/2) and F = log(N / (S exp(M))), where the survivors S are a share of next year's age. Returns
     * exp(F) - 1.
     */
    private double popeCell(int y, int a, int nextAge, double share) {
        double half = catches.halfYearLoss()[y][a];
        double caught = catches.numbers()[y][a] * half;
        double uncaught = share * half * half * n[y + 1][nextAge];
        double ratio = caught / uncaught;
        n[y][a] = uncaught + caught;
        nSlope[y][a] = share * half * half * nSlope[y + 1][nextAge];
        fSlope[y][a] = -ratio * nSlope[y][a] / n[y][a];
        return ratio;
    }

    /** No N waits for these logs, so one kernel takes them all. F[A] = α F[B] is set, not solved. */
    private void popeMortalities(int firstYear) {
        for (int cell = firstYear * oldest; cell < logs.length; cell++) {
            logs[cell] = 1 + ratios[cell];
        }
        kernels.log(logs, logs, firstYear * oldest, logs.length);
        for (int y = firstYear; y < last; y++) {
            for (int a = 0, cell = y * oldest; a < oldest; a++, cell++) {
                f[y][a] = Numerics.log1p(ratios[cell], logs[cell]);
            }
            f[y][oldest] = catches.alpha() * f[y][oldest - 1];
            fSlope[y][oldest] = catches.alpha() * fSlope[y][oldest - 1];
        }
    }

    private void baranovYear(int y) {
        for (int a = 0; a < oldest; a++) {
            baranovCell(y, a, a == oldest - 1 && catches.stock().plusGroup());
        }
        double alpha = catches.alpha();
        setF(y, oldest, catches.floored(y, oldest), alpha * f[y][oldest - 1], alpha * fSlope[y][oldest - 1]);
    }

    /**
     * Solves s(F) = N[y+1,a+1] for F by Newton's method on both logs, from Pope's value. The survivors are s = C' Z / (F
     * (exp(Z) - 1)), with those of the plus group at α F if it joins them. The slope is that of the implicit root.
     */
    private void baranovCell(int y, int a, boolean withPlusGroup) {
        double target = n[y + 1][a + 1];
        double caught = catches.floored(y, a) + (withPlusGroup ? catches.floored(y, oldest) : 0);
        double value = Numerics.log1p(caught / (catches.halfYearLoss()[y][a] * target));
        double step = 1;
        for (int i = 0; i < MOST_NEWTON_STEPS; i++) {
            double survivors = 0;
            double byLogF = 0;
            for (int age = a; age <= (withPlusGroup ? oldest : a); age++) {
                double own = age == a ? value : catches.alpha() * value;
                double z = own + m[y][age];
                double odds = Numerics.expm1(z);
                double part = catches.floored(y, age) * z / (own * odds);
                survivors += part;
                byLogF -= part * (m[y][age] / z + own + own / odds);
            }
            if (!(Math.abs(step) > LAST_STEP)) {
                setF(y, a, catches.floored(y, a), value, value * nSlope[y + 1][a + 1] / byLogF);
                return;
            }
            step = Math.max(-1, Math.min(1, Elementary.log(target / survivors) * survivors / byLogF));
            value *= Elementary.exp(step);
        }
        setF(y, a, caught, Double.NaN, Double.NaN);
    }

    /** The age with a year's highest F. */
    int mostFished(int y) {
        int most = 0;
        for (int a = 1; a <= oldest; a++) {
            most = f[y][a] > f[y][most] ? a : most;
        }
        return most;
    }
}
