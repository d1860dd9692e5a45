package org.scomber.internal.model;

import java.util.List;

/** A case with tables that are taken as exact, so that they shape the fit and are in no {@link Observation}. */
public interface ExactData {
    /** Each is complete. */
    List<Source> exactSources();

    /** How many values each has in a year. */
    int exactValuesInYear();
}
