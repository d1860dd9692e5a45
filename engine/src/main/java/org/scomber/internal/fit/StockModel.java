package org.scomber.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.scomber.Options;
import org.scomber.ad.Fit;
import org.scomber.ad.Objective;
import org.scomber.ad.Search;
import org.scomber.internal.Streams;
import org.scomber.internal.model.Description;

/**
 * A case, compiled. For one thread; {@link #copy} gives another its own.
 *
 * @param warnings those of reading it
 */
public record StockModel(
        Definition definition,
        Specification specification,
        Description description,
        List<String> warnings,
        Objective objective,
        Options options) {
    private static final int SCATTERED_STARTS = 3;
    private static final int MOST_RESUMPTIONS = 3;
    private static final double STATIONARY_GRADIENT = 0.01;
    private static final double NEGLIGIBLE_F = 1e-6;

    static StockModel compile(Definition definition, Definition.Reading reading, Options options) {
        Description description = reading.description();
        description.addProcessesAndPenalties();
        for (Description.Observed observed : description.observations()) {
            description.model().add(observed.term());
        }
        Objective objective = description.model().objective(options.kernels());
        return new StockModel(definition, reading.specification(), description, reading.warnings(), objective, options);
    }

    /** The same tapes and sparse analysis, with a new workspace and the case's own data. */
    public StockModel copy() {
        return new StockModel(definition, specification, description, warnings, objective.copy(), options);
    }

    /** A search from the case's own starts, which can be cancelled. */
    public Search search() {
        return objective.search().onStep(options::checkCancelled);
    }

    /** A search from these parameters, after any short cut of the family. */
    public Search searchFrom(double[] start) {
        return search().from(specification.approach(this, start));
    }

    /** Fits from a start. If that fails it tries the case's own starts and then scattered ones, and keeps the best. */
    public Fitted fit(Start start) {
        Fitted best = attempt(start.search(this));
        for (int again = start.isEmpty() ? 1 : 0; again <= SCATTERED_STARTS && !best.converged(); again++) {
            Fitted other = attempt(searchFrom(again == 0 ? objective.start() : scattered(Streams.of(again))));
            best = isBetter(other, best) ? other : best;
            // Where both a good start and the case's own end in a pole, there is seldom a minimum to be found.
            if (again == 0 && !isStationary(best) && Double.isFinite(best.fit().objective()) && start.isFromFit()) {
                break;
            }
        }
        return best;
    }

    /**
     * A search that ends on a steep slope may have fallen into a pole, as where log det H goes to minus infinity, so its
     * objective means nothing beside a stationary point's. Among those, a worse optimum does not win by converging.
     */
    private static boolean isBetter(Fitted other, Fitted failed) {
        if (isStationary(other) != isStationary(failed)) {
            return isStationary(other);
        }
        double allowance = other.converged() ? 0.01 : -1e-6;
        return other.fit().objective() < failed.fit().objective() + allowance
                || Double.isNaN(failed.fit().objective());
    }

    private static boolean isStationary(Fitted fitted) {
        return fitted.fit().maxGradient() < STATIONARY_GRADIENT;
    }

    /** One search, with no other starts. */
    public Fitted attempt(Search search) {
        Fit fit = specification.minimise(this, search);
        Verdict verdict = specification.judge(this, fit);
        for (int i = 0; i < MOST_RESUMPTIONS; i++) {
            double[] better = verdict.betterPoint();
            if (better == null) {
                break;
            }
            Fit resumed = specification.minimise(this, search.from(fit).from(better));
            if (!(resumed.objective() < fit.objective())) {
                break;
            }
            fit = resumed;
            verdict = specification.judge(this, fit);
        }
        boolean failed = verdict.reason() != null && !Double.isNaN(fit.objective());
        return new Fitted(this, unlessUnfished(failed ? Retreat.from(verdict, this, search) : verdict));
    }

    /** A stock that grows without end, so that its catch is no part of it, has a flat objective and no size. */
    private Verdict unlessUnfished(Verdict verdict) {
        Description.Yearly f = description.series().get("f");
        if (verdict.reason() != null || verdict.atBound().isEmpty() || f == null) {
            return verdict;
        }
        return Arrays.stream(verdict.fit().values().get(f.values())).allMatch(yearly -> yearly < NEGLIGIBLE_F)
                ? verdict.failed("F runs to 0 in every year: the data cannot tell apart a larger stock and lighter"
                        + " fishing. Check the catches and any fixed or bounded parameter, or give a catchability a"
                        + " lower bound.")
                : verdict;
    }

    /** The case's starts, each moved by Uniform(-0.5, 0.5) on the working scale. */
    public double[] scattered(UniformRandomProvider random) {
        double[] start = objective.start();
        for (int j = 0; j < start.length; j++) {
            start[j] += random.nextDouble(-0.5, 0.5);
        }
        return start;
    }
}
