package org.scomber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.Values;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.input.Grid;
import org.scomber.internal.input.Span;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.ExactData;
import org.scomber.internal.model.Observation;
import org.scomber.internal.model.Parameters;
import org.scomber.internal.model.Scope;
import org.scomber.internal.model.Source;

/**
 * What was read from a case, and what a fit of it would estimate.
 *
 * @param years the first and the last
 * @param ages the first and the last
 * @param tables every table that was read
 * @param sources the data that the fit uses, whether as observations or as exact
 * @param parameters by name, held ones too
 * @param randomEffects how many there are
 * @param warnings what was skipped, dropped or read as missing
 */
public record CaseSummary(
        String model,
        String title,
        List<Integer> years,
        List<Integer> ages,
        List<Table> tables,
        List<Data> sources,
        Map<String, Parameter> parameters,
        int randomEffects,
        List<String> warnings)
        implements Versioned {

    /**
     * A table as it was read.
     *
     * @param key where the case names it, such as {@code index[egg].data}
     * @param origin its file, with the sheet or survey
     * @param rows the years that it has, or the ages of a table that has no years
     * @param emptyCells how many of its cells are empty or NA
     */
    public record Table(String key, String origin, List<Integer> rows, List<String> columns, int emptyCells) {}

    /**
     * The observations from one table of a fleet or an index.
     *
     * @param kind {@code "fleet"} or {@code "index"}
     * @param table its key there, such as {@code catch_at_age}
     * @param observations how many values are used, counting a composition as one
     * @param years those that have any
     * @param missingYears the stock's years that have none
     * @param missingAges by year, the ages that it lacks and other years have
     */
    public record Data(
            String kind,
            String name,
            String table,
            int observations,
            List<Integer> years,
            List<Integer> missingYears,
            Map<Integer, List<Integer>> missingAges) {}

    /** On the natural scale: an estimated parameter's start and bounds, or else the value that it is fixed at. */
    public record Parameter(
            @Nullable Double start,
            @Nullable Double lower,
            @Nullable Double upper,
            @Nullable Double fixed) {}

    /** Describes a case without fitting it. */
    public static CaseSummary of(Case source) {
        Definition.Reading reading = source.definition.read(Scope.WHOLE);
        Span years = reading.specification().years();
        Span ages = reading.specification().ages();
        List<Table> tables = new ArrayList<>();
        source.definition.document().tablesRead().forEach((key, grid) -> tables.add(table(key, grid)));
        return new CaseSummary(
                source.model(),
                source.title(),
                List.of(years.first(), years.last()),
                List.of(ages.first(), ages.last()),
                List.copyOf(tables),
                sources(reading, years),
                parameters(reading.description()),
                reading.description().randomEffects().size(),
                source.warnings());
    }

    private static Table table(String key, Grid grid) {
        long empty = Arrays.stream(grid.cells())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isNaN)
                .count();
        return new Table(
                key, grid.origin(), Arrays.stream(grid.rows()).sorted().boxed().toList(), grid.columns(), (int) empty);
    }

    private static List<Data> sources(Definition.Reading reading, Span years) {
        List<Data> sources = new ArrayList<>();
        if (reading.specification() instanceof ExactData exact) {
            List<Integer> all = Arrays.stream(years.toArray()).boxed().toList();
            int values = years.count() * exact.exactValuesInYear();
            for (Source source : exact.exactSources()) {
                sources.add(new Data(kind(source), source.name(), source.table(), values, all, List.of(), Map.of()));
            }
        }
        Map<Source, List<Observation>> bySource = new LinkedHashMap<>();
        for (Description.Observed observed : reading.description().observations()) {
            bySource.computeIfAbsent(observed.observation().source(), unused -> new ArrayList<>())
                    .add(observed.observation());
        }
        bySource.forEach((source, observations) -> sources.add(data(source, observations, years)));
        return List.copyOf(sources);
    }

    private static String kind(Source source) {
        return source.fleet() ? "fleet" : "index";
    }

    private static Data data(Source source, List<Observation> observations, Span stockYears) {
        SortedSet<Integer> years = new TreeSet<>();
        SortedSet<Integer> ages = new TreeSet<>();
        for (Observation observation : observations) {
            years.add(observation.year());
            if (observation instanceof Observation.Lognormal value) {
                ages.add(value.age());
            }
        }
        Map<Integer, List<Integer>> missingAges = new LinkedHashMap<>();
        years.forEach(year -> missingAges.put(year, new ArrayList<>(ages)));
        for (Observation observation : observations) {
            if (observation instanceof Observation.Lognormal value) {
                missingAges.getOrDefault(value.year(), new ArrayList<>()).remove(Integer.valueOf(value.age()));
            }
        }
        missingAges.values().removeIf(List::isEmpty);
        return new Data(
                kind(source),
                source.name(),
                source.table(),
                observations.size(),
                List.copyOf(years),
                Arrays.stream(stockYears.toArray())
                        .filter(year -> !years.contains(year))
                        .boxed()
                        .toList(),
                missingAges);
    }

    private static Map<String, Parameter> parameters(Description description) {
        Values starts = description.model().values();
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        description
                .parameters()
                .all()
                .forEach((name, value) -> parameters.put(name, new Parameter(null, null, null, starts.get(value))));
        List<Parameters.Free> free = new ArrayList<>(description.parameters().free());
        free.addAll(description.parameters().integrated());
        for (Parameters.Free parameter : free) {
            parameters.put(
                    parameter.name(),
                    new Parameter(
                            starts.get(parameter.value()),
                            parameter.range().toNatural(parameter.lower()),
                            parameter.range().toNatural(parameter.upper()),
                            null));
        }
        return parameters;
    }
}
