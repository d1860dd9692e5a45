package org.scomber.internal.advice;

import static org.scomber.ad.kernels.Elementary.exp;
import static org.scomber.ad.kernels.Elementary.log;

import org.scomber.ReferencePoints.Equilibrium;
import org.scomber.internal.biology.StockRecruitment.Form;

/**
 * A stock-recruit curve in plain numbers. The form {@code CONSTANT} is R = α at any SSB, and stands for no curve.
 *
 * @param smoothing γ, which rounds the corner of a hockey-stick
 * @param sigma the standard deviation of log recruitment about the curve
 */
record Curve(Form form, double alpha, double beta, double smoothing, double sigma) {
    static Curve constant(double recruits, double sigma) {
        return new Curve(Form.CONSTANT, recruits, 0, 0, sigma);
    }

    boolean dependsOnSsb() {
        return form != Form.CONSTANT;
    }

    double recruits(double ssb) {
        return switch (form) {
            case BEVERTON_HOLT -> alpha * ssb / (1 + beta * ssb);
            case RICKER -> alpha * ssb * exp(-beta * ssb);
            // S + K - D, written as 2 S (K + β) / (S + K + D) so that nothing cancels at a small S.
            case HOCKEY_STICK -> alpha * ssb * (corner(0) + beta) / (ssb + corner(0) + corner(ssb));
            case CONSTANT, RANDOM_WALK -> alpha;
        };
    }

    /** The stock that replaces itself at a fishing level; all 0 where that level makes it collapse. */
    Equilibrium equilibrium(PerRecruit each) {
        double ssb = equilibriumSsb(alpha * each.spr());
        double recruits = ssb == 0 ? 0 : ssb / each.spr();
        return new Equilibrium(recruits * each.ypr(), ssb, recruits, recruits * each.bpr());
    }

    /** Whether the equilibrium yield S YPR / SPR rises with the fishing level. */
    boolean yieldRises(PerRecruit each) {
        double x = alpha * each.spr();
        double ssb = equilibriumSsb(x);
        double logRecruitsSlope = each.sprSlope() * (alpha * equilibriumSlope(x) / ssb - 1 / each.spr());
        return ssb > 0 && each.yprSlope() + each.ypr() * logRecruitsSlope > 0;
    }

    /** R(0.2 SSB0) / R0, or 1 - β / SSB0 for a hockey-stick (Punt et al. 2014). */
    double steepness(double ssb0) {
        return form == Form.HOCKEY_STICK ? 1 - beta / ssb0 : recruits(0.2 * ssb0) / recruits(ssb0);
    }

    /** The S that solves S = R(S) SPR, where x = α SPR. */
    private double equilibriumSsb(double x) {
        if (x < 1) {
            return 0;
        }
        double k = corner(0);
        return Math.max(
                0,
                switch (form) {
                    case BEVERTON_HOLT -> (x - 1) / beta;
                    case RICKER -> log(x) / beta;
                    default -> smoothing == 0 ? x * beta : x * (x * (beta + k) - 2 * k) / (2 * (x - 1));
                });
    }

    private double equilibriumSlope(double x) {
        double k = corner(0);
        return switch (form) {
            case BEVERTON_HOLT -> 1 / beta;
            case RICKER -> 1 / (x * beta);
            default -> smoothing == 0 ? beta : (beta + k + (k - beta) / ((x - 1) * (x - 1))) / 2;
        };
    }

    /** D = √((S - β)² + γ² / 4), which is K at S = 0. */
    private double corner(double ssb) {
        return Math.sqrt((ssb - beta) * (ssb - beta) + smoothing * smoothing / 4);
    }
}
