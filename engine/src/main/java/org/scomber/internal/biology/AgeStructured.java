package org.scomber.internal.biology;

import org.scomber.internal.fit.Specification;
import org.scomber.internal.input.Span;

/** The case of a family whose {@code [stock]} gives its biology by year and age. */
public interface AgeStructured extends Specification {
    Stock stock();

    @Override
    default Span years() {
        return stock().years();
    }

    @Override
    default Span ages() {
        return stock().ages();
    }
}
