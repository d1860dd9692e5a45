package org.scomber.ad.internal.sparse;

import java.util.Arrays;

/** Finds the entrant with the least score while scores change. A tie goes to the later entrant. */
final class Tournament {
    private static final long OUT = Long.MAX_VALUE;

    private final long[] tree;
    private final int size;

    Tournament(int size) {
        this.size = size;
        this.tree = new long[2 * Math.max(size, 1)];
        Arrays.fill(tree, OUT);
    }

    void enter(int entrant, long score) {
        set(entrant, Math.min(score, Integer.MAX_VALUE - 1) << Integer.SIZE | (size - 1 - entrant));
    }

    void withdraw(int entrant) {
        set(entrant, OUT);
    }

    boolean isEmpty() {
        return tree[1] == OUT;
    }

    int winner() {
        return size - 1 - (int) tree[1];
    }

    private void set(int entrant, long key) {
        tree[size + entrant] = key;
        for (int at = (size + entrant) / 2; at >= 1; at /= 2) {
            long best = Math.min(tree[2 * at], tree[2 * at + 1]);
            if (tree[at] == best) {
                return;
            }
            tree[at] = best;
        }
    }
}
