package org.scomber.internal.sam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scomber.internal.biology.Measure;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Table;
import org.scomber.internal.input.Tables;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Parameters;
import org.scomber.internal.model.Source;

/** An index: log I = log q + b log X, where each column's X is a sum over some ages. */
record SamIndex(Observed observed, Measure measure, double timing, boolean nonlinear, List<Column> columns) {
    /** The ages that a column sums, and the names of its q and b. */
    record Column(Span ages, String q, String b) {}

    static SamIndex read(Section index, Stock stock) {
        String name = index.text("name");
        Source source = Source.index(name, "data");
        Table table = Tables.CONTRACT.index(index);
        Measure measure = index.choice("measures", Measure.NUMBERS);
        double timing = index.number(
                "timing",
                Domain.SHARE,
                Double.isNaN(table.grid().timing()) ? 0 : table.grid().timing());
        boolean nonlinear = index.flag("nonlinear", false);
        Span ages = index.span("ages", stock.ages(), stock.ages());
        String q = index.text("q_label", name);
        String b = index.text("b_label", name);
        String sigma = index.text("sigma_label", name);
        int[] used = table.isSeries()
                ? new int[0]
                : Arrays.stream(ages.toArray())
                        .filter(age -> table.has(Integer.toString(age)))
                        .toArray();
        if (used.length == 0) {
            if (!table.isSeries()) {
                table.report(
                        "there is no column value, and none for any of ages " + ages,
                        "Name the columns year,value for a series, or by their ages");
            }
            for (String key : List.of("plus_group", "q_groups", "sigma_groups", "correlation", "correlation_groups")) {
                if (index.has(key) && table.has("value")) {
                    index.warn(key, "the index is a series, and this applies only to a table by age");
                }
            }
            Column column = new Column(ages, Parameters.name("q", q), Parameters.name("b", b));
            return new SamIndex(
                    Observed.series(source, table, stock, Parameters.name("sigma_index", sigma)),
                    measure,
                    timing,
                    nonlinear,
                    List.of(column));
        }
        if (measure == Measure.SSB) {
            index.report(
                    "measures",
                    "\"ssb\" needs a series, and this table is by age",
                    "Give a table with the columns year,value");
        }
        Span own = new Span(used[0], used[used.length - 1]);
        if (!index.has("ages") && used.length < table.grid().columns().size()) {
            table.warn("only the columns for ages " + own + " are used, as the stock's ages are " + stock.ages());
        }
        AgeGroups groups = AgeGroups.readPartial(index, "q_groups", stock.ages(), AgeGroups.lastTwoShared(own));
        groups.require(index, "q_groups", used);
        boolean plusGroup = index.flag("plus_group", false);
        List<Column> columns = new ArrayList<>();
        for (int age : own.toArray()) {
            String group = groups.groupOf(age) == AgeGroups.NONE ? "" : groups.labelOf(age);
            Span summed =
                    new Span(age, plusGroup && age == own.last() ? stock.ages().last() : age);
            columns.add(new Column(summed, Parameters.name("q", q, group), Parameters.name("b", b, group)));
        }
        return new SamIndex(
                Observed.byAge(source, index, table, stock, own, used, sigma), measure, timing, nonlinear, columns);
    }

    /** It is a fault if a value has nothing to measure, as its X would be 0 whatever the states. */
    void requireFish(Section index, Stock stock, AgeGroups fGroups) {
        for (int c = 0; c < columns.size(); c++) {
            Span ages = measure == Measure.SSB ? stock.ages() : columns.get(c).ages();
            int[] seen = Arrays.stream(ages.toArray())
                    .filter(age -> measure != Measure.VULNERABLE_BIOMASS || fGroups.groupOf(age) != AgeGroups.NONE)
                    .toArray();
            for (int y = 0; y < stock.years().count(); y++) {
                if (!Double.isNaN(observed.values()[y][c]) && !stock.canHold(measure, y, seen)) {
                    index.report(
                            "data",
                            "there is a value for age " + ages + " in "
                                    + stock.years().at(y) + ", where the " + Words.choice(measure) + " can only be 0",
                            "Check the weights, maturity and fishing.groups there, or change the index's ages");
                    return;
                }
            }
        }
    }
}
