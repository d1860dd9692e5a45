package org.scomber.ad.internal.laplace;

import java.util.Arrays;
import org.scomber.ad.internal.graph.Level;
import org.scomber.ad.internal.graph.Sweep;
import org.scomber.ad.kernels.Kernels;

/** J(t, u) with the states substituted, which also gives the states and multipliers that belong to u. */
final class Joint {
    private final Program program;
    private final Sweep sweep;
    private final double[] adjoints;

    Joint(Program program, Kernels kernels) {
        this.program = program;
        this.sweep = new Sweep(program.joint.schedule, kernels);
        this.adjoints = new double[program.joint.schedule.size()];
    }

    double value(double[] data, double[] parameters, double[] u) {
        sweep.set(program.joint.data, data);
        sweep.set(program.joint.parameters, parameters);
        return value(u, Level.DATA);
    }

    /** At the data and parameters of the last call. */
    double value(double[] u) {
        return value(u, Level.RANDOM);
    }

    private double value(double[] u, Level changed) {
        sweep.set(program.randomEffects, u);
        sweep.forward(changed);
        return sweep.values()[program.joint.result];
    }

    /** Completes z at the point of the last value. A state's multiplier is the derivative of J in it, or else 0. */
    void restoreStates(double[] z, boolean withMultipliers) {
        int[] states = program.states;
        if (withMultipliers && states.length > 0) {
            reverse(Level.RANDOM);
        }
        for (int k = 0, at = program.randomEffects.length; k < states.length; k++, at++) {
            z[at] = sweep.values()[states[k]];
            z[at + states.length] = withMultipliers ? adjoints[states[k]] : 0;
        }
    }

    /** At the point of the last value. */
    void gradient(double[] byParameter, double[] byRandomEffect) {
        reverse(Level.PARAMETER);
        for (int i = 0; i < byParameter.length; i++) {
            byParameter[i] = adjoints[program.joint.parameters[i]];
        }
        for (int i = 0; i < byRandomEffect.length; i++) {
            byRandomEffect[i] = adjoints[program.randomEffects[i]];
        }
    }

    private void reverse(Level lowest) {
        Arrays.fill(adjoints, 0);
        adjoints[program.joint.result] = 1;
        sweep.reverse(adjoints, lowest);
    }
}
