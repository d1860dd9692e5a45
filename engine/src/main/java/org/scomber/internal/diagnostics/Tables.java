package org.scomber.internal.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scomber.Diagnostics.ResidualTable;
import org.scomber.internal.biology.LengthComposition;
import org.scomber.internal.model.Observation;
import org.scomber.internal.model.Observation.Composition;
import org.scomber.internal.model.Observation.Lognormal;
import org.scomber.internal.model.Parameters;
import org.scomber.internal.model.Source;

/** Groups observations by the table that they come from. */
final class Tables {
    private Tables() {}

    /** The key of each table in results: its fleet or index, with the table's own name added for compositions. */
    static Map<Source, String> keys(List<Observation> observations) {
        Map<Source, String> keys = new LinkedHashMap<>();
        for (Observation observation : observations) {
            Source source = observation.source();
            if (!keys.containsKey(source)) {
                String key = source.name();
                if (observation instanceof Composition || keys.containsValue(key)) {
                    key = Parameters.name(key, source.table());
                }
                keys.put(source, keys.containsValue(key) ? Parameters.name(key, "index") : key);
            }
        }
        return keys;
    }

    /** The positions of the observations by year, then fleets before indices as they are listed, then age. */
    static int[] inSequence(List<Observation> observations) {
        List<String> names = observations.stream()
                .map(each -> each.source().name())
                .distinct()
                .toList();
        Comparator<Observation> order = Comparator.comparingInt(Observation::year)
                .thenComparing(each -> !each.source().fleet())
                .thenComparingInt(each -> names.indexOf(each.source().name()))
                .thenComparingInt(each -> each instanceof Lognormal value ? value.age() : Integer.MAX_VALUE);
        return IntStream.range(0, observations.size())
                .boxed()
                .sorted(Comparator.comparing(observations::get, order))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * Residuals as tables.
     *
     * @param residuals for each observation, one value or one a bin
     */
    static Map<String, ResidualTable> of(List<Observation> observations, double[][] residuals, boolean tested) {
        int[] sequence = inSequence(observations);
        Map<String, ResidualTable> tables = new LinkedHashMap<>();
        keys(observations).forEach((source, key) -> {
            IntStream.Builder years = IntStream.builder();
            DoubleStream.Builder bins = DoubleStream.builder();
            DoubleStream.Builder values = DoubleStream.builder();
            for (int i : sequence) {
                Observation observation = observations.get(i);
                for (int j = 0; j < residuals[i].length && observation.source().equals(source); j++) {
                    years.add(observation.year());
                    bins.add(
                            observation instanceof Composition sample
                                    ? sample.bins()[j]
                                    : ((Lognormal) observation).age());
                    values.add(residuals[i][j]);
                }
            }
            tables.put(
                    key,
                    table(
                            source,
                            years.build().toArray(),
                            bins.build().toArray(),
                            values.build().toArray(),
                            tested));
        });
        return tables;
    }

    private static ResidualTable table(Source source, int[] years, double[] bins, double[] residuals, boolean tested) {
        boolean byLength = source.table().equals(LengthComposition.KEY);
        boolean byAge = !byLength && bins[0] != Lognormal.SERIES;
        return new ResidualTable(
                source.name(),
                source.table(),
                years,
                byAge ? Arrays.stream(bins).mapToInt(age -> (int) age).toArray() : null,
                byLength ? bins : null,
                residuals,
                tested ? Whiteness.test(years, bins, residuals) : null);
    }
}
