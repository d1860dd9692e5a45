package org.scomber.internal.biology;

/** What an index is proportional to. */
public enum Measure {
    NUMBERS,
    BIOMASS,
    SSB,
    /** Biomass times selectivity, which the family supplies. */
    VULNERABLE_BIOMASS;

    /** What one fish counts for, before any selectivity. */
    public double unit(double weight, double maturity) {
        return switch (this) {
            case NUMBERS -> 1;
            case BIOMASS, VULNERABLE_BIOMASS -> weight;
            case SSB -> weight * maturity;
        };
    }
}
