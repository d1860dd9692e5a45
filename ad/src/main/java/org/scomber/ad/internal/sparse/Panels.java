package org.scomber.ad.internal.sparse;

import java.util.Arrays;
import org.scomber.ad.kernels.Kernels;

/** Where the dense panels of a factor are kept, and which slots of later panels each one updates. */
final class Panels {
    final Supernodes shape;
    final int[][] rows;
    /** The slot of each panel's first entry. */
    final int[] starts;
    /**
     * For a panel and one of its rows i below its own columns: the entry for rows i and j ≥ i is in a later panel, in
     * slot {@code columnStarts[panel][i] + offsets[panel][i][j]}. Rows that go to one panel share their offsets.
     */
    final int[][] columnStarts;

    final int[][][] offsets;
    final int tallest;

    Panels(Supernodes shape, int firstSlot) {
        this.shape = shape;
        rows = shape.rows();
        starts = new int[rows.length + 1];
        starts[0] = firstSlot;
        int height = 0;
        for (int s = 0; s < rows.length; s++) {
            starts[s + 1] = Math.addExact(starts[s], shape.width(s) * rows[s].length);
            height = Math.max(height, rows[s].length);
        }
        tallest = height;
        columnStarts = new int[rows.length][];
        offsets = new int[rows.length][][];
        for (int s = 0; s < rows.length; s++) {
            aim(s);
        }
    }

    private void aim(int s) {
        int[] own = rows[s];
        columnStarts[s] = new int[own.length];
        offsets[s] = new int[own.length][];
        for (int i = shape.width(s); i < own.length; i++) {
            int target = shape.panelOf[own[i]];
            columnStarts[s][i] = columnStart(own[i]);
            if (target == shape.panelOf[own[i - 1]]) {
                offsets[s][i] = offsets[s][i - 1];
                continue;
            }
            offsets[s][i] = new int[own.length];
            for (int j = i; j < own.length; j++) {
                offsets[s][i][j] = Arrays.binarySearch(rows[target], own[j]);
            }
        }
    }

    private int columnStart(int column) {
        int s = shape.panelOf[column];
        return starts[s] + (column - shape.firsts[s]) * rows[s].length;
    }

    int slot(int i, int j) {
        int column = Math.min(shape.columnOf[i], shape.columnOf[j]);
        int row = Math.max(shape.columnOf[i], shape.columnOf[j]);
        return columnStart(column) + Arrays.binarySearch(rows[shape.panelOf[column]], row);
    }

    /** Past the last slot, with room for a kernel to read a whole vector there. */
    int end() {
        return starts[rows.length] + Kernels.PADDING;
    }

    @Override
    public String toString() {
        return rows.length + " panels of " + (starts[rows.length] - starts[0]) + " entries";
    }
}
