package org.scomber.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation;
import org.scomber.internal.model.Observation.Composition;
import org.scomber.internal.model.Observation.Lognormal;
import org.scomber.internal.model.Source;

/** Writes a draw into the tables of a case. A cell that is not an observation stays as it was. */
public final class SimulatedTables {
    private SimulatedTables() {}

    /** The {@link CaseKeys} of a case, with the drawn value in each cell that it has in common with the draw. */
    public static Map<String, Object> of(Definition definition, Draw draw) {
        Map<String, Object> keys = CaseKeys.of(definition);
        List<Description.Observed> observations = draw.description().observations();
        for (int i = 0; i < observations.size(); i++) {
            Observation observation = observations.get(i).observation();
            Map<String, Object> table = table(keys, observation.source());
            int row = table == null ? -1 : row(table, observation.year());
            if (table != null && row >= 0) {
                write(table, row, observation, draw.data()[i]);
            }
        }
        return keys;
    }

    private static @Nullable Map<String, Object> table(Map<String, Object> keys, Source source) {
        Map<String, Object> entry = CaseKeys.entry(keys, source.fleet(), source.name());
        Object table = entry == null ? null : entry.get(source.table());
        return table == null ? null : CaseKeys.asMap(table);
    }

    private static int[] years(Map<String, Object> table) {
        return (int[]) table.values().iterator().next();
    }

    private static int row(Map<String, Object> table, int year) {
        int[] years = years(table);
        return IntStream.range(0, years.length)
                .filter(i -> years[i] == year)
                .findFirst()
                .orElse(-1);
    }

    private static void write(Map<String, Object> table, int row, Observation observation, double[] data) {
        if (observation instanceof Composition sample) {
            table.forEach((name, column) -> {
                if (!Double.isNaN(bin(name))) {
                    ((double[]) column)[row] = 0;
                }
            });
            for (int j = 0; j < data.length; j++) {
                column(table, sample.bins()[j])[row] = data[j];
            }
        } else {
            int age = ((Lognormal) observation).age();
            double[] column = age == Lognormal.SERIES ? column(table, "value") : column(table, age);
            column[row] = Elementary.exp(data[0]);
        }
    }

    private static double[] column(Map<String, Object> table, double bin) {
        return column(
                table,
                table.keySet().stream()
                        .filter(name -> bin(name) == bin)
                        .findFirst()
                        .orElseGet(() -> Words.number(bin)));
    }

    private static double[] column(Map<String, Object> table, String name) {
        return (double[]) table.computeIfAbsent(name, unused -> {
            double[] missing = new double[years(table).length];
            Arrays.fill(missing, Double.NaN);
            return missing;
        });
    }

    /** The age or length that names a column, or NaN. */
    private static double bin(String name) {
        try {
            return Double.parseDouble(name);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
