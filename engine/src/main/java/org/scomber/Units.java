package org.scomber;

/** What a case's {@code [units]} calls its units, for labels. Nothing is converted; one that it does not name is empty. */
public record Units(String biomass, String numbers, String length) {
    /** The units that a case names. */
    public static Units of(Case source) {
        return source.definition.advice().units();
    }
}
