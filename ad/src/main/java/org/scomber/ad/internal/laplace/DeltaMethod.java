package org.scomber.ad.internal.laplace;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.scomber.ad.internal.graph.Graph;
import org.scomber.ad.internal.graph.Level;
import org.scomber.ad.internal.graph.Op;
import org.scomber.ad.internal.graph.Sweep;
import org.scomber.ad.internal.sparse.Ldl;
import org.scomber.ad.kernels.Kernels;

/**
 * The parts of the variance g_u H⁻¹ g_u' + D V D' of some quantities g(t, u), where D = g_t + g_u du* / dt. Prepared once
 * for the quantities, and used for any number of fits by one thread.
 */
public final class DeltaMethod {
    private final Program program;
    private final Program.Plan plan;
    private final Sweep sweep;
    private final int[] quantities;
    private final int[] randomEffects;
    /** For each quantity, the nodes between it and the variables, in order. */
    private final int[][] paths;

    private final double[] derivatives;

    public DeltaMethod(Program program, int[] quantities, Kernels kernels) {
        this.program = program;
        this.quantities = quantities.clone();
        int[] u = program.recording.randomEffects();
        plan = new Program.Plan(program.graph, program.recording, quantities[0], quantities, u);
        sweep = new Sweep(plan.schedule, kernels);
        randomEffects = plan.schedule.positions(u);
        derivatives = new double[plan.schedule.size()];
        paths = new int[quantities.length][];
        int[] seen = new int[program.graph.size()];
        for (int i = 0; i < paths.length; i++) {
            paths[i] = path(quantities[i], seen, i + 1);
        }
    }

    private int[] path(int quantity, int[] seen, int mark) {
        Graph graph = program.graph;
        IntArrayList found = new IntArrayList();
        reach(quantity, found, seen, mark);
        for (int i = 0; i < found.size(); i++) {
            int node = found.getInt(i);
            if (variableOf(node) < 0) {
                reach(graph.left(node), found, seen, mark);
                reach(graph.right(node), found, seen, mark);
            }
        }
        int[] nodes = found.toIntArray();
        Arrays.sort(nodes);
        return nodes;
    }

    private void reach(int node, IntArrayList found, int[] seen, int mark) {
        if (program.graph.isRandom(node) && seen[node] != mark) {
            seen[node] = mark;
            found.addInt(node);
        }
    }

    private int variableOf(int node) {
        return node < program.variableOf.length ? program.variableOf[node] : -1;
    }

    public boolean isFor(int[] nodes) {
        return Arrays.equals(nodes, quantities);
    }

    /** Sets the point for the other methods. */
    public void moveTo(double[] data, double[] parameters, double[] u) {
        sweep.set(plan.data, data);
        sweep.set(plan.parameters, parameters);
        sweep.set(randomEffects, u);
        sweep.forward(Level.DATA);
    }

    /** One column of D. */
    public double[] slopes(int parameter, double[] sensitivity) {
        Arrays.fill(derivatives, 0);
        derivatives[plan.parameters[parameter]] = 1;
        for (int i = 0; i < randomEffects.length; i++) {
            derivatives[randomEffects[i]] = sensitivity[i];
        }
        sweep.tangent(derivatives);
        double[] slopes = new double[quantities.length];
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = derivatives[plan.schedule.position(quantities[i])];
        }
        return slopes;
    }

    /** g_u H⁻¹ g_u' for each quantity. */
    public double[] conditionalVariances(Ldl factor) {
        double[] variances = new double[quantities.length];
        double[] gradient = new double[program.analysis.size()];
        for (int i = 0; i < variances.length; i++) {
            if (paths[i].length > 0) {
                Arrays.fill(gradient, 0);
                differentiate(paths[i], gradient);
                variances[i] = factor.inverseForm(gradient);
            }
        }
        return variances;
    }

    private void differentiate(int[] path, double[] gradient) {
        Graph graph = program.graph;
        double[] values = sweep.values();
        for (int node : path) {
            derivatives[plan.schedule.position(node)] = node == path[path.length - 1] ? 1 : 0;
        }
        for (int i = path.length - 1; i >= 0; i--) {
            int node = path[i];
            int y = plan.schedule.position(node);
            if (variableOf(node) >= 0) {
                gradient[variableOf(node)] = derivatives[y];
                continue;
            }
            Op op = graph.op(node);
            int a = plan.schedule.position(graph.left(node));
            int b = plan.schedule.position(graph.right(node));
            derivatives[a] += derivatives[y] * op.leftSlope(values[a], values[b], values[y]);
            derivatives[b] += derivatives[y] * op.rightSlope(values[a], values[b], values[y]);
        }
    }
}
