package org.scomber.internal.vpa;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.scomber.ad.Fit;
import org.scomber.ad.Search;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.fit.Verdict;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Parameters.Free;

/**
 * The untuned VPA, whose {@code f_terminal} is the highest root of F[A] = α F[B] in the last year. Minimising the squared
 * gap would not do, as that also falls to 0 with F.
 */
final class Untuned {
    private static final double LOWEST_F = 0.001;
    private static final double STEP = 0.8;
    private static final double BALANCED = 1e-8;

    private Untuned() {}

    /** The fit, held at the root, or at its start if there is none. */
    static Fit solve(TerminalF terminal, StockModel model, Search search) {
        List<Free> free = model.description().parameters().free();
        if (!free.isEmpty()) {
            double root = root(terminal, lowest(free.get(0)), highest(free.get(0)));
            search.hold(0, Double.isNaN(root) ? free.get(0).working().start() : Elementary.log(root));
        }
        return model.objective().minimise(search);
    }

    private static double root(TerminalF terminal, double lowest, double highest) {
        Cohorts cohorts = new Cohorts(terminal.catches());
        DoubleUnaryOperator imbalance = f -> terminal.imbalance(cohorts, f);
        for (double high = highest; high > lowest; high *= STEP) {
            double low = Math.max(high * STEP, lowest);
            if (imbalance.applyAsDouble(low) * imbalance.applyAsDouble(high) <= 0) {
                return Numerics.root(low, high, imbalance);
            }
        }
        return Double.NaN;
    }

    static Verdict judge(TerminalF terminal, StockModel model, Fit fit) {
        Verdict verdict = new Verdict(fit, Map.of(), List.of(), null, null);
        List<Free> free = model.description().parameters().free();
        if (free.isEmpty()) {
            return verdict;
        }
        double imbalance = terminal.imbalance(new Cohorts(terminal.catches()), Elementary.exp(fit.parameters()[0]));
        return Math.abs(imbalance) < BALANCED
                ? verdict
                : verdict.failed("No f_terminal between " + Words.number(lowest(free.get(0))) + " and "
                        + Words.number(highest(free.get(0)))
                        + " makes the last age's F equal alpha times that of the age before."
                        + " Try another alpha or average_years, fix f_terminal, or tune to an index.");
    }

    private static double lowest(Free parameter) {
        return Math.max(LOWEST_F, parameter.range().toNatural(parameter.lower()));
    }

    private static double highest(Free parameter) {
        return Math.min(VpaCase.HIGHEST_F, parameter.range().toNatural(parameter.upper()));
    }
}
