package org.scomber.internal.input;

/** The values that a quantity may take. */
public enum Domain {
    ANY("a number"),
    POSITIVE("above 0"),
    NOT_NEGATIVE("0 or more"),
    SHARE("between 0 and 1");

    private final String wording;

    Domain(String wording) {
        this.wording = wording;
    }

    public boolean admits(double value) {
        return Double.isFinite(value)
                && switch (this) {
                    case ANY -> true;
                    case POSITIVE -> value > 0;
                    case NOT_NEGATIVE -> value >= 0;
                    case SHARE -> value >= 0 && value <= 1;
                };
    }

    /** Completes "it must be ...". */
    public String wording() {
        return wording;
    }
}
