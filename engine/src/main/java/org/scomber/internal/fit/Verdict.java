package org.scomber.internal.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.Fit;
import org.scomber.internal.input.Words;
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
    private static final double LARGEST_ORDINARY_VARIANCE = 100 * 100;

    /**
     * It converged if the largest gradient is below 1e-3 and the Hessian is positive definite. Left out of both tests is a
     * parameter that a bound holds, and one that has run to the end of its range.
     */
    public static Verdict of(StockModel model, Fit found) {
        List<Free> free = model.description().parameters().free();
        Map<String, String> atBound = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        if (Double.isNaN(found.objective())) {
            return new Verdict(found, atBound, warnings, Diagnosis.NO_VALUE, null);
        }
        double[] estimates = found.parameters();
        double[][] hessian = found.hessian();
        double[][] covariance = found.covariance();
        Fit fit = found;
        double[] better = null;
        for (int j = 0; j < estimates.length; j++) {
            Free parameter = free.get(j);
            if (found.isHeld(j)) {
                // A search may also hold a parameter within its bounds, as for a profile.
                if (estimates[j] <= parameter.lower() || estimates[j] >= parameter.upper()) {
                    String end = estimates[j] <= parameter.lower() ? "lower" : "upper";
                    atBound.put(parameter.name(), end);
                    warnings.add(parameter.name() + " is at its " + end + " bound, "
                            + Words.number(parameter.range().toNatural(estimates[j]))
                            + ", so it has no standard error.");
                }
            } else if (!parameter.range().isReal()
                    && (Math.abs(hessian[j][j]) * LARGEST_ORDINARY_VARIANCE < 1
                            || covariance[j][j] > LARGEST_ORDINARY_VARIANCE
                            || Plateau.isFarOut(parameter, estimates[j], hessian[j][j]))) {
                Plateau plateau = new Plateau(model.objective(), found, j, parameter);
                better = plateau.betterPoint() == null ? better : plateau.betterPoint();
                if (plateau.runsToEnd()) {
                    fit = fit.holding(j);
                    atBound.put(parameter.name(), plateau.isLow() ? "lower" : "upper");
                    warnings.add(
                            parameter.name() + " runs to "
                                    + Words.number(
                                            plateau.isLow()
                                                    ? parameter.range().low()
                                                    : parameter.range().high())
                                    + ", the end of its range, so it has no standard error. The model may be simpler without it.");
                }
            }
        }
        return new Verdict(fit, atBound, warnings, fit.converged() ? null : Diagnosis.of(fit, free), better);
    }

    /** The same, but not converged, for a reason of the family's own. */
    public Verdict failed(String why) {
        return new Verdict(fit, atBound, warnings, why, null);
    }
}
