package org.scomber.ad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.scomber.ad.kernels.Kernels;

/** Checks derivatives against finite differences. */
final class Derivative {
    private static final double STIFFNESS = 60;

    private Derivative() {}

    /**
     * Ties a random effect to each of some parameters, and adds the function of those effects. The joint gradient then
     * holds its first derivatives, the Laplace objective its second, and the gradient of that its third.
     */
    static void holdsToThirdOrder(Function<Var[], Var> function, double... at) {
        int n = at.length;
        Model model = new Model();
        Var[] u = new Var[n];
        for (int i = 0; i < n; i++) {
            Var centre = model.parameter(at[i]);
            u[i] = model.randomEffect(at[i]);
            model.add(u[i].minus(centre).squared().times(STIFFNESS / 2));
        }
        model.add(function.apply(u));
        for (Kernels kernels : new Kernels[] {Kernels.scalar(), Kernels.vector()}) {
            holds(model.objective(kernels));
        }
    }

    /** Checks an objective at its start against differences of J alone, and its gradient against its own differences. */
    static void holds(Objective objective) {
        double[] t = objective.start();
        double[] gradient = new double[t.length];
        double value = objective.evaluate(t, gradient);
        double[] mode = objective.randomEffects();
        int d = mode.length;
        double[] unused = new double[t.length];
        DMatrixRMaj hessian = new DMatrixRMaj(d, d);
        for (int i = 0; i < d; i++) {
            int row = i;
            double[] slopes = new double[d];
            assertThat(difference(x -> objective.joint(t, x, unused, slopes), mode, i))
                    .as("J is least at u*")
                    .isCloseTo(0, within(1e-6));
            ToDoubleFunction<double[]> slope = x -> {
                objective.joint(t, x, unused, slopes);
                return slopes[row];
            };
            for (int j = 0; j < d; j++) {
                hessian.set(i, j, difference(slope, mode, j));
            }
        }
        double logDeterminant = d == 0 ? 0 : Math.log(CommonOps_DDRM.det(hessian));
        double expected =
                objective.joint(t, mode, unused, new double[d]) + 0.5 * logDeterminant - d * Densities.HALF_LOG_TWO_PI;
        assertThat(value).as("the Laplace objective").isCloseTo(expected, within(1e-7));
        for (int j = 0; j < t.length; j++) {
            double slope = difference(x -> objective.evaluate(x, unused), t, j);
            assertThat(gradient[j])
                    .as("its gradient in parameter " + j)
                    .isCloseTo(slope, within(1e-7 * (1 + Math.abs(slope))));
        }
    }

    static double difference(ToDoubleFunction<double[]> function, double[] at, int i) {
        double step = 1e-4;
        double sum = 0;
        for (int k : new int[] {-2, -1, 1, 2}) {
            double[] x = at.clone();
            x[i] += k * step;
            sum += function.applyAsDouble(x) * (Math.abs(k) == 1 ? 8 * k : -k / 2);
        }
        return sum / (12 * step);
    }
}
