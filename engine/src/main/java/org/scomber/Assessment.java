package org.scomber;

import java.util.List;
import java.util.Map;
import org.scomber.internal.Parallel;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.Reporter;
import org.scomber.internal.fit.Start;

/** A fitted case: its results, and the starting point of every analysis. */
public final class Assessment {
    /** Its workspace is for one thread, so whoever uses that holds its lock. */
    final Fitted fitted;

    private final Case source;
    private final Options options;
    private final FitResult result;

    private Assessment(Case source, Options options, Fitted fitted, Options forCompleting) {
        this.source = source;
        this.options = options;
        this.fitted = fitted;
        this.result = fitted.model().specification().complete(Reporter.result(fitted), fitted, forCompleting);
    }

    /** Fits a case with the default options. */
    public static Assessment fit(Case source) {
        return fit(source, Options.defaults());
    }

    /** Fits a case. A fit that does not converge is still a result, which says why. */
    public static Assessment fit(Case source, Options options) {
        return fit(source, Map.of(), options);
    }

    /**
     * Fits a case from other starts, given by name on the natural scale. A parameter that the case fixes stays fixed.
     *
     * @throws InputException if a name is unknown or a start is out of bounds
     */
    public static Assessment fit(Case source, Map<String, Double> starts, Options options) {
        return new Assessment(
                source, options, source.definition.settled(options).fit(Start.given(starts), options), options);
    }

    /** Fits several cases in parallel, and gives them in the same order. */
    public static List<Assessment> fitAll(List<Case> sources, Options options) {
        Options each = options.withThreads(Math.max(1, options.threads() / Math.max(1, sources.size())))
                .withProgress((task, done, total) -> {});
        return Parallel.map("fits", sources.size(), options, i -> {
            Case source = sources.get(i);
            Fitted fitted = source.definition.settled(each).fit(Start.OWN, options);
            return new Assessment(source, options, fitted, each);
        });
    }

    /** The case that was fitted. */
    public Case source() {
        return source;
    }

    /** The options of the fit, which analyses of it use too. */
    public Options options() {
        return options;
    }

    /** The estimates and their standard errors. */
    public FitResult result() {
        return result;
    }

    /** The inverse Hessian on the natural scale, in the order of the result's parameters; NaN where there is no {@code se}. */
    public double[][] covariance() {
        synchronized (fitted) {
            return Reporter.covariance(fitted);
        }
    }

    /** Each observation beside its fitted value, a table of the case at a time. */
    public List<FittedValues> fittedValues() {
        synchronized (fitted) {
            return Reporter.fittedValues(fitted);
        }
    }

    /** What else the family has to show, such as selectivity at length. */
    public List<Curves> curves() {
        synchronized (fitted) {
            return Reporter.curves(fitted);
        }
    }
}
