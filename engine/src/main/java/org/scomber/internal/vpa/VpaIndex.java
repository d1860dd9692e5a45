package org.scomber.internal.vpa;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scomber.internal.biology.Measure;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Table;
import org.scomber.internal.input.Tables;
import org.scomber.internal.model.Parameters;

/**
 * An index: log I = log q + b log X.
 *
 * @param total X
 * @param rows the positions of the years that have a value
 * @param weight what its misfit is multiplied by
 */
record VpaIndex(String name, Total total, int[] rows, double[] values, boolean nonlinear, double weight) {
    static VpaIndex read(Section index, Tables tables, Catches catches) {
        Stock stock = catches.stock();
        Table table = tables.index(index);
        table.warnOfRowsOutside(stock.allYears());
        double[] byYear = table.partial("value", stock.years(), Domain.POSITIVE);
        int[] rows = IntStream.range(0, byYear.length)
                .filter(y -> !Double.isNaN(byYear[y]))
                .toArray();
        Total total = new Total(
                index.choice("measures", Measure.NUMBERS),
                index.span("ages", stock.ages(), stock.ages()),
                index.number("timing", Domain.SHARE, 0));
        for (int y : rows) {
            if (total.isEmpty(catches, y)) {
                index.report(
                        "measures",
                        "what the index measures is 0 at ages " + total.ages() + " in "
                                + stock.years().at(y),
                        "Check its ages against the stock's weight, maturity and catch, or leave that value out");
            }
        }
        return new VpaIndex(
                index.text("name"),
                total,
                rows,
                Arrays.stream(rows).mapToDouble(y -> byYear[y]).toArray(),
                index.flag("nonlinear", false),
                index.number("likelihood_weight", Domain.POSITIVE, 1));
    }

    /** The names of an index's q, b and sigma. */
    static List<String> parameterNames(String index) {
        return List.of(Parameters.name("q", index), Parameters.name("b", index), Parameters.name("sigma_index", index));
    }
}
