package org.scomber.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scomber.InputException;
import org.scomber.ad.Objective;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation;
import org.scomber.internal.model.Observation.Composition;
import org.scomber.internal.model.Observation.Lognormal;
import org.scomber.internal.model.Source;
import org.scomber.internal.simulation.CaseKeys;
import org.scomber.internal.simulation.Draw;
import org.scomber.internal.simulation.Simulator;
import org.scomber.internal.simulation.Truth;

/** Carries one model's draws into the data of another, matching them by table, year and age. Immutable once made. */
final class Transfer {
    private record Name(Source source, int year, int age) {
        static Name of(Observation observation) {
            return new Name(
                    observation.source(), observation.year(), observation instanceof Lognormal value ? value.age() : 0);
        }
    }

    /** A datum is a cell of a drawn observation times a scale, or 0 if the cell is -1. */
    private record Link(Var datum, int observation, int cell, double scale) {}

    private final List<Link> links = new ArrayList<>();
    private final List<Description.Observed> drawn;
    private final Values trueData;
    private final Values ownData;
    private boolean complete = true;
    private boolean sameData = true;

    /** Refuses a fitted case that would mix real observations with the simulated ones. */
    Transfer(Truth truth, StockModel fitted) {
        drawn = truth.model().description().observations();
        trueData = truth.model().description().model().values();
        ownData = fitted.description().model().values();
        Map<Name, Integer> positions = new HashMap<>();
        Set<Source> unmatched = new HashSet<>();
        for (int i = 0; i < drawn.size(); i++) {
            positions.put(Name.of(drawn.get(i).observation()), i);
            unmatched.add(drawn.get(i).observation().source());
        }
        Set<Source> simulated = Set.copyOf(unmatched);
        Map<String, Object> trueKeys = CaseKeys.of(truth.prepared(truth.model().definition()));
        for (Description.Observed observed : fitted.description().observations()) {
            Observation observation = observed.observation();
            Integer position = positions.remove(Name.of(observation));
            unmatched.remove(observation.source());
            if (position != null) {
                link(observation, position);
            } else if (simulated.contains(observation.source()) || !has(trueKeys, observation.source())) {
                throw notSimulated(truth.model(), fitted, observation);
            }
            sameData &= position != null;
        }
        sameData &= positions.isEmpty();
        Map<String, Object> ownKeys = CaseKeys.of(fitted.definition());
        complete &= unmatched.stream().noneMatch(source -> has(ownKeys, source));
    }

    private static boolean has(Map<String, Object> keys, Source source) {
        Map<String, Object> entry = CaseKeys.entry(keys, source.fleet(), source.name());
        return entry != null && entry.containsKey(source.table());
    }

    private static InputException notSimulated(StockModel truth, StockModel fitted, Observation observation) {
        Source source = observation.source();
        return new InputException(
                fitted.definition().document().name() + ", " + (source.fleet() ? "fleet[" : "index[") + source.name()
                        + "]." + source.table(),
                "it has an observation in " + observation.year() + " that "
                        + truth.definition().document().name() + " has not, and so cannot simulate",
                "Give the cases of a cross-test the same data, under the same names");
    }

    private void link(Observation observation, int position) {
        if (observation instanceof Lognormal value) {
            links.add(new Link(value.logValue(), position, 0, 1));
            return;
        }
        Composition own = (Composition) observation;
        Composition from = (Composition) drawn.get(position).observation();
        double scale = size(own, ownData) / size(from, trueData);
        // Each case scales an age composition to a sample size of its own.
        boolean scaled = own.source().table().equals(Simulator.AGE_COMPOSITION) && Math.abs(scale - 1) > 1e-9;
        int found = 0;
        for (int j = 0; j < own.bins().length; j++) {
            int cell = Math.max(-1, Arrays.binarySearch(from.bins(), own.bins()[j]));
            links.add(new Link(own.counts()[j], position, cell, scaled ? scale : 1));
            found += cell < 0 ? 0 : 1;
        }
        complete &= found == from.bins().length;
        sameData &= !scaled;
    }

    private static double size(Composition sample, Values data) {
        return Arrays.stream(data.get(sample.counts())).sum();
    }

    /** Whether new data are enough. They are not if the fitted model builds a drawn table into itself, as a VPA its catch. */
    boolean isComplete() {
        return complete;
    }

    /** Whether the two likelihoods are of the same observations, without which their AICs say nothing. */
    boolean hasSameData() {
        return sameData;
    }

    void put(Draw draw, Objective objective) {
        for (Link link : links) {
            objective.setDatum(
                    link.datum(), link.cell() < 0 ? 0 : draw.data()[link.observation()][link.cell()] * link.scale());
        }
    }
}
