package org.scomber.ad.internal.kernels;

/** A view of an array as a matrix. It is moved about rather than made anew, so that no kernel allocates. */
public final class Tile {
    double[] values = {};
    int start;
    int rowStep;
    int columnStep;

    /** Entry (i, j) is {@code array[first + i stride + j]}. */
    public Tile rows(double[] array, int first, int stride) {
        values = array;
        start = first;
        rowStep = stride;
        columnStep = 1;
        return this;
    }

    /** Entry (i, j) is {@code array[first + j stride + i]}. */
    public Tile columns(double[] array, int first, int stride) {
        values = array;
        start = first;
        rowStep = 1;
        columnStep = stride;
        return this;
    }

    /** Moves the first entry down and along. */
    public void move(int rows, int columns) {
        start += rows * rowStep + columns * columnStep;
    }
}
