package org.scomber.internal.fit;

import org.jspecify.annotations.Nullable;
import org.scomber.FitResult;
import org.scomber.Options;
import org.scomber.ad.Fit;
import org.scomber.ad.Search;
import org.scomber.ad.Values;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Span;
import org.scomber.internal.model.Description;

/** A case as its family has read it. Immutable. The defaults suit a family that is fitted by maximum likelihood. */
public interface Specification {
    /** The years that are fitted. */
    Span years();

    Span ages();

    /** Writes the family's equations. */
    void describe(Description description);

    /** Whether the case was read with {@code bias_correct = true}. */
    default boolean biasCorrect() {
        return false;
    }

    /** Works out settings that take fits of their own, such as a penalty's weight, and gives the case with those set. */
    default Definition settle(Definition definition, Options options) {
        return definition;
    }

    /** A better start than this one, on the working scale, if the family has a short cut towards its optimum. */
    default double[] approach(StockModel model, double[] start) {
        return start;
    }

    default Fit minimise(StockModel model, Search search) {
        return model.objective().minimise(search);
    }

    default Verdict judge(StockModel model, Fit fit) {
        return Verdict.of(model, fit);
    }

    /** NaN if the fit has none. */
    default double aic(Fit fit, int parameters) {
        return 2 * fit.objective() + 2 * parameters;
    }

    /** What the inverse Hessian is multiplied by to be a covariance. NaN if there is none. */
    default double varianceScale(StockModel model, Fit fit) {
        return 1;
    }

    /** Adds what the family does after the case's own fit, such as a bootstrap. */
    default FitResult complete(FitResult result, Fitted fitted, Options options) {
        return result;
    }

    /** The case that is fitted to data simulated at these values, before its observations are replaced. */
    default Document forSimulatedData(Document document, Description description, Values truth) {
        return document;
    }

    /** The likelihood weights that the AIC holds, in words. */
    default String weightsInAic() {
        return "none";
    }

    /** Why {@code compare} cannot take this case, if it cannot. */
    default @Nullable String whyNotComparable() {
        return null;
    }
}
