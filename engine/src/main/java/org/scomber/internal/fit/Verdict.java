package org.scomber.internal.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.Fit;
import org.scomber.internal.model.Parameters.Free;

/**
 * Whether a search converged.
 *
 * @param fit with the parameters at a bound held
 * @param atBound "lower" or "upper", by parameter
 * @param reason why it did not converge and what to try; null if it did
 * @param betterPoint where to go on from, if the search had stalled on a plateau
 */
public record Verdict(
        Fit fit,
        Map<String, String> atBound,
        List<String> warnings,
        @Nullable String reason,
        double @Nullable [] betterPoint) {

    /**
     * It converged if the largest gradient is below 1e-3 and the Hessian is positive definite. Left out of both tests is a
     * parameter that a bound holds, and one that has run to the end of its range.
     */
    public static Verdict of(StockModel model, Fit found) {
        return Double.isNaN(found.objective())
                ? new Verdict(found, Map.of(), List.of(), Diagnosis.NO_VALUE, null)
                : new Examination(model, found).verdict();
    }

    /** The same, but not converged, for a reason of the family's own. */
    public Verdict failed(String why) {
        return new Verdict(fit, atBound, warnings, why, null);
    }

    /** The same, with a parameter that the search held flagged as at an end of its range. */
    Verdict atEnd(Free parameter, boolean low) {
        Map<String, String> ends = new LinkedHashMap<>(atBound);
        ends.put(parameter.name(), low ? "lower" : "upper");
        List<String> all = new ArrayList<>(warnings);
        all.add(Diagnosis.runsToEnd(parameter, low));
        return new Verdict(fit, ends, all, reason, betterPoint);
    }

    /** The same, with a sentence added to its reason if it has one. */
    public Verdict advising(String advice) {
        return reason == null ? this : new Verdict(fit, atBound, warnings, reason + " " + advice, betterPoint);
    }
}
