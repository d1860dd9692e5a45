package org.scomber.internal.lengthcohort;

import java.util.Locale;

/** The kinds of parameter, in the order of ADMB's files. */
enum Quantity {
    Q(1, "logq", true),
    RECRUITMENT(2, "logRec", true),
    KAPPA(3, "logkappa", true),
    L50(4, "logL50", true),
    SELECTIVITY_SLOPE(5, "gamma", false),
    NATURAL_MORTALITY(6, "log_M", true),
    SIGMA_GROWTH(6, "sigmaL", false);

    final int phase;
    final String admbName;
    /** Whether ADMB's files hold its logarithm. */
    final boolean logged;

    Quantity(int phase, String admbName, boolean logged) {
        this.phase = phase;
        this.admbName = admbName;
        this.logged = logged;
    }

    /** That of a parameter, such as {@code recruitment[2001]}. */
    static Quantity of(String parameter) {
        int label = parameter.indexOf('[');
        return valueOf((label < 0 ? parameter : parameter.substring(0, label)).toUpperCase(Locale.ROOT));
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
