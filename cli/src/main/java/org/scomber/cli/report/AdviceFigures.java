package org.scomber.cli.report;

import static org.scomber.cli.report.Layer.numbers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scomber.Assessment;
import org.scomber.Catches;
import org.scomber.Projection;
import org.scomber.ReferencePoints;
import org.scomber.ReferencePoints.Interval;
import org.scomber.ReferencePoints.Point;
import org.scomber.Series;
import org.scomber.Units;
import org.scomber.cli.ProjectViews;
import org.scomber.cli.RefpointsViews;

/** The sections on reference points and on the projection. */
final class AdviceFigures {
    /** The page's words for the terminal's. */
    private static final Map<String, String> HEADINGS =
            Map.of("year", "Year", "yield", "Catch", "recruitment", "Recruits");

    /** So many years of the past lead into a projection. */
    private static final int LEAD_IN = 20;

    private final Assessment assessment;
    private final Units units;

    AdviceFigures(Assessment assessment) {
        this.assessment = assessment;
        units = Units.of(assessment.source());
    }

    void referencePoints(Section section, ReferencePoints points) {
        section.paragraph(RefpointsViews.basis(points) + " " + RefpointsViews.curve(points));
        Yardstick yardstick = Yardstick.of(points);
        if (yardstick != null) {
            section.figure(kobe(yardstick));
        }

        section.figure(stockAndRecruits(points.recruits(), units));
        yieldCurves(section, points);
        if (points.byYear() != null) {
            byYear(section, points.byYear());
        }
        tables(section, points);
    }

    void projection(Section section, Projection projection) {
        Series caught = Catches.of(assessment).fitted();
        fans(
                section,
                projection,
                name -> name.equals("yield") ? caught : assessment.result().series(name));
    }

    /** The projection of each series, after its past if that is not null. */
    void fans(Section section, Projection projection, Past past) {
        boolean spread = !projection.scenario().uncertainty().isEmpty();
        section.paragraph(ProjectViews.assumptions(projection));
        for (String name : List.of("ssb", "yield", "f", "recruitment")) {
            Projection.Fan fan = Objects.requireNonNull(projection.series().get(name));
            List<Layer> layers = new ArrayList<>();
            Series before = past.of(name);
            if (before != null) {
                layers.add(StockFigures.band("Estimate", Palette.GREY, before).from(fan.year()[0] - LEAD_IN));
            }
            layers.add(Layer.line("Projection", Palette.BLUE, numbers(fan.year()), fan.median())
                    .within(fan.lower(), fan.upper()));
            if (name.equals("ssb")) {
                layers.addAll(thresholds(projection, new double[] {
                    layers.get(0).x()[0], fan.year()[fan.year().length - 1]
                }));
            }
            section.figure(Figure.of(
                            "projection_" + name,
                            Axis.title(name) + ", projected",
                            Axis.YEAR,
                            Axis.of(name, units),
                            layers)
                    .captioned(
                            spread
                                    ? "The median, and the middle " + ProjectViews.percent(projection.interval())
                                            + " of the simulations."
                                    : ""));
        }
        List<Object[]> rows = ProjectViews.rows(projection);
        Object[] heading = rows.get(0);
        Arrays.setAll(heading, c -> HEADINGS.getOrDefault(heading[c].toString(), heading[c].toString()));
        section.table(spread ? "Medians of the projection" : "The projection", rows);
    }

    /** The estimates of a series, if there are any. */
    interface Past {
        @Nullable
        Series of(String name);
    }

    static Figure stockAndRecruits(ReferencePoints.Recruits pairs, Units units) {
        List<Layer> layers = List.of(
                Layer.points("Estimates", Palette.INK, pairs.ssb(), pairs.recruitment())
                        .with(numbers(pairs.year())),
                Layer.line(
                        pairs.form() == null ? "Geometric mean" : RefpointsViews.formName(pairs.form()) + " curve",
                        Palette.BLUE,
                        pairs.curveSsb(),
                        pairs.curveRecruitment()));
        String lag = pairs.lag() == 0
                ? "the same year"
                : pairs.lag() == 1 ? "the year before" : pairs.lag() + " years before";
        return Figure.of(
                        "stock_recruit",
                        "Stock and recruitment",
                        Axis.of("ssb", units),
                        Axis.of("recruitment", units),
                        layers)
                .withValues("Year")
                .captioned("Each year's recruits against the SSB of " + lag + ".");
    }

    private Figure kobe(Yardstick yardstick) {
        Series ssb = assessment.result().series("ssb");
        Series f = assessment.result().series("f");
        int[] years = ssb.year();
        int last = years.length - 1;
        double[] x = Arrays.stream(ssb.estimate())
                .map(value -> value / yardstick.ssb())
                .toArray();
        double[] y = Arrays.stream(years)
                .mapToDouble(year -> f.in(year) / yardstick.f())
                .toArray();
        List<Layer> layers = List.of(
                Layer.of(Layer.Kind.PATH, "Each year", Palette.GREY, x, y).with(numbers(years)),
                Layer.marker(Integer.toString(years[0]), Palette.BLUE, x[0], y[0]),
                Layer.marker(Integer.toString(years[last]), Palette.INK, x[last], y[last]));
        return Figure.of(
                        "kobe",
                        "Kobe plot",
                        Axis.fromZero("SSB / " + yardstick.ssbName()),
                        Axis.fromZero("F / " + yardstick.fName()),
                        layers)
                .as(Figure.Form.KOBE)
                .withValues("Year")
                .captioned("At the upper left SSB is too low and F too high. Every year is judged by today's reference"
                        + " points."
                        + (yardstick.isProxy()
                                ? " " + yardstick.ssbName() + " is the SSB per recruit at " + yardstick.fName()
                                        + " times geometric mean recruitment."
                                : ""));
    }

    private void yieldCurves(Section section, ReferencePoints points) {
        ReferencePoints.YieldCurve curve = points.yieldCurve();
        String dots = "The shapes mark the reference points in this range.";
        if (curve.yield() != null && curve.ssb() != null) {
            section.figure(Figure.of(
                            "equilibrium_yield",
                            "Equilibrium yield",
                            Axis.F,
                            Axis.biomass("Yield", units),
                            marked(points, curve.yield()))
                    .captioned("The yield that each F gives in the long run. " + dots));
            section.figure(Figure.of(
                            "equilibrium_ssb",
                            "Equilibrium SSB",
                            Axis.F,
                            Axis.of("ssb", units),
                            marked(points, curve.ssb()))
                    .captioned(dots));
        }
        section.figure(Figure.of(
                        "yield_per_recruit",
                        "Yield per recruit",
                        Axis.F,
                        Axis.fromZero("Yield per recruit (weight)"),
                        marked(points, curve.ypr()))
                .captioned(dots));
        section.figure(Figure.of(
                        "spawners_per_recruit",
                        "SSB per recruit (SPR)",
                        Axis.F,
                        Axis.fromZero("SPR (% of unfished)"),
                        marked(points, curve.sprPercent()))
                .captioned(dots));
    }

    /** A curve over F, with a marker at each reference point. */
    private static List<Layer> marked(ReferencePoints points, double[] y) {
        double[] f = points.yieldCurve().f();
        List<Layer> layers = new ArrayList<>(List.of(Layer.line("", Palette.GREY, f, y)));
        int position = 0;
        for (Map.Entry<String, @Nullable Point> entry : points.points().entrySet()) {
            Point point = entry.getValue();
            String colour = position == 0
                    ? Palette.INK
                    : Palette.distinct(position - 1, points.points().size() - 1);
            int at = point == null ? -1 : Arrays.binarySearch(f, point.f());
            if (at >= 0) {
                layers.add(Layer.marker(entry.getKey(), colour, f[at], y[at]));
            }
            position++;
        }
        return layers;
    }

    private static void byYear(Section section, ReferencePoints.ByYear yearly) {
        double[] years = numbers(yearly.year());
        List<Layer> layers = new ArrayList<>();
        yearly.f()
                .forEach((name, f) -> layers.add(Layer.line(
                        name, Palette.distinct(layers.size(), yearly.f().size()), years, f)));
        section.figure(Figure.of("points_by_year", "Reference points by year", Axis.YEAR, Axis.F, layers)
                .captioned("From each single year's biology and selectivity."));
        section.figure(Figure.of(
                        "spr_by_year",
                        "SPR by year",
                        Axis.YEAR,
                        Axis.fromZero("SPR (% of unfished)"),
                        List.of(Layer.line("SPR", Palette.BLUE, years, yearly.sprPercent())))
                .captioned("At each year's own F."));
    }

    private static void tables(Section section, ReferencePoints points) {
        List<Object[]> levels = new ArrayList<>();
        levels.add(
                new Object[] {"Point", "Meaning", "F", "2.5%", "97.5%", "× current F", "SPR (%)", "Yield per recruit"});
        points.points().forEach((name, found) -> {
            Interval ends = RefpointsViews.interval(points, name);
            levels.add(
                    found == null
                            ? new Object[] {name, meaning(name), "none", "", "", "", "", ""}
                            : new Object[] {
                                name,
                                meaning(name),
                                found.f(),
                                ends.lower(),
                                ends.upper(),
                                found.multiplier(),
                                found.sprPercent(),
                                found.ypr()
                            });
        });
        section.table("Fishing levels", levels);
        List<Object[]> status = new ArrayList<>();
        status.add(new Object[] {"Quantity", "Estimate", "2.5%", "97.5%"});
        for (RefpointsViews.Quantity each : RefpointsViews.quantities(points).values()) {
            status.add(new Object[] {
                each.label(),
                each.estimate(),
                each.interval().lower(),
                each.interval().upper()
            });
        }
        section.table("Status and equilibria", status);
        if (takesCurveAsKnown(points)) {
            section.paragraph("The intervals take the stock-recruit curve as known, so they are too narrow.");
        }
    }

    static boolean takesCurveAsKnown(ReferencePoints points) {
        return points.intervals() != null
                && points.stockRecruit() != null
                && points.stockRecruit().fittedAfterwards();
    }

    private static String meaning(String point) {
        return switch (point) {
            case "current" -> "the mean of the chosen years";
            case "f0.1" -> "yield per recruit rises a tenth as fast as at F = 0";
            case "fmax" -> "yield per recruit is greatest";
            case "fmed" -> "the stock replaces itself in half the years";
            case "msy" -> "equilibrium yield is greatest";
            default -> "SSB per recruit is " + point.substring("spr".length()) + "% of unfished";
        };
    }

    private static List<Layer> thresholds(Projection projection, double[] years) {
        Double limit = projection.scenario().ssbLimit();
        double msy = projection.cases().size() == 1 ? projection.cases().get(0).ssbMsy() : Double.NaN;
        return List.of(
                Layer.level("SSBmsy", Palette.RED, years, msy),
                Layer.level("SSB limit", Palette.INK, years, limit == null ? Double.NaN : limit));
    }
}
