package org.scomber.ad.internal.graph;

import org.scomber.ad.internal.kernels.Functions;
import org.scomber.ad.internal.kernels.Gamma;
import org.scomber.ad.kernels.Elementary;

/** What a node computes, with its value and slopes as numbers. {@link Derivatives} has the slopes as nodes. */
public enum Op {
    /** A constant, datum, parameter or random effect: its {@link Level} says which. */
    LEAF(0),
    /** One output of a block. */
    OUTPUT(0),
    /** Its operand, kept as a variable of its own so that the Hessian stays sparse. */
    STATE(1),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    MAX(2),
    /** 1 if a > b, otherwise 0. */
    GREATER(2),
    NEGATE(1),
    EXP(1),
    LOG(1),
    SQRT(1),
    /** 1 / (1 + exp(-a)). */
    LOGISTIC(1),
    /** log(1 + exp(a)). */
    SOFTPLUS(1),
    LGAMMA(1),
    DIGAMMA(1),
    TRIGAMMA(1),
    TETRAGAMMA(1);

    private final int arity;

    Op(int arity) {
        this.arity = arity;
    }

    public int arity() {
        return arity;
    }

    /** The value at operands a and b. An operation of one operand ignores b. */
    public double apply(double a, double b) {
        return switch (this) {
            case STATE -> a;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case MAX -> Math.max(a, b);
            case GREATER -> a > b ? 1 : 0;
            case NEGATE -> -a;
            case EXP -> Elementary.exp(a);
            case LOG -> Elementary.log(a);
            case SQRT -> Math.sqrt(a);
            case LOGISTIC -> 1 / (1 + Elementary.exp(-a));
            case SOFTPLUS -> Math.max(a, 0) + Elementary.log(1 + Elementary.exp(-Math.abs(a)));
            case LGAMMA -> Gamma.lgamma(a);
            case DIGAMMA -> Gamma.digamma(a);
            case TRIGAMMA -> Gamma.trigamma(a);
            case TETRAGAMMA -> Gamma.tetragamma(a);
            case LEAF, OUTPUT -> throw new IllegalStateException(this + " has no operands");
        };
    }

    /** y = this(a) over [from, to), for an operation of one operand. The arrays a and y may be the same. */
    public void applyToAll(Functions functions, double[] a, double[] y, int from, int to, double[] scratch) {
        switch (this) {
            case EXP -> functions.exp(a, y, from, to);
            case LOG -> functions.log(a, y, from, to);
            case NEGATE -> functions.negate(a, y, from, to);
            case LOGISTIC -> functions.logistic(a, y, from, to);
            case SOFTPLUS -> functions.softplus(a, y, from, to, scratch);
            case LGAMMA -> functions.lgamma(a, y, from, to, scratch);
            case DIGAMMA -> functions.digamma(a, y, from, to, scratch);
            case TRIGAMMA -> functions.trigamma(a, y, from, to);
            case TETRAGAMMA -> functions.tetragamma(a, y, from, to);
            default -> {
                for (int i = from; i < to; i++) {
                    y[i] = apply(a[i], 0);
                }
            }
        }
    }

    /** dy/da, where y is the value. */
    public double leftSlope(double a, double b, double y) {
        return switch (this) {
            case STATE, ADD, SUBTRACT -> 1;
            case MULTIPLY -> b;
            case DIVIDE -> 1 / b;
            case MAX -> a > b ? 1 : 0;
            case GREATER -> 0;
            case NEGATE -> -1;
            case EXP -> y;
            case LOG -> 1 / a;
            case SQRT -> 0.5 / y;
            case LOGISTIC -> y * (1 - y);
            case SOFTPLUS -> LOGISTIC.apply(a, 0);
            case LGAMMA -> Gamma.digamma(a);
            case DIGAMMA -> Gamma.trigamma(a);
            case TRIGAMMA -> Gamma.tetragamma(a);
            case TETRAGAMMA, LEAF, OUTPUT -> throw new IllegalStateException(this + " has no slope");
        };
    }

    /** dy/db, where y is the value. */
    public double rightSlope(double a, double b, double y) {
        return switch (this) {
            case ADD -> 1;
            case SUBTRACT -> -1;
            case MULTIPLY -> a;
            case DIVIDE -> -y / b;
            case MAX -> a > b ? 0 : 1;
            default -> 0;
        };
    }
}
