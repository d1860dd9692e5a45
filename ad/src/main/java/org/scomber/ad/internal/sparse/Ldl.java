package org.scomber.ad.internal.sparse;

import org.scomber.ad.kernels.Elementary;
import org.scomber.ad.kernels.Kernels;

/**
 * K = L D L' for matrices of one {@link Analysis}. With the states substituted, K becomes a matrix H of the ordinary
 * variables alone, and |det K| = det H. For one thread; it allocates nothing once built.
 */
public final class Ldl {
    private static final double LARGE = 1e100;

    private final Analysis analysis;
    private final PanelFactor panels;
    private final double[] entries;
    private final double[] inversePivots;

    public Ldl(Analysis analysis, Kernels kernels) {
        this.analysis = analysis;
        this.panels = new PanelFactor(analysis.panels, kernels);
        this.entries = new double[analysis.slots()];
        this.inversePivots = new double[analysis.ordinary];
    }

    /** The matrix by slot, for the caller to fill in whole. {@link #factor} overwrites it. */
    public double[] entries() {
        return entries;
    }

    /** Whether H is positive definite. Only then may the other methods be called. */
    public boolean factor() {
        return analysis.columns.factor(entries, inversePivots) && panels.factor(entries, inversePivots);
    }

    /** log det H. */
    public double logDeterminant() {
        double sum = 0;
        double product = 1;
        for (double inverse : inversePivots) {
            product *= inverse;
            if (product > LARGE || product < 1 / LARGE) {
                sum += Elementary.log(product);
                product = 1;
            }
        }
        return -(sum + Elementary.log(product));
    }

    /** b := K⁻¹ b. */
    public void solve(double[] b) {
        forward(b);
        for (int v = 0; v < inversePivots.length; v++) {
            b[v] *= inversePivots[v];
        }
        backward(b);
    }

    /** b' K⁻¹ b, for a b that is 0 at the multipliers. It overwrites b. */
    public double inverseForm(double[] b) {
        forward(b);
        double sum = 0;
        for (int v = 0; v < inversePivots.length; v++) {
            sum += b[v] * b[v] * inversePivots[v];
        }
        return sum;
    }

    /** Turns standard normal values at the ordinary variables, and 0 elsewhere, into a draw from N(0, H⁻¹). */
    public void correlate(double[] b) {
        for (int v = 0; v < inversePivots.length; v++) {
            b[v] *= Math.sqrt(inversePivots[v]);
        }
        backward(b);
    }

    /** Writes the entries of K⁻¹ that have a slot. */
    public void selectedInverse(double[] inverse) {
        panels.invert(entries, inverse);
        analysis.columns.invert(entries, inversePivots, inverse);
    }

    private void forward(double[] b) {
        analysis.columns.forward(entries, b);
        panels.forward(entries, b);
    }

    private void backward(double[] b) {
        panels.backward(entries, b);
        analysis.columns.backward(entries, b);
    }
}
