package org.scomber.internal.advice;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.scomber.InputException;
import org.scomber.Options;
import org.scomber.internal.Parallel;
import org.scomber.internal.Streams;
import org.scomber.internal.advice.ProjectionSettings.Uncertainty;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.input.Words;

/**
 * One case's share of a projection.
 *
 * @param target the fishing level at the estimates, before the multiplier and the sliding rule
 * @param ssbMsy at the estimates, or NaN if there is none
 */
public record Simulations(
        String name, int lastYear, double target, double ssbMsy, List<Future.Path> paths, List<String> warnings) {
    private static final long RECRUIT_STREAM = 0;
    private static final long DRAW_STREAM = 1;

    /** Runs the simulations numbered from {@code first}; each depends on the seed and its own number alone. */
    public static Simulations run(Fitted fitted, ProjectionSettings settings, int first, int count, Options options) {
        if (count == 0) {
            StockModel model = fitted.model();
            return new Simulations(
                    model.definition().document().name(),
                    model.specification().years().last(),
                    Double.NaN,
                    Double.NaN,
                    List.of(),
                    List.of());
        }
        Basis basis = new Basis(fitted);
        Points points = settings.isUnfished() ? basis.points(basis.estimates()) : basis.checkedPoints();
        double target = target(basis, points, settings);
        boolean noisy = settings.uncertainty().contains(Uncertainty.RECRUITMENT);
        boolean drawn = isDrawn(basis, settings);
        Future.Outset estimated = basis.outset(basis.estimates());
        List<Future.Path> paths = !noisy && !drawn
                ? Collections.nCopies(count, new Future(settings, estimated, target).run())
                : Parallel.map("simulations", count, options, i -> {
                    Future.Outset outset = drawn
                            ? basis.outset(basis.draw(Streams.of(settings.seed(), first + i, DRAW_STREAM)))
                            : estimated;
                    boolean current = Points.CURRENT.equals(settings.point());
                    Future future = new Future(
                            settings, outset, current ? outset.schedule().currentF() : target);
                    return noisy
                            ? future.run(Streams.normals(
                                    Streams.of(settings.seed(), first + i, RECRUIT_STREAM), settings.years()))
                            : future.run();
                });
        List<Future.Path> kept = finite(basis, paths);
        warnOfMissedCatches(basis, kept);
        double ssbMsy =
                points.curve().equilibrium(points.at(points.level(Points.MSY))).ssb();
        return new Simulations(basis.name(), basis.lastYear(), target, ssbMsy, kept, List.copyOf(basis.warnings()));
    }

    private static boolean isDrawn(Basis basis, ProjectionSettings settings) {
        boolean wanted = settings.uncertainty().contains(Uncertainty.ESTIMATION);
        if (wanted && !basis.hasCovariance()) {
            basis.warn("the fit has no covariance, so the projection leaves out estimation uncertainty");
        }
        return wanted && basis.hasCovariance();
    }

    private static double target(Basis basis, Points points, ProjectionSettings settings) {
        String name = settings.point();
        double level = name == null ? settings.f() : points.level(name);
        if (!Double.isNaN(level) || settings.multiplier() == 0 || settings.catches().length == settings.years()) {
            return Double.isNaN(level) ? 0 : level;
        }
        boolean needsCurve = Points.MSY.equals(name) && !points.curve().dependsOnSsb();
        throw new InputException(
                basis.name() + ", projection.f",
                "this stock has no point \"" + name + '"' + (needsCurve ? " without a stock-recruit curve" : ""),
                needsCurve
                        ? "Add recruitment = \"beverton-holt\" or another form under [reference_points]"
                        : "Give a number, or a point that scomber refpoints lists");
    }

    private static List<Future.Path> finite(Basis basis, List<Future.Path> paths) {
        List<Future.Path> kept = paths.stream().filter(Future.Path::isFinite).toList();
        if (kept.isEmpty()) {
            throw new InputException(
                    basis.name() + ", projection.uncertainty",
                    "no simulation gave finite numbers",
                    "Look for huge standard errors in scomber fit, or leave out \"estimation\"");
        }
        if (kept.size() < paths.size()) {
            basis.warn((paths.size() - kept.size()) + " of " + paths.size() + " simulations gave no finite numbers and"
                    + " are left out; look for huge standard errors in the fit");
        }
        return kept;
    }

    private static void warnOfMissedCatches(Basis basis, List<Future.Path> paths) {
        BitSet years = new BitSet();
        paths.forEach(path -> years.or(path.missedCatch()));
        if (!years.isEmpty()) {
            long missed =
                    paths.stream().filter(path -> !path.missedCatch().isEmpty()).count();
            basis.warn("the catch of "
                    + Words.runs(years.stream()
                            .mapToObj(t -> basis.lastYear() + 1 + t)
                            .toList())
                    + " could not be taken"
                    + (paths.size() == 1 ? "" : " in " + missed + " of " + paths.size() + " simulations")
                    + ", so the largest F at age was set to 10");
        }
    }
}
