package org.scomber.ad.internal.graph;

/** The most changeable thing that a node depends on, which says how often it must be computed. */
public enum Level {
    CONSTANT,
    DATA,
    PARAMETER,
    RANDOM;

    public boolean below(Level other) {
        return ordinal() < other.ordinal();
    }

    Level max(Level other) {
        return below(other) ? other : this;
    }
}
