package org.scomber.ad.internal.sparse;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * The shape of a factor as dense panels, each a run of columns that share their rows. Columns and rows are numbered in
 * the order of elimination. A panel is stored by columns, with its own columns as its first rows.
 */
final class Supernodes {
    /** A wider panel would fall out of the cache. */
    private static final int WIDEST = 48;

    /** The variable of each column. */
    final int[] order;
    /** The column of each variable. */
    final int[] columnOf;
    /** The first column of each panel, and then the number of columns. */
    final int[] firsts;

    final int[] panelOf;
    /** Entries below the diagonal in each column, leaving out a panel's padding. */
    private final int[] counts;

    private final int[][] graph;
    private final int[] tree;

    Supernodes(int[][] graph, int[] proposed) {
        this.graph = graph;
        order = postordered(proposed, tree(graph, proposed, inverse(proposed)));
        columnOf = inverse(order);
        tree = tree(graph, order, columnOf);
        counts = new int[order.length];
        walkRows((row, column) -> counts[column]++);
        firsts = group();
        panelOf = new int[order.length];
        for (int s = 0; s < panels(); s++) {
            Arrays.fill(panelOf, firsts[s], firsts[s + 1], s);
        }
    }

    int panels() {
        return firsts.length - 1;
    }

    int width(int panel) {
        return firsts[panel + 1] - firsts[panel];
    }

    int height(int panel) {
        return width(panel) + counts[firsts[panel + 1] - 1];
    }

    /** Roughly the time to factor, in units of one sparse update. */
    double cost() {
        double cost = 0;
        for (int s = 0; s < panels(); s++) {
            cost += cost(width(s), height(s));
        }
        return cost;
    }

    private static double cost(double width, double height) {
        double below = height - width;
        return width * height * height / 12 + below * below / 2 + 2 * width * height + 15 * height + 100;
    }

    /** The rows of each panel, rising. */
    int[][] rows() {
        int[][] rows = new int[panels()][];
        int[] filled = new int[panels()];
        for (int s = 0; s < rows.length; s++) {
            rows[s] = new int[height(s)];
            for (int column = firsts[s]; column < firsts[s + 1]; column++) {
                rows[s][filled[s]++] = column;
            }
        }
        walkRows((row, column) -> {
            int s = panelOf[column];
            if (column == firsts[s + 1] - 1) {
                rows[s][filled[s]++] = row;
            }
        });
        return rows;
    }

    /** Joins a column to its child's panel while the zeros that this adds cost less than a panel of its own. */
    private int[] group() {
        IntArrayList starts = new IntArrayList();
        for (int column = 0, width = 0; column < order.length; column++, width++) {
            boolean joins = column > 0
                    && tree[column - 1] == column
                    && width < WIDEST
                    && cost(width + 1, width + 1 + counts[column])
                            <= cost(width, width + counts[column - 1])
                                    + cost(1, 1 + counts[column]) / Math.max(1, width / 4.0);
            if (!joins) {
                starts.addInt(column);
                width = 0;
            }
        }
        starts.addInt(order.length);
        return starts.toIntArray();
    }

    private interface Visitor {
        void visit(int row, int column);
    }

    /** Row i of the factor holds the columns on the paths up the tree from its entries in the matrix to i. */
    private void walkRows(Visitor visitor) {
        int[] reached = new int[order.length];
        for (int row = 0; row < order.length; row++) {
            reached[row] = row;
            for (int neighbour : graph[order[row]]) {
                for (int column = columnOf[neighbour]; column < row && reached[column] != row; column = tree[column]) {
                    reached[column] = row;
                    visitor.visit(row, column);
                }
            }
        }
    }

    /** The elimination tree: each column's first row below the diagonal, or the number of columns for a root. */
    private static int[] tree(int[][] graph, int[] order, int[] columnOf) {
        int n = order.length;
        int[] parent = new int[n];
        int[] shortcut = new int[n];
        for (int row = 0; row < n; row++) {
            parent[row] = n;
            shortcut[row] = n;
            for (int neighbour : graph[order[row]]) {
                for (int column = columnOf[neighbour], next; column < row; column = next) {
                    next = shortcut[column];
                    shortcut[column] = row;
                    if (next == n) {
                        parent[column] = row;
                    }
                }
            }
        }
        return parent;
    }

    /** The same fill, with each subtree's columns made consecutive. */
    private static int[] postordered(int[] order, int[] parent) {
        int n = order.length;
        int[] sizes = new int[n + 1];
        for (int column = 0; column < n; column++) {
            sizes[parent[column]] += ++sizes[column];
        }
        int[] ends = new int[n + 1];
        ends[n] = n;
        int[] result = new int[n];
        for (int column = n - 1; column >= 0; column--) {
            ends[column] = ends[parent[column]] - 1;
            ends[parent[column]] -= sizes[column];
            result[ends[column]] = order[column];
        }
        return result;
    }

    private static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < inverse.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }
}
