package org.scomber.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.ReferencePoints;
import org.scomber.ReferencePoints.ByYear;
import org.scomber.ReferencePoints.Equilibrium;
import org.scomber.ReferencePoints.Interval;
import org.scomber.ReferencePoints.Intervals;
import org.scomber.ReferencePoints.Status;
import org.scomber.ReferencePoints.StockRecruit;

/** Reference points as a summary for the terminal, and as tables. */
public final class RefpointsViews {
    private static final Interval NONE = new Interval(Double.NaN, Double.NaN);

    /** An estimate with its 95% interval, named as in a CSV file and as for a reader. */
    public record Quantity(String key, String label, double estimate, Interval interval) {}

    private RefpointsViews() {}

    /** One sentence on the years that were averaged. */
    public static String basis(ReferencePoints points) {
        return "Biology is the mean of " + span(points.years()) + ", and current F the mean of " + span(points.fYears())
                + ".";
    }

    /** One sentence on the stock-recruit curve, or on how to get one. */
    public static String curve(ReferencePoints points) {
        StockRecruit curve = points.stockRecruit();
        Double steepness = points.steepness();
        if (curve == null || steepness == null) {
            return "There is no stock-recruit curve, and so no MSY. To fit one, add recruitment = \"beverton-holt\","
                    + " \"ricker\" or \"hockey-stick\" under [reference_points].";
        }
        return "The " + formName(curve.form()) + " curve was "
                + (curve.fittedAfterwards() ? "fitted to the estimates afterwards" : "estimated in the model")
                + ": alpha " + TextTable.number(curve.alpha()) + ", beta " + TextTable.number(curve.beta())
                + ", sigma " + TextTable.number(curve.sigma()) + ", steepness " + TextTable.number(steepness) + ".";
    }

    /** The form of a curve as it is written in a sentence. */
    public static String formName(String form) {
        return switch (form) {
            case "beverton-holt" -> "Beverton-Holt";
            case "ricker" -> "Ricker";
            default -> form;
        };
    }

    /** Such as "2017-2019". */
    public static String span(int[] ends) {
        return ends[0] == ends[1] ? Integer.toString(ends[0]) : ends[0] + "-" + ends[1];
    }

    /** The interval of a point's fishing level. */
    public static Interval interval(ReferencePoints points, String name) {
        return lookUp(points.intervals() == null ? null : points.intervals().f(), name);
    }

    /** Status, MSY and the unfished stock, by key; none without a curve. */
    public static Map<String, Quantity> quantities(ReferencePoints points) {
        Status status = points.status();
        Equilibrium msy = points.msy();
        Equilibrium unfished = points.unfished();
        Map<String, Quantity> all = new LinkedHashMap<>();
        if (status == null || msy == null || unfished == null) {
            return all;
        }
        Intervals known =
                points.intervals() == null ? new Intervals(0, Map.of(), null, null, null) : points.intervals();
        add(all, "", "ssb_over_ssb_msy", "SSB / SSB at MSY", status.ssbOverSsbMsy(), known.status());
        add(all, "", "f_over_f_msy", "current F / Fmsy", status.fOverFMsy(), known.status());
        add(all, "", "ssb_over_ssb0", "SSB / unfished SSB", status.ssbOverSsb0(), known.status());
        add(all, "msy_", "yield", "MSY", msy.yield(), known.msy());
        add(all, "msy_", "ssb", "SSB at MSY", msy.ssb(), known.msy());
        add(all, "msy_", "biomass", "biomass at MSY", msy.biomass(), known.msy());
        add(all, "msy_", "recruitment", "recruitment at MSY", msy.recruitment(), known.msy());
        add(all, "unfished_", "ssb", "unfished SSB", unfished.ssb(), known.unfished());
        add(all, "unfished_", "biomass", "unfished biomass", unfished.biomass(), known.unfished());
        add(all, "unfished_", "recruitment", "unfished recruitment", unfished.recruitment(), known.unfished());
        return all;
    }

    static String summary(ReferencePoints points) {
        TextTable levels = new TextTable("point", "F", "2.5%", "97.5%", "x current", "SPR %", "yield per recruit");
        points.points().forEach((name, point) -> {
            Interval ends = interval(points, name);
            if (point == null) {
                levels.row(name, "none");
            } else {
                levels.row(
                        name,
                        point.f(),
                        ends.lower(),
                        ends.upper(),
                        point.multiplier(),
                        point.sprPercent(),
                        point.ypr());
            }
        });
        TextTable status = new TextTable("", "estimate", "2.5%", "97.5%");
        for (Quantity each : quantities(points).values()) {
            status.row(
                    each.label(),
                    each.estimate(),
                    each.interval().lower(),
                    each.interval().upper());
        }
        return basis(points) + "\n\n" + levels + "\n" + curve(points) + "\n"
                + (points.status() == null ? "" : "\n" + status);
    }

    static Map<String, String> files(ReferencePoints points) {
        Sheet levels = new Sheet("point", "f", "lower", "upper", "multiplier", "spr", "spr_percent", "ypr");
        points.points().forEach((name, point) -> {
            Interval ends = interval(points, name);
            if (point == null) {
                levels.row(name, null, null, null, null, null, null, null);
            } else {
                levels.row(
                        name,
                        point.f(),
                        ends.lower(),
                        ends.upper(),
                        point.multiplier(),
                        point.spr(),
                        point.sprPercent(),
                        point.ypr());
            }
        });
        Map<String, String> files = new LinkedHashMap<>();
        files.put("reference_points.csv", levels.csv());
        if (points.status() != null) {
            Sheet status = new Sheet("quantity", "estimate", "lower", "upper");
            for (Quantity each : quantities(points).values()) {
                status.row(
                        each.key(),
                        each.estimate(),
                        each.interval().lower(),
                        each.interval().upper());
            }
            files.put("status.csv", status.csv());
        }
        if (points.byYear() != null) {
            files.put("reference_points_by_year.csv", byYear(points.byYear()));
        }
        return files;
    }

    private static String byYear(ByYear yearly) {
        Sheet sheet = new Sheet("quantity", "year", "value");
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put("spr0", yearly.spr0());
        columns.put("spr_percent", yearly.sprPercent());
        yearly.f().forEach((name, levels) -> columns.put("f[" + name + "]", levels));
        columns.forEach((name, values) -> {
            for (int i = 0; i < values.length; i++) {
                sheet.row(name, yearly.year()[i], values[i]);
            }
        });
        return sheet.csv();
    }

    private static void add(
            Map<String, Quantity> all,
            String prefix,
            String key,
            String label,
            double estimate,
            @Nullable Map<String, Interval> intervals) {
        all.put(prefix + key, new Quantity(prefix + key, label, estimate, lookUp(intervals, key)));
    }

    private static Interval lookUp(@Nullable Map<String, Interval> intervals, String key) {
        return intervals == null ? NONE : intervals.getOrDefault(key, NONE);
    }
}
