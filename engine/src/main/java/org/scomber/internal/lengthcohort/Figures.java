package org.scomber.internal.lengthcohort;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.scomber.Curves;
import org.scomber.ad.Values;
import org.scomber.ad.kernels.Kernels;
import org.scomber.internal.model.Description;

/** What this family adds to the report. */
record Figures(LengthCohortModel stock) {
    private static final int POINTS = 200;

    void addTo(Description description) {
        description.curves(this::selectivity);
        description.curves(this::recruitmentInWeight);
        description.curves(this::cohort);
        Prior prior = stock.spec.estimation().prior();
        if (prior != null && !stock.mortality.isConstant()) {
            description.curves(values -> prior(prior, values.get(stock.mortality)));
        }
    }

    private Curves selectivity(Values values) {
        double[] x = stock.spec.midpoints();
        Map<String, double[]> lines = new LinkedHashMap<>();
        lines.put("Selectivity", values.get(stock.selectivity));
        if (stock.spec.biology().maturity() != null) {
            lines.put("Maturity", stock.spec.biology().matureShares(x));
        }
        return new Curves("selectivity_at_length", "Selectivity at length", "Length", "Share", x.clone(), lines);
    }

    private Curves recruitmentInWeight(Values values) {
        double[] shares = stock.spec.biology().recruitShares(stock.spec.midpoints());
        double[] mass = new double[stock.years];
        for (int t = 0; t < mass.length; t++) {
            for (int i = 0; i < shares.length; i++) {
                mass[t] += values.get(stock.recruitment[t]) * shares[i] * stock.weight[t][i];
            }
        }
        double[] years =
                Arrays.stream(stock.spec.years().toArray()).asDoubleStream().toArray();
        return new Curves(
                "recruitment_weight", "Recruitment in weight", "Year", "Biomass", years, Map.of("Recruits", mass));
    }

    /** The last cohort that lives through every age. */
    private Curves cohort(Values values) {
        Cohorts cohorts = stock.spec.cohorts(true);
        double[] fish = new double[cohorts.outputs()];
        cohorts.evaluator(Kernels.scalar()).value(values.get(stock.cohortInputs), fish);
        int born = Math.max(0, stock.years - stock.ages);
        Map<String, double[]> lines = new LinkedHashMap<>();
        for (int k = 0; born + k < stock.years; k++) {
            int from = cohorts.numbersAt(born + k, k);
            lines.put("Age " + stock.spec.ages().at(k), Arrays.copyOfRange(fish, from, from + stock.bins));
        }
        String title =
                "Lengths at each age of the recruits of " + stock.spec.years().at(born);
        return new Curves(
                "cohort_lengths",
                title,
                "Length",
                "Fish",
                stock.spec.midpoints().clone(),
                lines);
    }

    /** The estimate is a spike as high as the prior's peak in the figure. */
    private static Curves prior(Prior prior, double estimate) {
        double end = Math.max(4 * estimate, 1);
        double[] m = new double[POINTS + 3];
        Arrays.setAll(m, i -> i < POINTS ? end * (i + 1) / POINTS : estimate);
        Arrays.sort(m);
        double[] density = Arrays.stream(m).map(prior::density).toArray();
        double[] spike = new double[m.length];
        int at = 0;
        while (at < POINTS && m[at] < estimate) {
            at++;
        }
        spike[at + 1] = Arrays.stream(density).max().orElseThrow();
        Map<String, double[]> lines = new LinkedHashMap<>();
        lines.put("Prior", density);
        lines.put("Estimate", spike);
        return new Curves("natural_mortality_prior", "The prior and the estimate of M", "M", "Density", m, lines);
    }
}
