package org.scomber.internal.lengthcohort;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.Fit;
import org.scomber.ad.Objective;
import org.scomber.ad.Phases;
import org.scomber.ad.Search;
import org.scomber.ad.Var;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Section;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Parameters.Free;

/**
 * What this family adds to {@code [parameters]}, and its search.
 *
 * <p>With sigma_yield profiled the objective has no lower bound, since the recruitments can match every yield. So while
 * it searches, and only then, sigma_yield has a floor. The floor starts well above 0 and is lowered each time the fit
 * ends under it, so the wanted local minimum is met from above. A fit that ends under the last floor has collapsed.
 *
 * @param phases those that the case gives, by the name of their entry
 * @param sigmaYield NaN if it is profiled
 */
record Estimation(Map<String, Integer> phases, @Nullable Prior prior, double sigmaYield) {
    /** Among the description's scalars: the datum that is the floor. */
    static final String FLOOR = "sigma_yield_floor";

    static final String SIGMA_YIELD = "sigma_yield";
    static final double COLLAPSED = 0.02;

    /** A higher one would weaken the yields in ordinary fits, and lead some to other minima. */
    private static final double FIRST_FLOOR = 0.1;

    private static final double FLOOR_RATIO = 0.7;

    static Estimation read(Section settings, List<String> names) {
        Map<String, Integer> phases = new HashMap<>();
        for (String name : names) {
            for (String key : List.of(name, Quantity.of(name).key())) {
                if (settings.has(key) && entry(settings, key).has("phase")) {
                    phases.put(key, settings.section(key).integer("phase", 1, Integer.MAX_VALUE, 1));
                }
            }
        }
        Section sigmaYield = settings.section(SIGMA_YIELD);
        for (String key : List.of("start", "lower", "upper", "phase")) {
            if (sigmaYield.has(key)) {
                sigmaYield.report(
                        key, "sigma_yield is profiled out, not searched for", "Remove the key, or give fixed instead");
            }
        }
        return new Estimation(
                Map.copyOf(phases),
                Prior.read(entry(settings, Quantity.NATURAL_MORTALITY.key())),
                sigmaYield.number("fixed", Domain.POSITIVE, Double.NaN));
    }

    /** Its common keys are read with the model, which a case with faults never gets to. They are not unknown for that. */
    private static Section entry(Section settings, String name) {
        Section entry = settings.section(name);
        List.of("start", "lower", "upper", "fixed").forEach(entry::get);
        return entry;
    }

    boolean isProfiled() {
        return Double.isNaN(sigmaYield);
    }

    Fit minimise(StockModel model, Search search) {
        Objective objective = model.objective();
        int[] stages = phases(model.description());
        if (!isProfiled()) {
            return Phases.minimise(objective, search, stages);
        }
        Var floor = scalar(model.description(), FLOOR);
        try {
            double level = FIRST_FLOOR;
            while (true) {
                objective.setDatum(floor, level);
                Fit fit = Phases.minimise(objective, search, stages);
                double sigma = fit.estimate(scalar(model.description(), SIGMA_YIELD));
                if (!(sigma < level) || level == COLLAPSED) {
                    return fit;
                }
                search.from(fit);
                level = Math.max(FLOOR_RATIO * sigma, COLLAPSED);
            }
        } finally {
            objective.setDatum(floor, 0);
        }
    }

    boolean hasCollapsed(StockModel model, Fit fit) {
        return isProfiled() && fit.estimate(scalar(model.description(), SIGMA_YIELD)) < COLLAPSED;
    }

    /** One stage is quickest, so the default phases apply only beside some that the case gives. */
    int[] phases(Description description) {
        List<Free> free = description.parameters().free();
        int[] all = new int[free.size()];
        for (int j = 0; j < all.length && !phases.isEmpty(); j++) {
            Quantity quantity = Quantity.of(free.get(j).name());
            all[j] = phases.getOrDefault(free.get(j).name(), phases.getOrDefault(quantity.key(), quantity.phase));
        }
        return all;
    }

    static Var scalar(Description description, String name) {
        return Objects.requireNonNull(description.scalars().get(name));
    }
}
