package org.scomber.internal.vpa;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.scomber.ad.Fit;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.fit.Verdict;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Parameters.Free;

/** The ways in which a tuned VPA fails, beyond those of every family. */
final class TunedVerdict {
    /** An estimated sigma below this is on its way to 0, and takes the objective to minus infinity. */
    static final double EXACT_FIT = 1e-6;

    private TunedVerdict() {}

    static Verdict of(VpaCase vpa, StockModel model, Fit fit) {
        Verdict verdict = Verdict.of(model, fit);
        if (LambdaChoice.foundNone(model.definition())) {
            return verdict.failed(LambdaChoice.NONE_CONVERGED);
        }
        if (Double.isNaN(fit.objective())) {
            return vpa.terminal().kind() == TerminalF.Kind.SELECTIVITY_UPDATE
                    ? verdict.failed("The selectivity update did not settle at the start of f_terminal."
                            + " Try another start or average_years, or terminal_f = \"all-ages\".")
                    : verdict;
        }
        List<String> collapsed = verdict.reason() == null ? List.of() : collapsed(model, fit);
        if (!collapsed.isEmpty()) {
            return verdict.failed(String.join(", ", collapsed)
                    + " falls to 0, as so few index values can be fitted exactly, and the objective has no minimum."
                    + " Fix it or give it a lower bound in [parameters], or use estimator = \"least-squares\".");
        }
        String remedy = vpa.tuning().lambda() > 0
                ? "A larger ridge penalty, lambda in [vpa], holds the terminal F back."
                : "A ridge penalty holds the terminal F back: set lambda in [vpa], such as 0.1 or \"retro\".";
        List<String> runaways = runaways(vpa.terminal(), model, fit);
        if (runaways.isEmpty()) {
            return verdict.advising(remedy);
        }
        String reason = "F in the last year passes " + Words.number(VpaCase.HIGHEST_F) + " through "
                + String.join(", ", runaways) + ", which the indices do not limit. " + remedy;
        return new Verdict(verdict.fit(), verdict.atBound(), verdict.warnings(), reason, verdict.betterPoint());
    }

    private static List<String> collapsed(StockModel model, Fit fit) {
        List<Free> free = model.description().parameters().free();
        double[] working = fit.parameters();
        List<String> names = new ArrayList<>();
        for (int j = 0; j < working.length; j++) {
            Free parameter = free.get(j);
            if (parameter.name().startsWith("sigma_index") && parameter.range().toNatural(working[j]) < EXACT_FIT) {
                names.add(parameter.name());
            }
        }
        return names;
    }

    /** The parameters that put an F of the last year above the limit. */
    private static List<String> runaways(TerminalF terminal, StockModel model, Fit fit) {
        Values values = fit.values();
        List<String> names = terminal.parameterNames();
        List<String> runaways = new ArrayList<>();
        for (int a = 0; a < names.size(); a++) {
            Var f = model.description().parameters().all().get(names.get(a));
            boolean setsLastAge = terminal.kind() == TerminalF.Kind.ALL_AGES && a == names.size() - 1;
            double most = setsLastAge ? Math.max(1, terminal.catches().alpha()) : 1;
            if (most * values.get(Objects.requireNonNull(f)) > VpaCase.HIGHEST_F) {
                runaways.add(names.get(a));
            }
        }
        return runaways;
    }
}
