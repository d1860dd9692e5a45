package org.scomber.internal.diagnostics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.Diagnostics.Profile;
import org.scomber.ad.Densities;
import org.scomber.ad.Fit;
import org.scomber.ad.Search;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Parameters;
import org.scomber.internal.model.Parameters.Free;
import org.scomber.internal.model.Range;
import org.scomber.internal.model.Source;
import org.scomber.internal.model.Step;

/**
 * Profiles one parameter. It walks out from the estimate each way, in steps that raise √(2 × rise) about evenly, and each
 * search starts on the line through the last two.
 */
final class Profiler {
    /** Half the 95% point of χ² with one degree of freedom. */
    static final double LIMIT = 1.9207;

    private static final double LAST_RISE = 2;
    /** The step that is aimed for in √(2 × rise), which for a normal likelihood is in standard errors. */
    private static final double STRIDE = 0.45;

    private static final int MOST_SEARCHES_A_SIDE = 30;
    /** A log or logit this far from the estimate is taken for the end of its range. */
    private static final double FARTHEST = 15;

    static final double CLEAR_FALL = 0.01;

    /**
     * The best fit at one value on the working scale.
     *
     * @param slope of the profile, which is the gradient in the held parameter
     */
    private record Point(double at, double objective, double slope, double[] parameters, double[] modes) {}

    private final Baseline baseline;
    private final StockModel model;
    private final int position;
    private final Free parameter;
    private final Point centre;
    private boolean cutShort;

    Profiler(Baseline baseline, int position) {
        this.baseline = baseline;
        this.model = baseline.model().copy();
        this.position = position;
        parameter = baseline.free().get(position);
        double[] gradient = new double[baseline.parameters().length];
        model.objective().startFrom(baseline.modes());
        model.objective().evaluate(baseline.parameters(), gradient);
        centre = new Point(
                baseline.parameters()[position],
                baseline.objective(),
                gradient[position],
                baseline.parameters(),
                baseline.modes());
    }

    Profile profile() {
        List<Point> down = walk(-1);
        List<Point> up = walk(1);
        List<Point> points = new ArrayList<>(down);
        Collections.reverse(points);
        points.addAll(up.subList(1, up.size()));
        Range range = parameter.range();
        return new Profile(
                range.toNatural(centre.at()),
                limit(down),
                limit(up),
                points.stream()
                        .mapToDouble(point -> range.toNatural(point.at()))
                        .toArray(),
                points.stream().mapToDouble(Point::objective).toArray(),
                components(points));
    }

    /** Whether a side ended because searches failed, before the objective had risen or the range had ended. */
    boolean wasCutShort() {
        return cutShort;
    }

    private List<Point> walk(int direction) {
        List<Point> points = new ArrayList<>(List.of(centre));
        double se = Math.sqrt(baseline.scale() * baseline.covariance()[position][position]);
        double step = se > 0 ? Math.min(STRIDE * se, 1) : 0.2;
        double end = end(direction);
        for (int searches = 0; searches < MOST_SEARCHES_A_SIDE; searches++) {
            Point last = points.get(points.size() - 1);
            double room = direction * (end - last.at());
            if (rise(last) >= LAST_RISE || room <= 0) {
                return points;
            }
            step = Math.min(step, room);
            Point next = search(step == room ? end : last.at() + direction * step, points);
            double stride = next == null ? Double.NaN : root(next) - root(last);
            if (next == null || !(stride < 2.5 * STRIDE)) {
                step /= 3;
            } else {
                points.add(next);
                step *= STRIDE / Math.max(stride, STRIDE / 2);
            }
        }
        cutShort |= rise(points.get(points.size() - 1)) < LIMIT;
        return points;
    }

    /** An estimate that ran towards one end of its range may be a long way from the other. */
    private double end(int direction) {
        double start = parameter.working().start();
        double far = parameter.range().isReal() ? 1000 * (1 + Math.abs(centre.at())) : FARTHEST;
        return direction < 0
                ? Math.max(parameter.lower(), Math.min(centre.at(), start) - far)
                : Math.min(parameter.upper(), Math.max(centre.at(), start) + far);
    }

    private @Nullable Point search(double at, List<Point> earlier) {
        Point last = earlier.get(earlier.size() - 1);
        double[] start = last.parameters().clone();
        double[] column = baseline.covariance()[position];
        for (int j = 0; j < start.length; j++) {
            double slope = column[j] / column[position];
            if (earlier.size() > 1) {
                Point before = earlier.get(earlier.size() - 2);
                slope = (start[j] - before.parameters()[j]) / (last.at() - before.at());
            }
            start[j] += Double.isFinite(slope) ? slope * (at - last.at()) : 0;
        }
        Search search = model.search().from(start).randomEffects(last.modes()).hessian(baseline.hessian());
        Fit fit = Searches.rough(model, search.hold(position, at));
        // A profile that falls may have slid into what the family does not take for a fit, such as a collapsed sigma.
        boolean falls = fit.objective() < last.objective() - CLEAR_FALL;
        return Searches.isLevel(fit)
                        && (!falls || model.specification().judge(model, fit).reason() == null)
                ? new Point(at, fit.objective(), fit.gradient()[position], fit.parameters(), fit.randomEffects())
                : null;
    }

    private double rise(Point point) {
        return (point.objective() - centre.objective()) / baseline.scale();
    }

    private double root(Point point) {
        return Math.sqrt(2 * Math.max(rise(point), 0));
    }

    /** Where the rise passes the limit, on the cubic through the values and slopes of the two points around it. */
    private double limit(List<Point> side) {
        for (int i = 1; i < side.size(); i++) {
            if (rise(side.get(i)) >= LIMIT) {
                Point inner = side.get(i - 1);
                Point outer = side.get(i);
                double width = outer.at() - inner.at();
                double low = 0;
                for (double half = 0.5; half > 1e-12; half /= 2) {
                    double t = low + half;
                    double gain = rise(outer) - rise(inner);
                    double bend = width * ((1 - t) * inner.slope() - t * outer.slope()) / baseline.scale();
                    low = rise(inner) + t * t * (3 - 2 * t) * gain + t * (1 - t) * bend < LIMIT ? t : low;
                }
                return parameter.range().toNatural(inner.at() + low * width);
            }
        }
        return Double.NaN;
    }

    /** The terms of J at the modes. The rest of the objective is what the Laplace approximation adds. */
    private Map<String, double[]> components(List<Point> points) {
        Description description = model.description();
        Map<Source, String> keys = Tables.keys(baseline.observations());
        Map<String, double[]> parts = new LinkedHashMap<>();
        double[] rest = points.stream().mapToDouble(Point::objective).toArray();
        for (int i = 0; i < rest.length; i++) {
            Values values = model.objective()
                    .values(points.get(i).parameters(), points.get(i).modes());
            Map<String, Double> sums = new LinkedHashMap<>();
            for (Description.Observed observed : description.observations()) {
                sums.merge(keys.get(observed.observation().source()), values.get(observed.term()), Double::sum);
            }
            for (Step step : description.steps()) {
                Var sd = step.sd();
                if (sd != null) {
                    double z = ProcessResiduals.standardised(step, values);
                    double density = z * z / 2 + Elementary.log(values.get(sd)) + Densities.HALF_LOG_TWO_PI;
                    sums.merge(Parameters.name("process", step.process()), density, Double::sum);
                }
            }
            description
                    .penalties()
                    .forEach((name, term) -> sums.put(Parameters.name("penalty", name), values.get(term)));
            for (Map.Entry<String, Double> sum : sums.entrySet()) {
                parts.computeIfAbsent(sum.getKey(), unused -> new double[rest.length])[i] = sum.getValue();
                rest[i] -= sum.getValue();
            }
        }
        if (baseline.modes().length > 0) {
            parts.put(Parameters.name("process", "log_determinant"), rest);
        }
        return parts;
    }
}
