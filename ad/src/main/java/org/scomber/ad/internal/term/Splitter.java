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
        record(state, graph.constant(1), graph.constant(-1), multiplier);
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

    /** Walks down through sums and fixed factors, which it keeps in two parts as {@link Algebra} does. */
    private void split(int root, int multiplier) {
        push(root, graph.constant(1), graph.constant(1));
        while (!pending.isEmpty()) {
            int data = pending.popInt();
            int parameters = pending.popInt();
            int node = pending.popInt();
            Op op = graph.op(node);
            if (!graph.isRandom(node)) {
                addFixed(algebra.multiply(algebra.multiply(node, parameters), data), multiplier);
            } else if (!isLinear(node) || isOneFunctionOfOneCore(node)) {
                record(node, parameters, data, multiplier);
            } else if (op == Op.MULTIPLY) {
                push(
                        algebra.core(op, node),
                        algebra.multiply(parameters, algebra.parameterPart(op, node)),
                        algebra.multiply(data, algebra.dataPart(op, node)));
            } else {
                push(graph.right(node), parameters, op == Op.ADD ? data : algebra.negate(data));
                if (op != Op.NEGATE) {
                    push(graph.left(node), parameters, data);
                }
            }
        }
    }

    private boolean isLinear(int node) {
        Op op = graph.op(node);
        return op == Op.ADD
                || op == Op.SUBTRACT
                || op == Op.NEGATE
                || (op == Op.MULTIPLY && !graph.isRandom(graph.right(node)));
    }

    /** Whether it is f(r + a) ± f(r + b), which is better as one addend that gathers and scatters once. */
    private boolean isOneFunctionOfOneCore(int node) {
        int a = graph.left(node);
        int b = graph.right(node);
        return a != b
                && graph.op(a) == graph.op(b)
                && graph.op(a).arity() == 1
                && !isLinear(a)
                && graph.isRandom(b)
                && algebra.core(Op.ADD, graph.left(a)) == algebra.core(Op.ADD, graph.left(b));
    }

    private void push(int node, int parameters, int data) {
        pending.addInt(node);
        pending.addInt(parameters);
        pending.addInt(data);
    }

    private void addFixed(int node, int multiplier) {
        if (multiplier != NO_MULTIPLIER) {
            record(graph.constant(1), node, graph.constant(1), multiplier);
        } else if (fixedCounts.incrementAndGet(node) == 1) {
            fixedAddends.addInt(node);
        }
    }

    /** Files node × parameters × data × multiplier under its shape. */
    private void record(int node, int parameters, int data, int multiplier) {
        instance++;
        code.clear();
        inputs.clear();
        int product = step(Op.MULTIPLY.ordinal(), visit(node, 0), input(Shape.FIXED, parameters));
        product = step(Op.MULTIPLY.ordinal(), product, input(Shape.FIXED, data));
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
