package org.scomber.ad.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.agrona.collections.IntArrayList;
import org.scomber.ad.internal.kernels.Loops;

/**
 * States that no other pivot updates, bundled where they have much the same rows, as the totals of one year do. They are
 * the first pivots, and have the first slots.
 */
final class Bundles {
    /** This takes the zeros that a bundle adds where the factor has no entry, and is 0 in the inverse. */
    private static final int SPARE_SLOT = 0;

    private static final int MOST_STATES = 24;

    /**
     * The slots are padded rows over the border: each state's entries c, and then each state's slopes g. After them come
     * each state's diagonal h, and then the -1 of each.
     *
     * @param mirror where the bundle starts among the transposed copies
     */
    record Bundle(int[] states, Border border, int start, int mirror) {
        int entries(int k) {
            return start + k * border.stride();
        }

        int slopes(int k) {
            return entries(states.length + k);
        }

        int diagonal(int k) {
            return slopes(states.length) + k;
        }

        int unit(int k) {
            return diagonal(states.length + k);
        }
    }

    final List<Bundle> all = new ArrayList<>();
    /** The number of states in the whole matrix, which is how far after a state its multiplier is. */
    final int states;
    /** The length of the transposed copies. */
    int mirrored;

    /** By variable: its bundle or -1, and its place in that. */
    private final int[] bundleOf;

    private final int[] placeOf;
    private int end = SPARE_SLOT + 1;

    Bundles(Elimination elimination, int pivots) {
        states = elimination.pattern.states;
        bundleOf = new int[elimination.rows.length];
        placeOf = new int[bundleOf.length];
        Arrays.fill(bundleOf, -1);
        IntArrayList members = new IntArrayList();
        int[] border = {};
        double apart = 0;
        for (Leaf leaf : leaves(elimination, pivots)) {
            int[] joined = union(border, leaf.rows());
            double saved = cost(members.size(), border.length) + Math.min(leaf.cost(), cost(1, leaf.rows().length));
            if (!members.isEmpty()
                    && (members.size() == MOST_STATES || cost(members.size() + 1, joined.length) > saved)) {
                close(members, border, apart);
                joined = leaf.rows();
                apart = 0;
            }
            members.addInt(leaf.state());
            border = joined;
            apart += leaf.cost();
        }
        close(members, border, apart);
    }

    /** A state, its sorted rows, and what it costs as a sparse column. */
    private record Leaf(int state, int[] rows, double cost) {}

    /** In the order of their rows, which brings those of one year together. */
    private static List<Leaf> leaves(Elimination elimination, int pivots) {
        List<Leaf> leaves = new ArrayList<>();
        boolean[] updated = new boolean[elimination.rows.length];
        for (int k = 0; k < pivots; k++) {
            int v = elimination.order[k];
            int[] rows = elimination.rows[v];
            int parents = elimination.pattern.parents[v].length;
            if (parents > 0 && !updated[v]) {
                int[] sorted = rows.clone();
                Arrays.sort(sorted);
                leaves.add(new Leaf(v, sorted, (parents + 4.0) * rows.length));
            }
            for (int row : rows) {
                updated[row] = true;
            }
        }
        leaves.sort(Comparator.comparing(Leaf::rows, Arrays::compare));
        return leaves;
    }

    /** Roughly the time that a bundle takes, in units of one sparse update. */
    private static double cost(double states, double border) {
        return states * border * border / 8 + border * border / 2 + 4 * states * border + 150;
    }

    private static int[] union(int[] a, int[] b) {
        IntArrayList both = new IntArrayList();
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            int next = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
            both.addInt(next);
            i += i < a.length && a[i] == next ? 1 : 0;
            j += j < b.length && b[j] == next ? 1 : 0;
        }
        return both.toIntArray();
    }

    /** Keeps a bundle if it is cheaper than its states are apart. */
    private void close(IntArrayList members, int[] border, double apart) {
        if (cost(members.size(), border.length) < apart) {
            Bundle bundle = new Bundle(members.toIntArray(), new Border(border), end, mirrored);
            for (int k = 0; k < members.size(); k++) {
                bundleOf[members.getInt(k)] = all.size();
                placeOf[members.getInt(k)] = k;
            }
            all.add(bundle);
            end = bundle.unit(members.size()) + Loops.PADDING;
            mirrored += border.length * Loops.padded(2 * members.size());
        }
        members.clear();
    }

    /** Finds the slot of each update, once all slots are known. */
    void aim(IntBinaryOperator slot) {
        for (Bundle bundle : all) {
            int[] variables = bundle.border().variables;
            for (int i = 0; i < variables.length; i++) {
                int[] offsets = new int[variables.length];
                for (int j = i; j < variables.length; j++) {
                    offsets[j] = Math.max(slot.applyAsInt(variables[i], variables[j]), SPARE_SLOT);
                }
                bundle.border().offsets[i] = offsets;
            }
        }
    }

    boolean holds(int variable) {
        return bundleOf[variable] >= 0;
    }

    /** The slot of the entry for one of these states and a variable. */
    int slot(int state, int variable) {
        Bundle bundle = all.get(bundleOf[state]);
        int k = placeOf[state];
        return variable == state ? bundle.diagonal(k) : bundle.entries(k) + row(bundle, variable);
    }

    /** The slot of the entry for a state's multiplier and one of its parents, or the state itself. */
    int slopeSlot(int state, int variable) {
        Bundle bundle = all.get(bundleOf[state]);
        int k = placeOf[state];
        return variable == state ? bundle.unit(k) : bundle.slopes(k) + row(bundle, variable);
    }

    private static int row(Bundle bundle, int variable) {
        return Arrays.binarySearch(bundle.border().variables, variable);
    }

    /** Past the last slot. */
    int end() {
        return end;
    }

    @Override
    public String toString() {
        return all.size() + " bundles of " + end + " entries";
    }
}
