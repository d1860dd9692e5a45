package org.scomber.ad.internal.term;

/**
 * The passes of a term f(z, p), where z are variables and p are fixed inputs. Each reads one array and adds to
 * another, and reuses what the stages before it computed, so those must have run at the same point.
 */
public enum Stage {
    /** Reads the inputs that depend on data alone. */
    DATA,
    /** Reads the inputs that depend on parameters. */
    PARAMETERS,
    /** Reads z, and adds f_z. */
    GRADIENT,
    /** Adds f_zz to the entries of a sparse matrix. Reads 1, or 0 to leave out the curvature of squared residuals. */
    HESSIAN,
    /** Adds f to element 0. */
    VALUE,
    /** Reads the entries W of that matrix's inverse, and adds the gradient in z of t = ½ Σ W f_zz. */
    CURVATURE,
    /** Reads a vector v, and adds the gradient in p of f + t - v·f_z. */
    ADJOINT,
    /** Reads a direction dp, and adds f_zp dp. */
    SENSITIVITY
}
