package org.scomber.internal.scaa;

import org.scomber.internal.fit.Specification;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Section;
import org.scomber.internal.model.Scope;

/** Refuses its family, which is not built. */
public final class ScaaCase {
    private ScaaCase() {}

    public static Document expand(Document document) {
        return document;
    }

    public static Specification read(Section root, Scope scope) {
        throw root.stop("model", "this family is not built", "Choose another");
    }
}
