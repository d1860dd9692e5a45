package org.scomber.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.scomber.CaseSummary;
import org.scomber.internal.input.Words;

/** What {@code check} shows of a case. */
final class CheckViews {
    private static final int MOST_RUNS = 6;
    private static final int MOST_COLUMNS = 4;

    private CheckViews() {}

    static String summary(CaseSummary summary) {
        long fixed = summary.parameters().values().stream()
                .filter(parameter -> parameter.fixed() != null)
                .count();
        int warnings = summary.warnings().size();
        return summary.title() + "\n"
                + summary.model() + ", years " + summary.years().get(0) + "-"
                + summary.years().get(1)
                + ", ages " + summary.ages().get(0) + "-" + summary.ages().get(1) + "\n"
                + "\nTables read\n" + tables(summary.tables())
                + (summary.sources().isEmpty() ? "" : "\nData that the fit will use\n" + sources(summary.sources()))
                + "\nParameters: " + (summary.parameters().size() - fixed) + " estimated, " + fixed + " fixed, and "
                + summary.randomEffects() + " random effects\n"
                + (summary.parameters().isEmpty() ? "" : parameters(summary.parameters()))
                + "\nThe case has no faults"
                + (warnings == 0 ? "." : ", and " + warnings + (warnings == 1 ? " warning." : " warnings."));
    }

    private static TextTable tables(List<CaseSummary.Table> tables) {
        TextTable text = new TextTable("key", "rows", "columns", "empty cells", "file");
        for (CaseSummary.Table table : tables) {
            List<String> columns = table.columns();
            text.row(
                    table.key(),
                    runs(table.rows()),
                    columns.size() <= MOST_COLUMNS
                            ? String.join(", ", columns)
                            : columns.get(0) + " to " + columns.get(columns.size() - 1) + " (" + columns.size() + ")",
                    table.emptyCells(),
                    table.origin());
        }
        return text;
    }

    private static TextTable sources(List<CaseSummary.Data> sources) {
        TextTable text = new TextTable("source", "table", "observations", "years", "missing");
        for (CaseSummary.Data data : sources) {
            text.row(
                    data.kind() + " " + data.name(),
                    data.table(),
                    data.observations(),
                    runs(data.years()),
                    missing(data));
        }
        return text;
    }

    private static String missing(CaseSummary.Data data) {
        List<String> parts = new ArrayList<>();
        if (!data.missingYears().isEmpty()) {
            parts.add(runs(data.missingYears()));
        }
        Map<Integer, List<Integer>> yearsByAge = new TreeMap<>();
        data.missingAges()
                .forEach((year, ages) -> ages.forEach(age -> yearsByAge
                        .computeIfAbsent(age, unused -> new ArrayList<>())
                        .add(year)));
        yearsByAge.forEach((age, years) -> parts.add("age " + age + " in " + runs(years)));
        return parts.isEmpty() ? "nothing" : shortened(parts, "; ");
    }

    private static TextTable parameters(Map<String, CaseSummary.Parameter> parameters) {
        TextTable text = new TextTable("name", "start", "lower", "upper", "fixed");
        parameters.forEach((name, parameter) -> text.row(
                name,
                shown(parameter.start()),
                shown(parameter.lower()),
                shown(parameter.upper()),
                shown(parameter.fixed())));
        return text;
    }

    private static Object shown(@Nullable Double value) {
        return value == null ? "" : value;
    }

    private static String runs(List<Integer> values) {
        return shortened(List.of(Words.runs(values).split(", ", -1)), ", ");
    }

    /** The JSON has them all. */
    private static String shortened(List<String> parts, String separator) {
        return String.join(separator, parts.subList(0, Math.min(parts.size(), MOST_RUNS)))
                + (parts.size() > MOST_RUNS ? separator + "..." : "");
    }
}
