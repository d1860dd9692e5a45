package org.scomber.internal.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.scomber.ad.Densities;
import org.scomber.ad.Model;
import org.scomber.ad.Objective;
import org.scomber.ad.Var;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation;
import org.scomber.internal.model.Step;

/**
 * The states that have no prior: those of the first year of {@code sam}, and F in a year that it skips. Until there are
 * data on them the objective does not exist, though rounding may let it be computed.
 */
final class FlatStates {
    /** States whose variances sum to more than this, on the log scale, are not determined. */
    static final double LARGEST_VARIANCE = 1e4;

    /** How many there are, by year. */
    private final NavigableMap<Integer, Integer> counts = new TreeMap<>();
    /** 1 while a year is still ahead of the data. Its steps then get a density, which integrates to 1. */
    private final Map<Integer, Var> ahead = new TreeMap<>();

    FlatStates(Description description, int firstYear, Var vagueness) {
        Model model = description.model();
        int initial = description.randomEffects().size()
                - description.steps().size()
                - description.parameters().integrated().size();
        if (initial > 0) {
            counts.put(firstYear, initial);
            description.atAge().values().stream()
                    .flatMap(byYear -> Arrays.stream(byYear[0]))
                    .filter(Var::isRandom)
                    .map(Var::log)
                    .forEach(state ->
                            model.add(state.minus(state.start()).squared().times(vagueness)));
        }
        for (Step step : description.steps()) {
            if (step.sd() == null) {
                counts.merge(step.year(), 1, Integer::sum);
                Var stride = step.effect().minus(step.mean());
                model.add(stride.squared().times(vagueness));
                model.add(Densities.normal(stride, model.constant(1))
                        .times(ahead.computeIfAbsent(step.year(), year -> model.datum(0))));
            }
        }
    }

    /** Sets an objective for data that end in this year. */
    void reach(Objective objective, int lastYear) {
        ahead.forEach((year, isAhead) -> objective.setDatum(isAhead, year > lastYear ? 1 : 0));
    }

    /** Whether flat states enter after the one year, and by the other. */
    boolean enterBetween(int earlier, int later) {
        return !counts.subMap(earlier, false, later, true).isEmpty();
    }

    /** Whether the latest flat states outnumber the observations of their year and after, given in order of year. */
    boolean outnumber(List<Observation> shown) {
        Map.Entry<Integer, Integer> latest = shown.isEmpty()
                ? counts.firstEntry()
                : counts.floorEntry(shown.get(shown.size() - 1).year());
        return latest != null
                && shown.stream().filter(each -> each.year() >= latest.getKey()).count() < latest.getValue();
    }
}
