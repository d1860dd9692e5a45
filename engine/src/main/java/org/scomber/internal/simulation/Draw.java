package org.scomber.internal.simulation;

import java.util.List;
import org.scomber.ad.Objective;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation;

/**
 * One simulated data set, and the truth behind it. For one thread.
 *
 * @param truth the model at the true parameters and this draw's states; read the new data from {@code data}, not here
 * @param states the true random effects, in the order of the objective's
 * @param data for each observation of the description, its log value or its counts
 */
public record Draw(Description description, Values truth, double[] states, double[][] data) {
    private static final double LARGEST_LOG = 700;

    /** Replaces the data of an objective of the same description. */
    public void putInto(Objective objective) {
        List<Description.Observed> observations = description.observations();
        for (int i = 0; i < data.length; i++) {
            Var[] cells = cells(observations.get(i).observation());
            for (int j = 0; j < cells.length; j++) {
                objective.setDatum(cells[j], data[i][j]);
            }
        }
    }

    /** Whether a table can hold every value. A process without feedback may run off to 0 or to infinity. */
    public boolean isFinite() {
        for (int i = 0; i < data.length; i++) {
            boolean logged = description.observations().get(i).observation() instanceof Observation.Lognormal;
            if (logged && !(Math.abs(data[i][0]) < LARGEST_LOG)) {
                return false;
            }
        }
        return true;
    }

    /** The data of an observation, in the order of a draw's. */
    public static Var[] cells(Observation observation) {
        return observation instanceof Observation.Composition sample
                ? sample.counts()
                : new Var[] {((Observation.Lognormal) observation).logValue()};
    }
}
