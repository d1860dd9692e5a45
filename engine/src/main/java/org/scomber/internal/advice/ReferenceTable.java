package org.scomber.internal.advice;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scomber.FitResult;
import org.scomber.Options;
import org.scomber.ReferencePoints;
import org.scomber.ReferencePoints.ByYear;
import org.scomber.ReferencePoints.Equilibrium;
import org.scomber.ReferencePoints.Interval;
import org.scomber.ReferencePoints.Intervals;
import org.scomber.ReferencePoints.Point;
import org.scomber.ReferencePoints.Recruits;
import org.scomber.ReferencePoints.Status;
import org.scomber.ReferencePoints.StockRecruit;
import org.scomber.ReferencePoints.YieldCurve;
import org.scomber.internal.Parallel;
import org.scomber.internal.Statistics;
import org.scomber.internal.Streams;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Words;

/** Gathers a fit's reference points, its status, and their intervals. */
public final class ReferenceTable {
    private static final int DRAWS = 500;
    private static final long DRAW_STREAM = 2;
    private static final double COVERAGE = 0.95;
    private static final int CURVE_STEPS = 100;

    /** What is worked out again for each draw. */
    private record Found(Map<String, Double> levels, Equilibrium unfished, Equilibrium msy, Status status) {
        double level(String name) {
            return levels.getOrDefault(name, Double.NaN);
        }
    }

    private final Basis basis;
    private final AdviceSettings settings;
    private final Points points;
    private final Curve curve;
    private final List<String> names;

    public ReferenceTable(Basis basis) {
        this.basis = basis;
        settings = basis.settings();
        points = basis.checkedPoints();
        curve = points.curve();
        names = Points.names(settings.sprPercent(), curve.dependsOnSsb());
    }

    public ReferencePoints result(FitResult fit, Options options) {
        Found found = find(points, basis.estimates());
        Map<String, @Nullable Point> table = new LinkedHashMap<>();
        found.levels().forEach((name, level) -> table.put(name, level.isNaN() ? null : point(level)));
        boolean hasCurve = curve.dependsOnSsb();
        if (hasCurve) {
            warnOfMsy(found.level(Points.MSY));
        }
        return new ReferencePoints(
                fit.converged(),
                fit.reason(),
                ends(settings.years()),
                ends(settings.fYears()),
                points.unfished().spr(),
                table,
                settings.byYear() ? byYear() : null,
                hasCurve
                        ? new StockRecruit(
                                Words.choice(curve.form()),
                                curve.alpha(),
                                curve.beta(),
                                curve.sigma(),
                                !basis.hasOwnCurve())
                        : null,
                hasCurve ? curve.steepness(found.unfished().ssb()) : null,
                hasCurve ? found.unfished() : null,
                hasCurve ? found.msy() : null,
                hasCurve ? found.status() : null,
                basis.hasCovariance() ? intervals(options) : null,
                yieldCurve(found),
                recruits(basis),
                Stream.concat(fit.warnings().stream(), basis.warnings().stream())
                        .toList());
    }

    private Found find(Points solver, History history) {
        Map<String, Double> levels = new LinkedHashMap<>();
        names.forEach(name -> levels.put(name, solver.level(name)));
        double fMsy = levels.getOrDefault(Points.MSY, Double.NaN);
        Equilibrium unfished = solver.curve().equilibrium(solver.unfished());
        Equilibrium msy = solver.curve().equilibrium(solver.at(fMsy));
        double ssb = history.series("ssb", basis.lastYear());
        Status status = new Status(
                ssb / unfished.ssb(), ssb / msy.ssb(), solver.schedule().currentF() / fMsy);
        return new Found(levels, unfished, msy, status);
    }

    private void warnOfMsy(double level) {
        if (Double.isNaN(level)) {
            basis.warn("by the stock-recruit curve the stock cannot replace itself even without fishing in "
                    + settings.years() + ", so there is no MSY");
        } else if (level == points.schedule().highestLevel()) {
            basis.warn("equilibrium yield still rises where the largest F at age is 10, so MSY is taken there;"
                    + " an SPR point is a safer guide");
        }
    }

    private Point point(double level) {
        PerRecruit each = points.at(level);
        return new Point(level, level / points.schedule().currentF(), each.spr(), percent(points, each), each.ypr());
    }

    private ByYear byYear() {
        History history = basis.estimates();
        int[] years = history.years().toArray();
        double survival = history.medianSurvival();
        List<Points> yearly = Arrays.stream(years)
                .mapToObj(year -> new Span(year, year))
                .map(year -> new Points(history.averaged(year, year), curve, survival))
                .toList();
        Map<String, double[]> levels = new LinkedHashMap<>();
        names.forEach(name -> levels.put(name, column(yearly, year -> year.level(name))));
        return new ByYear(
                years,
                column(yearly, year -> year.unfished().spr()),
                column(yearly, year -> percent(year, year.at(year.schedule().currentF()))),
                levels);
    }

    private Intervals intervals(Options options) {
        List<Found> draws = Parallel.map("draws", DRAWS, options, i -> {
            History drawn = basis.draw(Streams.of(settings.projection().seed(), i, DRAW_STREAM));
            return find(basis.points(drawn), drawn);
        });
        Map<String, Interval> levels = new LinkedHashMap<>();
        names.forEach(name -> levels.put(name, interval(draws, draw -> draw.level(name))));
        if (!curve.dependsOnSsb()) {
            return new Intervals(DRAWS, levels, null, null, null);
        }
        Map<String, Interval> status = new LinkedHashMap<>();
        status.put("ssb_over_ssb0", interval(draws, draw -> draw.status().ssbOverSsb0()));
        status.put("ssb_over_ssb_msy", interval(draws, draw -> draw.status().ssbOverSsbMsy()));
        status.put("f_over_f_msy", interval(draws, draw -> draw.status().fOverFMsy()));
        return new Intervals(
                DRAWS,
                levels,
                intervals(draws.stream().map(Found::unfished).toList()),
                intervals(draws.stream().map(Found::msy).toList()),
                status);
    }

    private static Map<String, Interval> intervals(List<Equilibrium> draws) {
        Map<String, Interval> intervals = new LinkedHashMap<>();
        intervals.put("yield", interval(draws, Equilibrium::yield));
        intervals.put("ssb", interval(draws, Equilibrium::ssb));
        intervals.put("recruitment", interval(draws, Equilibrium::recruitment));
        intervals.put("biomass", interval(draws, Equilibrium::biomass));
        return intervals;
    }

    /** A quantity that many draws lack, as {@code fmax} may, has no interval: the rest would misstate it. */
    private static <T> Interval interval(List<T> draws, ToDoubleFunction<T> quantity) {
        double[] values =
                draws.stream().mapToDouble(quantity).filter(Double::isFinite).toArray();
        if (values.length < COVERAGE * draws.size()) {
            return new Interval(Double.NaN, Double.NaN);
        }
        double[] ends = Statistics.quantiles(values, (1 - COVERAGE) / 2, (1 + COVERAGE) / 2);
        return new Interval(ends[0], ends[1]);
    }

    /** Through each point, and half as far again; a remote {@code fmax} would squeeze the rest to one side. */
    private YieldCurve yieldCurve(Found found) {
        double reach = names.stream()
                .filter(name -> !name.equals("fmax"))
                .mapToDouble(found::level)
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        double top = Math.min(1.5 * reach, Math.max(reach, points.schedule().highestLevel()));
        List<PerRecruit> grid = DoubleStream.concat(
                        IntStream.rangeClosed(0, CURVE_STEPS).mapToDouble(i -> top * i / CURVE_STEPS),
                        names.stream().mapToDouble(found::level).filter(level -> level <= top))
                .sorted()
                .distinct()
                .mapToObj(points::at)
                .toList();
        boolean hasCurve = curve.dependsOnSsb();
        return new YieldCurve(
                column(grid, PerRecruit::level),
                column(grid, each -> percent(points, each)),
                column(grid, PerRecruit::ypr),
                hasCurve ? column(grid, each -> curve.equilibrium(each).yield()) : null,
                hasCurve ? column(grid, each -> curve.equilibrium(each).ssb()) : null);
    }

    public static Recruits recruits(Basis basis) {
        History history = basis.estimates();
        Curve curve = basis.curve(history);
        int[] years = basis.curveYears();
        double[] parents = history.parents(years);
        double top = 1.1 * Arrays.stream(parents).max().orElse(0);
        double[] ssb = new double[CURVE_STEPS + 1];
        Arrays.setAll(ssb, i -> top * i / CURVE_STEPS);
        return new Recruits(
                history.lag(),
                years,
                parents,
                history.recruits(years),
                curve.dependsOnSsb() ? Words.choice(curve.form()) : null,
                ssb,
                Arrays.stream(ssb).map(curve::recruits).toArray());
    }

    private static double percent(Points solver, PerRecruit each) {
        return 100 * (each.spr() / solver.unfished().spr());
    }

    private static <T> double[] column(List<T> rows, ToDoubleFunction<T> cell) {
        return rows.stream().mapToDouble(cell).toArray();
    }

    private static int[] ends(Span span) {
        return new int[] {span.first(), span.last()};
    }
}
