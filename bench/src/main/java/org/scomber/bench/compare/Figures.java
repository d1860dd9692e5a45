package org.scomber.bench.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scomber.internal.Statistics;

/** A Markdown table of repeated measurements: each cell is their median, and for a ratio their range too. */
final class Figures {
    private static final double AGREEMENT = 1e-3;

    private final Map<String, Map<String, List<Double>>> rows = new LinkedHashMap<>();
    /** Whether each column holds ratios. */
    private final Map<String, Boolean> columns = new LinkedHashMap<>();

    private final Set<String> notes = new LinkedHashSet<>();

    void ratio(String row, String column, double value) {
        add(row, column, value, true);
    }

    void milliseconds(String row, String column, double seconds) {
        add(row, column + ", ms", 1e3 * seconds, false);
    }

    private void add(String row, String column, double value, boolean isRatio) {
        columns.put(column, isRatio);
        rows.computeIfAbsent(row, unused -> new LinkedHashMap<>())
                .computeIfAbsent(column, unused -> new ArrayList<>())
                .add(value);
    }

    /** Whether two programs found the same minimum. If not, a note says why their times are not compared. */
    boolean agree(String row, String peer, double theirs, double ours) {
        boolean agree = Math.abs(theirs - ours) <= AGREEMENT;
        if (!agree) {
            note(row + ": not compared with " + peer + ", whose objective is " + theirs + " where scomber's is " + ours
                    + ".");
        }
        return agree;
    }

    void note(String text) {
        notes.add(text);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("| case | " + String.join(" | ", columns.keySet()) + " |\n|---|"
                + "---:|".repeat(columns.size()) + "\n");
        rows.forEach((row, cells) -> {
            text.append("| ").append(row).append(" |");
            columns.forEach((column, isRatio) -> text.append(' ')
                    .append(cell(cells.getOrDefault(column, List.of()), isRatio))
                    .append(" |"));
            text.append('\n');
        });
        if (columns.containsValue(true) && rows.size() > 1) {
            text.append("| geometric mean |");
            columns.forEach((column, isRatio) -> text.append(' ')
                    .append(isRatio ? number(geometricMean(column)) : "")
                    .append(" |"));
            text.append('\n');
        }
        notes.forEach(note -> text.append('\n').append(note).append('\n'));
        return text.toString();
    }

    private double geometricMean(String column) {
        return Math.exp(rows.values().stream()
                .filter(cells -> cells.containsKey(column))
                .mapToDouble(cells -> Math.log(median(cells.getOrDefault(column, List.of()))))
                .average()
                .orElse(Double.NaN));
    }

    private static String cell(List<Double> values, boolean isRatio) {
        if (values.isEmpty()) {
            return "";
        }
        String range = " (" + number(Collections.min(values)) + "-" + number(Collections.max(values)) + ")";
        return number(median(values)) + (isRatio && values.size() > 1 ? range : "");
    }

    private static double median(List<Double> values) {
        return Statistics.median(
                values.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .round(new MathContext(value >= 10 && value < 100 ? 2 : 3))
                        .toPlainString()
                : "-";
    }
}
