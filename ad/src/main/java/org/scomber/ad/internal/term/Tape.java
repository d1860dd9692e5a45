package org.scomber.ad.internal.term;

import org.scomber.ad.internal.graph.Op;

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
    record Instruction(Kind kind, Op op, int y, int a, int b, int c, int[] column, double constant) {}

    final Instruction[][] stages;
    final int registers;
    final int instances;

    Tape(Instruction[][] stages, int registers, int instances) {
        this.stages = stages;
        this.registers = registers;
        this.instances = instances;
    }

    /** The instances, and the instructions of each stage. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder().append(instances).append(" x");
        for (Instruction[] stage : stages) {
            text.append(' ').append(stage.length);
        }
        return text.toString();
    }
}
