package org.scomber.internal.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scomber.Diagnostics.Profile;
import org.scomber.Diagnostics.Profiles;
import org.scomber.InputException;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Parameters;
import org.scomber.internal.model.Parameters.Free;

/** Likelihood profiles. */
final class ProfilePlan implements Plan {
    /** What sets the size and the productivity of a stock, in order of choice. */
    private static final List<String> WEIGHTIEST = List.of(
            "r0",
            "mean_recruitment",
            "natural_mortality",
            "steepness",
            "alpha",
            "f_terminal",
            "q",
            "sigma_recruitment",
            "sigma_f",
            "l50");

    private static final int BY_DEFAULT = 4;

    private final Baseline baseline;
    private final List<String> names;
    private final Profile[] profiles;
    private final boolean[] cutShort;

    private ProfilePlan(Baseline baseline, List<String> names) {
        this.baseline = baseline;
        this.names = names;
        profiles = new Profile[names.size()];
        cutShort = new boolean[names.size()];
    }

    static Plan of(Baseline baseline, List<String> named) {
        named.forEach(name -> require(baseline, name));
        if (baseline.free().isEmpty() || !(baseline.scale() > 0)) {
            return Plan.skipped("The case estimates no parameter by likelihood.");
        }
        return new ProfilePlan(
                baseline,
                named.isEmpty()
                        ? weightiest(baseline)
                        : named.stream().distinct().toList());
    }

    private static List<String> estimated(Baseline baseline) {
        return baseline.free().stream().map(Free::name).toList();
    }

    private static void require(Baseline baseline, String name) {
        Parameters parameters = baseline.description().parameters();
        String place = "the profile of " + name;
        if (parameters.integrated().stream().anyMatch(each -> each.name().equals(name))) {
            throw new InputException(
                    place, "REML integrates this parameter out", "Profile it with estimation = \"ml\"");
        }
        if (!estimated(baseline).contains(name)) {
            throw parameters.all().containsKey(name)
                    ? new InputException(
                            place, "the case holds this parameter fixed", "Give it a start in [parameters]")
                    : new InputException(
                            place, "this case has no such parameter", Words.suggest(name, estimated(baseline)));
        }
    }

    /** The first of each kind that is not at a bound; failing those, the first parameter. */
    private static List<String> weightiest(Baseline baseline) {
        List<String> all = estimated(baseline);
        List<String> chosen = WEIGHTIEST.stream()
                .flatMap(kind -> all.stream()
                        .filter(name -> name.equals(kind) || name.startsWith(kind + "["))
                        .filter(name -> !baseline.held()[all.indexOf(name)])
                        .limit(1))
                .limit(BY_DEFAULT)
                .toList();
        return chosen.isEmpty() ? all.subList(0, 1) : chosen;
    }

    @Override
    public List<Runnable> jobs() {
        return Plan.numbered(names.size(), i -> {
            Profiler profiler = new Profiler(baseline, estimated(baseline).indexOf(names.get(i)));
            profiles[i] = profiler.profile();
            cutShort[i] = profiler.wasCutShort();
        });
    }

    @Override
    public Conclusion conclude() {
        Map<String, Profile> found = new LinkedHashMap<>();
        List<String> concerns = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < profiles.length; i++) {
            String name = names.get(i);
            Profile profile = profiles[i];
            found.put(name, profile);
            double fall = baseline.objective()
                    - Arrays.stream(profile.objective()).min().orElseThrow();
            if (fall > Profiler.CLEAR_FALL) {
                concerns.add(
                        0,
                        "The profile of " + name + " found an objective " + Conclusion.decimals(fall)
                                + " below the fit's.");
            }
            if (cutShort[i]) {
                warnings.add("The profile of " + name + " is cut short, as refits further out did not converge.");
                concerns.add(warnings.get(warnings.size() - 1));
            } else if (Double.isNaN(profile.lower() + profile.upper())) {
                String side = !Double.isNaN(profile.lower())
                        ? "upper"
                        : Double.isNaN(profile.upper()) ? "lower or upper" : "lower";
                concerns.add("The data put no " + side + " limit on " + name + " within its range.");
            }
        }
        return Conclusion.of(
                new Profiles(found),
                "The data limit " + Conclusion.listed(names) + " on both sides.",
                concerns,
                warnings);
    }
}
