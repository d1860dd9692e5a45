package org.scomber.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.scomber.ad.Fit;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Parameters.Free;

/** Says which parameters kept a fit from converging, and what to try. */
final class Diagnosis {
    static final String NO_VALUE =
            "The objective has no value at the starts: something overflows, or the data do not determine the random"
                    + " effects. Check the units of the data and any start or fixed value in [parameters].";
    static final double CONVERGED_GRADIENT = 1e-3;

    private static final String TRY_OTHERS = "Try other starts or bounds in [parameters], or a simpler model.";
    private static final int MOST_NAMED = 6;
    /** An eigenvalue of the Hessian, scaled to a unit diagonal, that is as good as 0. */
    private static final double FLAT = 1e-7;

    private Diagnosis() {}

    static String of(Fit fit, List<Free> parameters) {
        String gradient = fit.maxGradient() < CONVERGED_GRADIENT
                ? ""
                : String.format(
                        Locale.ROOT,
                        "The search stopped with a gradient of %.2g, above 0.001, mostly in %s. ",
                        fit.maxGradient(),
                        String.join(", ", heaviest(fit.gradient(), fit, parameters)));
        return gradient + (fit.isPositiveDefinite() ? TRY_OTHERS : ofSingular(fit, parameters, flatness(fit)));
    }

    /** For a Hessian that is not positive definite, given each parameter's part in the directions at fault. */
    static String ofSingular(Fit fit, List<Free> parameters, double[] parts) {
        List<String> names = heaviest(parts, fit, parameters);
        if (names.isEmpty()) {
            return "The Hessian could not be measured there. " + TRY_OTHERS;
        }
        return "The Hessian is not positive definite: the data cannot "
                + (names.size() == 1
                        ? "determine " + names.get(0) + ". Fix it in [parameters], or add data that bear on it."
                        : "tell apart " + String.join(", ", names)
                                + ". Fix one of them in [parameters], simplify the model, or add data that bear on"
                                + " them.");
    }

    static String runsToEnd(Free parameter, boolean low) {
        return parameter.name() + " runs to "
                + Words.number(low ? parameter.range().low() : parameter.range().high())
                + ", the end of its range, so it has no standard error. Consider fixing it, or a simpler model.";
    }

    private static List<String> heaviest(double[] weights, Fit fit, List<Free> parameters) {
        int[] free = notHeld(fit);
        double largest =
                Arrays.stream(free).mapToDouble(j -> Math.abs(weights[j])).max().orElse(0);
        return Arrays.stream(free)
                .filter(j -> Math.abs(weights[j]) > 0.3 * largest)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -Math.abs(weights[j])))
                .limit(MOST_NAMED)
                .sorted()
                .map(j -> parameters.get(j).name())
                .toList();
    }

    /** Each parameter's part in the directions in which the objective is flat or falls. */
    private static double[] flatness(Fit fit) {
        double[][] hessian = fit.hessian();
        double[] scales = new double[hessian.length];
        Arrays.setAll(scales, j -> Math.sqrt(Math.abs(hessian[j][j]) + 1e-2));
        double[] parts = new double[hessian.length];
        for (double[] direction : directionsBelow(FLAT, fit, scales)) {
            Arrays.setAll(parts, j -> Math.hypot(parts[j], direction[j]));
        }
        return parts;
    }

    /** The eigenvectors of H[i][j] / (scale[i] scale[j]) with eigenvalues below a limit, and 0 for held parameters. */
    static List<double[]> directionsBelow(double limit, Fit fit, double[] scales) {
        double[][] hessian = fit.hessian();
        int[] free = notHeld(fit);
        int n = free.length;
        DMatrixRMaj scaled = new DMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                scaled.set(i, j, hessian[free[i]][free[j]] / (scales[free[i]] * scales[free[j]]));
            }
        }
        List<double[]> directions = new ArrayList<>();
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
        boolean found = n > 0 && Arrays.stream(scaled.data).allMatch(Double::isFinite) && eigen.decompose(scaled);
        for (int k = 0; found && k < n; k++) {
            if (eigen.getEigenvalue(k).real < limit) {
                double[] direction = new double[hessian.length];
                for (int i = 0; i < n; i++) {
                    direction[free[i]] = eigen.getEigenVector(k).get(i);
                }
                directions.add(direction);
            }
        }
        return directions;
    }

    private static int[] notHeld(Fit fit) {
        return IntStream.range(0, fit.parameters().length)
                .filter(j -> !fit.isHeld(j))
                .toArray();
    }
}
