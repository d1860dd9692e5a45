package org.scomber.ad.internal.sparse;

import org.scomber.ad.internal.kernels.Loops;

/**
 * The later variables that some pivots share entries with. Eliminating the pivots updates the matrix among them, and
 * the pivots' part of the inverse is worked out from the inverse among them.
 */
final class Border {
    final int[] variables;
    /** The entry for rows i and j ≥ i is in slot {@code bases[i] + offsets[i][j]}, so that rows can share offsets. */
    final int[] bases;

    final int[][] offsets;

    Border(int[] variables) {
        this.variables = variables;
        bases = new int[variables.length];
        offsets = new int[variables.length][];
    }

    int size() {
        return variables.length;
    }

    /** Between the rows of a square matrix on this border. */
    int stride() {
        return Loops.padded(variables.length);
    }

    /** Subtracts from row i, on and after its diagonal, the updates that are at {@code first + j}. */
    void subtractRow(double[] a, int i, double[] updates, int first) {
        int base = bases[i];
        int[] row = offsets[i];
        for (int j = i; j < row.length; j++) {
            a[base + row[j]] -= updates[first + j];
        }
    }

    /** Sets a full square to the negative of the entries z. */
    void gatherNegated(double[] z, double[] square) {
        int stride = stride();
        for (int i = 0; i < variables.length; i++) {
            int base = bases[i];
            int[] row = offsets[i];
            for (int j = i, mirror = i * stride + i; j < row.length; j++, mirror += stride) {
                double entry = -z[base + row[j]];
                square[i * stride + j] = entry;
                square[mirror] = entry;
            }
        }
    }
}
