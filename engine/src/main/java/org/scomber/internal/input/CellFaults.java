package org.scomber.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.scomber.InputException.Fault;

/** The cells of one table that have the same fault, which is told once, with all their years. */
final class CellFaults {
    /** With more sets of columns than this, only the years are named. */
    private static final int MOST_PATTERNS = 3;

    private final Grid grid;
    private final SortedMap<Integer, Set<String>> columnsByYear = new TreeMap<>();
    private final Map<Integer, Integer> lines = new HashMap<>();

    CellFaults(Grid grid) {
        this.grid = grid;
    }

    /** The line is 0 if the year has none, and the column "" for a whole row. */
    void add(int year, int line, String column) {
        columnsByYear.computeIfAbsent(year, unused -> new LinkedHashSet<>()).add(column);
        lines.put(year, line);
    }

    List<Fault> faults(String cause, String fix) {
        Map<Set<String>, List<Integer>> patterns = new LinkedHashMap<>();
        columnsByYear.forEach((year, columns) ->
                patterns.computeIfAbsent(columns, unused -> new ArrayList<>()).add(year));
        if (patterns.size() > MOST_PATTERNS) {
            return List.of(new Fault(place(List.copyOf(columnsByYear.keySet()), Set.of("")), cause, fix));
        }
        List<Fault> faults = new ArrayList<>();
        patterns.forEach((columns, years) -> faults.add(new Fault(place(years, columns), cause, fix)));
        return faults;
    }

    private String place(List<Integer> years, Set<String> columns) {
        String label = grid.rowName() + (years.size() > 1 ? "s " : " ") + Words.runs(years);
        int line = years.size() > 1 ? 0 : lines.getOrDefault(years.get(0), 0);
        return grid.origin() + ", " + (line == 0 ? label : "row " + line + " (" + label + ")")
                + (columns.contains("") ? "" : ", " + Words.columns(columns));
    }
}
