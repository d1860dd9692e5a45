package org.scomber.internal.lengthcohort;

import static org.scomber.ad.Var.exp;
import static org.scomber.ad.Var.log;
import static org.scomber.internal.model.Parameters.name;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scomber.ad.Densities;
import org.scomber.ad.Model;
import org.scomber.ad.Var;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.biology.Dynamics;
import org.scomber.internal.biology.LengthComposition;
import org.scomber.internal.biology.Selectivity;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation.Composition;
import org.scomber.internal.model.Observation.Lognormal;
import org.scomber.internal.model.Parameters;
import org.scomber.internal.model.Source;

/**
 * The model of Quinn et al. (1998) as modified by Gim (2019). Each cohort has its own length distribution, which fishing
 * reshapes, and F is proportional to effort. {@link Cohorts} and {@link Catches} do nearly all of the arithmetic.
 */
final class LengthCohortModel {
    final LengthCohortCase spec;
    final Model model;
    final int years;
    final int ages;
    final int bins;
    /** By year and bin. */
    final double[][] weight;

    final Var[] f;
    final Var[] recruitment;
    final Var[] selectivity;
    final Var mortality;
    /** Those of {@link Cohorts}. */
    final Var[] cohortInputs;

    private final Description description;
    private final Fleet fleet;
    private final int first;

    LengthCohortModel(LengthCohortCase spec, Description description) {
        this.spec = spec;
        this.description = description;
        model = description.model();
        fleet = spec.fleet();
        first = fleet.firstFitted();
        years = spec.years().count();
        ages = spec.ages().count();
        double[] x = spec.midpoints();
        bins = x.length;
        weight = spec.biology().weights(x);
        double[][] lengths = new double[years][];
        Arrays.fill(lengths, x);
        double meanLength = fleet.meanOverSamples(lengths);
        double meanCatch = mean(fleet.yields()) / fleet.meanOverSamples(weight);

        Parameters parameters = description.parameters();
        Var q = parameters.positive(name("q", fleet.name()), 0.3 / mean(fleet.effort()));
        f = new Var[years];
        recruitment = new Var[years];
        for (int t = 0; t < years; t++) {
            f[t] = q.times(fleet.effort()[t]);
            recruitment[t] =
                    parameters.positive(name("recruitment", spec.years().at(t)), 4 * meanCatch);
        }
        Var rho = exp(parameters.positive("kappa", 0.2).negated());
        Var l50 = parameters.positive("l50", meanLength);
        Var slope = parameters.positive("selectivity_slope", 15 / meanLength);
        mortality = parameters.positive("natural_mortality", 0.25);
        Var[] variances = variances(rho, parameters.positive("sigma_growth", meanLength / 30));
        selectivity = new Var[bins];
        for (int i = 0; i < bins; i++) {
            selectivity[i] = Selectivity.logistic(x[i], l50, slope);
        }
        cohortInputs = joined(new Var[] {mortality, rho}, variances, selectivity, f, recruitment);
    }

    /** v[k] = ρ² v[k-1] + sigma_growth², from the recruits' variance, for each later age. */
    private Var[] variances(Var rho, Var sigma) {
        Var[] variances = new Var[ages - 1];
        Var variance = model.constant(spec.biology().recruitVariance());
        for (int k = 0; k < variances.length; k++) {
            variance = rho.squared().times(variance).plus(sigma.squared());
            variances[k] = variance;
        }
        return variances;
    }

    void describe() {
        Cohorts cohorts = spec.cohorts(false);
        Var[] fish = model.apply(cohorts, cohortInputs);
        Var[] numbers = Arrays.copyOfRange(fish, cohorts.numbersAt(first, 0), fish.length);
        Catches catches = new Catches(Arrays.copyOfRange(weight, first, years));
        Var[] caught = model.apply(
                catches, joined(new Var[] {mortality}, selectivity, Arrays.copyOfRange(f, first, years), numbers));
        Var[] yields = Arrays.copyOf(caught, years - first);

        List<Var> densities = observeYields(yields);
        for (int t = first; t < years; t++) {
            int from = catches.logSharesAt(t - first);
            if (fleet.lengths().isSampled(t)) {
                densities.add(observeLengths(t, Arrays.copyOfRange(caught, from, from + bins)));
            }
        }
        Prior prior = spec.estimation().prior();
        if (prior != null && !mortality.isConstant()) {
            description.penalise("natural_mortality", prior.penalty(mortality));
        }
        int estimated = description.parameters().free().size();
        description.scalar("data_aic", Var.sum(densities).plus(estimated).times(2));
        reportSeries(numbers, yields);
        AgeSummary summary = new AgeSummary(this, cohorts, fish);
        description.atAge(summary.n, summary.f);
        description.population(summary::population);
        new Figures(this).addTo(description);
    }

    /** Each adds wY (log σ + r² / 2σ²), where σ² is the mean of r² unless it is fixed. Gives their plain densities. */
    private List<Var> observeYields(Var[] fitted) {
        List<Integer> known = new ArrayList<>();
        Var[] logYields = new Var[years];
        List<Var> squares = new ArrayList<>();
        for (int t = first; t < years; t++) {
            if (!Double.isNaN(fleet.yields()[t])) {
                known.add(t);
                logYields[t] = model.datum(Elementary.log(fleet.yields()[t]));
                squares.add(logYields[t].minus(log(fitted[t - first])).squared());
            }
        }
        Var sigma = sigmaYield(Var.sum(squares).over(squares.size()));
        Source source = Source.fleet(fleet.name(), "yield");
        List<Var> densities = new ArrayList<>();
        for (int t : known) {
            Var logFitted = log(fitted[t - first]);
            Lognormal observation = new Lognormal(
                    source, spec.years().at(t), Lognormal.SERIES, logYields[t], logFitted, logFitted, sigma);
            Var density = observation.density();
            description.observe(
                    observation, density.minus(Densities.HALF_LOG_TWO_PI).times(fleet.yieldWeight()));
            densities.add(density);
        }
        return densities;
    }

    /** The floor is 0 except during a search: see {@link Estimation}. */
    private Var sigmaYield(Var meanSquare) {
        if (!spec.estimation().isProfiled()) {
            Var fixed = model.constant(spec.estimation().sigmaYield());
            description.scalar(Estimation.SIGMA_YIELD, fixed);
            return fixed;
        }
        Var floor = model.datum(0);
        description.scalar(Estimation.FLOOR, floor);
        description.scalar(Estimation.SIGMA_YIELD, Var.sqrt(meanSquare));
        return Var.sqrt(Var.max(floor.squared(), meanSquare));
    }

    /** A multinomial, weighted by wL. Gives its plain density. */
    private Var observeLengths(int t, Var[] logShares) {
        LengthComposition lengths = fleet.lengths();
        Var[] shares = new Var[bins];
        for (int i = 0; i < bins; i++) {
            shares[i] = exp(logShares[i]);
            if (lengths.counts()[t][i] > 0 && logShares[i].start() == Catches.NO_FISH) {
                lengths.table()
                        .report(
                                spec.years().at(t),
                                lengths.table().grid().columns().get(i),
                                "there are fish in this bin, and at the starting values none can be caught at this"
                                        + " length",
                                "Check the count, the units of [growth], and the starts of sigma_growth and"
                                        + " selectivity");
            }
        }
        Var[] counts = Composition.counts(model, lengths.counts()[t]);
        Var density = Densities.multinomial(counts, logShares);
        Source source = Source.fleet(fleet.name(), LengthComposition.KEY);
        description.observe(
                new Composition(source, spec.years().at(t), spec.midpoints(), counts, shares, null, density),
                density.times(fleet.lengthWeight()));
        return density;
    }

    /** The numbers are by fitted year and bin. */
    private void reportSeries(Var[] numbers, Var[] yields) {
        double[] mature = spec.biology().matureShares(spec.midpoints());
        Var[] biomass = new Var[yields.length];
        Var[] ssb = new Var[yields.length];
        Var[] vulnerable = new Var[yields.length];
        for (int y = 0; y < yields.length; y++) {
            Var[] mass = new Var[bins];
            Var[] selected = new Var[bins];
            for (int i = 0; i < bins; i++) {
                mass[i] = numbers[y * bins + i].times(weight[first + y][i]);
                selected[i] = mass[i].times(selectivity[i]);
            }
            biomass[y] = Var.sum(mass);
            ssb[y] = Dynamics.weighted(mass, mature);
            vulnerable[y] = Var.sum(selected);
        }
        int firstFitted = spec.years().at(first);
        description.series("ssb", firstFitted, ssb);
        description.series("recruitment", spec.years().first(), recruitment);
        description.series("biomass", firstFitted, biomass);
        description.series("f", spec.years().first(), f);
        description.series("vulnerable_biomass", firstFitted, vulnerable);
        description.series("yield", firstFitted, yields);
    }

    private static double mean(double[] values) {
        double sum = 0;
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        return sum / count;
    }

    private static Var[] joined(Var[]... parts) {
        List<Var> all = new ArrayList<>();
        for (Var[] part : parts) {
            all.addAll(Arrays.asList(part));
        }
        return all.toArray(new Var[0]);
    }
}
