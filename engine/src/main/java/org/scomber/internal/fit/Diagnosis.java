package org.scomber.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.scomber.ad.Fit;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Parameters.Free;

/** Says which parameters kept a fit from converging, and what to try. */
final class Diagnosis {
    static final String NO_VALUE =
            "The objective has no value at the starts: something overflows, or the data do not determine the random effects. Check the units of the data and any start or fixed value in [parameters].";

    private static final int MOST_NAMED = 6;
    /** An eigenvalue of the Hessian, scaled to a unit diagonal, that is as good as 0. */
    private static final double FLAT = 1e-7;

    private Diagnosis() {}

    static String of(Fit fit, List<Free> parameters) {
        List<Integer> free = new ArrayList<>();
        for (int j = 0; j < parameters.size(); j++) {
            if (!fit.isHeld(j)) {
                free.add(j);
            }
        }
        List<String> sentences = new ArrayList<>();
        if (!(fit.maxGradient() < 1e-3)) {
            sentences.add("The search stopped with a gradient of " + Words.number(fit.maxGradient())
                    + ", above 0.001, mostly in " + String.join(", ", heaviest(fit.gradient(), free, parameters))
                    + ".");
        }
        List<String> confounded =
                fit.isPositiveDefinite() ? List.of() : heaviest(flatness(fit.hessian(), free), free, parameters);
        if (confounded.isEmpty()) {
            sentences.add((fit.isPositiveDefinite() ? "" : "The Hessian could not be measured there. ")
                    + "Try other starts or bounds in [parameters], or a simpler model.");
        } else {
            sentences.add("The Hessian is not positive definite: the data cannot "
                    + (confounded.size() == 1 ? "determine " : "tell apart ") + String.join(", ", confounded) + ".");
            sentences.add("Fix " + (confounded.size() == 1 ? "it" : "one of them")
                    + " in [parameters], let groups share a parameter, or add data that bear on "
                    + (confounded.size() == 1 ? "it." : "them."));
        }
        return String.join(" ", sentences);
    }

    private static List<String> heaviest(double[] weights, List<Integer> free, List<Free> parameters) {
        double largest =
                free.stream().mapToDouble(j -> Math.abs(weights[j])).max().orElse(0);
        return free.stream()
                .filter(j -> Math.abs(weights[j]) > 0.3 * largest)
                .sorted(Comparator.comparingDouble(j -> -Math.abs(weights[j])))
                .limit(MOST_NAMED)
                .map(j -> parameters.get(j).name())
                .toList();
    }

    /** Each parameter's part in the directions in which the objective is flat or falls. */
    private static double[] flatness(double[][] hessian, List<Integer> free) {
        int n = free.size();
        double[] weights = new double[hessian.length];
        DMatrixRMaj scaled = new DMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double entry = hessian[free.get(i)][free.get(j)];
                if (!Double.isFinite(entry)) {
                    return weights;
                }
                scaled.set(i, j, entry / (scale(hessian, free.get(i)) * scale(hessian, free.get(j))));
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
        for (int k = 0, found = eigen.decompose(scaled) ? n : 0; k < found; k++) {
            for (int i = 0; i < n && eigen.getEigenvalue(k).real < FLAT; i++) {
                weights[free.get(i)] =
                        Math.hypot(weights[free.get(i)], eigen.getEigenVector(k).get(i));
            }
        }
        return weights;
    }

    private static double scale(double[][] hessian, int j) {
        return Math.sqrt(Math.abs(hessian[j][j]) + 1e-2);
    }
}
