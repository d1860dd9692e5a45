package org.scomber.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.scomber.InputException;
import org.scomber.ad.Var;
import org.scomber.internal.input.Findings;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation;
import org.scomber.internal.model.Step;

/** Whether AIC can rank some models. It reads their descriptions, and uses no workspace. */
public final class Comparability {
    /** One observed number. Its source only names it, since cases may name and order their indices as they like. */
    private record Datum(int year, double bin, double value, String source) {
        static final Comparator<Datum> ORDER = Comparator.comparingInt(Datum::year)
                .thenComparingDouble(Datum::bin)
                .thenComparingDouble(Datum::value);

        boolean matches(Datum other) {
            return year == other.year
                    && bin == other.bin
                    && Math.abs(value - other.value) <= 1e-9 * (1 + Math.abs(value));
        }
    }

    private Comparability() {}

    /** Throws an {@link InputException} if it cannot, and otherwise gives any reasons for doubt. */
    public static List<String> check(List<StockModel> models) {
        if (models.isEmpty()) {
            throw new InputException("compare", "there is no case", "Give two or more");
        }
        Findings findings = new Findings();
        List<Datum> expected = data(models.get(0));
        for (StockModel model : models) {
            String why = model.specification().whyNotComparable();
            if (why != null) {
                findings.report(name(model), why.replaceFirst("\\.$", ""), "Change that, or leave the case out");
            }
            requireSameData(models.get(0), expected, model, findings);
        }
        findings.throwIfAny();
        return doubts(models);
    }

    private static void requireSameData(StockModel first, List<Datum> expected, StockModel model, Findings findings) {
        List<Datum> own = data(model);
        int i = 0;
        while (i < own.size() && i < expected.size() && own.get(i).matches(expected.get(i))) {
            i++;
        }
        if (i < own.size() || i < expected.size()) {
            boolean extra =
                    i == expected.size() || (i < own.size() && Datum.ORDER.compare(own.get(i), expected.get(i)) < 0);
            Datum odd = extra ? own.get(i) : expected.get(i);
            findings.report(
                    name(model),
                    "its observations are not those of " + name(first) + ": they first differ in " + odd.source()
                            + " in " + odd.year(),
                    "Give the cases the same data, years and sample sizes, as AIC compares only fits to the same"
                            + " observations");
        }
    }

    private static List<Datum> data(StockModel model) {
        List<Datum> data = new ArrayList<>();
        for (Description.Observed observed : model.description().observations()) {
            String source = observed.observation().source().name();
            if (observed.observation() instanceof Observation.Lognormal value) {
                data.add(new Datum(value.year(), value.age(), value.logValue().start(), source));
            } else if (observed.observation() instanceof Observation.Composition sample) {
                Var[] counts = sample.counts();
                for (int j = 0; j < counts.length; j++) {
                    // Which empty bins a composition keeps depends on the model.
                    if (counts[j].start() > 0) {
                        data.add(new Datum(sample.year(), sample.bins()[j], counts[j].start(), source));
                    }
                }
            }
        }
        data.sort(Datum.ORDER);
        return data;
    }

    private static List<String> doubts(List<StockModel> models) {
        List<String> doubts = new ArrayList<>();
        doubt(
                doubts,
                models,
                model -> model.definition().family().key(),
                "The cases are of different families",
                "Their objectives may hold different constants");
        doubt(
                doubts,
                models,
                model -> Integer.toString(penaltiesInAic(model)),
                "The cases penalise different numbers of parameters",
                "Each penalty adds a constant to the objective");
        doubt(
                doubts,
                models,
                Comparability::skippedYears,
                "The cases skip different years of the walk in F",
                "A skipped year adds nothing to the objective");
        doubt(
                doubts,
                models,
                model -> model.specification().weightsInAic(),
                "The cases weight their likelihoods differently",
                "A weight scales part of the objective");
        return doubts;
    }

    private static void doubt(
            List<String> doubts, List<StockModel> models, Function<StockModel, String> trait, String what, String why) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (StockModel model : models) {
            groups.computeIfAbsent(trait.apply(model), unused -> new ArrayList<>())
                    .add(name(model));
        }
        if (groups.size() > 1) {
            String listed = groups.entrySet().stream()
                    .map(group -> group.getKey() + " in " + String.join(", ", group.getValue()))
                    .collect(Collectors.joining("; "));
            doubts.add(what + " (" + listed + "). " + why + ", so AIC does not rank them fairly.");
        }
    }

    private static int penaltiesInAic(StockModel model) {
        Description description = model.description();
        return description.scalars().containsKey("data_aic")
                ? 0
                : description.penalties().size();
    }

    private static String skippedYears(StockModel model) {
        List<Integer> years = model.description().steps().stream()
                .filter(step -> step.sd() == null && step.process().equals("f"))
                .map(Step::year)
                .distinct()
                .sorted()
                .toList();
        return years.isEmpty() ? "none" : Words.runs(years);
    }

    private static String name(StockModel model) {
        return model.definition().document().name();
    }
}
