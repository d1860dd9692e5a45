package org.scomber.ad.internal.sparse;

import org.scomber.ad.internal.kernels.Dispatch;
import org.scomber.ad.internal.kernels.Matrices;
import org.scomber.ad.kernels.Elementary;
import org.scomber.ad.kernels.Kernels;

/**
 * K = L D L' for matrices of one {@link Analysis}. With the states substituted, K becomes a matrix H of the ordinary
 * variables alone, and |det K| = det H. For one thread; it allocates nothing once built.
 */
public final class Ldl {
    private static final double LARGE = 1e100;

    private final Analysis analysis;
    private final Dispatch dispatch;
    private final BundleFactor bundles;
    private final PanelFactor panels;
    private final double[] entries;
    private final double[] inversePivots;

    public Ldl(Analysis analysis, Kernels kernels) {
        this.analysis = analysis;
        this.dispatch = Dispatch.of(kernels);
        this.bundles = new BundleFactor(analysis.bundles);
        this.panels = new PanelFactor(analysis.panels);
        this.entries = new double[analysis.slots()];
        this.inversePivots = new double[analysis.ordinary];
    }

    /** The matrix by slot, for the caller to clear and fill. {@link #factor} overwrites it. */
    public double[] entries() {
        return entries;
    }

    /** Whether H is positive definite. Only then may the other methods be called. */
    public boolean factor() {
        Matrices matrices = matrices();
        bundles.factor(matrices, entries);
        return analysis.columns.factor(entries, inversePivots) && panels.factor(matrices, entries, inversePivots);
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
        inverseForm(b);
        backward(b);
    }

    /** b' K⁻¹ b, for a b that is 0 at the multipliers. It overwrites b with the first half of a solve. */
    public double inverseForm(double[] b) {
        Matrices matrices = matrices();
        bundles.forward(matrices, entries, b);
        return analysis.columns.forward(entries, inversePivots, b) + panels.forward(matrices, inversePivots, b);
    }

    /** Turns standard normal values at the ordinary variables, and 0 elsewhere, into a draw from N(0, H⁻¹). */
    public void correlate(double[] b) {
        for (int i = 0; i < inversePivots.length; i++) {
            b[i] *= Math.sqrt(inversePivots[i]);
        }
        backward(b);
    }

    /** Writes the entries of K⁻¹ that have a slot. */
    public void selectedInverse(double[] inverse) {
        Matrices matrices = matrices();
        panels.invert(matrices, inversePivots, inverse);
        analysis.columns.invert(entries, inversePivots, inverse);
        bundles.invert(matrices, entries, inverse);
    }

    private void backward(double[] b) {
        Matrices matrices = matrices();
        panels.backward(matrices, b);
        analysis.columns.backward(entries, b);
        bundles.backward(matrices, entries, b);
    }

    private Matrices matrices() {
        return dispatch.loops(entries.length).matrices();
    }
}
