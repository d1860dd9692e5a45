package org.scomber.ad.internal.term;

import java.util.Arrays;
import java.util.BitSet;
import org.agrona.collections.IntArrayList;
import org.scomber.ad.internal.graph.Op;
import org.scomber.ad.internal.kernels.Loops;

/** A term as instructions on registers, each of which has a lane for every instance. Immutable; {@link Lanes} runs it. */
public final class Tape {
    /** How an instruction runs. */
    enum Kind {
        /** y = a constant. */
        FILL,
        /** y = in[column]. */
        GATHER,
        /** The same, where the column is runs of one index, written as pairs of the index and the run's end. */
        GATHER_RUNS,
        /** out[column] += a. */
        SCATTER,
        /** The same, for a column of runs. */
        SCATTER_RUNS,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        /** y = c + a b. */
        ADD_PRODUCT,
        /** y = c - a b. */
        SUBTRACT_PRODUCT,
        /** y = op(a, b), for any other operation. */
        APPLY
    }

    /** One step, with registers y, a, b and c. Each kind reads only the fields that it names. */
    record Instruction(Kind kind, Op op, int y, int a, int b, int c, int[] column, double constant) {
        /** The same step for some of the instances. */
        Instruction cut(int from, int to) {
            if (column.length == 0) {
                return this;
            }
            int[] part = Arrays.copyOfRange(column, from, to);
            int[] runs = runs(part);
            Kind inRuns = kind == Kind.GATHER ? Kind.GATHER_RUNS : Kind.SCATTER_RUNS;
            return runs.length > 0
                    ? new Instruction(inRuns, op, y, a, b, c, runs, constant)
                    : new Instruction(kind, op, y, a, b, c, part, constant);
        }
    }

    /**
     * The instructions of each stage for a run of instances.
     *
     * @param width the instances, and copies of the last that fill the last vector
     */
    record Strip(Instruction[][] stages, int width) {}

    /** Wider strips fall out of the cache, and narrower ones pay more for starting each instruction. */
    static final int WIDEST = 512;

    final Strip[] strips;
    final int registers;
    /** The registers that a later stage reads. The others are free again when a stage ends. */
    final BitSet kept;

    private final int instances;

    Tape(Instruction[][] stages, int registers, BitSet kept, int instances) {
        this.registers = registers;
        this.kept = kept;
        this.instances = instances;
        int fewest = (instances + WIDEST - 1) / WIDEST;
        int width = Loops.padded((instances + fewest - 1) / fewest);
        strips = new Strip[(instances + width - 1) / width];
        for (int s = 0; s < strips.length; s++) {
            strips[s] = strip(stages, s * width, Math.min((s + 1) * width, instances));
        }
    }

    private static Strip strip(Instruction[][] stages, int from, int to) {
        Instruction[][] cut = new Instruction[stages.length][];
        for (int stage = 0; stage < cut.length; stage++) {
            cut[stage] = new Instruction[stages[stage].length];
            for (int i = 0; i < cut[stage].length; i++) {
                cut[stage][i] = stages[stage][i].cut(from, to);
            }
        }
        return new Strip(cut, to - from <= 2 ? to - from : Loops.padded(to - from));
    }

    /** The column as runs of one index, or nothing if they are too short to pay. */
    private static int[] runs(int[] column) {
        IntArrayList runs = new IntArrayList();
        for (int i = 0; i < column.length; i++) {
            if (i == column.length - 1 || column[i + 1] != column[i]) {
                runs.addInt(column[i]);
                runs.addInt(i + 1);
                if (runs.size() > 2 + column.length / 2) {
                    return new int[0];
                }
            }
        }
        return runs.toIntArray();
    }

    /** The instances, and the instructions of each stage. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder().append(instances).append(" x");
        for (Instruction[] stage : strips[0].stages()) {
            text.append(' ').append(stage.length);
        }
        return text.toString();
    }
}
