package org.scomber.internal.diagnostics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.scomber.Diagnostics.LeaveOneOut;
import org.scomber.Diagnostics.Refit;
import org.scomber.InputException;
import org.scomber.Series;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.Reporter;
import org.scomber.internal.fit.Start;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.model.Scope;

/** The fit without each index in turn. */
final class LeaveOneOutPlan implements Plan {
    private static final double NORMAL_975 = 1.96;
    /** A change in SSB that matters to advice, however wide its interval. */
    private static final double LARGE_CHANGE = 0.2;

    private final Baseline baseline;
    private final List<String> indices;
    private final Refit[] refits;
    /** Whether the case was bad input without an index. */
    private boolean refused;

    private LeaveOneOutPlan(Baseline baseline) {
        this.baseline = baseline;
        indices = baseline.indices();
        refits = new Refit[indices.size()];
    }

    static Plan of(Baseline baseline) {
        return baseline.indices().isEmpty()
                ? Plan.skipped("The case has no index to leave out.")
                : new LeaveOneOutPlan(baseline);
    }

    @Override
    public List<Runnable> jobs() {
        return Plan.numbered(refits.length, i -> {
            StockModel whole = baseline.model();
            try {
                refits[i] = refit(whole.definition().build(Scope.without(indices.get(i)), whole.options()));
            } catch (InputException e) {
                refused = true;
                refits[i] = unfitted("Without it, " + e.faults().get(0).cause() + ".");
            }
        });
    }

    /** From the fit's estimates, and failing that from the case's own starts. */
    private Refit refit(StockModel model) {
        Fitted fitted =
                Searches.finish(model, Searches.rough(model, baseline.start().search(model)));
        if (fitted == null || !fitted.converged()) {
            Fitted afresh = Searches.finish(model, Searches.rough(model, Start.OWN.search(model)));
            fitted = afresh != null && (fitted == null || afresh.converged()) ? afresh : fitted;
        }
        return fitted == null
                ? unfitted("The search found no optimum: the other data may not determine the size of the stock.")
                : new Refit(
                        fitted.converged(),
                        fitted.verdict().reason(),
                        fitted.fit().objective(),
                        Reporter.series(fitted, false));
    }

    private static Refit unfitted(String why) {
        return new Refit(false, why, Double.NaN, Map.of());
    }

    @Override
    public Conclusion conclude() {
        if (refits.length == 1 && refused) {
            return Conclusion.skipped("The case has one index, and cannot be fitted without it.");
        }
        Series ssb = Objects.requireNonNull(baseline.result().series().get("ssb"));
        int last = ssb.year().length - 1;
        int year = ssb.year()[last];
        double margin = NORMAL_975 * ssb.se()[last] / ssb.in(year);
        Map<String, Refit> found = new LinkedHashMap<>();
        List<String> concerns = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        double largest = 0;
        for (int i = 0; i < refits.length; i++) {
            String index = indices.get(i);
            found.put(index, refits[i]);
            Series own = refits[i].series().get("ssb");
            if (own == null || !refits[i].converged()) {
                concerns.add("The fit without " + index + " did not converge.");
                warnings.add("The fit without " + index + " did not converge. " + refits[i].reason());
                continue;
            }
            double ratio = own.in(year) / ssb.in(year);
            largest = Math.max(largest, Math.abs(ratio - 1));
            boolean outside = Math.abs(Elementary.log(ratio)) > margin;
            if (outside || Math.abs(ratio - 1) > LARGE_CHANGE) {
                concerns.add("Without " + index + ", SSB in " + year + " is " + Conclusion.percent(Math.abs(ratio - 1))
                        + (ratio > 1 ? " higher" : " lower") + (outside ? ", outside the fit's 95% interval." : "."));
            }
        }
        String fine = "Leaving out an index moves SSB in " + year + " by " + Conclusion.percent(largest) + " at most.";
        return Conclusion.of(new LeaveOneOut(found), fine, concerns, warnings);
    }
}
