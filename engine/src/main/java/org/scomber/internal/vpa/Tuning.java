package org.scomber.internal.vpa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scomber.ad.Var;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Node;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Tables;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Scope;

/**
 * What a tuned VPA minimises: (1 - λ) L + λ P, where L is the misfit of the indices and P = Σ weight F². An untuned one
 * has no indices.
 *
 * @param lambda 0 until it has been chosen, if {@code choosesLambda}
 * @param penaltyWeights one for each parameter of the terminal F
 */
record Tuning(
        List<VpaIndex> indices, Estimator estimator, double lambda, boolean choosesLambda, double[] penaltyWeights) {
    enum Estimator {
        MAXIMUM_LIKELIHOOD,
        LEAST_SQUARES
    }

    private static final int FEWEST_VALUES = 3;

    static Tuning read(Section root, Scope scope, Tables tables, TerminalF terminal) {
        Section vpa = root.section("vpa");
        Estimator estimator = vpa.choice("estimator", Estimator.MAXIMUM_LIKELIHOOD);
        Node given = vpa.get("lambda");
        boolean chooses = given != null && "retro".equals(given.content());
        double lambda = given == null || chooses ? 0 : lambda(vpa, given);
        double[] weights = penaltyWeights(vpa, terminal);
        if (terminal.kind() != TerminalF.Kind.AVERAGE) {
            return new Tuning(indices(root, scope, tables, terminal.catches()), estimator, lambda, chooses, weights);
        }
        for (Section index : scope.indices(root)) {
            Scope.leaveOut(root, index);
            index.warn("data", "the index is not used, as terminal_f is \"average\"");
        }
        if (chooses || lambda > 0) {
            vpa.warn("lambda", "an untuned VPA has no penalty, so this is not used");
        }
        return new Tuning(List.of(), estimator, 0, false, weights);
    }

    private static double lambda(Section vpa, Node given) {
        if (given.content() instanceof Number number && number.doubleValue() >= 0 && number.doubleValue() < 1) {
            return number.doubleValue();
        }
        vpa.report("lambda", "this is not a ridge weight", "Give a number that is 0 or more and below 1, or \"retro\"");
        return 0;
    }

    private static double[] penaltyWeights(Section vpa, TerminalF terminal) {
        double[] ones = new double[terminal.parameterNames().size()];
        Arrays.fill(ones, 1);
        if (!vpa.has("penalty_weight")) {
            return ones;
        }
        double[] given = vpa.numbers("penalty_weight", Domain.NOT_NEGATIVE);
        if (terminal.kind() != TerminalF.Kind.ALL_AGES) {
            vpa.warn("penalty_weight", "this applies only with terminal_f = \"all-ages\", and is not used");
            return ones;
        }
        if (given.length != ones.length) {
            vpa.report(
                    "penalty_weight",
                    "the list has " + given.length + " values",
                    "Give " + ones.length + ", one for each age but the last");
        }
        return given;
    }

    private static List<VpaIndex> indices(Section root, Scope scope, Tables tables, Catches catches) {
        List<VpaIndex> indices = new ArrayList<>();
        for (Section entry : scope.indices(root)) {
            VpaIndex index = VpaIndex.read(entry, tables, catches);
            if (index.rows().length >= FEWEST_VALUES) {
                indices.add(index);
            } else {
                Scope.leaveOut(
                        root,
                        entry,
                        "has fewer than " + FEWEST_VALUES + " values in "
                                + catches.stock().years());
            }
        }
        if (indices.isEmpty() && !root.findings().hasFaults()) {
            root.report(
                    "index",
                    "no index has " + FEWEST_VALUES + " values in "
                            + catches.stock().years() + ", so there is nothing to tune to",
                    "Add an [[index]], or set terminal_f = \"average\" in [vpa]");
        }
        return indices;
    }

    boolean isLeastSquares() {
        return estimator == Estimator.LEAST_SQUARES;
    }

    /** The number of index values. */
    int count() {
        int count = 0;
        for (VpaIndex index : indices) {
            count += index.rows().length;
        }
        return count;
    }

    /** λ P. */
    Var penalty(Var[] parameters) {
        Var[] terms = new Var[parameters.length];
        for (int a = 0; a < terms.length; a++) {
            terms[a] = parameters[a].squared().times(lambda * penaltyWeights[a]);
        }
        return Var.sum(terms);
    }

    /** log X for each value of each index in turn, as a {@link CohortBlock.Formula}. */
    void logTotals(Cohorts cohorts, double[] terminalF, double[] logTotals, double[][] slopes) {
        int firstYear = cohorts.catches.last();
        // By position, as an iterator would be allocated for every gradient.
        for (int k = 0; k < indices.size(); k++) {
            VpaIndex index = indices.get(k);
            firstYear = Math.min(firstYear, index.rows()[0]);
        }
        cohorts.backCalculate(terminalF, firstYear);
        int i = 0;
        for (int k = 0; k < indices.size(); k++) {
            VpaIndex index = indices.get(k);
            for (int y : index.rows()) {
                logTotals[i] = index.total().in(cohorts, y, slopes, i);
                i++;
            }
        }
        for (double[] byAge : slopes) {
            cohorts.kernels.divide(byAge, logTotals, byAge, i);
        }
        cohorts.kernels.log(logTotals, logTotals, 0, i);
    }

    String weightsInWords() {
        List<String> words = indices.stream()
                .filter(index -> index.weight() != 1)
                .map(index -> index.name() + " by " + Words.number(index.weight()))
                .sorted()
                .toList();
        return words.isEmpty() ? "none" : String.join(" and ", words);
    }
}
