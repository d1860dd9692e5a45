package org.scomber.ad.internal.term;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.agrona.collections.Int2IntCounterMap;
import org.agrona.collections.IntArrayList;
import org.scomber.ad.internal.graph.Algebra;
import org.scomber.ad.internal.graph.Graph;
import org.scomber.ad.internal.graph.Op;

/**
 * Splits sums into their smallest addends, and groups the addends that are the same formula of different inputs. Each
 * group becomes a {@link Term}, which is differentiated once however many instances it has.
 */
public final class Splitter {
    private static final int NO_MULTIPLIER = -1;
    private static final int DEEPEST = 1500;

    private final Algebra algebra;
    private final Graph graph;
    private final int[] variableOf;
    private final Map<IntBuffer, Shape> shapes = new LinkedHashMap<>();
    private final IntArrayList fixedAddends = new IntArrayList();
    private final Int2IntCounterMap fixedCounts = new Int2IntCounterMap(0);
    private final IntArrayList pending = new IntArrayList();

    // The instance that is being read.
    private final IntArrayList code = new IntArrayList();
    private final IntArrayList inputs = new IntArrayList();
    private final int[] stepOf;
    private final int[] seenIn;
    private int instance;

    /** Takes the index among the variables of each node that is a random effect or a state. */
    public Splitter(Algebra algebra, int[] variableOf) {
        this.algebra = algebra;
        this.graph = algebra.graph();
        this.variableOf = variableOf;
        this.stepOf = new int[variableOf.length];
        this.seenIn = new int[variableOf.length];
    }

    /** Adds an expression to the sum. */
    public void add(int node) {
        split(node, NO_MULTIPLIER);
    }

    /** Adds m (g - x) to the sum, for a state x = g and its multiplier m. */
    public void constrain(int state, int multiplier) {
        split(graph.left(state), multiplier);
        record(state, graph.constant(-1), multiplier);
    }

    /** The sum of the addends that depend on no random effect. */
    public int fixedSum() {
        int[] addends = fixedAddends.toIntArray();
        for (int i = 0; i < addends.length; i++) {
            addends[i] = algebra.multiply(addends[i], graph.constant(fixedCounts.get(addends[i])));
        }
        return algebra.sum(addends, 0, addends.length);
    }

    public List<Term> terms() {
        List<Term> terms = new ArrayList<>();
        for (Shape shape : shapes.values()) {
            terms.add(new Term(graph, shape));
        }
        return terms;
    }

    private void split(int root, int multiplier) {
        push(root, graph.constant(1));
        while (!pending.isEmpty()) {
            int factor = pending.popInt();
            int node = pending.popInt();
            Op op = graph.op(node);
            if (!graph.isRandom(node)) {
                addFixed(algebra.multiply(node, factor), multiplier);
            } else if (op == Op.ADD || op == Op.SUBTRACT) {
                push(graph.right(node), op == Op.ADD ? factor : algebra.negate(factor));
                push(graph.left(node), factor);
            } else if (op == Op.NEGATE) {
                push(graph.left(node), algebra.negate(factor));
            } else if (op == Op.MULTIPLY && !graph.isRandom(graph.right(node))) {
                push(graph.left(node), algebra.multiply(factor, graph.right(node)));
            } else {
                record(node, factor, multiplier);
            }
        }
    }

    private void push(int node, int factor) {
        pending.addInt(node);
        pending.addInt(factor);
    }

    private void addFixed(int node, int multiplier) {
        if (multiplier != NO_MULTIPLIER) {
            record(graph.constant(1), node, multiplier);
        } else if (fixedCounts.incrementAndGet(node) == 1) {
            fixedAddends.addInt(node);
        }
    }

    /** Files node × factor × multiplier under its shape. */
    private void record(int node, int factor, int multiplier) {
        instance++;
        code.clear();
        inputs.clear();
        int product = step(Op.MULTIPLY.ordinal(), visit(node, 0), input(Shape.FIXED, factor));
        if (multiplier != NO_MULTIPLIER) {
            step(Op.MULTIPLY.ordinal(), product, input(Shape.VARIABLE, multiplier));
        }
        int[] steps = code.toIntArray();
        Shape shape = shapes.get(IntBuffer.wrap(steps));
        if (shape == null) {
            shape = new Shape(steps, inputs.size());
            shapes.put(IntBuffer.wrap(steps), shape);
        }
        shape.addInstance(inputs);
    }

    private int visit(int node, int depth) {
        // Each use of a fixed node is an input of its own, so that values which are equal by chance keep the shape.
        if (!graph.isRandom(node)) {
            return input(Shape.FIXED, node);
        }
        if (depth > DEEPEST) {
            throw new IllegalArgumentException("An expression of random effects is over " + DEEPEST
                    + " operations deep: pass each step of the recursion to Model.define");
        }
        if (seenIn[node] != instance) {
            seenIn[node] = instance;
            if (graph.isVariable(node)) {
                stepOf[node] = input(Shape.VARIABLE, variableOf[node]);
            } else {
                int a = visit(graph.left(node), depth + 1);
                int b = graph.op(node).arity() == 2 ? visit(graph.right(node), depth + 1) : a;
                stepOf[node] = step(graph.op(node).ordinal(), a, b);
            }
        }
        return stepOf[node];
    }

    private int input(int kind, int value) {
        inputs.addInt(value);
        return step(kind, inputs.size() - 1, 0);
    }

    private int step(int kind, int a, int b) {
        code.addInt(kind);
        code.addInt(a);
        code.addInt(b);
        return code.size() / Shape.STEP - 1;
    }
}
