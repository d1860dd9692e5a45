package org.scomber.internal.lengthcohort;

import org.scomber.internal.fit.Specification;
import org.scomber.internal.input.Section;
import org.scomber.internal.model.Scope;

/** Refuses its family, which is not built. */
public final class LengthCohortCase {
    private LengthCohortCase() {}

    public static Specification read(Section root, Scope scope) {
        throw root.stop("model", "this family is not built", "Choose another");
    }
}
