package org.scomber.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.Fit;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Parameters.Free;

/** Reaches the {@link Verdict} on one search: first its bounds, then flat parameters, then flat combinations of them. */
final class Examination {
    /** The curvature at which a standard error on the working scale passes 100. */
    private static final double FLAT = 1e-4;

    private final StockModel model;
    private final List<Free> free;
    private final double[] estimates;
    private final double[][] hessian;
    private final Map<String, String> atBound = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    /** Each parameter's part in the directions that make no difference to the objective. */
    private final double[] undetermined;

    private Fit fit;
    private boolean isSingular;
    private double @Nullable [] betterPoint;

    Examination(StockModel model, Fit found) {
        this.model = model;
        this.fit = found;
        free = model.description().parameters().free();
        estimates = found.parameters();
        hessian = found.hessian();
        undetermined = new double[estimates.length];
    }

    Verdict verdict() {
        for (int j = 0; j < estimates.length; j++) {
            if (fit.isHeld(j)) {
                noteBound(j);
            } else if (isFlat(j)) {
                double[] alone = new double[estimates.length];
                alone[j] = 1;
                follow(alone, j);
            }
        }
        while (betterPoint == null && fit.maxGradient() < Diagnosis.CONVERGED_GRADIENT && followRidges()) {
            model.options().checkCancelled();
        }
        String reason = isSingular
                ? Diagnosis.ofSingular(fit, free, undetermined)
                : fit.converged() ? null : Diagnosis.of(fit, free);
        return new Verdict(fit, atBound, warnings, reason, betterPoint);
    }

    /** A search may also hold a parameter within its bounds, as for a profile. */
    private void noteBound(int j) {
        Free parameter = free.get(j);
        if (estimates[j] <= parameter.lower() || estimates[j] >= parameter.upper()) {
            String end = estimates[j] <= parameter.lower() ? "lower" : "upper";
            atBound.put(parameter.name(), end);
            warnings.add(parameter.name() + " is at its " + end + " bound, "
                    + Words.number(parameter.range().toNatural(estimates[j])) + ", so it has no standard error.");
        }
    }

    private boolean isFlat(int j) {
        return !free.get(j).range().isReal()
                && (Math.abs(hessian[j][j]) < FLAT
                        || (Plateau.isFarOut(free.get(j), estimates[j]) && !(hessian[j][j] > 0.01)));
    }

    /**
     * Follows the flat eigenvectors of the Hessian, and says whether one more parameter is now held. Rounding decides the
     * sign of an eigenvalue that should be 0, so only the objective along the ridge can show that it is.
     */
    private boolean followRidges() {
        isSingular = false;
        Arrays.fill(undetermined, 0);
        if (hasOrdinaryVariances()) {
            return false;
        }
        double[] unscaled = new double[estimates.length];
        Arrays.fill(unscaled, 1);
        for (double[] ridge : Diagnosis.directionsBelow(FLAT, fit, unscaled)) {
            int lead = 0;
            for (int j = 1; j < ridge.length; j++) {
                lead = Math.abs(ridge[j]) > Math.abs(ridge[lead]) ? j : lead;
            }
            double length = ridge[lead];
            Arrays.setAll(ridge, j -> ridge[j] / length);
            if (follow(ridge, lead) == Plateau.Shape.LEVEL) {
                isSingular = true;
                Arrays.setAll(undetermined, j -> Math.hypot(undetermined[j], ridge[j]));
            } else if (fit.isHeld(lead)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasOrdinaryVariances() {
        double[][] covariance = fit.covariance();
        for (int j = 0; j < covariance.length; j++) {
            if (!(covariance[j][j] * FLAT < 1)) {
                return false;
            }
        }
        return true;
    }

    /** Holds the leading parameter if it has run to the end of its range. */
    private Plateau.Shape follow(double[] direction, int lead) {
        Free parameter = free.get(lead);
        Plateau plateau = new Plateau(model.objective(), fit, direction, lead, parameter);
        betterPoint = plateau.betterPoint() == null ? betterPoint : plateau.betterPoint();
        if (plateau.shape() == Plateau.Shape.END && !parameter.range().isReal()) {
            fit = fit.holding(lead);
            atBound.put(parameter.name(), plateau.isLow() ? "lower" : "upper");
            warnings.add(Diagnosis.runsToEnd(parameter, plateau.isLow()));
        }
        return plateau.shape();
    }
}
