package org.scomber.ad.internal.laplace;

import java.util.Arrays;
import org.scomber.ad.internal.graph.Level;
import org.scomber.ad.internal.graph.Sweep;
import org.scomber.ad.internal.term.Lanes;
import org.scomber.ad.internal.term.Stage;
import org.scomber.ad.kernels.Kernels;

/**
 * The sum of a program's terms, as a function of the parameters t and the variables z. The methods follow the order of
 * {@link Stage}, and each needs those above it to have been called at the same point.
 */
final class Lagrangian {
    private final Program.Plan plan;
    private final Sweep fixed;
    private final Lanes terms;
    private final double[] derivatives;
    private final double[] sum = new double[1];
    private final double[] exactness = new double[1];

    Lagrangian(Program program, Kernels kernels) {
        plan = program.fixed;
        fixed = new Sweep(plan.schedule, kernels);
        derivatives = new double[plan.schedule.size()];
        terms = new Lanes(program.tapes, kernels);
    }

    void setData(double[] data) {
        fixed.set(plan.data, data);
        fixed.forward(Level.DATA);
        terms.run(Stage.DATA, fixed.values(), sum);
    }

    void setParameters(double[] parameters) {
        fixed.set(plan.parameters, parameters);
        fixed.forward(Level.PARAMETER);
        terms.run(Stage.PARAMETERS, fixed.values(), sum);
    }

    void gradient(double[] z, double[] gradient) {
        replace(Stage.GRADIENT, z, gradient);
    }

    /** Writes the Hessian K in z by slot, exactly or as Gauss and Newton approximate it. */
    void hessian(double[] entries, boolean exact) {
        exactness[0] = exact ? 1 : 0;
        replace(Stage.HESSIAN, exactness, entries);
    }

    double value() {
        replace(Stage.VALUE, sum, sum);
        return sum[0] + fixed.values()[plan.result];
    }

    /** The gradient in z of ½ log |det K|, from the selected inverse of K. */
    void logDeterminantGradient(double[] inverse, double[] gradient) {
        replace(Stage.CURVATURE, inverse, gradient);
    }

    /** The gradient in t of the value, plus ½ log |det K|, less v·(the gradient in z). */
    void parameterGradient(double[] v, double[] gradient) {
        replace(Stage.ADJOINT, v, derivatives);
        derivatives[plan.result] += 1;
        fixed.reverse(derivatives, Level.PARAMETER);
        for (int j = 0; j < gradient.length; j++) {
            gradient[j] = derivatives[plan.parameters[j]];
        }
    }

    /** The derivative in one parameter of the gradient in z. */
    void sensitivity(int parameter, double[] change) {
        Arrays.fill(derivatives, 0);
        derivatives[plan.parameters[parameter]] = 1;
        fixed.tangent(derivatives);
        replace(Stage.SENSITIVITY, derivatives, change);
    }

    private void replace(Stage stage, double[] in, double[] out) {
        Arrays.fill(out, 0);
        terms.run(stage, in, out);
    }
}
