package org.scomber;

import org.scomber.internal.advice.PastYield;

/**
 * The catch in weight of all fleets together, in each year of a fit.
 *
 * @param observed for each year of {@code fitted}; NaN where the fit was not given the whole catch
 */
public record Catches(Series fitted, double[] observed) {
    /** The catches of a fit, with standard errors. */
    public static Catches of(Assessment assessment) {
        synchronized (assessment.fitted) {
            return new PastYield(assessment.fitted).catches(assessment.result(), assessment.fittedValues());
        }
    }
}
