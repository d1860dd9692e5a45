package org.scomber.internal.scaa;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scomber.ad.Fit;
import org.scomber.ad.Search;
import org.scomber.ad.Var;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.fit.Verdict;
import org.scomber.internal.model.Parameters.Free;

/**
 * A fit by REML. Its inner search covers nearly every parameter, and from a distance may run to the end of a range, where
 * the flat priors leave no mode. It then starts again from the maximum-likelihood fit.
 */
final class RestrictedFit {
    /** On the working scale. */
    private static final double LARGEST_ORDINARY_ERROR = 100;

    private RestrictedFit() {}

    static Fit minimise(StockModel model, Search search) {
        Fit fit = model.objective().minimise(search);
        if (!Double.isNaN(fit.objective())) {
            return fit;
        }
        Fitted plain = byMaximumLikelihood(model);
        if (Double.isNaN(plain.fit().objective())) {
            return fit;
        }
        double[] modes = model.objective().randomEffectStarts();
        List<String> names = model.description().randomEffects();
        List<String> states = plain.model().description().randomEffects();
        List<String> estimated = plain.model().description().parameters().free().stream()
                .map(Free::name)
                .toList();
        double[] estimates = plain.fit().parameters();
        double[] logN = plain.fit().randomEffects();
        for (int i = 0; i < modes.length; i++) {
            int j = estimated.indexOf(names.get(i));
            int k = states.indexOf(names.get(i));
            modes[i] = j >= 0 ? estimates[j] : k >= 0 ? logN[k] : modes[i];
        }
        return model.objective().minimise(search.randomEffects(modes));
    }

    /** A parameter that runs to the end of its range leaves no mode, even if the inner search comes to rest. */
    static Verdict judge(StockModel model, Fit fit) {
        Verdict verdict = Verdict.of(model, fit);
        List<String> unbounded = Double.isNaN(fit.objective()) ? atBoundByMaximumLikelihood(model) : adrift(model, fit);
        return unbounded.isEmpty()
                ? verdict
                : verdict.failed(
                        "REML cannot integrate over a parameter that runs to the end of its range, as these do: "
                                + String.join(", ", unbounded)
                                + ". Fix them in [parameters], or use estimation = \"ml\".");
    }

    private static List<String> adrift(StockModel model, Fit fit) {
        List<Free> integrated = model.description().parameters().integrated();
        double[] errors =
                fit.standardErrors(integrated.stream().map(Free::working).toArray(Var[]::new));
        return IntStream.range(0, errors.length)
                .filter(j -> errors[j] > LARGEST_ORDINARY_ERROR)
                .mapToObj(j -> integrated.get(j).name())
                .toList();
    }

    private static List<String> atBoundByMaximumLikelihood(StockModel model) {
        Map<String, String> atBound = byMaximumLikelihood(model).verdict().atBound();
        return model.description().randomEffects().stream()
                .filter(atBound::containsKey)
                .toList();
    }

    private static Fitted byMaximumLikelihood(StockModel model) {
        StockModel plain =
                new Definition(model.definition().document().with(Map.of("estimation", "ml"))).build(model.options());
        return plain.attempt(plain.search());
    }
}
