package org.scomber.ad.internal.search;

/** What a step s, and the change y that it made in the gradient, teach about the estimated Hessian B. */
final class BfgsUpdate {
    /** B shrinks by at most this in a step that finds less curvature than it expected. */
    private static final double MOST_SHRINKING = 0.8;

    /** B s. */
    private final double[] predicted;

    BfgsUpdate(int size) {
        predicted = new double[size];
    }

    /**
     * B += y y' / (y's) - B s s' B / (s'B s), with Powell's damping of y so that B stays positive definite. BFGS is slow to
     * mend a guess that is too stiff, so that is also scaled down as a whole.
     */
    void update(double[][] hessian, double[] moved, double[] change, boolean guessing) {
        int n = predicted.length;
        for (int i = 0; i < n; i++) {
            predicted[i] = Dense.dot(hessian[i], moved, n);
        }
        double expected = Dense.dot(predicted, moved, n);
        double curvature = Dense.dot(change, moved, n);
        if (!(expected > 0)) {
            return;
        }
        double scale = guessing && curvature > 0 ? Math.min(1, Math.max(curvature / expected, MOST_SHRINKING)) : 1;
        if (curvature < 0.1 * expected) {
            double share = 0.9 * expected / (expected - curvature);
            for (int i = 0; i < n; i++) {
                change[i] = share * change[i] + (1 - share) * predicted[i];
            }
            curvature = 0.1 * expected;
        }
        for (int i = 0; i < n; i++) {
            double[] row = hessian[i];
            double gain = change[i] / curvature;
            double loss = predicted[i] / expected;
            for (int j = 0; j < n; j++) {
                row[j] = scale * (row[j] - loss * predicted[j]) + gain * change[j];
            }
        }
    }
}
