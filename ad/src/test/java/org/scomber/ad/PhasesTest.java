package org.scomber.ad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.scomber.ad.kernels.Kernels;

class PhasesTest {
    /** Its minima are at (1, 1) and (-1, -1). Whichever is held at first draws the other to its side. */
    private static Objective twoValleys() {
        Model model = new Model();
        Var x = model.parameter(0.6);
        Var y = model.parameter(-0.9);
        model.add(x.minus(y).squared().times(10));
        model.add(x.plus(y).squared().minus(4).squared().times(0.1));
        return model.objective(Kernels.scalar());
    }

    @Test
    void aLaterPhaseIsHeldUntilTheEarlierOnesHaveSettled() {
        Objective objective = twoValleys();
        Search search = objective.search();
        assertThat(Phases.minimise(objective, search, 1, 2).parameters())
                .containsExactly(new double[] {-1, -1}, within(1e-5));
        assertThat(Phases.minimise(objective, search, 7, 3).parameters())
                .containsExactly(new double[] {1, 1}, within(1e-5));
    }
}
