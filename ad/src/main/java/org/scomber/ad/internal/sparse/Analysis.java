package org.scomber.ad.internal.sparse;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * How to factor matrices of one pattern: the order of the pivots, and where each entry is kept. The first pivots are
 * dense {@link Bundles} of states, the next are sparse {@link Columns}, and whatever is left is dense {@link Panels}.
 * Immutable, and shared by any number of {@link Ldl}s.
 */
public final class Analysis {
    /** Eliminating all states first is given up when it costs more than this many updates for each variable. */
    private static final double STATES_FIRST_BUDGET = 400;
    /** The search for an order may take as long as this many factorisations. */
    private static final double SEARCH_BUDGET = 3;

    final int ordinary;
    final int states;
    final Bundles bundles;
    final Columns columns;
    final Panels panels;

    private Analysis(Elimination elimination, int sparsePivots, Supernodes rest) {
        ordinary = elimination.pattern.ordinary;
        states = elimination.pattern.states;
        bundles = new Bundles(elimination, sparsePivots);
        IntArrayList unbundled = new IntArrayList();
        for (int k = 0; k < sparsePivots; k++) {
            if (!bundles.holds(elimination.order[k])) {
                unbundled.addInt(elimination.order[k]);
            }
        }
        columns = new Columns(elimination, unbundled.toIntArray(), bundles.end());
        panels = new Panels(rest, columns.end());
        bundles.aim(this::slot);
        columns.aim(this::slot);
    }

    /** Chooses the cheapest of a few ways. */
    public static Analysis of(Pattern pattern) {
        Elimination statesFirst = new Elimination(pattern);
        Supernodes best = null;
        double least = Double.POSITIVE_INFINITY;
        if (statesFirst.eliminateFrom(pattern.ordinary, STATES_FIRST_BUDGET * pattern.neighbours.length)) {
            double stateCost = cost(statesFirst);
            int[][] graph = statesFirst.remaining();
            best = new Supernodes(graph, latestFirst(pattern.ordinary));
            if (statesFirst.eliminateFrom(0, statesFirst.updates + SEARCH_BUDGET * best.cost())) {
                int[] order = Arrays.copyOfRange(statesFirst.order, pattern.states, statesFirst.count);
                Supernodes byDegree = new Supernodes(graph, order);
                best = byDegree.cost() < best.cost() ? byDegree : best;
            }
            least = stateCost + best.cost();
        }
        Elimination mixed = pattern.states == 0 ? statesFirst : new Elimination(pattern);
        boolean sparseThroughout = mixed.eliminateFrom(0, least) && cost(mixed) < least;
        if (sparseThroughout || best == null) {
            return new Analysis(mixed, mixed.count, new Supernodes(new int[0][], new int[0]));
        }
        return new Analysis(statesFirst, pattern.states, best);
    }

    /** Variables are mostly declared in order of time, or along a lattice, and then this order is a band. */
    private static int[] latestFirst(int size) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            order[i] = size - 1 - i;
        }
        return order;
    }

    private static double cost(Elimination elimination) {
        return elimination.updates + 4.0 * elimination.entries;
    }

    /** The number of variables, multipliers included. */
    public int size() {
        return ordinary + 2 * states;
    }

    /** The length of an array that holds the matrix, its factor or its selected inverse. */
    public int slots() {
        return panels.end();
    }

    /** Where the entry for two variables is kept. It must be in the pattern. */
    public int slot(int i, int j) {
        int high = Math.max(i, j);
        int low = Math.min(i, j);
        if (high >= ordinary + states) {
            int state = high - states;
            return bundles.holds(state) ? bundles.slopeSlot(state, low) : columns.slopeSlot(state, low);
        }
        if (bundles.holds(i) || bundles.holds(j)) {
            return bundles.holds(i) ? bundles.slot(i, j) : bundles.slot(j, i);
        }
        return columns.holds(i) || columns.holds(j) ? columns.slot(i, j) : panels.slot(i, j);
    }

    @Override
    public String toString() {
        return ordinary + " random effects and " + states + " states: " + bundles + ", " + columns + ", " + panels;
    }
}
