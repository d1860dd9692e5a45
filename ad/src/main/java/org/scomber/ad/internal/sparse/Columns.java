package org.scomber.ad.internal.sparse;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * The pivots that are eliminated entry by entry, with the slot of every update worked out beforehand.
 *
 * <p>An ordinary pivot d with column c leaves l = c / d, and subtracts c l' from the rest. A state x and its multiplier
 * are the pivot [[h, -1], [-1, 0]], of determinant -1. With c the column of x and g its slopes, it leaves w = c + h g / 2,
 * and adds w g' + g w' to the rest, which is the chain rule.
 *
 * <p>A column's slots are its diagonal and its rows; for a state, whose first rows are its parents, then g and the -1.
 */
final class Columns {
    private static final int ORDINARY = -1;

    private final int states;
    private final int[] pivots;
    /** By variable: its place among the pivots, or their number if it is not one. */
    private final int[] places;
    /** By pivot: the slot of its diagonal, its number of rows, and of parents. */
    private final int[] starts;

    private final int[] lengths;
    private final int[] parents;
    /** By slot: the variable of that row. */
    private final int[] rows;

    private final int[] firstTargets;
    private final int[] targets;

    Columns(Elimination elimination, int[] pivots, int firstSlot) {
        Pattern pattern = elimination.pattern;
        int count = pivots.length;
        states = pattern.states;
        this.pivots = pivots;
        places = new int[pattern.neighbours.length];
        Arrays.fill(places, count);
        starts = new int[count + 1];
        starts[0] = firstSlot;
        lengths = new int[count];
        parents = new int[count];
        firstTargets = new int[count + 1];
        for (int k = 0; k < count; k++) {
            int v = pivots[k];
            int n = elimination.rows[v].length;
            places[v] = k;
            lengths[k] = n;
            parents[k] = pattern.isState(v) ? pattern.parents[v].length : ORDINARY;
            starts[k + 1] = starts[k] + 1 + n + parents[k] + 1;
            firstTargets[k + 1] = Math.addExact(firstTargets[k], pattern.isState(v) ? n * parents[k] : n * (n + 1) / 2);
        }
        rows = new int[starts[count]];
        for (int v : pivots) {
            int[] first = pattern.parents[v];
            int from = starts[places[v]] + 1;
            System.arraycopy(first, 0, rows, from, first.length);
            int at = from + first.length;
            for (int row : elimination.rows[v]) {
                if (Arrays.binarySearch(first, row) < 0) {
                    rows[at++] = row;
                }
            }
            Arrays.sort(rows, from + first.length, at);
        }
        targets = new int[firstTargets[count]];
    }

    /** Finds the slot of each update, once all slots are known. */
    void aim(IntBinaryOperator slot) {
        for (int k = 0, t = 0; k < pivots.length; k++) {
            int from = starts[k] + 1;
            boolean ordinary = parents[k] == ORDINARY;
            for (int i = 0; i < (ordinary ? lengths[k] : parents[k]); i++) {
                for (int j = 0; j < (ordinary ? i + 1 : lengths[k]); j++) {
                    targets[t++] = slot.applyAsInt(rows[from + i], rows[from + j]);
                }
            }
        }
    }

    /** Past the last slot. */
    int end() {
        return rows.length;
    }

    boolean holds(int variable) {
        return places[variable] < pivots.length;
    }

    /** Negative if there is none. */
    int slot(int i, int j) {
        int k = Math.min(places[i], places[j]);
        if (i == j) {
            return starts[k];
        }
        int row = pivots[k] == i ? j : i;
        int from = starts[k] + 1;
        int split = from + Math.max(parents[k], 0);
        int found = Arrays.binarySearch(rows, split, from + lengths[k], row);
        return found >= 0 ? found : Arrays.binarySearch(rows, from, split, row);
    }

    /** The slot of the entry for a state's multiplier and one of its parents, or the state itself. */
    int slopeSlot(int state, int variable) {
        int k = places[state];
        return variable == state ? starts[k + 1] - 1 : slot(state, variable) + lengths[k];
    }

    /** Factors in place, and leaves 1 / d by variable. False at the first ordinary pivot that is not positive. */
    boolean factor(double[] a, double[] inversePivots) {
        for (int k = 0; k < pivots.length; k++) {
            if (parents[k] != ORDINARY) {
                eliminateState(a, starts[k] + 1, lengths[k], parents[k], firstTargets[k]);
            } else if (a[starts[k]] > 0) {
                inversePivots[pivots[k]] = 1 / a[starts[k]];
                eliminate(a, starts[k] + 1, lengths[k], inversePivots[pivots[k]], firstTargets[k]);
            } else {
                return false;
            }
        }
        return true;
    }

    private void eliminate(double[] a, int from, int n, double inversePivot, int firstTarget) {
        int[] to = targets;
        for (int i = 0, t = firstTarget; i < n; i++, t += i) {
            double c = a[from + i];
            a[from + i] = c * inversePivot;
            for (int j = 0; j <= i; j++) {
                a[to[t + j]] -= c * a[from + j];
            }
        }
    }

    private void eliminateState(double[] a, int from, int n, int slopes, int firstTarget) {
        int[] to = targets;
        double halfH = 0.5 * a[from - 1];
        for (int p = 0; p < slopes; p++) {
            a[from + p] += halfH * a[from + n + p];
        }
        for (int p = 0, t = firstTarget; p < slopes; p++, t += n) {
            double g = a[from + n + p];
            a[to[t + p]] += g * a[from + p];
            for (int j = 0; j < n; j++) {
                a[to[t + j]] += g * a[from + j];
            }
        }
    }

    /** b := D⁻¹ L⁻¹ b at the ordinary pivots, and L⁻¹ b elsewhere. Returns the ordinary pivots' part of b' K⁻¹ b. */
    double forward(double[] a, double[] inversePivots, double[] b) {
        double form = 0;
        for (int k = 0; k < pivots.length; k++) {
            int from = starts[k] + 1;
            int n = lengths[k];
            double own = b[pivots[k]];
            if (parents[k] == ORDINARY) {
                spread(a, from, n, -own, b);
                b[pivots[k]] = own * inversePivots[pivots[k]];
                form += own * b[pivots[k]];
                continue;
            }
            double multiplier = b[pivots[k] + states];
            spread(a, from, n, multiplier, b);
            double toParents = own + 0.5 * a[from - 1] * multiplier;
            for (int p = 0; p < parents[k] && toParents != 0; p++) {
                b[rows[from + p]] += a[from + n + p] * toParents;
            }
        }
        return form;
    }

    private void spread(double[] a, int from, int n, double scale, double[] b) {
        if (scale != 0) {
            for (int at = from; at < from + n; at++) {
                b[rows[at]] += a[at] * scale;
            }
        }
    }

    /** b := L'⁻¹ b, and solves the states' pivots on the way. */
    void backward(double[] a, double[] b) {
        for (int k = pivots.length - 1; k >= 0; k--) {
            int from = starts[k] + 1;
            int n = lengths[k];
            int v = pivots[k];
            double dot = 0;
            for (int at = from; at < from + n; at++) {
                dot += a[at] * b[rows[at]];
            }
            if (parents[k] == ORDINARY) {
                b[v] -= dot;
                continue;
            }
            double carried = 0;
            for (int p = 0; p < parents[k]; p++) {
                carried += a[from + n + p] * b[rows[from + p]];
            }
            double state = carried - b[v + states];
            b[v + states] = a[from - 1] * (state - 0.5 * carried) + dot - b[v];
            b[v] = state;
        }
    }

    /** Takahashi's recurrence: these columns of the inverse z, given its later ones. */
    void invert(double[] a, double[] inversePivots, double[] z) {
        Arrays.fill(z, starts[0], end(), 0);
        for (int k = pivots.length - 1; k >= 0; k--) {
            if (parents[k] == ORDINARY) {
                invertOrdinary(a, z, starts[k] + 1, lengths[k], inversePivots[pivots[k]], firstTargets[k]);
            } else {
                invertState(a, z, starts[k] + 1, lengths[k], parents[k], firstTargets[k]);
            }
        }
    }

    /** Z[r,k] = -Σ Z[r,s] l[s], and Z[k,k] = 1 / d - Σ l[r] Z[r,k]. */
    private void invertOrdinary(double[] a, double[] z, int from, int n, double inversePivot, int firstTarget) {
        int[] to = targets;
        for (int i = 0, t = firstTarget; i < n; i++, t += i) {
            double l = a[from + i];
            double sum = z[to[t + i]] * l;
            for (int j = 0; j < i; j++) {
                double entry = z[to[t + j]];
                sum += entry * a[from + j];
                z[from + j] -= entry * l;
            }
            z[from + i] = -sum;
        }
        double diagonal = inversePivot;
        for (int at = from; at < from + n; at++) {
            diagonal -= a[at] * z[at];
        }
        z[from - 1] = diagonal;
    }

    /** Z[x,r] = Σ g[p] Z[p,r], and Z[m,p] = Σ w[r] Z[r,p] + h Z[x,p] / 2. */
    private void invertState(double[] a, double[] z, int from, int n, int slopes, int firstTarget) {
        int[] to = targets;
        for (int p = 0, t = firstTarget; p < slopes; p++, t += n) {
            double g = a[from + n + p];
            double sum = 0;
            for (int j = 0; j < n; j++) {
                double entry = z[to[t + j]];
                sum += entry * a[from + j];
                z[from + j] += entry * g;
            }
            z[from + n + p] = sum;
        }
        double halfH = 0.5 * a[from - 1];
        double own = 0;
        double withMultiplier = -1;
        for (int p = 0; p < slopes; p++) {
            own += a[from + n + p] * z[from + p];
            z[from + n + p] += halfH * z[from + p];
            withMultiplier += a[from + n + p] * z[from + n + p];
        }
        z[from - 1] = own;
        z[from + n + slopes] = withMultiplier;
    }

    @Override
    public String toString() {
        return pivots.length + " sparse columns of " + (end() - starts[0]) + " entries and " + targets.length
                + " updates";
    }
}
