package org.scomber.ad;

import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.IntArrayList;
import org.scomber.ad.internal.graph.Algebra;
import org.scomber.ad.internal.graph.Graph;
import org.scomber.ad.internal.graph.Level;
import org.scomber.ad.internal.graph.Op;
import org.scomber.ad.internal.laplace.Program;
import org.scomber.ad.internal.laplace.Recording;
import org.scomber.ad.kernels.Kernels;

/**
 * A joint objective J(parameters, random effects), usually a negative log likelihood, written with ordinary loops.
 *
 * <pre>{@code
 * Model model = new Model();
 * Var sd = exp(model.parameter(0));
 * Var[] level = model.randomEffects(y.length, 0);
 * for (int t = 0; t < y.length; t++) {
 *     if (t > 0) model.add(normal(level[t], level[t - 1], sd));
 *     model.add(normal(model.datum(y[t]), level[t], model.constant(0.5)));
 * }
 * Fit fit = model.fit();
 * }</pre>
 *
 * <p>Addends that are the same formula of different inputs are found, differentiated once, and run together in SIMD
 * lanes. One thread builds a model. After that, any threads may use its objectives, one each, provided that none is
 * building further expressions meanwhile.
 */
public final class Model {
    final Graph graph = new Graph();
    final Algebra algebra = new Algebra(graph, false);
    private final IntArrayList parameters = new IntArrayList();
    private final IntArrayList data = new IntArrayList();
    private final IntArrayList randomEffects = new IntArrayList();
    private final IntArrayList addends = new IntArrayList();
    private final List<double[]> bounds = new ArrayList<>();

    /** A model with nothing in it yet. */
    public Model() {}

    /** A new parameter without bounds. Arrays of parameters are in the order of these calls. */
    public Var parameter(double start) {
        return parameter(start, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** A new parameter, which a fit keeps within bounds. Equal bounds hold it. */
    public Var parameter(double start, double lower, double upper) {
        if (!(lower <= start && start <= upper)) {
            throw new IllegalArgumentException("The start " + start + " is not between " + lower + " and " + upper);
        }
        bounds.add(new double[] {lower, upper});
        return leaf(parameters, Level.PARAMETER, start);
    }

    /** New parameters without bounds. */
    public Var[] parameters(int count, double start) {
        Var[] made = new Var[count];
        for (int i = 0; i < count; i++) {
            made[i] = parameter(start);
        }
        return made;
    }

    /** A new random effect, which the objective integrates out. Arrays of them are in the order of these calls. */
    public Var randomEffect(double start) {
        return leaf(randomEffects, Level.RANDOM, start);
    }

    /** New random effects. */
    public Var[] randomEffects(int count, double start) {
        Var[] made = new Var[count];
        for (int i = 0; i < count; i++) {
            made[i] = randomEffect(start);
        }
        return made;
    }

    /** A number that {@link Objective#setDatum} can replace without recording the model again. */
    public Var datum(double value) {
        return leaf(data, Level.DATA, value);
    }

    /** A number that never changes. */
    public Var constant(double value) {
        return new Var(this, graph.constant(value));
    }

    private Var leaf(IntArrayList kind, Level level, double start) {
        int node = graph.leaf(level, start);
        kind.addInt(node);
        return new Var(this, node);
    }

    /**
     * The same quantity, kept as a variable of its own. This changes no result, only the speed. Use it for each step of
     * an exact recursion, and for a long sum inside a function, so that later formulas stay small and the Hessian sparse.
     */
    public Var define(Var quantity) {
        return new Var(this, algebra.apply(Op.STATE, node(quantity)));
    }

    /**
     * The outputs of a block.
     *
     * @throws IllegalArgumentException if an input depends on a random effect
     */
    public Var[] apply(Block block, Var... inputs) {
        int first = graph.apply(block, nodes(inputs));
        Var[] outputs = new Var[block.outputs()];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = new Var(this, first + i);
        }
        return outputs;
    }

    /** Adds to J. */
    public void add(Var addend) {
        addends.addInt(node(addend));
    }

    /** Every expression at the starting values. */
    public Values values() {
        return new Values(this);
    }

    /** Compiles what has been added so far. */
    public Objective objective(Kernels kernels) {
        double[] lower = new double[bounds.size()];
        double[] upper = new double[bounds.size()];
        for (int j = 0; j < lower.length; j++) {
            lower[j] = bounds.get(j)[0];
            upper[j] = bounds.get(j)[1];
        }
        Recording recording = new Recording(
                parameters.toIntArray(), data.toIntArray(), randomEffects.toIntArray(), addends.toIntArray());
        return new Objective(this, new Program(algebra, recording), kernels, lower, upper);
    }

    /** Compiles the model, and minimises its objective from the starting values. */
    public Fit fit() {
        Objective objective = objective(Kernels.auto());
        return objective.minimise(objective.search());
    }

    int node(Var value) {
        if (value.model != this) {
            throw new IllegalArgumentException("The value belongs to another model");
        }
        return value.node;
    }

    int[] nodes(Var... values) {
        int[] nodes = new int[values.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = node(values[i]);
        }
        return nodes;
    }
}
