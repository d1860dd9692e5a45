package org.scomber.ad;

import java.util.List;
import org.scomber.ad.internal.graph.Level;
import org.scomber.ad.internal.graph.Op;

/** A number in a {@link Model}: a parameter, random effect, datum or constant, or an expression of those. Immutable. */
public final class Var {
    final Model model;
    final int node;

    Var(Model model, int node) {
        this.model = model;
        this.node = node;
    }

    /** The model that it belongs to. */
    public Model model() {
        return model;
    }

    /** Its value at the starting values of the model. */
    public double start() {
        return model.graph.value(node);
    }

    /** Whether it is a constant, which no parameter, random effect or datum changes. */
    public boolean isConstant() {
        return model.graph.level(node) == Level.CONSTANT;
    }

    /** Whether it depends on a random effect. */
    public boolean isRandom() {
        return model.graph.isRandom(node);
    }

    /** this + other. */
    public Var plus(Var other) {
        return apply(Op.ADD, other);
    }

    /** this + other. */
    public Var plus(double other) {
        return plus(model.constant(other));
    }

    /** this - other. */
    public Var minus(Var other) {
        return apply(Op.SUBTRACT, other);
    }

    /** this - other. */
    public Var minus(double other) {
        return minus(model.constant(other));
    }

    /** this × other. */
    public Var times(Var other) {
        return apply(Op.MULTIPLY, other);
    }

    /** this × other. */
    public Var times(double other) {
        return times(model.constant(other));
    }

    /** this / other. */
    public Var over(Var other) {
        return apply(Op.DIVIDE, other);
    }

    /** this / other. */
    public Var over(double other) {
        return over(model.constant(other));
    }

    /** -this. */
    public Var negated() {
        return apply(Op.NEGATE, this);
    }

    /** this². */
    public Var squared() {
        return times(this);
    }

    /** 1 / this. */
    public Var inverse() {
        return model.constant(1).over(this);
    }

    /** 1 - this. */
    public Var complement() {
        return model.constant(1).minus(this);
    }

    /** x to a power, for a positive x. */
    public static Var pow(Var x, Var power) {
        return exp(log(x).times(power));
    }

    /** e to the power x. */
    public static Var exp(Var x) {
        return x.apply(Op.EXP, x);
    }

    /** The natural logarithm. */
    public static Var log(Var x) {
        return x.apply(Op.LOG, x);
    }

    /** The square root. */
    public static Var sqrt(Var x) {
        return x.apply(Op.SQRT, x);
    }

    /** 1 / (1 + exp(-x)), which never overflows. */
    public static Var logistic(Var x) {
        return x.apply(Op.LOGISTIC, x);
    }

    /** log(1 + exp(x)), which never overflows. */
    public static Var softplus(Var x) {
        return x.apply(Op.SOFTPLUS, x);
    }

    /** log Γ(x), for a positive x. */
    public static Var lgamma(Var x) {
        return x.apply(Op.LGAMMA, x);
    }

    /** The hyperbolic tangent. */
    public static Var tanh(Var x) {
        return logistic(x.times(2)).times(2).minus(1);
    }

    /** log(exp(a) + exp(b)), which never overflows. */
    public static Var logSumExp(Var a, Var b) {
        return a.plus(softplus(b.minus(a)));
    }

    /** The greater. At a tie the derivatives are those of b. */
    public static Var max(Var a, Var b) {
        return a.equals(b) ? a : a.apply(Op.MAX, b);
    }

    /** The sum of one or more. */
    public static Var sum(Var... addends) {
        if (addends.length == 0) {
            throw new IllegalArgumentException("A sum needs at least one addend");
        }
        Model model = addends[0].model;
        return new Var(model, model.algebra.sum(model.nodes(addends), 0, addends.length));
    }

    /** The sum of one or more. */
    public static Var sum(List<Var> addends) {
        return sum(addends.toArray(new Var[0]));
    }

    private Var apply(Op op, Var other) {
        return new Var(model, model.algebra.apply(op, node, model.node(other)));
    }

    /** Expressions that were built in the same way are equal. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Var that && that.model == model && that.node == node;
    }

    @Override
    public int hashCode() {
        return node;
    }

    @Override
    public String toString() {
        return "Var(start " + start() + ")";
    }
}
