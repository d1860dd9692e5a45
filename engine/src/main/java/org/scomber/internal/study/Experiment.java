package org.scomber.internal.study;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scomber.Options;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.Start;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.simulation.Draw;
import org.scomber.internal.simulation.Truth;

/** The models of a study, each built once. Threads share it, and each has a {@link Worker}. */
public final class Experiment {
    /**
     * A case of a study, after its fit to its own data.
     *
     * @param reason why that fit did not converge, if it did not
     */
    public record Member(
            String name,
            Truth truth,
            Start start,
            double[] modes,
            double objective,
            @Nullable String reason,
            List<String> warnings) {
        public static Member of(String name, Fitted fitted, Options options) {
            return new Member(
                    name,
                    Truth.of(fitted, options),
                    Start.from(fitted),
                    fitted.fit().randomEffects(),
                    fitted.fit().objective(),
                    fitted.verdict().reason(),
                    fitted.warnings());
        }
    }

    private final List<Member> members;
    private final boolean conditional;
    private final long seed;
    private final Pairing[][] pairings;

    /** Each case is fitted to its own draws, and to those of the others too if they are crossed. */
    Experiment(List<Member> members, boolean crossed, boolean conditional, long seed) {
        this.members = members;
        this.conditional = conditional;
        this.seed = seed;
        pairings = new Pairing[members.size()][members.size()];
        for (int truth = 0; truth < members.size(); truth++) {
            for (int fitted = 0; fitted < members.size(); fitted++) {
                if (crossed || fitted == truth) {
                    pairings[truth][fitted] = new Pairing(members.get(truth), members.get(fitted));
                }
            }
        }
    }

    /** The self-test (conditional) or bootstrap of one fit on one thread, as a benchmark wants it. */
    public static Worker of(Fitted fitted, boolean conditional, long seed) {
        Member only = Member.of("case", fitted, fitted.model().options());
        return new Experiment(List.of(only), false, conditional, seed).worker();
    }

    Pairing pairing(int truth, int fitted) {
        return pairings[truth][fitted];
    }

    Worker worker() {
        return new Worker();
    }

    /** One thread's workspaces. What it gives does not depend on what it did before. */
    public final class Worker {
        private final IdentityHashMap<StockModel, StockModel> copies = new IdentityHashMap<>();
        private int lastTruth;

        private Worker() {}

        /** Draws the first case's data set of this number, from 1, and fits it with all its standard errors. */
        public Refit replicate(int number) {
            return fit(draw(0, number), 0, 0);
        }

        Draw draw(int truth, int number) {
            return members.get(truth).truth().simulator().replicate(conditional, seed, number);
        }

        Refit fit(Draw draw, int truth, int fitted) {
            // Work comes truth by truth. Under another, a copy would also keep data that this one does not draw.
            if (truth != lastTruth) {
                copies.clear();
                lastTruth = truth;
            }
            return pairing(truth, fitted).fit(draw, model -> copies.computeIfAbsent(model, StockModel::copy));
        }
    }
}
