package org.scomber.internal.diagnostics;

import java.util.List;
import org.scomber.FitResult;
import org.scomber.ad.Fit;
import org.scomber.ad.Values;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.Start;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation;
import org.scomber.internal.model.Parameters.Free;
import org.scomber.internal.model.Source;

/**
 * The fit that is checked, copied so that any thread may read it.
 *
 * @param model one of its own, which is copied but never evaluated or added to
 * @param parameters the estimates, on the working scale
 * @param held for each parameter, whether it ended at a bound
 * @param covariance the inverse Hessian; NaN if there is none
 * @param scale what the objective is divided by to be a negative log likelihood
 */
public record Baseline(
        StockModel model,
        FitResult result,
        Start start,
        double[] parameters,
        double[] modes,
        boolean[] held,
        double[][] hessian,
        double[][] covariance,
        double scale) {

    /** The caller holds the lock of the fit. */
    public static Baseline of(Fitted fitted, FitResult result) {
        return of(
                fitted, result, fitted.model().definition().build(fitted.model().options()));
    }

    static Baseline of(Fitted fitted, FitResult result, StockModel own) {
        Fit fit = fitted.fit();
        StockModel model = fitted.model();
        boolean[] held = new boolean[fit.parameters().length];
        for (int j = 0; j < held.length; j++) {
            held[j] = fit.isHeld(j);
        }
        return new Baseline(
                own,
                result,
                Start.from(fitted),
                fit.parameters(),
                fit.randomEffects(),
                held,
                fit.hessian(),
                fit.covariance(),
                model.specification().varianceScale(model, fit));
    }

    Description description() {
        return model.description();
    }

    List<Free> free() {
        return description().parameters().free();
    }

    List<Observation> observations() {
        return description().observations().stream()
                .map(Description.Observed::observation)
                .toList();
    }

    /** The names of the indices that the fit used. */
    List<String> indices() {
        return observations().stream()
                .map(Observation::source)
                .filter(source -> !source.fleet())
                .map(Source::name)
                .distinct()
                .toList();
    }

    double objective() {
        return result.objective();
    }

    /** Every expression at the estimates and modes. */
    Values values() {
        return model.objective().values(parameters, modes);
    }
}
