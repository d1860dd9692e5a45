package org.scomber.ad.internal.term;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.agrona.collections.IntArrayList;
import org.scomber.ad.internal.graph.Algebra;
import org.scomber.ad.internal.graph.Derivatives;
import org.scomber.ad.internal.graph.Graph;
import org.scomber.ad.internal.graph.Level;
import org.scomber.ad.internal.graph.Op;

/** One formula over many instances, with its derivatives as far as the third. {@link Stage} has the notation. */
public final class Term {
    private static final Op[] OPS = Op.values();

    /** A leaf of the formula, and what it stands for in each instance: a variable's index, or a node of the model. */
    private record Input(int leaf, int[] column) {}

    /** A second derivative that is not identically 0. */
    private record Entry(int row, int column, int node) {}

    private final Graph graph = new Graph();
    private final Algebra algebra = new Algebra(graph, true);
    private final List<Input> variables = new ArrayList<>();
    private final List<Input> parameters = new ArrayList<>();
    private final List<Input> data = new ArrayList<>();
    private final List<Entry> hessian = new ArrayList<>();
    private final int instances;
    private final int value;
    private final int exactness;
    private final int[] gradient;

    Term(Graph model, Shape shape) {
        instances = shape.instances();
        value = read(model, shape);
        exactness = graph.leaf(Level.RANDOM, 1);
        int[] z = leaves(variables);
        gradient = Derivatives.of(algebra, value, z);
        int core = algebra.core(Op.MULTIPLY, value);
        if (graph.op(core) == Op.MULTIPLY && graph.left(core) == graph.right(core)) {
            differentiateSquare(graph.left(core), z);
            return;
        }
        for (int row = 0; row < z.length; row++) {
            int[] second = Derivatives.of(algebra, gradient[row], Arrays.copyOf(z, row + 1));
            for (int column = 0; column <= row; column++) {
                addEntry(row, column, second[column]);
            }
        }
    }

    /** The Hessian of c r² is 2 c (r_z r_z' + e r r_zz), which is exact for e = 1 and Gauss and Newton's for e = 0. */
    private void differentiateSquare(int residual, int[] z) {
        int scale = algebra.multiply(
                algebra.parameterPart(Op.MULTIPLY, value),
                algebra.multiply(algebra.dataPart(Op.MULTIPLY, value), graph.constant(2)));
        int[] slopes = Derivatives.of(algebra, residual, z);
        int bend = algebra.multiply(residual, exactness);
        for (int row = 0; row < z.length; row++) {
            int[] second = Derivatives.of(algebra, slopes[row], Arrays.copyOf(z, row + 1));
            for (int column = 0; column <= row; column++) {
                int entry = algebra.add(
                        algebra.multiply(slopes[row], slopes[column]), algebra.multiply(bend, second[column]));
                addEntry(row, column, algebra.multiply(entry, scale));
            }
        }
    }

    private void addEntry(int row, int column, int node) {
        if (!graph.isConstant(node, 0)) {
            hessian.add(new Entry(row, column, node));
        }
    }

    private int read(Graph model, Shape shape) {
        Map<IntBuffer, Integer> fixed = new HashMap<>();
        int[] nodes = new int[shape.steps.length / Shape.STEP];
        for (int i = 0; i < nodes.length; i++) {
            int kind = shape.steps[Shape.STEP * i];
            int a = shape.steps[Shape.STEP * i + 1];
            int b = shape.steps[Shape.STEP * i + 2];
            if (kind == Shape.VARIABLE) {
                nodes[i] = input(variables, Level.RANDOM, shape.column(a));
            } else if (kind == Shape.FIXED) {
                nodes[i] = fixed.computeIfAbsent(IntBuffer.wrap(shape.column(a)), key -> fixed(model, key.array()));
            } else {
                nodes[i] = algebra.apply(OPS[kind], nodes[a], nodes[b]);
            }
        }
        return nodes[nodes.length - 1];
    }

    private int fixed(Graph model, int[] column) {
        boolean constant = model.level(column[0]) == Level.CONSTANT;
        for (int node : column) {
            if (model.level(node) == Level.PARAMETER) {
                return input(parameters, Level.PARAMETER, column);
            }
            constant &= node == column[0];
        }
        return constant ? graph.constant(model.value(column[0])) : input(data, Level.DATA, column);
    }

    private int input(List<Input> kind, Level level, int[] column) {
        int leaf = graph.leaf(level, 1);
        kind.add(new Input(leaf, column));
        return leaf;
    }

    private static int[] leaves(List<Input> inputs) {
        int[] leaves = new int[inputs.size()];
        for (int i = 0; i < leaves.length; i++) {
            leaves[i] = inputs.get(i).leaf();
        }
        return leaves;
    }

    /** Appends the model's nodes that the instances read. */
    public void listFixedInputs(IntArrayList nodes) {
        for (List<Input> kind : List.of(parameters, data)) {
            for (Input input : kind) {
                for (int node : input.column()) {
                    nodes.addInt(node);
                }
            }
        }
    }

    /** Appends the entries of the Hessian that the instances add to. */
    public void listEntries(IntArrayList rows, IntArrayList columns) {
        for (Entry entry : hessian) {
            for (int i = 0; i < instances; i++) {
                rows.addInt(variables.get(entry.row()).column()[i]);
                columns.addInt(variables.get(entry.column()).column()[i]);
            }
        }
    }

    /**
     * Derives the remaining stages and lays them out as instructions.
     *
     * @param position where the value of a fixed node of the model is kept
     * @param slot where the entry of the Hessian for two variables is kept
     */
    public Tape compile(IntUnaryOperator position, IntBinaryOperator slot) {
        TapeWriter tape = new TapeWriter(graph, instances);
        for (Input input : data) {
            tape.load(Stage.DATA, input.leaf(), mapped(input.column(), position));
        }
        tape.store(Stage.VALUE, value, new int[instances]);
        tape.load(Stage.HESSIAN, exactness, new int[instances]);
        int curvature = curvature(tape, slot);
        int adjusted = value;
        int[] curvatureByVariable = Derivatives.of(algebra, curvature, leaves(variables));
        for (int i = 0; i < gradient.length; i++) {
            int[] column = variables.get(i).column();
            tape.load(Stage.GRADIENT, variables.get(i).leaf(), column);
            tape.store(Stage.GRADIENT, gradient[i], column);
            tape.store(Stage.CURVATURE, curvatureByVariable[i], column);
            adjusted = algebra.subtract(adjusted, algebra.multiply(gradient[i], loaded(tape, Stage.ADJOINT, column)));
        }
        int[] p = leaves(parameters);
        int[] adjoints = Derivatives.of(algebra, algebra.add(adjusted, curvature), p);
        int[] slopes = Derivatives.of(algebra, value, p);
        int change = graph.constant(0);
        for (int k = 0; k < p.length; k++) {
            int[] column = mapped(parameters.get(k).column(), position);
            tape.load(Stage.PARAMETERS, p[k], column);
            tape.store(Stage.ADJOINT, adjoints[k], column);
            change = algebra.add(change, algebra.multiply(slopes[k], loaded(tape, Stage.SENSITIVITY, column)));
        }
        int[] sensitivities = Derivatives.of(algebra, change, leaves(variables));
        for (int i = 0; i < sensitivities.length; i++) {
            tape.store(Stage.SENSITIVITY, sensitivities[i], variables.get(i).column());
        }
        return tape.finish();
    }

    /** Stores the Hessian, and returns ½ Σ W f_zz. An entry off the diagonal stands for two. */
    private int curvature(TapeWriter tape, IntBinaryOperator slot) {
        int sum = graph.constant(0);
        for (Entry entry : hessian) {
            int[] rows = variables.get(entry.row()).column();
            int[] columns = variables.get(entry.column()).column();
            int[] slots = new int[instances];
            for (int i = 0; i < instances; i++) {
                slots[i] = slot.applyAsInt(rows[i], columns[i]);
            }
            tape.store(Stage.HESSIAN, entry.node(), slots);
            int weighted = algebra.multiply(entry.node(), loaded(tape, Stage.CURVATURE, slots));
            sum = algebra.add(sum, algebra.multiply(weighted, graph.constant(entry.row() == entry.column() ? 0.5 : 1)));
        }
        return sum;
    }

    private int loaded(TapeWriter tape, Stage stage, int[] column) {
        int leaf = graph.leaf(Level.RANDOM, 1);
        tape.load(stage, leaf, column);
        return leaf;
    }

    private static int[] mapped(int[] nodes, IntUnaryOperator position) {
        int[] positions = new int[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            positions[i] = position.applyAsInt(nodes[i]);
        }
        return positions;
    }
}
