package org.scomber.ad.internal.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vectors of this machine, and the kernels that use them. It loads only if the Vector API is there. No method of
 * ours takes or returns a vector: the JIT is not bound to inline it, and would then put the vector on the heap.
 */
final class Simd {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > Loops.PADDING
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();
    static final Loops LOOPS = new Loops("vector", new VectorArithmetic(), new VectorFunctions(), new VectorMatrices());

    private Simd() {}
}
