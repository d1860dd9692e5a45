package org.scomber.internal.biology;

import static org.scomber.ad.Var.log;
import static org.scomber.ad.Var.sqrt;

import org.scomber.ad.Var;

/** Median recruitment R as a function of spawning biomass S. */
public sealed interface StockRecruitment {
    /** The choices of {@code recruitment.form}. Each family takes some of them. */
    enum Form {
        RANDOM_WALK,
        CONSTANT,
        BEVERTON_HOLT,
        RICKER,
        HOCKEY_STICK
    }

    Form form();

    Var alpha();

    Var beta();

    Var logRecruits(Var ssb);

    /** R = α S / (1 + β S). */
    record BevertonHolt(Var alpha, Var beta) implements StockRecruitment {
        /** From steepness h: α = 4 h R0 / ((1 - h) S0) and β = (5 h - 1) / ((1 - h) S0), for h below 1. */
        public static BevertonHolt withSteepness(Var steepness, Var r0, Var ssb0) {
            Var scale = steepness.complement().times(ssb0);
            return new BevertonHolt(
                    steepness.times(4).times(r0).over(scale),
                    steepness.times(5).minus(1).over(scale));
        }

        @Override
        public Form form() {
            return Form.BEVERTON_HOLT;
        }

        @Override
        public Var logRecruits(Var ssb) {
            return log(alpha).minus(log(ssb.inverse().plus(beta)));
        }
    }

    /** R = α S exp(-β S). */
    record Ricker(Var alpha, Var beta) implements StockRecruitment {
        @Override
        public Form form() {
            return Form.RICKER;
        }

        @Override
        public Var logRecruits(Var ssb) {
            return log(alpha).plus(log(ssb)).minus(beta.times(ssb));
        }
    }

    /** R = (α / 2) (S + √(β² + γ²/4) - √((S - β)² + γ²/4)), where the smoothing γ rounds the corner at S = β. */
    record HockeyStick(Var alpha, Var beta, double smoothing) implements StockRecruitment {
        @Override
        public Form form() {
            return Form.HOCKEY_STICK;
        }

        @Override
        public Var logRecruits(Var ssb) {
            double bend = smoothing * smoothing / 4;
            Var twice = ssb.plus(sqrt(beta.squared().plus(bend)))
                    .minus(sqrt(ssb.minus(beta).squared().plus(bend)));
            return log(alpha.times(0.5)).plus(log(twice));
        }
    }
}
