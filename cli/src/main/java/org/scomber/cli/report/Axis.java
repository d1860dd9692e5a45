package org.scomber.cli.report;

import org.scomber.Units;

/** An axis, whose name holds its unit. */
public record Axis(String name, Scale scale) {
    /** Where an axis starts and ends. */
    public enum Scale {
        /** Years or ages: from the first to the last, with whole ticks. */
        WHOLE,
        FROM_ZERO,
        /** From 0 to 100. */
        PERCENT,
        /** About the data. */
        FREE,
        LOG
    }

    static final Axis YEAR = new Axis("Year", Scale.WHOLE);
    static final Axis AGE = new Axis("Age (years)", Scale.WHOLE);
    static final Axis F = fromZero("F (per year)");

    static Axis fromZero(String name) {
        return new Axis(name, Scale.FROM_ZERO);
    }

    static Axis free(String name) {
        return new Axis(name, Scale.FREE);
    }

    /** Logarithmic if these rising values span more than a factor of 30. */
    static Axis spanning(String name, double[] values) {
        boolean wide = values.length > 0 && values[0] > 0 && values[values.length - 1] > 30 * values[0];
        return new Axis(name, wide ? Scale.LOG : Scale.FREE);
    }

    static Axis biomass(String name, Units units) {
        return fromZero(withUnit(name, units.biomass()));
    }

    static Axis numbers(String name, Units units) {
        return fromZero(withUnit(name, units.numbers()));
    }

    static Axis length(Units units) {
        return new Axis(withUnit("Length", units.length()), Scale.WHOLE);
    }

    /** The axis of a series of a fit or a projection. */
    static Axis of(String series, Units units) {
        return switch (series) {
            case "ssb" -> biomass("SSB", units);
            case "biomass", "vulnerable_biomass" -> biomass("Biomass", units);
            case "yield" -> biomass("Catch", units);
            case "recruitment" -> numbers("Recruits", units);
            case "f" -> F;
            case "depletion" -> fromZero("SSB / unfished SSB");
            case "a05" -> free(AGE.name());
            default -> fromZero(series.startsWith("q[") ? "q (index per unit of stock)" : series);
        };
    }

    /** The title of a figure of a series. */
    static String title(String series) {
        return switch (series) {
            case "ssb" -> "Spawning stock biomass";
            case "biomass" -> "Total biomass";
            case "vulnerable_biomass" -> "Vulnerable biomass";
            case "yield" -> "Catch";
            case "recruitment" -> "Recruitment";
            case "f" -> "Fishing mortality";
            case "depletion" -> "Depletion";
            case "a05" -> "Age at 5% selection";
            default -> series.startsWith("q[") ? "Catchability " + series : series;
        };
    }

    private static String withUnit(String name, String unit) {
        return name + " (" + (unit.isEmpty() ? "the case's units" : unit) + ")";
    }
}
