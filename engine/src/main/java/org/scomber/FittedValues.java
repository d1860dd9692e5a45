package org.scomber;

import org.jspecify.annotations.Nullable;

/**
 * The observations of one table beside their fitted values, one entry each. Compositions are shares of their year.
 *
 * @param source the name of the fleet or index
 * @param table its key in the case, such as {@code catch_at_age}, {@code data} or {@code length_composition}
 * @param bin the age or the midpoint of the length bin; null for a series
 */
public record FittedValues(
        String source,
        boolean fleet,
        String table,
        int[] year,
        double @Nullable [] bin,
        double[] observed,
        double[] fitted) {}
