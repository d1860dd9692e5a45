package org.scomber.internal.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.scomber.InputException;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.fit.Start;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.input.Document;
import org.scomber.internal.simulation.Draw;
import org.scomber.internal.simulation.SimulatedTables;
import org.scomber.internal.simulation.Truth;
import org.scomber.internal.study.Experiment.Member;

/** One case, ready to be fitted to the data of one. Immutable. */
final class Pairing {
    private final Member truth;
    private final Member fitted;
    private final StockModel model;
    private final Transfer transfer;
    private final Layout layout;
    /** Where each random effect of the fitted case is among the truth's, or -1. */
    private final int[] trueStates;

    Pairing(Member truth, Member fitted) {
        this.truth = truth;
        this.fitted = fitted;
        StockModel source = truth.truth().model();
        StockModel own = fitted.truth().model();
        boolean sameFamily = source.definition().family() == own.definition().family();
        Truth basis = sameFamily ? truth.truth() : fitted.truth();
        Definition prepared = basis.prepared(own.definition());
        model = prepared.equals(own.definition()) ? own : prepared.build(own.options());
        transfer = new Transfer(truth.truth(), model);
        layout = Layout.of(source.description(), model.description());
        Map<String, Integer> positions = new HashMap<>();
        List<String> names = source.description().randomEffects();
        for (int i = 0; i < names.size() && sameFamily; i++) {
            positions.put(names.get(i), i);
        }
        trueStates = own.description().randomEffects().stream()
                .mapToInt(name -> positions.getOrDefault(name, -1))
                .toArray();
    }

    Layout layout() {
        return layout;
    }

    boolean hasSameData() {
        return transfer.hasSameData();
    }

    /** A full fit, with other starts if need be. {@code copies} gives this thread's copy of a model. */
    Refit fit(Draw draw, UnaryOperator<StockModel> copies) {
        if (!draw.isFinite()) {
            return layout.failed("The simulated stock died out or grew past any number.", draw);
        }
        if (!transfer.isComplete()) {
            return fitRebuilt(draw);
        }
        StockModel copy = copies.apply(model);
        transfer.put(draw, copy.objective());
        return layout.read(copy.fit(start(draw)), draw);
    }

    private Refit fitRebuilt(Draw draw) {
        try {
            Map<String, Object> keys = SimulatedTables.of(model.definition(), draw);
            Definition rebuilt = new Definition(Document.of(keys, fitted.name(), Path.of("")));
            return layout.read(rebuilt.fit(start(draw), model.options()), draw);
        } catch (InputException e) {
            InputException.Fault first = e.faults().get(0);
            return layout.failed("The case does not take these data: " + first.cause() + ".", draw);
        }
    }

    /** The fitted case's own optimum and Hessian, with its states moved as far as the draw moved the true ones. */
    private Start start(Draw draw) {
        double[] states = fitted.modes().clone();
        for (int i = 0; i < states.length; i++) {
            int at = trueStates[i];
            states[i] += at < 0 ? 0 : draw.states()[at] - truth.modes()[at];
        }
        return fitted.start().withRandomEffects(fitted.truth().model(), states);
    }
}
