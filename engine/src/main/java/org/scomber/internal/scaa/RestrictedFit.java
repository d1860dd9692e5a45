package org.scomber.internal.scaa;

import java.util.List;
import java.util.Map;
import org.scomber.ad.Fit;
import org.scomber.ad.Search;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.fit.Verdict;

/**
 * A fit by REML. Its inner search covers nearly every parameter, and from a distance may run to the end of a range, where
 * the flat priors leave no mode. It then starts again from the maximum-likelihood fit.
 */
final class RestrictedFit {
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
                .map(parameter -> parameter.name())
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

    /** Where there is no mode, it names the parameters that are the likely cause. */
    static Verdict judge(StockModel model, Fit fit) {
        Verdict verdict = Verdict.of(model, fit);
        if (!Double.isNaN(fit.objective())) {
            return verdict;
        }
        Map<String, String> atBound = byMaximumLikelihood(model).verdict().atBound();
        List<String> unbounded = model.description().randomEffects().stream()
                .filter(atBound::containsKey)
                .toList();
        return unbounded.isEmpty()
                ? verdict
                : verdict.failed(
                        "REML cannot integrate over a parameter whose estimate is at the end of its range, and by"
                                + " maximum likelihood these are at a bound: " + String.join(", ", unbounded)
                                + ". Fix them in [parameters], or use estimation = \"ml\".");
    }

    private static Fitted byMaximumLikelihood(StockModel model) {
        StockModel plain =
                new Definition(model.definition().document().with(Map.of("estimation", "ml"))).build(model.options());
        return plain.attempt(plain.search());
    }
}
