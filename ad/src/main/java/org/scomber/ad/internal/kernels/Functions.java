package org.scomber.ad.internal.kernels;

/** y = f(x) over [from, to). The arrays x and y may be the same, but a scratch array is one of its own. */
public class Functions {
    Functions() {}

    public void exp(double[] x, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] = ExpLog.exp(x[i]);
        }
    }

    public void log(double[] x, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] = ExpLog.log(x[i]);
        }
    }

    public void negate(double[] x, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] = -x[i];
        }
    }

    /** 1 / (1 + exp(-x)). */
    public final void logistic(double[] x, double[] y, int from, int to) {
        negate(x, y, from, to);
        exp(y, y, from, to);
        for (int i = from; i < to; i++) {
            y[i] = 1 / (1 + y[i]);
        }
    }

    /** log(1 + exp(x)). */
    public final void softplus(double[] x, double[] y, int from, int to, double[] scratch) {
        for (int i = from; i < to; i++) {
            scratch[i] = -Math.abs(x[i]);
        }
        exp(scratch, scratch, from, to);
        logOfSum(scratch, 1, scratch, from, to);
        for (int i = from; i < to; i++) {
            y[i] = Math.max(x[i], 0) + scratch[i];
        }
    }

    public final void lgamma(double[] x, double[] y, int from, int to, double[] scratch) {
        logOfSum(x, Gamma.SHIFT, scratch, from, to);
        stirling(x, scratch, y, from, to);
        log(y, y, from, to);
        for (int i = from; i < to; i++) {
            y[i] = scratch[i] - y[i];
        }
    }

    public final void digamma(double[] x, double[] y, int from, int to, double[] scratch) {
        logOfSum(x, Gamma.SHIFT, scratch, from, to);
        digammaFromLogs(x, scratch, y, from, to);
    }

    public void trigamma(double[] x, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] = Gamma.trigamma(x[i]);
        }
    }

    public void tetragamma(double[] x, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] = Gamma.tetragamma(x[i]);
        }
    }

    /** Turns the logs of the shifted x into their log Γ, and sets the products that the shift brought in. */
    void stirling(double[] x, double[] logs, double[] products, int from, int to) {
        for (int i = from; i < to; i++) {
            logs[i] = Gamma.stirling(x[i] + Gamma.SHIFT, logs[i]);
            products[i] = Gamma.product(x[i]);
        }
    }

    void digammaFromLogs(double[] x, double[] logs, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] = logs[i] - Gamma.digammaRest(x[i]);
        }
    }

    private void logOfSum(double[] x, double shift, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] = x[i] + shift;
        }
        log(y, y, from, to);
    }
}
