package org.scomber.internal.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.scomber.InputException;
import org.scomber.ad.Fit;
import org.scomber.internal.Streams;
import org.scomber.internal.biology.StockRecruitment.Form;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation;

/**
 * What advice rests on: a fit's estimates, its stock-recruit curve, and draws about them. Whoever makes and uses one
 * holds the lock of the fit; any of that caller's threads may then {@link #draw}.
 */
public final class Basis {
    private static final int FEWEST_PAIRS = 3;

    private final Fit fit;
    private final String name;
    private final AdviceSettings settings;
    private final History estimates;
    private final double drawScale;
    private final boolean ownCurve;
    private final Curve curve;
    private final List<String> warnings = new ArrayList<>();
    /** Empty for a VPA, whose catch is exact and so no observation. */
    private final Set<Integer> yearsWithCatch = new HashSet<>();

    public Basis(Fitted fitted) {
        StockModel model = fitted.model();
        fit = fitted.fit();
        name = model.definition().document().name();
        settings = model.definition().advice();
        estimates = new History(
                model.description(),
                model.description().population(),
                model.specification().years(),
                fit.values());
        if (!Double.isFinite(estimates.series("ssb", lastYear()))) {
            throw new InputException(name, "the fit gave no estimates to base advice on", "Run scomber fit to see why");
        }
        drawScale = Math.sqrt(model.specification().varianceScale(model, fit));
        Curve own = settings.refit() ? null : estimates.ownCurve();
        if (own != null && !Double.isFinite(own.alpha() + own.beta())) {
            warn("steepness is 1, so the model's own stock-recruit curve is flat; one was fitted afterwards instead");
            own = null;
        }
        ownCurve = own != null;
        curve = own != null ? own : fitAfterwards();
        for (Description.Observed observed : model.description().observations()) {
            if (observed.observation() instanceof Observation.Lognormal value
                    && value.source().fleet()) {
                yearsWithCatch.add(value.year());
            }
        }
        warnOfIdleYears();
    }

    String name() {
        return name;
    }

    AdviceSettings settings() {
        return settings;
    }

    History estimates() {
        return estimates;
    }

    int lastYear() {
        return estimates.years().last();
    }

    List<String> warnings() {
        return warnings;
    }

    boolean hasOwnCurve() {
        return ownCurve;
    }

    /** A curve that was fitted afterwards is the same for every draw. */
    Curve curve(History history) {
        Curve own = ownCurve ? history.ownCurve() : null;
        return own == null ? curve : own;
    }

    Schedule schedule(History history) {
        return history.averaged(settings.years(), settings.fYears());
    }

    Future.Outset outset(History history) {
        // A fit that is shorter than the lag has its first SSB stand for the years before.
        int earliest = history.years().first() + history.lag();
        int[] fromPast = IntStream.rangeClosed(lastYear() + 1, lastYear() + history.lag())
                .map(year -> Math.max(year, earliest))
                .toArray();
        return new Future.Outset(history.survivors(), history.parents(fromPast), schedule(history), curve(history));
    }

    Points points(History history) {
        return new Points(schedule(history), curve(history), history.medianSurvival());
    }

    /** The points at the estimates, once it is sure that they have a meaning. */
    Points checkedPoints() {
        requireFishing();
        Points points = points(estimates);
        double spr0 = points.unfished().spr();
        if (!(spr0 > 0 && Double.isFinite(spr0))) {
            throw new InputException(
                    name + ", reference_points.years",
                    "in " + settings.years() + " an unfished recruit gives "
                            + (spr0 == 0 ? "no spawning biomass" : "spawning biomass without end"),
                    "Choose years in which some fish are mature and the last age has natural mortality");
        }
        return points;
    }

    private void requireFishing() {
        if (schedule(estimates).isClosed()) {
            throw new InputException(
                    name + ", reference_points.f_years",
                    "there was no fishing in " + settings.fYears() + ", so those years give no pattern of F at age",
                    yearsToChoose());
        }
    }

    /** One fished year without a catch is usual, as when a survey is a year ahead. */
    private void warnOfIdleYears() {
        List<Integer> idle = Arrays.stream(settings.fYears().toArray())
                .filter(year -> !hasCatch(year))
                .boxed()
                .toList();
        if (!schedule(estimates).isClosed()
                && (idle.size() > 1 || !idle.stream().allMatch(this::wasFished))) {
            warn("there is no catch in " + Words.runs(idle) + ", which the current F and its pattern at age rest on. "
                    + yearsToChoose());
        }
    }

    private String yearsToChoose() {
        int last = lastYear();
        while (estimates.years().contains(last) && !hasCatch(last)) {
            last--;
        }
        int first = last;
        while (first > last - 2 && hasCatch(first - 1)) {
            first--;
        }
        return hasCatch(last)
                ? "Choose years with fishing, such as f_years = [" + first + ", " + last + "] under [reference_points]"
                : "Check the catches: no year has any fishing";
    }

    private boolean hasCatch(int year) {
        return wasFished(year) && (yearsWithCatch.isEmpty() || yearsWithCatch.contains(year));
    }

    private boolean wasFished(int year) {
        Span alone = new Span(year, year);
        return estimates.years().contains(year)
                && !estimates.averaged(alone, alone).isClosed();
    }

    boolean hasCovariance() {
        return fit.dimension() > 0 && Double.isFinite(drawScale) && fit.isPositiveDefinite();
    }

    /** The past at one draw from the normal approximation about the fit. */
    History draw(UniformRandomProvider random) {
        double[] normals = Streams.normals(random, fit.dimension());
        int parameters = fit.parameters().length;
        for (int j = 0; j < parameters; j++) {
            normals[j] *= drawScale;
        }
        synchronized (fit) {
            return estimates.at(fit.draw(normals));
        }
    }

    /** The years whose recruits the curve describes. */
    int[] curveYears() {
        Span chosen = ownCurve || settings.form() == null ? null : settings.recruitYears();
        return Arrays.stream(estimates.pairedYears())
                .filter(year -> chosen == null || chosen.contains(year))
                .toArray();
    }

    void warn(String message) {
        warnings.add(name + ": " + message + ".");
    }

    private Curve fitAfterwards() {
        Form form = settings.form();
        if (form == null) {
            double[] recruits = estimates.recruits(estimates.recruitYears());
            return new CurveFit(Form.CONSTANT, 0, new double[recruits.length], recruits).given(0);
        }
        int[] years = curveYears();
        if (years.length < FEWEST_PAIRS) {
            throw new InputException(
                    name + ", recruitment.years",
                    "only " + years.length + " of these years have recruits and a parent SSB",
                    "Give at least " + FEWEST_PAIRS + " to fit a stock-recruit curve to");
        }
        return new CurveFit(form, settings.smoothing(), estimates.parents(years), estimates.recruits(years))
                .best(this::warn);
    }
}
