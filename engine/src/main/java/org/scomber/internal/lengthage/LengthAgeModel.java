package org.scomber.internal.lengthage;

import static org.scomber.ad.Var.exp;
import static org.scomber.ad.Var.log;
import static org.scomber.internal.model.Parameters.name;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.Curves;
import org.scomber.ad.Model;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.biology.Dynamics;
import org.scomber.internal.biology.LengthComposition;
import org.scomber.internal.biology.Measure;
import org.scomber.internal.biology.Selectivity;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.biology.StockRecruitment;
import org.scomber.internal.lengthage.LengthAgeCase.Catchability;
import org.scomber.internal.lengthage.LengthAgeCase.Fleet;
import org.scomber.internal.lengthage.LengthAgeCase.Index;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation.Composition;
import org.scomber.internal.model.Observation.Lognormal;
import org.scomber.internal.model.Parameters;
import org.scomber.internal.model.Population;
import org.scomber.internal.model.Range;
import org.scomber.internal.model.Source;

/**
 * The state-space model of Kim et al. (2024), fitted to yield, length compositions and indices. Recruitment and F are
 * random effects, and so may be selectivity and catchability. Survival is exact.
 */
final class LengthAgeModel {
    private static final double COMPOSITION_FLOOR = 1e-4;
    private static final double PENALTY_RATE = 1e-10;

    private enum Penalty {
        NONE,
        GAMMA
    }

    private final LengthAgeCase spec;
    private final Stock stock;
    private final Fleet fleet;
    private final LengthAgeStarts starts;
    private final Description description;
    private final Parameters parameters;
    private final Model model;
    private final int years;
    private final int ages;
    private final Var r0;
    // By year, and then by age.
    private final Var[] f;
    private final Var[] a05;
    private final Var[] ssb;
    private final Var[][] selectivity;
    private final Var[][] fAtAge;
    private final Var[][] z;
    private final Var[][] logN;
    private final Var[][] catchAtAge;

    LengthAgeModel(LengthAgeCase spec, Description description) {
        this.spec = spec;
        this.description = description;
        stock = spec.stock();
        fleet = spec.fleet();
        starts = LengthAgeStarts.of(spec);
        parameters = description.parameters();
        model = description.model();
        years = stock.years().count();
        ages = stock.ages().count();
        r0 = parameters.positive("r0", starts.r0());
        f = new Var[years];
        a05 = new Var[years];
        ssb = new Var[years];
        selectivity = new Var[years][];
        fAtAge = new Var[years][ages];
        z = new Var[years][ages];
        logN = new Var[years][ages];
        catchAtAge = new Var[years][ages];
    }

    void describe() {
        Var[] firstM = description.constants(stock.naturalMortality())[0];
        Var ssb0 = spawners(0, equilibrium(firstM), firstM);
        StockRecruitment curve = curve(ssb0);
        Autoregression recruitment = new Autoregression(
                description,
                "recruitment",
                sigma("sigma_recruitment", 0.5),
                parameters.held("rho_recruitment", Range.CORRELATION, 0));
        Var[] medianSelectivity = fishing();
        Var[] initialZ = new Var[ages];
        Arrays.setAll(
                initialZ, a -> medianSelectivity[a].times(fleet.initialF()).plus(firstM[a]));
        for (int t = 0; t < years; t++) {
            if (t == 0) {
                logN[t] = equilibrium(initialZ);
            } else {
                int year = stock.years().at(t);
                logN[t][0] = description.randomEffect(name("log_recruitment", year), log(r0).start());
                recruitment.step(
                        year, logN[t][0], curve == null ? log(r0) : curve.logRecruits(model.define(ssb[t - 1])));
                for (int a = 1; a < ages; a++) {
                    logN[t][a] = model.define(Dynamics.logSurvivors(logN[t - 1], z[t - 1], a, stock.plusGroup()));
                }
            }
            ssb[t] = spawners(t, logN[t], z[t]);
            for (int a = 0; a < ages; a++) {
                catchAtAge[t][a] = exp(logN[t][a]).times(Dynamics.caughtShare(fAtAge[t][a], z[t][a]));
            }
        }
        Var[] yield = observeYields();
        observeLengths();
        report(ssb0, yield, curve, recruitment.sigma());
        spec.indices().forEach(this::observe);
    }

    /** A standard deviation, with its gamma penalty if the case asks: -log σ + rate σ - 2 log rate. */
    private Var sigma(String name, double start) {
        Var sigma = parameters.positive(name, start);
        if (parameters.entry(name, "penalty").choice("penalty", Penalty.NONE) == Penalty.GAMMA) {
            description.penalise(
                    name, sigma.times(PENALTY_RATE).minus(log(sigma)).minus(2 * Elementary.log(PENALTY_RATE)));
        }
        return sigma;
    }

    /** A steepness of 1 is constant recruitment. */
    private @Nullable StockRecruitment curve(Var ssb0) {
        if (spec.recruitment() == StockRecruitment.Form.CONSTANT) {
            return null;
        }
        Var steepness = parameters.held("steepness", Range.closed(0.2, 1), 0.8);
        return steepness.isConstant() && steepness.start() == 1
                ? null
                : StockRecruitment.BevertonHolt.withSteepness(steepness, r0, ssb0);
    }

    /** log F walks from the initial F, logit a05 may wander about its median, and Z = M + F S. Returns the median S. */
    private Var[] fishing() {
        Range range = fleet.a05Range();
        double last = stock.ages().last();
        Var sigmaF = sigma("sigma_f", 0.3);
        Var median = parameters.free("a05", range, (range.low() + range.high()) / 2);
        Var a95 = parameters.free("a95", Range.closed(range.high(), last), (range.high() + last) / 2);
        Var logitMedian = log(median.minus(range.low()).over(median.negated().plus(range.high())));
        Autoregression wander = fleet.selectivity() == LengthAgeCase.SelectivityProcess.AR1
                ? new Autoregression(
                        description,
                        "selectivity",
                        sigma("sigma_selectivity", 0.5),
                        parameters.held("rho_selectivity", Range.CORRELATION, 0))
                : null;
        Var lastLogF = log(model.constant(fleet.initialF()));
        for (int t = 0; t < years; t++) {
            int year = stock.years().at(t);
            Var logF = description.randomEffect(name("log_f", year), starts.logF()[t]);
            description.step("f", year, logF, lastLogF, sigmaF);
            lastLogF = logF;
            f[t] = exp(logF);
            a05[t] = median;
            if (wander != null) {
                Var deviation = description.randomEffect(name("selectivity_deviation", year), 0);
                wander.step(year, deviation, model.constant(0));
                a05[t] = range.toNatural(logitMedian.plus(deviation));
            }
            selectivity[t] = selectivity(a05[t], a95);
            for (int a = 0; a < ages; a++) {
                fAtAge[t][a] = f[t].times(selectivity[t][a]);
                z[t][a] = fAtAge[t][a].plus(stock.naturalMortality()[t][a]);
            }
        }
        return selectivity(median, a95);
    }

    private Var[] selectivity(Var age05, Var age95) {
        Var slope = model.define(Selectivity.slopeBetween(age05, age95));
        Var[] selected = new Var[ages];
        Arrays.setAll(selected, a -> Selectivity.through95(stock.ages().at(a), age95, slope));
        return selected;
    }

    /** log N under a steady total mortality, with r0 recruits. */
    private Var[] equilibrium(Var[] mortality) {
        Var[] logNumbers = Dynamics.logSurvivorship(mortality, stock.plusGroup());
        Arrays.setAll(logNumbers, a -> logNumbers[a].plus(log(r0)));
        return logNumbers;
    }

    private Var spawners(int t, Var[] logNumbers, Var[] mortality) {
        return measured(Measure.SSB, stock.spawningTime(), t, logNumbers, mortality);
    }

    /** Σ N exp(-timing Z) U. Spawners are the females alone. */
    private Var measured(Measure measure, double timing, int t, Var[] logNumbers, Var[] mortality) {
        Var[] parts = new Var[ages];
        for (int a = 0; a < ages; a++) {
            double unit = measure.unit(stock.weight()[t][a], spec.femaleFraction() * stock.maturity()[t][a]);
            Var part = exp(logNumbers[a].minus(mortality[a].times(timing))).times(unit);
            parts[a] = measure == Measure.VULNERABLE_BIOMASS ? part.times(selectivity[t][a]) : part;
        }
        return Var.sum(parts);
    }

    private Var[] observeYields() {
        Var sigma = sigma("sigma_yield", 0.2);
        Var[] yield = new Var[years];
        for (int t = 0; t < years; t++) {
            yield[t] = model.define(Dynamics.weighted(catchAtAge[t], stock.weight()[t]));
            if (!Double.isNaN(fleet.yield()[t])) {
                description.observe(Lognormal.of(
                        Source.fleet(fleet.name(), "yield"),
                        stock.years().at(t),
                        fleet.yield()[t],
                        log(yield[t]),
                        sigma));
            }
        }
        return yield;
    }

    /** The shares at length are in proportion to Σ C[a] P[a,j], and the Dirichlet's concentration is θ times the count. */
    private void observeLengths() {
        LengthComposition lengths = fleet.lengths();
        int bins = lengths.midpoints().length;
        // As data, the zeros of P keep every bin the same formula.
        Var[][] key = Arrays.stream(fleet.lengthAtAge())
                .map(row -> Composition.counts(model, row))
                .toArray(Var[][]::new);
        double[] withinBins = Arrays.stream(fleet.lengthAtAge())
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        for (int t = 0; t < years; t++) {
            if (!lengths.isSampled(t)) {
                continue;
            }
            Var[] caught = catchAtAge[t];
            Var total = model.define(Dynamics.weighted(caught, withinBins));
            Var[] shares = new Var[bins];
            Arrays.fill(shares, model.constant(0));
            for (int a = 0; a < ages; a++) {
                Var ageShare = model.define(caught[a].over(total));
                for (int j = 0; j < bins; j++) {
                    shares[j] = shares[j].plus(ageShare.times(key[a][j]));
                }
            }
            Var[] counts = Composition.counts(model, lengths.counts()[t]);
            Var concentration = parameters.positive("theta", 0.1).times(Var.sum(counts));
            description.observe(Composition.dirichlet(
                    Source.fleet(fleet.name(), LengthComposition.KEY),
                    stock.years().at(t),
                    lengths.midpoints(),
                    counts,
                    shares,
                    concentration,
                    COMPOSITION_FLOOR));
        }
    }

    private void observe(Index index) {
        Var[] q = catchability(index);
        Var sigma = sigma(name("sigma_index", index.name()), 0.3);
        for (int t : index.span().toArray()) {
            if (!Double.isNaN(index.values()[t])) {
                Var abundance = model.define(measured(index.measure(), index.timing(), t, logN[t], z[t]));
                Var logFitted = log(q[index.span().indexOf(t)]).plus(log(abundance));
                description.observe(Lognormal.of(
                        Source.index(index.name(), "data"), stock.years().at(t), index.values()[t], logFitted, sigma));
            }
        }
        description.series(
                name("q", index.name()), stock.years().at(index.span().first()), q);
    }

    /** q in each year of the index's span: constant, rising by a slope, or a random walk in its log. */
    private Var[] catchability(Index index) {
        double start = starts.catchability(index);
        Var[] q = new Var[index.span().count()];
        Arrays.fill(q, parameters.positive(name("q", index.name()), start));
        for (int k = 1; k < q.length; k++) {
            if (index.catchability() == Catchability.LINEAR) {
                q[k] = q[0].plus(parameters
                        .positive(name("q_slope", index.name()), start / 50)
                        .times(k));
            } else if (index.catchability() == Catchability.RANDOM_WALK) {
                int year = stock.years().at(index.span().at(k));
                Var logQ = description.randomEffect(
                        name("log_q", index.name(), year), log(q[0]).start());
                description.step(
                        name("q", index.name()), year, logQ, log(q[k - 1]), sigma(name("sigma_q", index.name()), 0.1));
                q[k] = exp(logQ);
            }
        }
        return q;
    }

    private void report(Var ssb0, Var[] yield, @Nullable StockRecruitment curve, Var sigmaRecruitment) {
        Var[][] n = Arrays.stream(logN)
                .map(year -> Arrays.stream(year).map(Var::exp).toArray(Var[]::new))
                .toArray(Var[][]::new);
        Var[] biomass = new Var[years];
        Arrays.setAll(biomass, t -> Dynamics.weighted(n[t], stock.weight()[t]));
        int first = stock.years().first();
        description.series("ssb", first, ssb);
        description.series(
                "recruitment", first, Arrays.stream(n).map(year -> year[0]).toArray(Var[]::new));
        description.series("biomass", first, biomass);
        description.series("f", first, f);
        description.series(
                "depletion",
                first,
                Arrays.stream(ssb).map(spawners -> spawners.over(ssb0)).toArray(Var[]::new));
        description.series("yield", first, yield);
        description.series("a05", first, a05);
        description.atAge(n, fAtAge);
        description.curves(this::effectiveSampleSizes);
        description.population(() -> {
            double[][] mature = Arrays.stream(stock.maturity())
                    .map(year -> Arrays.stream(year)
                            .map(share -> share * spec.femaleFraction())
                            .toArray())
                    .toArray(double[][]::new);
            Var[][] weight = description.constants(stock.weight());
            double[][] before = stock.filled(stock.spawningTime());
            return new Population(
                    description.constants(stock.naturalMortality()),
                    weight,
                    description.constants(mature),
                    weight,
                    before,
                    before,
                    stock.plusGroup(),
                    1,
                    false,
                    curve,
                    sigmaRecruitment);
        });
    }

    /** (1 + θ Y) / (1 + θ) for a sample of Y fish. */
    private Curves effectiveSampleSizes(Values values) {
        List<Composition> samples = description.observations().stream()
                .map(Description.Observed::observation)
                .filter(Composition.class::isInstance)
                .map(Composition.class::cast)
                .toList();
        double theta = values.get(parameters.all().getOrDefault("theta", r0));
        double[] sizes = samples.stream()
                .mapToDouble(sample ->
                        (1 + theta * Arrays.stream(values.get(sample.counts())).sum()) / (1 + theta))
                .toArray();
        return new Curves(
                "effective_sample_size",
                "Effective sample size of the length compositions",
                "Year",
                "Fish",
                samples.stream().mapToDouble(Composition::year).toArray(),
                Map.of("Effective sample size", sizes));
    }
}
