package org.scomber;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A quantity by year.
 *
 * @param se delta-method standard errors, which include the uncertainty of the random effects
 * @param biasCorrected its mean given the data, if the case has {@code bias_correct}
 * @param lower the 2.5% points of a bootstrap
 * @param upper the 97.5% points of a bootstrap
 */
public record Series(
        int[] year,
        double[] estimate,
        double[] se,
        double @Nullable [] biasCorrected,
        double @Nullable [] lower,
        double @Nullable [] upper) {
    /** The series that every family gives. */
    static final List<String> STANDARD = List.of("ssb", "recruitment", "biomass", "f");

    /** The estimate for a year, or NaN if the series lacks that year. */
    public double in(int wanted) {
        return pick(estimate, wanted);
    }

    /** The standard error for a year, or NaN if there is none. */
    public double seIn(int wanted) {
        return pick(se, wanted);
    }

    private double pick(double[] values, int wanted) {
        int at = year.length == 0 ? -1 : wanted - year[0];
        return at >= 0 && at < year.length ? values[at] : Double.NaN;
    }
}
