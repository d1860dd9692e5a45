package org.scomber.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.scomber.ad.Fit;

/** A model and where its search ended. */
public record Fitted(StockModel model, Verdict verdict) {
    /** With the parameters at a bound held. */
    public Fit fit() {
        return verdict.fit();
    }

    public boolean converged() {
        return verdict.reason() == null;
    }

    /** The estimated parameters, leaving out any that are integrated. */
    public int parameterCount() {
        return model.description().parameters().free().size();
    }

    public double aic() {
        return model.specification().aic(fit(), parameterCount());
    }

    /** Those of reading the case, and then those of the fit. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(model.warnings());
        warnings.addAll(verdict.warnings());
        return warnings;
    }
}
