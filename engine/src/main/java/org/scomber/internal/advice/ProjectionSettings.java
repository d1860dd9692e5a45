package org.scomber.internal.advice;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Node;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Words;

/**
 * The keys of {@code [projection]}.
 *
 * @param point the name of the fishing level, or null if it is the number {@code f}
 * @param catches the yields of the first years
 * @param ssbLimit NaN if there is no sliding rule
 */
public record ProjectionSettings(
        int years,
        int simulations,
        long seed,
        Set<Uncertainty> uncertainty,
        CurveIs curveIs,
        double interval,
        @Nullable String point,
        double f,
        double multiplier,
        double[] catches,
        int interimYears,
        double ssbLimit,
        double ssbBan) {
    /** What varies between simulations. */
    public enum Uncertainty {
        RECRUITMENT,
        ESTIMATION
    }

    /** What the stock-recruit curve is of recruitment. */
    public enum CurveIs {
        MEDIAN,
        MEAN
    }

    private static final int MOST_YEARS = 10_000;
    private static final int MOST_SIMULATIONS = 1_000_000;
    /** Every simulated year is kept for the quantiles; this many take about 250 MB. */
    private static final long MOST_SIMULATED_YEARS = 5_000_000;

    static ProjectionSettings read(Section keys) {
        int years = keys.integer("years", 1, MOST_YEARS, 10);
        int simulations = keys.integer("simulations", 1, MOST_SIMULATIONS, 1000);
        Set<Uncertainty> uncertainty = uncertainty(keys);
        if (!uncertainty.isEmpty() && (long) years * simulations > MOST_SIMULATED_YEARS) {
            keys.report(
                    "simulations",
                    simulations + " simulations of " + years + " years are too many to keep",
                    "Ask for at most " + MOST_SIMULATED_YEARS / years + ", or for fewer years");
        }
        double interval = keys.number("interval", Domain.SHARE, 0.95);
        String point = point(keys);
        double limit = keys.number("ssb_limit", Domain.POSITIVE, Double.NaN);
        double ban = keys.number("ssb_ban", Domain.NOT_NEGATIVE, 0);
        if (ban >= limit || (ban > 0 && !keys.has("ssb_limit"))) {
            keys.report("ssb_ban", "the sliding rule needs an ssb_limit above this", "Set ssb_limit above ssb_ban");
        }
        return new ProjectionSettings(
                years,
                simulations,
                keys.integer("seed", Integer.MIN_VALUE, Integer.MAX_VALUE, 1),
                uncertainty,
                keys.choice("curve_is", CurveIs.MEDIAN),
                interval,
                point,
                point == null ? keys.number("f", Domain.NOT_NEGATIVE, 0) : Double.NaN,
                keys.number("multiplier", Domain.NOT_NEGATIVE, 1),
                catches(keys, years),
                keys.integer("interim_years", 0, MOST_YEARS, 0),
                limit,
                ban);
    }

    /** Whether the settings call for no fishing, so that no pattern of F at age is needed. */
    boolean isUnfished() {
        return (f == 0 || multiplier == 0 || catches.length == years)
                && Arrays.stream(catches).allMatch(amount -> amount == 0);
    }

    private static Set<Uncertainty> uncertainty(Section keys) {
        if (!keys.has("uncertainty")) {
            return EnumSet.allOf(Uncertainty.class);
        }
        Set<Uncertainty> chosen = EnumSet.noneOf(Uncertainty.class);
        for (String word : keys.texts("uncertainty")) {
            chosen.add(keys.choose("uncertainty", word, Uncertainty.RECRUITMENT, List.of(Uncertainty.values())));
        }
        return chosen;
    }

    private static @Nullable String point(Section keys) {
        Node given = keys.get("f");
        if (given == null) {
            return Points.CURRENT;
        }
        if (!(given.content() instanceof String name)) {
            return null;
        }
        if (!Points.isName(name)) {
            keys.report(
                    "f",
                    '"' + name + "\" is neither a number nor the name of a reference point",
                    Words.suggest(name, Points.names(List.of(30, 40), true)));
        }
        return name;
    }

    private static double[] catches(Section keys, int years) {
        double[] catches = keys.numbers("catch", Domain.NOT_NEGATIVE);
        Node given = keys.get("catch");
        if (given != null && !given.isList()) {
            double[] everyYear = new double[years];
            Arrays.fill(everyYear, catches[0]);
            return everyYear;
        }
        if (catches.length > years) {
            keys.report(
                    "catch",
                    "there are " + catches.length + " catches for " + years + " years",
                    "Give fewer, or raise projection.years");
        }
        return catches;
    }
}
