package org.scomber.ad.internal.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.collections.IntArrayList;
import org.scomber.ad.internal.graph.Algebra;
import org.scomber.ad.internal.graph.Graph;
import org.scomber.ad.internal.graph.Op;
import org.scomber.ad.internal.graph.Schedule;
import org.scomber.ad.internal.sparse.Analysis;
import org.scomber.ad.internal.sparse.Pattern;
import org.scomber.ad.internal.term.Splitter;
import org.scomber.ad.internal.term.Tape;
import org.scomber.ad.internal.term.Term;

/**
 * A model, compiled. Its variables z are the random effects u, the states x = g, and a multiplier m for each state; its
 * tapes sum to the Lagrangian J + Σ m (g - x). Immutable, and shared by any number of {@link Laplace}s.
 */
public final class Program {
    /** A schedule, and the positions in it of the model's leaves and of its result. */
    static final class Plan {
        final Schedule schedule;
        final int[] parameters;
        final int[] data;
        final int result;

        Plan(Graph graph, Recording recording, int result, int[]... others) {
            IntArrayList roots = new IntArrayList();
            roots.addInt(result);
            append(roots, recording.parameters());
            append(roots, recording.data());
            for (int[] nodes : others) {
                append(roots, nodes);
            }
            this.schedule = new Schedule(graph, roots.toIntArray());
            this.parameters = schedule.positions(recording.parameters());
            this.data = schedule.positions(recording.data());
            this.result = schedule.position(result);
        }

        private static void append(IntArrayList roots, int[] nodes) {
            for (int node : nodes) {
                roots.addInt(node);
            }
        }
    }

    final Graph graph;
    final Recording recording;
    /** By node: its index in z, or -1. */
    final int[] variableOf;
    /** All that depends on no random effect. Its result is that part of J. */
    final Plan fixed;
    /** All of J, with the states substituted. */
    final Plan joint;
    /** Positions in {@link #joint}. */
    final int[] randomEffects;

    final int[] states;
    final Analysis analysis;
    final List<Tape> tapes = new ArrayList<>();
    final int[] diagonal;

    public Program(Algebra algebra, Recording recording) {
        this.graph = algebra.graph();
        this.recording = recording;
        int[] u = recording.randomEffects();
        int total = algebra.sum(recording.addends(), 0, recording.addends().length);
        joint = new Plan(graph, recording, total, u);
        int[] x = statesInUse();
        randomEffects = joint.schedule.positions(u);
        states = joint.schedule.positions(x);
        variableOf = new int[graph.size()];
        Arrays.fill(variableOf, -1);
        for (int i = 0; i < u.length + x.length; i++) {
            variableOf[i < u.length ? u[i] : x[i - u.length]] = i;
        }

        Splitter splitter = new Splitter(algebra, variableOf);
        splitter.add(total);
        for (int k = 0; k < x.length; k++) {
            splitter.constrain(x[k], u.length + x.length + k);
        }
        List<Term> terms = splitter.terms();
        IntArrayList inputs = new IntArrayList();
        IntArrayList rows = new IntArrayList();
        IntArrayList columns = new IntArrayList();
        for (Term term : terms) {
            term.listFixedInputs(inputs);
            term.listEntries(rows, columns);
        }
        fixed = u.length == 0 ? joint : new Plan(graph, recording, splitter.fixedSum(), inputs.toIntArray());
        analysis = Analysis.of(new Pattern(u.length, x.length, rows.toIntArray(), columns.toIntArray()));
        for (Term term : terms) {
            tapes.add(term.compile(fixed.schedule::position, analysis::slot));
        }
        diagonal = new int[u.length];
        for (int i = 0; i < u.length; i++) {
            diagonal[i] = analysis.slot(i, i);
        }
    }

    private int[] statesInUse() {
        IntArrayList found = new IntArrayList();
        for (int node = 0; node < graph.size(); node++) {
            if (graph.op(node) == Op.STATE && joint.schedule.position(node) >= 0) {
                found.addInt(node);
            }
        }
        return found.toIntArray();
    }

    public Recording recording() {
        return recording;
    }

    /** The length of z. */
    public int variables() {
        return analysis.size();
    }

    /** The values that some nodes were recorded with. */
    public double[] starts(int[] nodes) {
        double[] values = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            values[i] = graph.value(nodes[i]);
        }
        return values;
    }

    @Override
    public String toString() {
        return fixed.schedule.size() + " fixed nodes, " + joint.schedule.size() + " in all; " + analysis + "; terms "
                + tapes;
    }
}
