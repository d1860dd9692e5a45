package org.scomber.internal.study;

import java.util.Arrays;

/** Which case has the lowest AIC on each data set of one truth. Of equals, the first entered wins. */
final class Contest {
    private final double[] lowest;
    private final int[] winners;
    private final boolean[] anyFailed;

    Contest(int dataSets) {
        lowest = new double[dataSets];
        winners = new int[dataSets];
        anyFailed = new boolean[dataSets];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(winners, -1);
    }

    void enter(int dataSet, int fitted, Refit refit) {
        anyFailed[dataSet] |= !refit.converged();
        if (refit.converged() && refit.aic() < lowest[dataSet]) {
            lowest[dataSet] = refit.aic();
            winners[dataSet] = fitted;
        }
    }

    int wins(int fitted, boolean onlyIfAllConverged) {
        int wins = 0;
        for (int i = 0; i < winners.length; i++) {
            wins += winners[i] == fitted && !(onlyIfAllConverged && anyFailed[i]) ? 1 : 0;
        }
        return wins;
    }
}
