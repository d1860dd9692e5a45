package org.scomber.ad.internal.sparse;

import java.util.Arrays;

/**
 * A minimum-degree order, found by playing the elimination out on the pattern. A variable may go only once all the
 * states that it is a parent of have gone; that rule makes every pivot safe without a search.
 */
final class Elimination {
    final Pattern pattern;
    /** The first {@link #count} are the variables that have gone, in order. */
    final int[] order;
    /** For each variable that has gone, the rows of its column in the factor. */
    final int[][] rows;

    int count;
    /** Multiplications that the eliminations so far will cost. */
    long updates;
    /** Entries below the diagonal so far. */
    long entries;

    private final int[][] neighbours;
    private final int[] degrees;
    private final int[] children;
    private final int[] marks;
    private final Tournament ready;
    private int mark;

    Elimination(Pattern pattern) {
        this.pattern = pattern;
        int size = pattern.neighbours.length;
        order = new int[size];
        rows = new int[size][];
        neighbours = new int[size][];
        degrees = new int[size];
        children = new int[size];
        marks = new int[size];
        ready = new Tournament(size);
        for (int v = 0; v < size; v++) {
            neighbours[v] = pattern.neighbours[v].clone();
            degrees[v] = neighbours[v].length;
        }
        for (int v = pattern.ordinary; v < size; v++) {
            link(v, pattern.parents[v], v);
            int[] self = {v};
            for (int parent : pattern.parents[v]) {
                children[parent]++;
                link(parent, self, -1);
            }
        }
    }

    /** Eliminates the variables from the given one upward. False if that would take more than so many updates. */
    boolean eliminateFrom(int first, double budget) {
        for (int v = first; v < rows.length; v++) {
            offer(v, first);
        }
        while (!ready.isEmpty() && updates <= budget) {
            eliminate(ready.winner(), first);
        }
        return updates <= budget;
    }

    /** The neighbours of each ordinary variable, once the states have gone. */
    int[][] remaining() {
        int[][] graph = new int[pattern.ordinary][];
        for (int v = 0; v < graph.length; v++) {
            graph[v] = Arrays.copyOf(neighbours[v], degrees[v]);
        }
        return graph;
    }

    private void offer(int v, int first) {
        if (v >= first && rows[v] == null && children[v] == 0) {
            ready.enter(v, cost(v));
        }
    }

    private long cost(int v) {
        long degree = degrees[v];
        return pattern.isState(v) ? degree * pattern.parents[v].length : degree * (degree + 1) / 2;
    }

    /** An ordinary pivot links all its neighbours. A state links them only to its parents. */
    private void eliminate(int v, int first) {
        ready.withdraw(v);
        updates += cost(v);
        entries += degrees[v];
        int[] column = Arrays.copyOf(neighbours[v], degrees[v]);
        rows[v] = column;
        order[count++] = v;
        int[] parents = pattern.parents[v];
        for (int parent : parents) {
            children[parent]--;
        }
        for (int r : column) {
            boolean linksAll = !pattern.isState(v) || Arrays.binarySearch(parents, r) >= 0;
            link(r, linksAll ? column : parents, v);
            offer(r, first);
        }
    }

    /** Gives a variable more neighbours, and takes one away. */
    private void link(int v, int[] more, int gone) {
        int[] list = neighbours[v];
        int degree = 0;
        marks[v] = ++mark;
        for (int i = 0; i < degrees[v]; i++) {
            if (list[i] != gone) {
                marks[list[i]] = mark;
                list[degree++] = list[i];
            }
        }
        if (degree + more.length > list.length) {
            list = Arrays.copyOf(list, 2 * degree + more.length);
        }
        for (int other : more) {
            if (marks[other] != mark) {
                list[degree++] = other;
            }
        }
        neighbours[v] = list;
        degrees[v] = degree;
    }
}
