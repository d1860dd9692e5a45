package org.scomber.ad.internal.sparse;

import org.scomber.ad.internal.kernels.Loops;
import org.scomber.ad.internal.kernels.Matrices;
import org.scomber.ad.internal.sparse.Panels.Panel;

/**
 * The arithmetic on {@link Panels}. For one thread.
 *
 * <p>Gaussian elimination turns a panel's rows into D [T M], where the unit triangle T is L' among its pivots and M is L'
 * on its border. The border loses M' D M.
 */
final class PanelFactor {
    private final Panel[] panels;
    private final Scratch scratch;
    /** [T M] of each panel, laid out as its slots are. */
    private final double[] upper;
    /** The slot that {@link #upper} starts at. */
    private final int first;
    /** -M' of each panel. */
    private final double[] mirrors;
    /** A square matrix among one panel's pivots. */
    private final double[] corner;

    PanelFactor(Panels panels) {
        this.panels = panels.all;
        int widest = 0;
        int longestBorder = 0;
        for (Panel panel : panels.all) {
            widest = Math.max(widest, panel.width());
            longestBorder = Math.max(longestBorder, panel.border().size());
        }
        scratch = new Scratch(widest, longestBorder);
        first = panels.all.length == 0 ? panels.end() : panels.all[0].start();
        upper = new double[panels.end() - first];
        mirrors = new double[panels.mirrored];
        corner = new double[widest * Loops.padded(widest)];
    }

    /** Factors in place, and leaves 1 / d by variable. False at the first pivot that is not positive. */
    boolean factor(Matrices matrices, double[] a, double[] inversePivots) {
        for (Panel panel : panels) {
            if (!eliminate(matrices, panel, a, inversePivots)) {
                return false;
            }
            scratch.left.columns(upper, panel.start() - first + panel.width(), panel.stride());
            scratch.right.rows(a, panel.start() + panel.width(), panel.stride());
            scratch.update(matrices, a, panel.border(), panel.width());
            mirror(panel);
        }
        return true;
    }

    /** Rows start at whole vectors, so that a load can take what a store has just left. */
    private boolean eliminate(Matrices matrices, Panel panel, double[] a, double[] inversePivots) {
        int start = panel.start();
        int stride = panel.stride();
        for (int i = 0; i < panel.width(); i++) {
            int row = start + i * stride;
            scratch.left.columns(upper, start - first + i, stride);
            matrices.reduceRow(scratch.left, scratch.right.rows(a, start, stride), i, i, i, panel.height());
            double pivot = a[row + i];
            if (!(pivot > 0)) {
                return false;
            }
            inversePivots[panel.pivots()[i]] = 1 / pivot;
            matrices.scale(1 / pivot, a, row, upper, row - first, i, panel.height());
        }
        return true;
    }

    private void mirror(Panel panel) {
        int width = panel.width();
        int across = Loops.padded(width);
        int size = panel.border().size();
        for (int i = 0; i < width; i++) {
            int row = panel.start() - first + i * panel.stride() + width;
            for (int j = 0, to = panel.mirror() + i; j < size; j++, to += across) {
                mirrors[to] = -upper[row + j];
            }
        }
    }

    /** b := D⁻¹ L⁻¹ b. Returns these pivots' part of b' K⁻¹ b. */
    double forward(Matrices matrices, double[] inversePivots, double[] b) {
        double[] x = scratch.weights;
        double form = 0;
        for (Panel panel : panels) {
            int[] pivots = panel.pivots();
            boolean allZero = true;
            for (int i = 0; i < pivots.length; i++) {
                x[i] = b[pivots[i]];
                allZero &= x[i] == 0;
            }
            if (allZero) {
                continue;
            }
            int start = panel.start() - first;
            for (int i = 0; i < pivots.length; i++) {
                double own = x[i];
                for (int j = i + 1, row = start + i * panel.stride(); j < pivots.length; j++) {
                    x[j] -= upper[row + j] * own;
                }
                double scaled = own * inversePivots[pivots[i]];
                b[pivots[i]] = scaled;
                form += own * scaled;
            }
            int[] border = panel.border().variables;
            scratch.combine(matrices, pivots.length, upper, start + pivots.length, panel.stride(), border.length);
            for (int j = 0; j < border.length; j++) {
                b[border[j]] -= scratch.sums[j];
            }
        }
        return form;
    }

    /** b := L'⁻¹ b. */
    void backward(Matrices matrices, double[] b) {
        double[] x = scratch.sums;
        for (int s = panels.length - 1; s >= 0; s--) {
            Panel panel = panels[s];
            int[] pivots = panel.pivots();
            scratch.combineBorder(matrices, b, panel.border(), mirrors, panel.mirror(), pivots.length);
            for (int i = pivots.length - 1; i >= 0; i--) {
                double own = b[pivots[i]] + x[i];
                // The value found last is wanted last.
                for (int j = pivots.length - 1, row = panel.start() - first + i * panel.stride(); j > i; j--) {
                    own -= upper[row + j] * x[j];
                }
                x[i] = own;
                b[pivots[i]] = own;
            }
        }
    }

    /**
     * Takahashi's recurrence in blocks. With Z the inverse on a panel's border, the inverse is -T⁻¹ M Z beside it and
     * T⁻¹ (D⁻¹ + M Z M') T'⁻¹ among the pivots.
     */
    void invert(Matrices matrices, double[] inversePivots, double[] z) {
        for (int s = panels.length - 1; s >= 0; s--) {
            Panel panel = panels[s];
            int width = panel.width();
            int beside = panel.start() + width;
            int across = Loops.padded(width);
            scratch.left.rows(upper, beside - first, panel.stride());
            scratch.product.rows(z, beside, panel.stride());
            scratch.multiplyInverse(matrices, z, panel.border(), width);
            scratch.right.rows(mirrors, panel.mirror(), across);
            scratch.left.rows(corner, 0, across);
            matrices.multiply(
                    scratch.product,
                    scratch.right,
                    scratch.left,
                    width,
                    panel.border().size(),
                    width);
            for (int i = width - 1; i >= 0; i--) {
                corner[i * across + i] += inversePivots[panel.pivots()[i]];
                substitute(
                        matrices,
                        panel,
                        i,
                        z,
                        beside,
                        panel.stride(),
                        panel.border().size());
                substitute(matrices, panel, i, corner, 0, across, width);
            }
            finishCorner(matrices, panel, z);
        }
    }

    /** Applies T'⁻¹ from the right, as T⁻¹ to the transpose. The result is symmetric, so one triangle serves. */
    private void finishCorner(Matrices matrices, Panel panel, double[] z) {
        int width = panel.width();
        int across = Loops.padded(width);
        for (int i = 1; i < width; i++) {
            for (int j = 0; j < i; j++) {
                corner[i * across + j] = corner[j * across + i];
            }
        }
        for (int i = width - 2; i >= 0; i--) {
            substitute(matrices, panel, i, corner, 0, across, i + 1);
        }
        for (int i = 0; i < width; i++) {
            for (int j = i, row = panel.start() + i * panel.stride(); j < width; j++) {
                z[row + j] = corner[j * across + i];
            }
        }
    }

    /** Row i of X := T⁻¹ X, once the rows below it are done. */
    private void substitute(Matrices matrices, Panel panel, int i, double[] x, int start, int stride, int length) {
        scratch.left.rows(upper, panel.start() - first + i * panel.stride() + i + 1, panel.stride());
        scratch.right.rows(x, start + (i + 1) * stride, stride);
        matrices.reduceRow(scratch.left, scratch.right, panel.width() - 1 - i, -1, 0, length);
    }
}
