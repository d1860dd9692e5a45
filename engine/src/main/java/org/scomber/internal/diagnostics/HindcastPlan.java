package org.scomber.internal.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.scomber.Diagnostics.Check;
import org.scomber.Diagnostics.Hindcast;
import org.scomber.Diagnostics.Predictions;
import org.scomber.InputException;
import org.scomber.Options;
import org.scomber.ad.Densities;
import org.scomber.ad.Fit;
import org.scomber.ad.Model;
import org.scomber.ad.Values;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation;
import org.scomber.internal.model.Observation.Lognormal;
import org.scomber.internal.model.Scope;
import org.scomber.internal.model.Step;

/**
 * Predicts the last years of each index, one year ahead (Kell et al. 2021). For each such year the model is fitted to the
 * data before it and to that year's catch, so the forecast is given the catch but no index value or composition.
 */
final class HindcastPlan implements Plan {
    private static final int FEWEST_EARLIER_YEARS = 3;

    private record Cell(String index, int year, int age) {
        static Cell of(Lognormal value) {
            return new Cell(value.source().name(), value.year(), value.age());
        }
    }

    private final Baseline baseline;
    /** The values to predict, by index. */
    private final Map<String, List<Lognormal>> targets;

    private final int[] years;
    private final Map<Cell, Double> logPredictions = new ConcurrentHashMap<>();

    private HindcastPlan(Baseline baseline, Map<String, List<Lognormal>> targets) {
        this.baseline = baseline;
        this.targets = targets;
        years = targets.values().stream()
                .flatMap(List::stream)
                .mapToInt(Lognormal::year)
                .distinct()
                .sorted()
                .toArray();
    }

    static Plan of(Baseline baseline, int peels) {
        if (baseline.indices().isEmpty()) {
            return Plan.skipped("The case has no index to predict.");
        }
        if (baseline.description().steps().isEmpty()) {
            return Plan.skipped("This family has no process model to forecast with. Use retro.");
        }
        Map<String, List<Lognormal>> targets = new LinkedHashMap<>();
        for (String index : baseline.indices()) {
            List<Lognormal> values = valuesOf(baseline.description(), index);
            int[] observed = values.stream()
                    .mapToInt(Lognormal::year)
                    .distinct()
                    .sorted()
                    .toArray();
            int first = Math.max(FEWEST_EARLIER_YEARS, observed.length - peels);
            if (first < observed.length) {
                targets.put(
                        index,
                        values.stream()
                                .filter(value -> value.year() >= observed[first])
                                .toList());
            }
        }
        return targets.isEmpty()
                ? Plan.skipped("No index has values in more than " + FEWEST_EARLIER_YEARS + " years.")
                : new HindcastPlan(baseline, targets);
    }

    private static List<Lognormal> valuesOf(Description description, String index) {
        return description.observations().stream()
                .map(Description.Observed::observation)
                .filter(each -> each instanceof Lognormal
                        && !each.source().fleet()
                        && each.source().name().equals(index))
                .map(Lognormal.class::cast)
                .toList();
    }

    @Override
    public List<Runnable> jobs() {
        return Plan.numbered(years.length, i -> predict(years[i]));
    }

    private void predict(int year) {
        Definition.Reading reading;
        try {
            reading = reaching(year);
        } catch (InputException e) {
            // Too few years are left, which the conclusion reports as a year without predictions.
            return;
        }
        StockModel model = given(reading, year);
        Fit fit = Searches.rough(model, baseline.start().search(model));
        if (Searches.isLevel(fit)) {
            Values values = fit.values();
            for (String index : targets.keySet()) {
                valuesOf(reading.description(), index).stream()
                        .filter(value -> value.year() == year)
                        .forEach(value -> logPredictions.put(Cell.of(value), values.get(value.logFitted())));
            }
        }
    }

    /** The case up to a year; or one further, if that peel would cut a table that lags the others. */
    private Definition.Reading reaching(int year) {
        Definition definition = baseline.model().definition();
        int peel = baseline.model().specification().years().last() - year;
        Definition.Reading reading = definition.read(Scope.peeled(peel));
        boolean lags = count(reading.description(), year) < count(baseline.description(), year);
        return lags ? definition.read(Scope.peeled(peel - 1)) : reading;
    }

    private static long count(Description description, int year) {
        return description.observations().stream()
                .filter(each -> each.observation().year() == year)
                .count();
    }

    /** A model of what is known when a year is forecast. */
    private StockModel given(Definition.Reading reading, int year) {
        Description description = reading.description();
        Model model = description.model();
        description.addProcessesAndPenalties();
        for (Description.Observed observed : description.observations()) {
            Observation observation = observed.observation();
            boolean isCatch =
                    observation instanceof Lognormal && observation.source().fleet();
            if (observation.year() < year || (observation.year() == year && isCatch)) {
                model.add(observed.term());
            }
        }
        // What no data reach any longer needs a density to be integrated out. It has no effect on the rest.
        for (Step step : description.steps()) {
            if (step.sd() == null && step.year() > year) {
                model.add(Densities.normal(step.effect(), step.mean(), model.constant(1)));
            }
        }
        Options options = baseline.model().options();
        return new StockModel(
                baseline.model().definition(),
                reading.specification(),
                description,
                reading.warnings(),
                model.objective(options.kernels()),
                options);
    }

    @Override
    public Conclusion conclude() {
        List<Integer> failed = Arrays.stream(years)
                .filter(year -> logPredictions.keySet().stream().noneMatch(cell -> cell.year() == year))
                .boxed()
                .toList();
        if (failed.size() == years.length) {
            return Conclusion.failed(Check.HINDCAST, "No fit to the shortened data converged.");
        }
        Map<String, Predictions> found = new LinkedHashMap<>();
        List<String> concerns = new ArrayList<>();
        List<String> scores = new ArrayList<>();
        targets.forEach((index, values) -> {
            Predictions predictions = predictions(index, values);
            found.put(index, predictions);
            String mase = Conclusion.decimals(predictions.mase());
            if (predictions.mase() < 1) {
                scores.add(index + " " + mase);
            } else if (Double.isFinite(predictions.mase())) {
                concerns.add(
                        "The model predicts " + index + " no better than its last value does (MASE " + mase + ").");
            } else {
                concerns.add("There is no MASE for " + index + ": it has no prediction, or never changes.");
            }
        });
        return Conclusion.of(
                new Hindcast(found),
                "The model predicts each index better than its last value does (MASE: " + String.join(", ", scores)
                        + ").",
                concerns,
                failed.isEmpty()
                        ? List.of()
                        : List.of("The hindcast leaves out " + Words.runs(failed)
                                + ", where the refit did not converge."));
    }

    private Predictions predictions(String index, List<Lognormal> wanted) {
        List<Lognormal> all = valuesOf(baseline.description(), index);
        List<Lognormal> values = wanted.stream()
                .filter(value -> logPredictions.containsKey(Cell.of(value)) && !Double.isNaN(logNaive(value, all)))
                .toList();
        double[] observed =
                values.stream().mapToDouble(value -> value.logValue().start()).toArray();
        double[] predicted =
                values.stream().map(Cell::of).mapToDouble(logPredictions::get).toArray();
        double[] naive =
                values.stream().mapToDouble(value -> logNaive(value, all)).toArray();
        return new Predictions(
                distance(observed, predicted) / distance(observed, naive),
                values.stream().mapToInt(Lognormal::year).toArray(),
                all.get(0).age() == Lognormal.SERIES
                        ? null
                        : values.stream().mapToInt(Lognormal::age).toArray(),
                exp(observed),
                exp(predicted),
                exp(naive));
    }

    private static double logNaive(Lognormal value, List<Lognormal> all) {
        return all.stream()
                .filter(other -> other.age() == value.age() && other.year() < value.year())
                .max(Comparator.comparingInt(Lognormal::year))
                .map(other -> other.logValue().start())
                .orElse(Double.NaN);
    }

    private static double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> Math.abs(a[i] - b[i]))
                .sum();
    }

    private static double[] exp(double[] logs) {
        return Arrays.stream(logs).map(Elementary::exp).toArray();
    }
}
