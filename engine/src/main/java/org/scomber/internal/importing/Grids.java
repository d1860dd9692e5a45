package org.scomber.internal.importing;

import java.util.List;
import org.scomber.InputException;
import org.scomber.internal.input.Grid;
import org.scomber.internal.input.Span;

/** The extent of a table. */
final class Grids {
    private Grids() {}

    static Span years(Grid grid) {
        return new Span(grid.rows()[0], grid.rows()[grid.rows().length - 1]);
    }

    static Span ages(Grid grid) {
        List<Integer> ages = grid.columns().stream()
                .filter(column -> column.matches("\\d{1,3}"))
                .map(Integer::valueOf)
                .toList();
        if (ages.isEmpty() || grid.rows().length == 0) {
            throw new InputException(grid.origin(), "this has no values by age", "Expected a table by year and age");
        }
        return new Span(ages.get(0), ages.get(ages.size() - 1));
    }

    static boolean isSeries(Grid grid) {
        return grid.columns().contains("value");
    }

    static boolean hasValueAt(Grid grid, int age) {
        int column = grid.columns().indexOf(Integer.toString(age));
        for (double[] row : grid.cells()) {
            if (column >= 0 && row[column] > 0) {
                return true;
            }
        }
        return false;
    }

    /** Its count is not above 0 if they have nothing in common. */
    static Span overlap(Span a, Span b) {
        return new Span(Math.max(a.first(), b.first()), Math.min(a.last(), b.last()));
    }

    static Span union(Span a, Span b) {
        return new Span(Math.min(a.first(), b.first()), Math.max(a.last(), b.last()));
    }
}
