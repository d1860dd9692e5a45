package org.scomber.internal.model;

import org.jspecify.annotations.Nullable;
import org.scomber.ad.Var;
import org.scomber.internal.biology.StockRecruitment;

/**
 * What reference points and projections need beyond N and F. Matrices are by year and age.
 *
 * @param maturity with any female fraction or spawning weight folded in, so that SSB is the family's own
 * @param fBeforeSpawning the share of F that comes before spawning, like {@code mBeforeSpawning}
 * @param lag years from spawners to their recruits
 * @param pope whether yield follows Pope's equation, and not Baranov's
 * @param curve the stock-recruit curve that the family estimates, if any, with {@code sigmaRecruitment}
 */
public record Population(
        Var[][] naturalMortality,
        Var[][] weight,
        Var[][] maturity,
        Var[][] catchWeight,
        double[][] fBeforeSpawning,
        double[][] mBeforeSpawning,
        boolean plusGroup,
        int lag,
        boolean pope,
        @Nullable StockRecruitment curve,
        @Nullable Var sigmaRecruitment) {}
