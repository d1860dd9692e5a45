package org.scomber.internal.input;

/** Years or ages, from the first to the last inclusive. */
public record Span(int first, int last) {
    public int count() {
        return last - first + 1;
    }

    public boolean contains(int value) {
        return value >= first && value <= last;
    }

    /** The position of a year or age, from 0. */
    public int indexOf(int value) {
        return value - first;
    }

    /** The year or age at a position. */
    public int at(int index) {
        return first + index;
    }

    public int[] toArray() {
        int[] values = new int[count()];
        for (int i = 0; i < values.length; i++) {
            values[i] = first + i;
        }
        return values;
    }

    /** Such as "2-6", or "3". */
    @Override
    public String toString() {
        return first == last ? Integer.toString(first) : first + "-" + last;
    }
}
