package org.scomber.ad.internal.sparse;

import java.util.Arrays;
import org.scomber.ad.internal.kernels.Loops;

/** Where the dense panels of a factor are kept, and which slots of later panels each one updates. */
final class Panels {
    /**
     * Ordinary pivots with one border. Each pivot has a row of slots, {@code stride} after the last: the entries for the
     * pivots, and those for the border.
     *
     * @param start the slot of the first entry
     * @param mirror where the panel starts among the transposed copies
     */
    record Panel(int[] pivots, Border border, int start, int stride, int mirror) {
        int width() {
            return pivots.length;
        }

        int height() {
            return pivots.length + border.size();
        }
    }

    final Panel[] all;
    /** The length of the transposed copies. */
    final int mirrored;

    private final Supernodes shape;
    /** Each panel's pivots and border, by their places in the order of elimination. */
    private final int[][] places;

    private final int end;

    Panels(Supernodes shape, int firstSlot) {
        this.shape = shape;
        places = shape.rows();
        all = new Panel[places.length];
        int start = firstSlot;
        int mirror = 0;
        for (int s = 0; s < all.length; s++) {
            int width = shape.width(s);
            int height = places[s].length;
            int stride = Loops.padded(width) + Loops.padded(height - width);
            all[s] = new Panel(variables(s, 0, width), new Border(variables(s, width, height)), start, stride, mirror);
            start = Math.addExact(start, width * stride);
            mirror += (height - width) * Loops.padded(width);
        }
        end = start + Loops.PADDING;
        mirrored = mirror;
        for (int s = 0; s < all.length; s++) {
            aim(all[s].border(), Arrays.copyOfRange(places[s], all[s].width(), places[s].length));
        }
    }

    private int[] variables(int panel, int from, int to) {
        int[] variables = new int[to - from];
        for (int i = from; i < to; i++) {
            variables[i - from] = shape.order[places[panel][i]];
        }
        return variables;
    }

    /** Rows that go to one panel share their offsets. */
    private void aim(Border border, int[] own) {
        for (int i = 0; i < own.length; i++) {
            int target = shape.panelOf[own[i]];
            border.bases[i] = rowStart(own[i]);
            if (i > 0 && target == shape.panelOf[own[i - 1]]) {
                border.offsets[i] = border.offsets[i - 1];
                continue;
            }
            border.offsets[i] = new int[own.length];
            for (int j = i; j < own.length; j++) {
                border.offsets[i][j] = Arrays.binarySearch(places[target], own[j]);
            }
        }
    }

    private int rowStart(int place) {
        int s = shape.panelOf[place];
        return all[s].start() + (place - shape.firsts[s]) * all[s].stride();
    }

    /** Negative if there is none. */
    int slot(int i, int j) {
        int first = Math.min(shape.columnOf[i], shape.columnOf[j]);
        int second = Math.max(shape.columnOf[i], shape.columnOf[j]);
        int offset = Arrays.binarySearch(places[shape.panelOf[first]], second);
        return offset < 0 ? offset : rowStart(first) + offset;
    }

    /** Past the last slot. */
    int end() {
        return end;
    }

    @Override
    public String toString() {
        int entries = 0;
        for (Panel panel : all) {
            entries += panel.width() * panel.height();
        }
        return all.length + " panels of " + entries + " entries";
    }
}
