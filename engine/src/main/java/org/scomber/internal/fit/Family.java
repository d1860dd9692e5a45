package org.scomber.internal.fit;

import org.scomber.internal.input.Document;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Words;
import org.scomber.internal.lengthage.LengthAgeCase;
import org.scomber.internal.lengthcohort.LengthCohortCase;
import org.scomber.internal.model.Scope;
import org.scomber.internal.sam.SamCase;
import org.scomber.internal.scaa.ScaaCase;
import org.scomber.internal.vpa.VpaCase;

/** The choices of {@code model}. */
public enum Family {
    SAM,
    VPA,
    SCAA,
    LENGTH_AGE,
    LENGTH_COHORT;

    public String key() {
        return Words.choice(this);
    }

    /** The case with whatever it takes from another program's file written into it. */
    Document expand(Document document) {
        return this == SCAA ? ScaaCase.expand(document) : document;
    }

    /** Faults go to the section's findings, and if there are any the result is not used. */
    Specification read(Section root, Scope scope) {
        return switch (this) {
            case SAM -> SamCase.read(root, scope);
            case VPA -> VpaCase.read(root, scope);
            case SCAA -> ScaaCase.read(root, scope);
            case LENGTH_AGE -> LengthAgeCase.read(root, scope);
            case LENGTH_COHORT -> LengthCohortCase.read(root, scope);
        };
    }
}
