package org.scomber.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scomber.Projection;
import org.scomber.Projection.Fan;
import org.scomber.Projection.Probability;
import org.scomber.Projection.Scenario;

/** A projection as a summary for the terminal, and as tables. */
public final class ProjectViews {
    /** A longer projection shows its first years and its last. */
    private static final int MOST_ROWS = 20;

    private ProjectViews() {}

    /** What was assumed, in sentences. */
    public static String assumptions(Projection projection) {
        Scenario scenario = projection.scenario();
        int[] years = projection.probability().year();
        int caught = scenario.catches().length;
        int settled = Math.min(years.length, Math.max(caught, scenario.interimYears()));
        List<String> rules = new ArrayList<>();
        if (caught > 0) {
            boolean constant = Arrays.stream(scenario.catches()).distinct().count() == 1;
            rules.add("The catch in " + span(years, 0, caught) + " is "
                    + Arrays.stream(scenario.catches(), 0, constant ? 1 : caught)
                            .mapToObj(TextTable::number)
                            .collect(Collectors.joining("; "))
                    + ".");
        }
        if (settled > caught) {
            rules.add("F in " + span(years, caught, settled) + " is current F.");
        }
        if (settled < years.length) {
            rules.add("F in " + span(years, settled, years.length) + " is " + level(projection) + ".");
        }
        rules.add(
                scenario.uncertainty().isEmpty()
                        ? "There is no uncertainty."
                        : String.format(Locale.ROOT, "%,d", projection.simulations()) + " simulations with "
                                + String.join(" and ", scenario.uncertainty()) + " uncertainty.");
        return String.join(" ", rules);
    }

    /** The heading and then a row for each year shown: medians, the interval of SSB, and the probabilities. */
    public static List<Object[]> rows(Projection projection) {
        Probability chance = projection.probability();
        Map<String, double @Nullable []> columns = new LinkedHashMap<>();
        columns.put("SSB", fan(projection, "ssb").median());
        if (projection.simulations() > 1) {
            columns.put(
                    percent((1 - projection.interval()) / 2),
                    fan(projection, "ssb").lower());
            columns.put(
                    percent((1 + projection.interval()) / 2),
                    fan(projection, "ssb").upper());
        }
        columns.put("F", fan(projection, "f").median());
        columns.put("yield", fan(projection, "yield").median());
        columns.put("recruitment", fan(projection, "recruitment").median());
        columns.put("P(SSB > limit)", chance.ssbAboveLimit());
        columns.put("P(SSB > SSBmsy)", chance.ssbAboveMsy());
        columns.values().removeIf(Objects::isNull);
        List<Object> heading = new ArrayList<>(List.of("year"));
        heading.addAll(columns.keySet());
        List<Object[]> rows = new ArrayList<>();
        rows.add(heading.toArray());
        for (int t = 0; t < chance.year().length; t++) {
            if (t < MOST_ROWS - 1 || t == chance.year().length - 1) {
                List<Object> row = new ArrayList<>(List.of(chance.year()[t]));
                for (double[] column : columns.values()) {
                    row.add(at(column, t));
                }
                rows.add(row.toArray());
            }
        }
        return rows;
    }

    /** A share such as "2.5%". */
    public static String percent(double share) {
        return TextTable.fixed(100 * share, 3).replaceFirst("\\.?0+$", "") + "%";
    }

    static String summary(Projection projection) {
        List<Object[]> rows = rows(projection);
        TextTable table = new TextTable(Arrays.stream(rows.get(0)).toArray(String[]::new));
        rows.subList(1, rows.size()).forEach(table::row);
        TextTable cases = new TextTable("case", "weight", "simulations", "F");
        projection
                .cases()
                .forEach(each ->
                        cases.row(each.caseName(), TextTable.fixed(each.weight(), 3), each.simulations(), each.f()));
        return (projection.cases().size() > 1 ? cases + "\n" : "") + assumptions(projection)
                + (projection.simulations() > 1 ? "\nValues are medians." : "") + "\n\n" + table;
    }

    static Map<String, String> files(Projection projection) {
        Sheet series = new Sheet("series", "year", "mean", "median", "lower", "upper");
        projection.series().forEach((name, fan) -> {
            for (int t = 0; t < fan.year().length; t++) {
                series.row(name, fan.year()[t], fan.mean()[t], fan.median()[t], fan.lower()[t], fan.upper()[t]);
            }
        });
        Map<String, String> files = new LinkedHashMap<>();
        files.put("projection.csv", series.csv());
        Probability chance = projection.probability();
        if (chance.ssbAboveLimit() != null || chance.ssbAboveMsy() != null) {
            Sheet sheet = new Sheet("year", "ssb_above_limit", "ssb_above_msy");
            for (int t = 0; t < chance.year().length; t++) {
                sheet.row(chance.year()[t], at(chance.ssbAboveLimit(), t), at(chance.ssbAboveMsy(), t));
            }
            files.put("probability.csv", sheet.csv());
        }
        return files;
    }

    private static String level(Projection projection) {
        Scenario scenario = projection.scenario();
        String number = TextTable.number(projection.cases().stream()
                .filter(each -> each.simulations() > 0)
                .findFirst()
                .orElseThrow()
                .f());
        String point = scenario.point();
        String level = point == null
                ? number
                : (point.equals("current") ? "current F" : "that of " + point)
                        + (projection.cases().size() > 1 ? "" : " (" + number + ")");
        Double limit = scenario.ssbLimit();
        Double ban = scenario.ssbBan();
        return (scenario.multiplier() == 1 ? "" : TextTable.number(scenario.multiplier()) + " times ")
                + level
                + (limit == null || ban == null
                        ? ""
                        : ", sliding to 0 as SSB falls from " + TextTable.number(limit) + " to "
                                + TextTable.number(ban));
    }

    private static String span(int[] years, int from, int to) {
        return RefpointsViews.span(new int[] {years[from], years[to - 1]});
    }

    private static Fan fan(Projection projection, String name) {
        return Objects.requireNonNull(projection.series().get(name));
    }

    private static double at(double @Nullable [] values, int t) {
        return values == null ? Double.NaN : values[t];
    }
}
