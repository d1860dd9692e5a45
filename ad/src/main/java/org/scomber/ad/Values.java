package org.scomber.ad;

import org.scomber.ad.internal.graph.LazyValues;
import org.scomber.ad.internal.graph.Level;
import org.scomber.ad.internal.graph.Op;

/**
 * A model's expressions at one point, each computed when it is asked for. Setting random effects one after another, each
 * from expressions of the earlier ones, simulates from the model. For one thread.
 */
public final class Values {
    private final Model model;
    private final LazyValues values;

    Values(Model model) {
        this.model = model;
        this.values = new LazyValues(model.graph);
    }

    /** The value of any expression of the model. */
    public double get(Var expression) {
        return values.get(model.node(expression));
    }

    /** The value of each. */
    public double[] get(Var[] expressions) {
        double[] found = new double[expressions.length];
        for (int i = 0; i < found.length; i++) {
            found[i] = get(expressions[i]);
        }
        return found;
    }

    /** Changes a parameter, a random effect or a datum. */
    public void set(Var input, double value) {
        int node = model.node(input);
        if (model.graph.op(node) != Op.LEAF || model.graph.level(node) == Level.CONSTANT) {
            throw new IllegalArgumentException("Only a parameter, a random effect or a datum can be set");
        }
        values.set(node, value);
    }

    Values with(int[] leaves, double[] source) {
        for (int i = 0; i < leaves.length; i++) {
            values.set(leaves[i], source[i]);
        }
        return this;
    }
}
