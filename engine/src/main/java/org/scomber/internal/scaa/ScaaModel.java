package org.scomber.internal.scaa;

import static org.scomber.ad.Var.exp;
import static org.scomber.ad.Var.log;
import static org.scomber.internal.model.Parameters.name;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scomber.Curves;
import org.scomber.ad.Model;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.internal.biology.Dynamics;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.input.Domain;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Parameters;
import org.scomber.internal.model.Population;
import org.scomber.internal.model.Range;
import org.scomber.internal.scaa.SelectivityBlock.Curve;

/**
 * Statistical catch-at-age after Miller and Hyun (2018). The first year's numbers and each fleet's yearly F are
 * parameters. Later log recruitment is a random effect, and so, in the state-space form, is log N at every age.
 */
final class ScaaModel {
    private static final double HIGHEST_Q = 1000;
    /** Lorenzen's exponent of weight. */
    private static final double MORTALITY_EXPONENT = -0.305;

    private final ScaaCase scaa;
    private final Stock stock;
    private final Description description;
    private final Model model;
    private final Parameters parameters;
    private final ScaaStarts starts;
    private final boolean reml;
    private final int years;
    private final int ages;
    private final List<Sampling> fleets = new ArrayList<>();
    // By year and age.
    private final Var[][] logN;
    private final Var[][] n;
    private final Var[][] f;
    private final Var[][] z;

    ScaaModel(ScaaCase scaa, Description description) {
        this.scaa = scaa;
        this.stock = scaa.stock();
        this.description = description;
        model = description.model();
        parameters = description.parameters();
        starts = new ScaaStarts(stock, scaa.fleets());
        reml = scaa.estimation() == ScaaCase.Estimation.REML;
        years = stock.years().count();
        ages = stock.ages().count();
        logN = new Var[years][ages];
        n = new Var[years][ages];
        f = new Var[years][ages];
        z = new Var[years][ages];
    }

    void describe() {
        for (int a = 0; a < ages; a++) {
            n[0][a] = effect(name("n_initial", stock.ages().at(a)), Range.POSITIVE, starts.numbers[0][a]);
            logN[0][a] = log(n[0][a]);
        }
        Var logMean = log(effect("mean_recruitment", Range.POSITIVE, starts.numbers[0][0]));
        Var sigmaRecruitment = parameters.positive("sigma_recruitment", 1);
        Var sigmaSurvival = scaa.randomEffects() == ScaaCase.RandomEffects.NUMBERS_AT_AGE
                ? parameters.positive("sigma_survival", 0.3)
                : null;
        Var[][] m = naturalMortality();
        for (int k = 0; k < scaa.fleets().size(); k++) {
            Gear fleet = scaa.fleets().get(k);
            fleets.add(sampling(fleet, fishing(fleet, starts.fishing[k])));
        }
        List<Sampling> all = new ArrayList<>(fleets);
        for (Gear index : scaa.indices()) {
            all.add(sampling(index, catchability(index)));
        }
        for (int y = 0; y < years; y++) {
            if (y > 0) {
                drawn("recruitment", y, 0, logMean, sigmaRecruitment);
            }
            for (int a = 1; a < ages && y > 0; a++) {
                if (sigmaSurvival == null) {
                    survive(y, a);
                } else {
                    Var expected = Dynamics.logSurvivors(logN[y - 1], z[y - 1], a, stock.plusGroup());
                    drawn("survival", y, a, expected, sigmaSurvival);
                }
            }
            totalMortality(y, m[y]);
            for (Sampling sampling : all) {
                sampling.observe(description, y, n[y], logN[y], z[y]);
            }
        }
        report();
        description.population(() -> population(m, sigmaRecruitment));
    }

    /** A parameter that REML integrates out. */
    private Var effect(String name, Range range, double start) {
        return parameters.declare(name, range, start, false, reml);
    }

    /** M is the stock's, or m, or m weight^exponent. */
    private Var[][] naturalMortality() {
        if (scaa.mortality() == ScaaCase.Mortality.KNOWN) {
            return description.constants(stock.naturalMortality());
        }
        Var level = effect("natural_mortality", Range.POSITIVE, starts.mortality);
        Var exponent = scaa.mortality() == ScaaCase.Mortality.ALLOMETRIC
                ? parameters.declare("mortality_exponent", Range.REAL, MORTALITY_EXPONENT, true, reml)
                : null;
        Var[][] m = new Var[years][ages];
        for (int y = 0; y < years; y++) {
            for (int a = 0; a < ages; a++) {
                m[y][a] = exponent == null
                        ? level
                        : level.times(Var.pow(description.constant(stock.weight()[y][a]), exponent));
            }
        }
        return m;
    }

    /** The fully selected F of each year, which is 0 without a yield. */
    private Var[] fishing(Gear fleet, double[] start) {
        Var[] full = new Var[years];
        for (int y = 0; y < years; y++) {
            full[y] = fleet.totals().has(y)
                    ? effect(name("f", fleet.name(), stock.years().at(y)), Range.POSITIVE, start[y])
                    : description.constant(0);
        }
        return full;
    }

    /** The same q in each year. */
    private Var[] catchability(Gear index) {
        String name = name("q", index.name());
        double start = starts.catchability(index);
        double highest =
                Math.max(HIGHEST_Q, parameters.entry(name, "upper").number("upper", Domain.ANY, highestQ(start)));
        Var[] q = new Var[years];
        Arrays.fill(q, effect(name, Range.between(0, highest), Math.min(start, highest / 2)));
        return q;
    }

    /**
     * The usual end of the range, unless an index's units bring q near it: the fit would then inflate the stock to keep q
     * inside. Under REML the range also sets the prior, so it is kept for as long as it can be.
     */
    private double highestQ(double start) {
        boolean tooNear = start > HIGHEST_Q / (reml ? 2 : 10) && Double.isFinite(start);
        return tooNear ? StrictMath.pow(10, Math.ceil(StrictMath.log10(start)) + 4) : HIGHEST_Q;
    }

    private Sampling sampling(Gear gear, Var[] intensity) {
        Curve[] selectivity = new Curve[years];
        Map<String, Curve> curves = new LinkedHashMap<>();
        for (SelectivityBlock block : gear.blocks()) {
            int[] own = block.positions(stock.years());
            boolean idle = Arrays.stream(own).noneMatch(gear::isObserved);
            Curve curve = block.declare(description, stock.ages(), idle, reml);
            for (int y : own) {
                selectivity[y] = curve;
            }
            if (idle) {
                gear.totals().table().warn("the block " + block.label() + " has no data, and is not estimated");
            } else {
                curves.put(block.label(), curve);
            }
        }
        if (!curves.isEmpty()) {
            description.curves(values -> figure(gear, curves, values));
        }
        boolean overdispersed = gear.likelihood() == Gear.Likelihood.DIRICHLET_MULTINOMIAL
                && IntStream.range(0, years).anyMatch(gear::isSampled);
        Var phi = overdispersed ? parameters.positive(name("phi", gear.name()), 100) : null;
        return new Sampling(gear, stock, intensity, selectivity, phi);
    }

    private Curves figure(Gear gear, Map<String, Curve> curves, Values values) {
        Map<String, double[]> lines = new LinkedHashMap<>();
        curves.forEach((label, curve) -> lines.put(label, values.get(curve.value())));
        // A file's name takes the position, as the user's name for a source can be any text.
        List<Gear> kind = gear.isFleet() ? scaa.fleets() : scaa.indices();
        return new Curves(
                "selectivity_" + (gear.isFleet() ? "fleet_" : "index_") + (kind.indexOf(gear) + 1),
                "Selectivity of " + gear.name(),
                "Age",
                "Selectivity",
                Arrays.stream(stock.ages().toArray()).asDoubleStream().toArray(),
                lines);
    }

    /** log N is a random effect, normal about its expected value. */
    private void drawn(String process, int y, int a, Var expected, Var sigma) {
        int year = stock.years().at(y);
        logN[y][a] = description.randomEffect(
                name("log_n", year, stock.ages().at(a)), starts.logNumbers(y, a, logN[0][0].start()));
        n[y][a] = exp(logN[y][a]);
        description.step(process, year, logN[y][a], expected, sigma);
    }

    /**
     * Survival without error. Along a cohort, N stays its recruitment times a factor of parameters alone, and log N its log
     * plus an offset. Only the plus group is a state, unless Z is random too, as under REML.
     */
    private void survive(int y, int a) {
        if (reml) {
            logN[y][a] = model.define(Dynamics.logSurvivors(logN[y - 1], z[y - 1], a, stock.plusGroup()));
            n[y][a] = exp(logN[y][a]);
        } else if (a == ages - 1 && stock.plusGroup()) {
            n[y][a] = model.define(survivors(y - 1, a - 1).plus(survivors(y - 1, a)));
            logN[y][a] = log(n[y][a]);
        } else {
            n[y][a] = survivors(y - 1, a - 1);
            logN[y][a] = logN[y - 1][a - 1].minus(z[y - 1][a - 1]);
        }
    }

    private Var survivors(int y, int a) {
        return n[y][a].times(exp(z[y][a].negated()));
    }

    /** Z = M + Σ f s, over the fleets. */
    private void totalMortality(int y, Var[] m) {
        for (int a = 0; a < ages; a++) {
            f[y][a] = description.constant(0);
            for (Sampling fleet : fleets) {
                f[y][a] = f[y][a].plus(fleet.fishing(y, a));
            }
            z[y][a] = f[y][a].plus(m[a]);
        }
    }

    /** SSB = Σ N spawning_weight maturity exp(-spawning_time Z), and f is the sum of the fully selected Fs. */
    private void report() {
        Var[] ssb = new Var[years];
        Var[] recruitment = new Var[years];
        Var[] biomass = new Var[years];
        Var[] fullF = new Var[years];
        for (int y = 0; y < years; y++) {
            Var[] spawners = new Var[ages];
            for (int a = 0; a < ages; a++) {
                spawners[a] = n[y][a].times(exp(z[y][a].times(-stock.spawningTime()))
                        .times(scaa.spawningWeight()[y][a] * stock.maturity()[y][a]));
            }
            ssb[y] = Var.sum(spawners);
            recruitment[y] = n[y][0];
            biomass[y] = Dynamics.weighted(n[y], stock.weight()[y]);
            fullF[y] = description.constant(0);
            for (Sampling fleet : fleets) {
                fullF[y] = fullF[y].plus(fleet.intensity()[y]);
            }
        }
        int first = stock.years().first();
        description.series("ssb", first, ssb);
        description.series("recruitment", first, recruitment);
        description.series("biomass", first, biomass);
        description.series("f", first, fullF);
        description.atAge(n, f);
    }

    private Population population(Var[][] m, Var sigmaRecruitment) {
        double[][] maturity = new double[years][ages];
        Var[][] catchWeight = new Var[years][ages];
        for (int y = 0; y < years; y++) {
            for (int a = 0; a < ages; a++) {
                double weight = stock.weight()[y][a];
                maturity[y][a] = stock.maturity()[y][a] * (weight > 0 ? scaa.spawningWeight()[y][a] / weight : 1);
                catchWeight[y][a] = catchWeight(y, a);
            }
        }
        double[][] spawningTime = stock.filled(stock.spawningTime());
        return new Population(
                m,
                description.constants(stock.weight()),
                description.constants(maturity),
                catchWeight,
                spawningTime,
                spawningTime,
                stock.plusGroup(),
                stock.ages().first(),
                false,
                null,
                sigmaRecruitment);
    }

    /** The mean of the fleets' weights by their F, or the plain mean where none fishes. */
    private Var catchWeight(int y, int a) {
        boolean plain = fleets.size() == 1 || (f[y][a].isConstant() && f[y][a].start() == 0);
        List<Var> parts = new ArrayList<>();
        for (Sampling fleet : fleets) {
            Var share = plain
                    ? description.constant(1.0 / fleets.size())
                    : fleet.fishing(y, a).over(f[y][a]);
            parts.add(share.times(fleet.gear().weight()[y][a]));
        }
        return Var.sum(parts);
    }
}
