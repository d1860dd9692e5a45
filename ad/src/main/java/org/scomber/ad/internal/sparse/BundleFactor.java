package org.scomber.ad.internal.sparse;

import org.scomber.ad.internal.kernels.Loops;
import org.scomber.ad.internal.kernels.Matrices;
import org.scomber.ad.internal.sparse.Bundles.Bundle;

/** The arithmetic on {@link Bundles}: that of {@link Columns} on states, as products of matrices. For one thread. */
final class BundleFactor {
    private final Bundle[] bundles;
    private final int toMultiplier;
    private final Scratch scratch;
    /** For each variable on a bundle's border, -g of each state and then -w of each. */
    private final double[] mirrors;

    BundleFactor(Bundles bundles) {
        this.bundles = bundles.all.toArray(new Bundle[0]);
        toMultiplier = bundles.states;
        int widest = 0;
        int longestBorder = 0;
        for (Bundle bundle : bundles.all) {
            widest = Math.max(widest, 2 * bundle.states().length);
            longestBorder = Math.max(longestBorder, bundle.border().size());
        }
        scratch = new Scratch(widest, longestBorder);
        mirrors = new double[bundles.mirrored];
    }

    /** Leaves w = c + h g / 2, and adds w g' + g w' to the border. */
    void factor(Matrices matrices, double[] a) {
        for (Bundle bundle : bundles) {
            int count = bundle.states().length;
            int across = Loops.padded(2 * count);
            for (int k = 0; k < count; k++) {
                double halfH = 0.5 * a[bundle.diagonal(k)];
                int c = bundle.entries(k);
                int g = bundle.slopes(k);
                for (int j = 0, to = bundle.mirror() + k; j < bundle.border().size(); j++, to += across) {
                    double slope = a[g + j];
                    double w = a[c + j] + halfH * slope;
                    a[c + j] = w;
                    mirrors[to] = -slope;
                    mirrors[to + count] = -w;
                }
            }
            scratch.left.rows(mirrors, bundle.mirror(), across);
            scratch.right.rows(a, bundle.start(), bundle.border().stride());
            scratch.update(matrices, a, bundle.border(), 2 * count);
        }
    }

    /** b := L⁻¹ b. */
    void forward(Matrices matrices, double[] a, double[] b) {
        double[] weights = scratch.weights;
        for (Bundle bundle : bundles) {
            int[] states = bundle.states();
            boolean allZero = true;
            for (int k = 0; k < states.length; k++) {
                double own = b[states[k]];
                double multiplier = b[states[k] + toMultiplier];
                weights[k] = multiplier;
                weights[states.length + k] = own + 0.5 * a[bundle.diagonal(k)] * multiplier;
                allZero &= own == 0 && multiplier == 0;
            }
            if (!allZero) {
                int[] border = bundle.border().variables;
                scratch.combine(
                        matrices,
                        2 * states.length,
                        a,
                        bundle.start(),
                        bundle.border().stride(),
                        border.length);
                for (int j = 0; j < border.length; j++) {
                    b[border[j]] += scratch.sums[j];
                }
            }
        }
    }

    /** b := L'⁻¹ b, and solves the states' pivots on the way. */
    void backward(Matrices matrices, double[] a, double[] b) {
        double[] sums = scratch.sums;
        for (Bundle bundle : bundles) {
            int[] states = bundle.states();
            scratch.combineBorder(matrices, b, bundle.border(), mirrors, bundle.mirror(), 2 * states.length);
            for (int k = 0; k < states.length; k++) {
                int v = states[k];
                double carried = -sums[k];
                double state = carried - b[v + toMultiplier];
                b[v + toMultiplier] = a[bundle.diagonal(k)] * (state - 0.5 * carried) - sums[states.length + k] - b[v];
                b[v] = state;
            }
        }
    }

    /** Z[x,r] = Σ g[p] Z[p,r], and Z[m,p] = Σ w[r] Z[r,p] + h Z[x,p] / 2. */
    void invert(Matrices matrices, double[] a, double[] z) {
        for (Bundle bundle : bundles) {
            int count = bundle.states().length;
            scratch.left.columns(mirrors, bundle.mirror(), Loops.padded(2 * count));
            scratch.product.rows(z, bundle.start(), bundle.border().stride());
            scratch.multiplyInverse(matrices, z, bundle.border(), 2 * count);
            for (int k = 0; k < count; k++) {
                double halfH = 0.5 * a[bundle.diagonal(k)];
                int c = bundle.entries(k);
                int g = bundle.slopes(k);
                double own = 0;
                double withMultiplier = -1;
                for (int j = 0; j < bundle.border().size(); j++) {
                    double entry = z[g + j] + halfH * z[c + j];
                    z[g + j] = entry;
                    own += a[g + j] * z[c + j];
                    withMultiplier += a[g + j] * entry;
                }
                z[bundle.diagonal(k)] = own;
                z[bundle.unit(k)] = withMultiplier;
            }
        }
    }
}
