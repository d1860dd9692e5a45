package org.scomber.internal.scaa;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.biology.Measure;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Table;
import org.scomber.internal.input.Tables;
import org.scomber.internal.input.Words;

/**
 * A fleet or an index: something that takes fish by a selectivity, and gives a total and an age composition.
 *
 * @param weight by year and the stock's ages
 * @param measure the unit of the total
 * @param timing of an index, as a fraction of the year
 */
public record Gear(
        String name,
        boolean isFleet,
        double[][] weight,
        Totals totals,
        Measure measure,
        @Nullable AgeComposition composition,
        Measure compositionMeasure,
        Likelihood likelihood,
        double timing,
        List<SelectivityBlock> blocks) {
    static final String CATCH_AT_AGE = "catch_at_age";
    static final String AGE_COMPOSITION = "age_composition";
    /** The years in which an ASAP3 file has discards. */
    static final String DISCARD_YEARS = "discard_years";

    private static final List<Measure> MEASURES = List.of(Measure.NUMBERS, Measure.BIOMASS, Measure.SSB);

    /** The choices of {@code composition_likelihood}. */
    public enum Likelihood {
        MULTINOMIAL,
        DIRICHLET_MULTINOMIAL
    }

    static Gear fleet(Section fleet, Stock stock) {
        double[][] weight = weight(fleet, stock);
        Table samples = samples(fleet);
        Totals totals;
        if (fleet.has(CATCH_AT_AGE)) {
            if (fleet.has("yield") || samples != null) {
                fleet.report(
                        CATCH_AT_AGE,
                        "it stands for both yield and age_composition, and the fleet has one of those too",
                        "Give either catch_at_age alone, or yield with age_composition");
            }
            samples = Tables.CONTRACT.table(fleet, CATCH_AT_AGE);
            totals = Totals.ofCatchAtAge(fleet, samples, weight, stock);
        } else {
            totals = Totals.ofFleet(fleet, stock);
        }
        List<Integer> discards = fleet.integers(DISCARD_YEARS).stream()
                .filter(stock.years()::contains)
                .toList();
        if (!discards.isEmpty()) {
            fleet.warn(
                    DISCARD_YEARS, "there are discards in " + Words.runs(discards) + ", which this model leaves out");
        }
        return read(fleet, true, stock, weight, totals, samples);
    }

    static Gear index(Section index, Stock stock, Totals totals) {
        return read(index, false, stock, weight(index, stock), totals, samples(index));
    }

    private static Gear read(
            Section source, boolean isFleet, Stock stock, double[][] weight, Totals totals, @Nullable Table samples) {
        Span seen = source.span("ages", stock.ages(), stock.ages());
        if (samples == null && source.has("sample_size")) {
            source.warn("sample_size", "there is no age_composition, so this has no effect");
        }
        return new Gear(
                source.text("name"),
                isFleet,
                weight,
                totals,
                isFleet ? Measure.BIOMASS : source.choice("measures", Measure.NUMBERS, MEASURES),
                samples == null ? null : AgeComposition.read(source, samples, stock, seen, totals, isFleet),
                isFleet ? Measure.NUMBERS : source.choice("composition_measures", Measure.NUMBERS, MEASURES),
                source.choice("composition_likelihood", Likelihood.MULTINOMIAL),
                isFleet ? 0 : timing(source),
                new SelectivityKeys(source, stock, seen).read(samples != null));
    }

    private static double[][] weight(Section source, Stock stock) {
        return Tables.CONTRACT.byAge(
                source, "weight", stock.years(), stock.ages(), Domain.NOT_NEGATIVE, stock.weight());
    }

    private static @Nullable Table samples(Section source) {
        return source.has(AGE_COMPOSITION) ? Tables.CONTRACT.table(source, AGE_COMPOSITION) : null;
    }

    private static double timing(Section index) {
        if (index.number("timing", Domain.ANY, 0) < 0) {
            index.report(
                    "timing",
                    "the timing is below 0, as from an ASAP3 month below 1 (a mean over the year)",
                    "Give this [[index]] a timing between 0 and 1, such as 0.5, or use = false");
        }
        return index.number("timing", Domain.SHARE, 0);
    }

    boolean isSampled(int y) {
        return composition != null && composition.isSampled(y);
    }

    /** Whether it has a total or a composition in the year at this position. */
    boolean isObserved(int y) {
        return totals.has(y) || isSampled(y);
    }
}
