package org.scomber.ad.internal.term;

import org.agrona.collections.IntArrayList;

/** A formula, and the inputs of each of its instances. */
final class Shape {
    /** A step is three numbers: an operation's ordinal and two earlier steps, or a kind of input and its column. */
    static final int STEP = 3;
    /** An input whose column holds indices of variables. */
    static final int VARIABLE = -1;
    /** An input whose column holds nodes that depend on no random effect. */
    static final int FIXED = -2;

    final int[] steps;
    private final int width;
    private final IntArrayList inputs = new IntArrayList();

    Shape(int[] steps, int width) {
        this.steps = steps;
        this.width = width;
    }

    void addInstance(IntArrayList row) {
        for (int i = 0; i < width; i++) {
            inputs.addInt(row.getInt(i));
        }
    }

    int instances() {
        return inputs.size() / width;
    }

    int[] column(int input) {
        int[] column = new int[instances()];
        for (int i = 0; i < column.length; i++) {
            column[i] = inputs.getInt(i * width + input);
        }
        return column;
    }
}
