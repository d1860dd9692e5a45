package org.scomber.internal.sam;

import static org.scomber.ad.Var.exp;
import static org.scomber.ad.Var.log;
import static org.scomber.internal.model.Parameters.name;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.Var;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.biology.Dynamics;
import org.scomber.internal.biology.Measure;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.biology.StockRecruitment;
import org.scomber.internal.biology.StockRecruitment.Form;
import org.scomber.internal.input.Span;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Parameters;
import org.scomber.internal.model.Population;

/**
 * The state-space assessment model of Nielsen and Berg (2014), with the options of Nishijima et al. (2021). Log numbers
 * and log F at age are random effects, with a flat prior in the first year; catches and indices are lognormal.
 */
final class SamModel {
    private final SamCase sam;
    private final Stock stock;
    private final Description description;
    private final Parameters parameters;
    private final int years;
    private final int ages;
    // By year, and then by age or F group.
    private final Var[][] logN;
    private final Var[][] logF;
    private final Var[][] n;
    private final Var[][] f;
    private final Var[][] z;
    private final Var[] ssb;

    SamModel(SamCase sam, Description description) {
        this.sam = sam;
        this.stock = sam.stock();
        this.description = description;
        this.parameters = description.parameters();
        years = stock.years().count();
        ages = stock.ages().count();
        logN = new Var[years][ages];
        logF = new Var[years][sam.fishing().groups().count()];
        n = new Var[years][ages];
        f = new Var[years][ages];
        z = new Var[years][ages];
        ssb = new Var[years];
    }

    void describe() {
        CohortStart start = CohortStart.of(sam.catches().values(), stock.naturalMortality());
        for (int y = 0; y < years; y++) {
            states(y, start);
        }
        StockRecruitment curve = curve();
        Var sigmaRecruitment = parameters.positive("sigma_recruitment", 0.7);
        for (int y = 1; y < years; y++) {
            int year = stock.years().at(y);
            sam.fishing().step(description, year, logF[y], logF[y - 1]);
            for (int a = 1; a < ages; a++) {
                Var sigma = parameters.positive(
                        name(
                                "sigma_survival",
                                sam.survivalGroups().labelOf(stock.ages().at(a))),
                        0.2);
                description.step(
                        "survival",
                        year,
                        logN[y][a],
                        Dynamics.logSurvivors(logN[y - 1], z[y - 1], a, stock.plusGroup()),
                        sigma);
            }
            description.step("recruitment", year, logN[y][0], expectedLogRecruits(y, curve), sigmaRecruitment);
        }
        observeCatches();
        observeIndices();
        report(curve, sigmaRecruitment);
    }

    /** Z = F + M, and SSB = Σ N weight maturity exp(-pF F - pM M). An age in no F group has F = 0. */
    private void states(int y, CohortStart start) {
        int year = stock.years().at(y);
        Var[] spawners = new Var[ages];
        for (int a = 0; a < ages; a++) {
            int age = stock.ages().at(a);
            int group = group(a);
            boolean steady = y == 0 && age > sam.oldestSeen();
            if (!steady) {
                logN[y][a] = description.randomEffect(name("log_n", year, age), start.logN()[y][a]);
            }
            if (group != AgeGroups.NONE && logF[y][group] == null) {
                logF[y][group] = description.randomEffect(name("log_f", year, age), start.logF()[y][a]);
            }
            double m = stock.naturalMortality()[y][a];
            f[y][a] = group == AgeGroups.NONE ? description.constant(0) : exp(logF[y][group]);
            z[y][a] = f[y][a].plus(m);
            if (steady) {
                logN[y][a] = steadyLogN(a);
            }
            n[y][a] = exp(logN[y][a]);
            double perFish =
                    stock.weight()[y][a] * stock.maturity()[y][a] * Elementary.exp(-sam.mBeforeSpawning()[y][a] * m);
            spawners[a] = exp(logN[y][a].minus(f[y][a].times(sam.fBeforeSpawning()[y][a])))
                    .times(perFish);
        }
        ssb[y] = Var.sum(spawners);
    }

    /**
     * The first year's log N at an age older than any that is observed, as if the stock were steady. Under a flat prior it
     * would have no best value.
     */
    private Var steadyLogN(int a) {
        Var aged = logN[0][a - 1].minus(z[0][a - 1]);
        return stock.plusGroup() && a == ages - 1
                ? aged.minus(log(exp(z[0][a].negated()).complement()))
                : aged;
    }

    private int group(int a) {
        return sam.fishing().groups().groupOf(stock.ages().at(a));
    }

    private @Nullable StockRecruitment curve() {
        double spawners = 0;
        for (Var year : ssb) {
            spawners += year.start() / years;
        }
        double slope = typicalRecruits() / spawners;
        return switch (sam.recruitment()) {
            case RANDOM_WALK, CONSTANT -> null;
            case BEVERTON_HOLT ->
                new StockRecruitment.BevertonHolt(
                        parameters.positive("alpha", 2 * slope), parameters.positive("beta", 1 / spawners));
            case RICKER ->
                new StockRecruitment.Ricker(
                        parameters.positive("alpha", 2 * slope), parameters.positive("beta", 0.5 / spawners));
            case HOCKEY_STICK ->
                new StockRecruitment.HockeyStick(
                        parameters.positive("alpha", slope), parameters.positive("beta", spawners), sam.smoothing());
        };
    }

    private double typicalRecruits() {
        double sum = 0;
        for (Var[] year : logN) {
            sum += year[0].start();
        }
        return Elementary.exp(sum / years);
    }

    /** The parents are the SSB of as many years before as the first age, or the first year's. */
    private Var expectedLogRecruits(int y, @Nullable StockRecruitment curve) {
        if (curve != null) {
            return curve.logRecruits(
                    description.model().define(ssb[Math.max(y - stock.ages().first(), 0)]));
        }
        return sam.recruitment() == Form.RANDOM_WALK
                ? logN[y - 1][0]
                : log(parameters.positive("mean_recruitment", typicalRecruits()));
    }

    /** log C = log(N F (1 - exp(-Z)) / Z) - log(catch_scale). */
    private void observeCatches() {
        for (int y = 0; y < years; y++) {
            int at = y;
            int year = stock.years().at(y);
            boolean scaled = sam.scaledYears().contains(year);
            sam.catches().observe(description, y, a -> {
                Var logCatch = Dynamics.logCatch(logN[at][a], logF[at][group(a)], z[at][a]);
                return scaled ? logCatch.minus(log(parameters.positive(name("catch_scale", year), 1))) : logCatch;
            });
        }
    }

    /** log I = log q + b log X. */
    private void observeIndices() {
        Map<String, Double> qStarts = catchabilityStarts();
        for (SamIndex index : sam.indices()) {
            for (int y = 0; y < years; y++) {
                int at = y;
                index.observed().observe(description, y, c -> {
                    SamIndex.Column column = index.columns().get(c);
                    Var q = parameters.positive(column.q(), Objects.requireNonNull(qStarts.get(column.q())));
                    Var b = index.nonlinear() ? parameters.positive(column.b(), 1) : description.constant(1);
                    return logMeasured(index, at, column.ages()).times(b).plus(log(q));
                });
            }
        }
    }

    /** The geometric mean of I / X at the starting states, over all that share a q. */
    private Map<String, Double> catchabilityStarts() {
        Map<String, List<Double>> logRatios = new HashMap<>();
        for (SamIndex index : sam.indices()) {
            for (int y = 0; y < years; y++) {
                for (int c = 0; c < index.columns().size(); c++) {
                    SamIndex.Column column = index.columns().get(c);
                    double value = index.observed().values()[y][c];
                    if (!Double.isNaN(value)) {
                        logRatios
                                .computeIfAbsent(column.q(), unused -> new ArrayList<>())
                                .add(Elementary.log(value)
                                        - logMeasured(index, y, column.ages()).start());
                    }
                }
            }
        }
        Map<String, Double> starts = new HashMap<>();
        logRatios.forEach((q, ratios) -> starts.put(
                q,
                Elementary.exp(ratios.stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElseThrow())));
        return starts;
    }

    /** X = Σ N exp(-timing Z) U, where vulnerable biomass has U = weight F / (the year's highest F). */
    private Var logMeasured(SamIndex index, int y, Span summed) {
        if (index.measure() == Measure.SSB) {
            return log(description.model().define(ssb[y]));
        }
        boolean vulnerable = index.measure() == Measure.VULNERABLE_BIOMASS;
        List<Var> parts = new ArrayList<>();
        for (int a = stock.ages().indexOf(summed.first()); a <= stock.ages().indexOf(summed.last()); a++) {
            Var part = exp(logN[y][a].minus(z[y][a].times(index.timing())))
                    .times(index.measure().unit(stock.weight()[y][a], 1));
            parts.add(vulnerable ? part.times(f[y][a]) : part);
        }
        Var logTotal =
                log(parts.size() == 1 ? parts.get(0) : description.model().define(Var.sum(parts)));
        return vulnerable ? logTotal.minus(Dynamics.highest(logF[y])) : logTotal;
    }

    private void report(@Nullable StockRecruitment curve, Var sigmaRecruitment) {
        Var[] recruitment = new Var[years];
        Var[] biomass = new Var[years];
        Var[] fbar = new Var[years];
        for (int y = 0; y < years; y++) {
            recruitment[y] = n[y][0];
            biomass[y] = Dynamics.weighted(n[y], stock.weight()[y]);
            fbar[y] = Dynamics.mean(f[y], stock.ages(), sam.fbarAges());
        }
        int first = stock.years().first();
        description.series("ssb", first, ssb);
        description.series("recruitment", first, recruitment);
        description.series("biomass", first, biomass);
        description.series("f", first, fbar);
        description.atAge(n, f);
        description.population(() -> new Population(
                description.constants(stock.naturalMortality()),
                description.constants(stock.weight()),
                description.constants(stock.maturity()),
                description.constants(sam.catchWeight()),
                sam.fBeforeSpawning(),
                sam.mBeforeSpawning(),
                stock.plusGroup(),
                stock.ages().first(),
                false,
                curve,
                sigmaRecruitment));
    }
}
