package org.scomber.ad.internal.search;

import java.util.Arrays;

/**
 * BFGS within bounds. Each step is Newton's on the free coordinates with the estimated Hessian B, projected onto the box
 * and shortened until the function falls. A point without a value only shortens the step.
 *
 * <p>A search that knows nothing of the Hessian is at first tethered to its start by adding ½ λ |x - start|², with λ
 * falling to 0 as it settles. Otherwise the large early gradients can drive a parameter far out onto a plateau, such as a
 * selectivity that has become a knife edge, from where nothing brings it back.
 */
final class QuasiNewton {
    private static final int MOST_TRIALS = 25;
    private static final double FAR_OUT = 5;
    private static final double SPENT_GRADIENT = 4e-5;
    private static final double CLEAR_FALL = 5;
    private static final int MOST_REJECTIONS = 25;
    private static final int MOST_LEAPS = 3;
    private static final double FIRST_LEAP = 0.2;
    private static final double SUFFICIENT_FALL = 1e-4;
    /** The longest first move of any coordinate, which suits parameters on a log or logit scale. */
    private static final double FIRST_REACH = 1;

    private static final double LOOSEST_TOLERANCE = 1e-2;
    private static final double FIRST_TETHER = 10;
    private static final double WEAKEST_TETHER = 0.05;

    final double[] x;
    final double[] gradient;
    /** B. */
    final double[][] hessian;

    double value;
    /** The function's {@link Smooth#noise} at x. */
    double rounding;

    int iterations;

    private final Smooth function;
    private final double[] start;
    private final double[] lower;
    private final double[] upper;
    private final int n;
    private final double[][] cholesky;
    /** The gradient with the tether's. */
    private final double[] pull;

    private final double[] direction;
    private final double[] trial;
    private final double[] trialGradient;
    private final double[] moved;
    private final double[] change;
    private final BfgsUpdate bfgs;
    private double reach = FIRST_REACH;
    private double tolerance = Smooth.EXACT;
    /** g' B⁻¹ g: the squared distance to the minimum in standard errors, if B is right. */
    private double decrement;
    /** λ. */
    private double tether;

    private boolean guessing;
    /** The value when it last fell clearly. Since then, the third and later trials of steps, and the poles. */
    private double milestone = Double.POSITIVE_INFINITY;

    private int rejections;
    private int leaps;

    QuasiNewton(Smooth function, double[] start, double[] lower, double[] upper) {
        this.function = function;
        this.lower = lower;
        this.upper = upper;
        n = start.length;
        x = new double[n];
        for (int i = 0; i < n; i++) {
            x[i] = Math.min(Math.max(start[i], lower[i]), upper[i]);
        }
        this.start = x.clone();
        gradient = new double[n];
        hessian = new double[n][n];
        cholesky = new double[n][n];
        pull = new double[n];
        direction = new double[n];
        trial = new double[n];
        trialGradient = new double[n];
        moved = new double[n];
        change = new double[n];
        bfgs = new BfgsUpdate(n);
    }

    /** Makes B diagonal, and so large that no coordinate's first step is long. */
    void guessHessian() {
        double floor = Math.max(1, 0.1 * largestGradient());
        for (int i = 0; i < n; i++) {
            Arrays.fill(hessian[i], 0);
            hessian[i][i] = Math.max(floor, 3 * Math.abs(gradient[i]));
        }
    }

    /** For a search that starts with nothing but the guess. */
    void beCautious() {
        guessing = true;
        tether = FIRST_TETHER;
    }

    /** Evaluates the present point as exactly as can be. False if it has no value. */
    boolean settle() {
        tolerance = Smooth.EXACT;
        value = function.evaluate(x, gradient, tolerance);
        if (Double.isNaN(value)) {
            return false;
        }
        function.accept();
        rounding = function.noise();
        return true;
    }

    boolean isSettled() {
        return tolerance == Smooth.EXACT;
    }

    /** Whether so many steps have met a pole, or had to be shortened, that the function cannot be smooth here. */
    boolean isStalled() {
        return leaps > MOST_LEAPS || rejections > MOST_REJECTIONS;
    }

    /** The coordinates that no bound holds. */
    int[] free() {
        return free(gradient);
    }

    private int[] free(double[] slopes) {
        int[] free = new int[n];
        int count = 0;
        for (int i = 0; i < n; i++) {
            if (!(x[i] <= lower[i] && slopes[i] >= 0) && !(x[i] >= upper[i] && slopes[i] <= 0)) {
                free[count++] = i;
            }
        }
        return Arrays.copyOf(free, count);
    }

    /**
     * Whether a coordinate is far out on a plateau, with next to nothing left to gain there. Following a variance any nearer
     * to 0 would only let rounding swamp the other gradients.
     */
    private boolean isSpent(int i) {
        double travelled = x[i] - start[i];
        double spent = Math.min(Math.max(SPENT_GRADIENT, 5000 * rounding), 2e-3);
        return Math.abs(travelled) > FAR_OUT
                && travelled * gradient[i] < 0
                && Math.abs(gradient[i]) < spent
                && hessian[i][i] < 100 * spent;
    }

    double largestGradient() {
        double largest = 0;
        for (int i : free()) {
            largest = isSpent(i) ? largest : Math.max(largest, Math.abs(gradient[i]));
        }
        return largest;
    }

    /** Steps until the gradient or the decrement is this small, or no step helps. */
    void run(double smallGradient, double smallDecrement, int mostIterations, boolean exact, Runnable onStep) {
        for (int i = 0;
                i < mostIterations
                        && largestGradient() > Math.min(Math.max(smallGradient, 500 * rounding), 100 * smallGradient)
                        && !isStalled();
                i++) {
            onStep.run();
            aim();
            while (decrement < 5 * tether) {
                tether = tether < WEAKEST_TETHER ? 0 : tether / 4;
                aim();
            }
            if (decrement < smallDecrement) {
                break;
            }
            double wanted = exact ? 0 : Math.min(LOOSEST_TOLERANCE, 1e-3 * Math.sqrt(decrement));
            if (step(Math.max(wanted, Smooth.EXACT))) {
                iterations++;
            } else if (tether > 0) {
                tether = 0;
            } else if (isSettled() || !settle()) {
                break;
            }
        }
        tether = 0;
        guessing = false;
    }

    /** Newton's direction. A coordinate on a bound that it would cross is held, and the direction found again. */
    private void aim() {
        for (int i = 0; i < n; i++) {
            pull[i] = gradient[i] + tether * (x[i] - start[i]);
        }
        int[] free = Arrays.stream(free(pull)).filter(i -> !isSpent(i)).toArray();
        while (true) {
            for (double ridge = tether;
                    !Dense.cholesky(hessian, free, ridge, cholesky);
                    ridge = Math.max(100 * ridge, 1e-8)) {
                if (ridge > 1e12) {
                    guessHessian();
                }
            }
            for (int k = 0; k < free.length; k++) {
                moved[k] = -pull[free[k]];
            }
            Dense.solveLower(cholesky, moved, free.length);
            decrement = Dense.dot(moved, moved, free.length);
            Dense.solveUpper(cholesky, moved, free.length);
            Arrays.fill(direction, 0);
            int count = 0;
            for (int k = 0; k < free.length; k++) {
                int i = free[k];
                direction[i] = moved[k];
                if (moved[k] < 0 ? x[i] > lower[i] : x[i] < upper[i]) {
                    free[count++] = i;
                }
            }
            if (count == free.length) {
                return;
            }
            free = Arrays.copyOf(free, count);
        }
    }

    private boolean step(double wanted) {
        double longest = Dense.largest(direction, n);
        double noise = 1e-12 * (1 + Math.abs(value)) + rounding;
        double length = Math.min(1, reach / longest);
        for (int trials = 0; trials < MOST_TRIALS; trials++) {
            rejections += trials >= 2 ? 1 : 0;
            for (int i = 0; i < n; i++) {
                trial[i] = Math.min(Math.max(x[i] + length * direction[i], lower[i]), upper[i]);
                moved[i] = trial[i] - x[i];
            }
            double slope = Dense.dot(pull, moved, n);
            double found = slope < 0 ? function.evaluate(trial, trialGradient, wanted) : Double.NaN;
            double rise =
                    found - value + slope - Dense.dot(gradient, moved, n) + 0.5 * tether * Dense.dot(moved, moved, n);
            // Near the minimum the fall is lost in rounding, and the slopes at both ends must tell instead.
            boolean flat = Math.abs(rise) <= 100 * noise && -slope <= 100 * noise;
            if (rise <= SUFFICIENT_FALL * slope || (flat && Dense.dot(trialGradient, moved, n) < -0.9 * slope)) {
                reach = Math.max(FIRST_REACH, trials == 0 ? Math.max(reach, 2 * length * longest) : length * longest);
                tolerance = wanted;
                take(found, isPole(slope));
                return true;
            }
            if (slope < 0 && -slope < noise && trials > 2) {
                return false;
            }
            double parabola = -slope / (2 * (rise - slope));
            length *= Double.isNaN(parabola) ? 0.25 : Math.min(Math.max(parabola, 0.1), 0.5);
        }
        return false;
    }

    /**
     * Whether the step ended far steeper than it began. The Laplace objective has such poles where a lesser mode of the
     * random effects is about to vanish, since det H tends to 0 there. They are no minima, and beyond lies the better mode.
     */
    private boolean isPole(double slope) {
        return Dense.dot(trialGradient, moved, n) < 2 * slope
                && Dense.largest(trialGradient, n) > 3 * Math.max(1, Dense.largest(gradient, n));
    }

    /** Moves downhill, farther each time, whatever the value there. */
    private void leap() {
        if (++leaps > MOST_LEAPS) {
            return;
        }
        double length = FIRST_LEAP * leaps / largestGradient();
        for (int i = 0; i < n; i++) {
            trial[i] = Math.min(Math.max(x[i] - length * gradient[i], lower[i]), upper[i]);
        }
        double found = function.evaluate(trial, trialGradient, tolerance);
        if (!Double.isNaN(found)) {
            moveToTrial(found);
        }
    }

    private void take(double found, boolean atPole) {
        for (int i = 0; i < n; i++) {
            change[i] = lower[i] < upper[i] ? trialGradient[i] - gradient[i] : 0;
        }
        moveToTrial(found);
        if (value < milestone - CLEAR_FALL) {
            milestone = value;
            rejections = 0;
            leaps = 0;
        }
        if (atPole) {
            leap();
        } else {
            bfgs.update(hessian, moved, change, guessing);
        }
    }

    private void moveToTrial(double found) {
        function.accept();
        rounding = function.noise();
        value = found;
        System.arraycopy(trial, 0, x, 0, n);
        System.arraycopy(trialGradient, 0, gradient, 0, n);
    }
}
