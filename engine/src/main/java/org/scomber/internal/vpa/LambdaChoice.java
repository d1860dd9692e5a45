package org.scomber.internal.vpa;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.scomber.FitResult;
import org.scomber.InputException;
import org.scomber.Options;
import org.scomber.internal.Parallel;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.Start;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Scope;

/** Chooses the ridge weight with the least |Mohn's rho|: in tenths, and then in hundredths around the best tenth. */
record LambdaChoice(Target target, int peels) {
    enum Target {
        SSB,
        RECRUITMENT,
        BIOMASS,
        F
    }

    static final String NONE_CONVERGED =
            "No lambda could be chosen: with each of 0, 0.1, ..., 0.9 the full fit or a peel did not converge, so"
                    + " these results are for lambda = 0. Give lambda a value and look at its retro, or lower"
                    + " lambda_peels.";

    private static final int NONE = -1;

    static LambdaChoice read(Section vpa) {
        return new LambdaChoice(vpa.choice("lambda_target", Target.SSB), vpa.integer("lambda_peels", 1, 100, 5));
    }

    /** The case with its weight set. */
    Definition settle(Definition definition, Options options) {
        requirePeels(definition);
        SortedMap<Integer, Double> rhoByPercent = new TreeMap<>();
        score(IntStream.range(0, 10).map(tenths -> 10 * tenths), definition, options, rhoByPercent);
        int coarse = best(rhoByPercent);
        if (coarse != NONE) {
            IntStream near = IntStream.rangeClosed(Math.max(0, coarse - 9), coarse + 9);
            score(near.filter(percent -> percent != coarse), definition, options, rhoByPercent);
        }
        FitResult.LambdaSearch search = new FitResult.LambdaSearch(
                rhoByPercent.keySet().stream().mapToDouble(p -> p / 100.0).toArray(),
                rhoByPercent.values().stream().mapToDouble(rho -> rho).toArray());
        return new Definition(withLambda(definition, Math.max(0, best(rhoByPercent))), search);
    }

    static boolean foundNone(Definition definition) {
        FitResult.LambdaSearch search = definition.lambdaSearch();
        return search != null && Arrays.stream(search.mohnRho()).noneMatch(Double::isFinite);
    }

    /** A peel that is bad input would be so with every weight. */
    private void requirePeels(Definition definition) {
        for (int peel = 1; peel <= peels; peel++) {
            try {
                definition.read(Scope.peeled(peel));
            } catch (InputException e) {
                InputException.Fault fault = e.faults().get(0);
                throw new InputException(
                        fault.place(),
                        fault.cause() + " (in peel " + peel + " of the search for lambda)",
                        peel > 1
                                ? "Set lambda_peels below " + peel + ", or give lambda a value"
                                : "Give lambda a value");
            }
        }
    }

    private void score(IntStream candidates, Definition definition, Options options, Map<Integer, Double> scores) {
        int[] percents = candidates.toArray();
        List<Double> rhos = Parallel.map(
                "lambdas",
                percents.length,
                options,
                i -> mohnRho(new Definition(withLambda(definition, percents[i])), options));
        for (int i = 0; i < percents.length; i++) {
            scores.put(percents[i], rhos.get(i));
        }
    }

    private static Document withLambda(Definition definition, int percent) {
        return definition.document().with(Map.of("vpa", Map.of("lambda", percent / 100.0)));
    }

    /** NaN unless the full fit and every peel converge. */
    private double mohnRho(Definition candidate, Options options) {
        Fitted full = candidate.fit(Start.OWN, options);
        if (!full.converged()) {
            return Double.NaN;
        }
        Start start = Start.from(full);
        double[] whole = estimates(full);
        double sum = 0;
        for (int peel = 1; peel <= peels; peel++) {
            Fitted fitted = candidate.build(Scope.peeled(peel), options).fit(start);
            if (!fitted.converged()) {
                return Double.NaN;
            }
            int lastYear = whole.length - 1 - peel;
            sum += estimates(fitted)[lastYear] / whole[lastYear] - 1;
        }
        return sum / peels;
    }

    private double[] estimates(Fitted fitted) {
        Description.Yearly series = fitted.model().description().series().get(Words.choice(target));
        return fitted.fit().values().get(Objects.requireNonNull(series).values());
    }

    /** The smaller weight wins a tie. */
    private static int best(SortedMap<Integer, Double> rhoByPercent) {
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (Map.Entry<Integer, Double> candidate : rhoByPercent.entrySet()) {
            if (Math.abs(candidate.getValue()) < least) {
                least = Math.abs(candidate.getValue());
                best = candidate.getKey();
            }
        }
        return best;
    }
}
