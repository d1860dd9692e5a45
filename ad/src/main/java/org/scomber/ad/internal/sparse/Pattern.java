package org.scomber.ad.internal.sparse;

import java.util.Arrays;

/**
 * Where a symmetric matrix K may be other than 0. Its variables are the ordinary ones, then the states, then a
 * multiplier for each state. A multiplier's row holds -1 at its own state, and otherwise the slopes of that state in its
 * <i>parents</i>, which are ordinary variables or other states, without cycles.
 */
public final class Pattern {
    final int ordinary;
    final int states;
    /** For each variable but the multipliers, the others of those that it shares an entry with. */
    final int[][] neighbours;
    /** For each variable but the multipliers; empty for an ordinary one. */
    final int[][] parents;

    /** An entry may be listed in either triangle, and more than once. The diagonal is always present. */
    public Pattern(int ordinary, int states, int[] rows, int[] columns) {
        this.ordinary = ordinary;
        this.states = states;
        int[][] all = adjacent(ordinary + 2 * states, rows, columns);
        neighbours = new int[ordinary + states][];
        parents = new int[ordinary + states][];
        for (int v = 0; v < neighbours.length; v++) {
            neighbours[v] = distinct(all[v], v);
            parents[v] = isState(v) ? distinct(all[v + states], v) : new int[0];
        }
    }

    boolean isState(int variable) {
        return variable >= ordinary;
    }

    private static int[][] adjacent(int size, int[] rows, int[] columns) {
        int[] counts = new int[size];
        for (int k = 0; k < rows.length; k++) {
            counts[rows[k]]++;
            counts[columns[k]]++;
        }
        int[][] lists = new int[size][];
        for (int v = 0; v < size; v++) {
            lists[v] = new int[counts[v]];
        }
        for (int k = 0; k < rows.length; k++) {
            lists[rows[k]][--counts[rows[k]]] = columns[k];
            lists[columns[k]][--counts[columns[k]]] = rows[k];
        }
        return lists;
    }

    /** Sorted, and without repeats, multipliers or the variable itself. */
    private int[] distinct(int[] list, int self) {
        Arrays.sort(list);
        int count = 0;
        for (int v : list) {
            if (v != self && v < ordinary + states && (count == 0 || list[count - 1] != v)) {
                list[count++] = v;
            }
        }
        return Arrays.copyOf(list, count);
    }
}
