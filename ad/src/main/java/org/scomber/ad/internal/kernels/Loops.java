package org.scomber.ad.internal.kernels;

/**
 * A set of kernels. The classes named here are plain loops, and define what each kernel does. Their vector subclasses do
 * the same operations in the same order, with no fused multiply-add, and so give the same bits.
 */
public record Loops(String name, Arithmetic arithmetic, Functions functions, Matrices matrices) implements Dispatch {
    /** The widest vector that a kernel may use. */
    public static final int PADDING = 8;

    public static final Loops SCALAR = new Loops("scalar", new Arithmetic(), new Functions(), new Matrices());

    /** Only once {@link VectorModule#load} has succeeded. */
    public static Loops vector() {
        return Simd.LOOPS;
    }

    /** Rounds a length up to a multiple of {@link #PADDING}. */
    public static int padded(int length) {
        return (length + PADDING - 1) & -PADDING;
    }

    @Override
    public Loops loops(int work) {
        return this;
    }
}
