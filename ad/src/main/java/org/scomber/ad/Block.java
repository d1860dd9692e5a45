package org.scomber.ad;

import org.scomber.ad.kernels.Kernels;

/**
 * An operation on arrays with hand-written first derivatives, such as a matrix product or the root of an equation. Its
 * inputs may depend on parameters and data, but not on random effects. See {@link Model#apply}.
 */
public interface Block {
    /** The number of values that it gives. */
    int outputs();

    /** A new workspace, which one thread will use. */
    Evaluator evaluator(Kernels kernels);

    /** The derivatives are those at the last call of {@link #value}. The arrays are reused, so copy what must be kept. */
    interface Evaluator {
        /** Sets each output; to NaN if there is none. */
        void value(double[] inputs, double[] outputs);

        /** Sets the change in each output for a small change in the inputs. */
        void tangent(double[] inputTangents, double[] outputTangents);

        /** Sets the gradient in the inputs, which starts at 0, of the outputs' sum with these weights. */
        void adjoint(double[] outputAdjoints, double[] inputAdjoints);
    }
}
