package org.scomber.internal.lengthage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.scomber.internal.biology.AgeStructured;
import org.scomber.internal.biology.LengthComposition;
import org.scomber.internal.biology.Measure;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.biology.StockRecruitment.Form;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Table;
import org.scomber.internal.input.Tables;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Range;
import org.scomber.internal.model.Scope;

/** The settings and data of the age-structured model for lengths, whose equations are in {@link LengthAgeModel}. */
public record LengthAgeCase(
        Stock stock, double femaleFraction, Form recruitment, Fleet fleet, List<Index> indices, boolean biasCorrect)
        implements AgeStructured {

    enum SelectivityProcess {
        CONSTANT,
        AR1
    }

    enum Catchability {
        CONSTANT,
        LINEAR,
        RANDOM_WALK
    }

    /** The yield is by year, with NaN where it is missing, and lengthAtAge is by age and bin. */
    record Fleet(
            String name,
            double[] yield,
            LengthComposition lengths,
            double[][] lengthAtAge,
            double initialF,
            SelectivityProcess selectivity,
            Range a05Range) {}

    /** The span runs from its first to its last value, as positions among the years. */
    record Index(String name, double[] values, Span span, Measure measure, double timing, Catchability catchability) {}

    public static LengthAgeCase read(Section root, Scope scope) {
        Stock stock = Stock.read(root.section("stock"), scope, Tables.CONTRACT, 2);
        Form form =
                root.section("recruitment").choice("form", Form.CONSTANT, List.of(Form.CONSTANT, Form.BEVERTON_HOLT));
        double femaleFraction = root.section("stock").number("female_fraction", Domain.SHARE, 1);
        requireUnfishedStock(root.section("stock"), stock, form, femaleFraction);
        if (root.entries("index").isEmpty()) {
            root.report("index", "this model needs at least one [[index]]", "Add one with a name and its data");
        }
        List<Index> indices = new ArrayList<>();
        for (Section entry : scope.indices(root)) {
            Index index = index(entry, stock);
            if (index.span().count() > 0) {
                indices.add(index);
            } else {
                Scope.leaveOut(root, entry, "has no value in " + stock.years());
            }
        }
        return new LengthAgeCase(
                stock,
                femaleFraction,
                form,
                fleet(Scope.onlyFleet(root), stock),
                indices,
                root.flag("bias_correct", false));
    }

    /** Depletion and the curve are relative to the first year's unfished SSB, which must be finite and above 0. */
    private static void requireUnfishedStock(Section keys, Stock stock, Form form, double femaleFraction) {
        Span years = stock.years();
        stock.requireSpawners(keys, new Span(years.first(), form == Form.CONSTANT ? years.first() : years.last() - 1));
        if (femaleFraction == 0) {
            keys.report("female_fraction", "without females there are no spawners", "Give a share above 0");
        }
        if (stock.plusGroup() && stock.naturalMortality()[0][stock.ages().count() - 1] == 0) {
            keys.report(
                    "natural_mortality",
                    "it is 0 in the plus group in " + years.first() + ", so an unfished stock would be infinite",
                    "Give a value above 0, or write plus_group = false");
        }
    }

    private static Fleet fleet(Section fleet, Stock stock) {
        Table table = Tables.CONTRACT.table(fleet, "yield");
        double[] yield = series(table, stock, Measure.BIOMASS);
        List<Integer> without = IntStream.range(0, yield.length)
                .filter(t -> Double.isNaN(yield[t]))
                .mapToObj(stock.years()::at)
                .toList();
        if (span(yield).count() == 0) {
            table.report("there is no yield in " + stock.years(), "Check the years of the table and of the case");
        } else if (!without.isEmpty()) {
            table.warn("there is no yield in " + Words.runs(without) + ", so F there rests on its random walk");
        }
        LengthComposition lengths = LengthComposition.read(fleet, stock.years(), stock.allYears());
        if (IntStream.range(0, yield.length).noneMatch(lengths::isSampled)) {
            lengths.table().warn("there is no sample in " + stock.years() + ", so little determines selectivity");
        }
        int first = stock.ages().first();
        double[] range =
                fleet.has("a05_range") ? fleet.numbers("a05_range", Domain.ANY) : new double[] {first, first + 2};
        if (range.length != 2
                || !(range[0] < range[1] && range[1] < stock.ages().last())) {
            throw fleet.stop(
                    "a05_range",
                    "the range of the age at 5% selectivity must end below the last age, "
                            + stock.ages().last(),
                    "Write a05_range = [low, high], with low below high");
        }
        return new Fleet(
                fleet.text("name"),
                yield,
                lengths,
                LengthAtAge.read(fleet, stock, lengths),
                fleet.number("initial_f", Domain.POSITIVE, 0.01),
                fleet.choice("selectivity_process", SelectivityProcess.CONSTANT),
                Range.between(range[0], range[1]));
    }

    private static Index index(Section index, Stock stock) {
        Measure measure = index.choice("measures", Measure.VULNERABLE_BIOMASS);
        double[] values = series(Tables.CONTRACT.index(index), stock, measure);
        return new Index(
                index.text("name"),
                values,
                span(values),
                measure,
                index.number("timing", Domain.SHARE, 0),
                index.choice("catchability", Catchability.CONSTANT));
    }

    private static double[] series(Table table, Stock stock, Measure measure) {
        table.warnOfRowsOutside(stock.allYears());
        double[] values = table.partial("value", stock.years(), Domain.POSITIVE);
        for (int t = 0; t < values.length; t++) {
            if (values[t] > 0 && !stock.canHold(measure, t, stock.ages().toArray())) {
                table.report(
                        stock.years().at(t),
                        "value",
                        "the " + Words.choice(measure) + " of this year can only be 0",
                        "Check the stock's weights and maturity");
            }
        }
        return values;
    }

    private static Span span(double[] values) {
        int first = 0;
        int last = values.length - 1;
        while (first <= last && Double.isNaN(values[first])) {
            first++;
        }
        while (last >= first && Double.isNaN(values[last])) {
            last--;
        }
        return new Span(first, last);
    }

    @Override
    public void describe(Description description) {
        new LengthAgeModel(this, description).describe();
    }
}
