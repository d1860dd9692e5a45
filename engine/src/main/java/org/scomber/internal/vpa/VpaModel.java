package org.scomber.internal.vpa;

import static org.scomber.ad.Var.log;

import java.util.Arrays;
import java.util.List;
import org.scomber.ad.Densities;
import org.scomber.ad.Var;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.biology.Measure;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.input.Span;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation.Lognormal;
import org.scomber.internal.model.Parameters;
import org.scomber.internal.model.Population;
import org.scomber.internal.model.Range;
import org.scomber.internal.model.Source;

/**
 * Virtual population analysis, with the ridge penalty of Okamura et al. (2017). The catch is exact, so the F of the last
 * year fix every cohort.
 */
final class VpaModel {
    static final String PENALTY = "f_terminal";

    private static final List<String> SERIES = List.of("ssb", "recruitment", "biomass", "f");
    private static final double F_START = 0.2;

    private final VpaCase vpa;
    private final Catches catches;
    private final Stock stock;
    private final Tuning tuning;
    private final Description description;
    private final Parameters parameters;

    VpaModel(VpaCase vpa, Description description) {
        this.vpa = vpa;
        this.catches = vpa.terminal().catches();
        this.stock = catches.stock();
        this.tuning = vpa.tuning();
        this.description = description;
        this.parameters = description.parameters();
    }

    void describe() {
        Var[] estimated = vpa.terminal().parameterNames().stream()
                .map(name -> parameters.positive(name, F_START))
                .toArray(Var[]::new);
        Var[] terminalF = vpa.terminal().byAge(estimated);
        if (vpa.isTuned()) {
            tune(estimated, terminalF);
        } else {
            Var gap = terminalF[catches.oldest()].minus(terminalF[catches.oldest() - 1].times(catches.alpha()));
            description.penalise(PENALTY, gap.squared());
        }
        reportSeries(terminalF);
        reportAtAge(terminalF);
        description.population(this::population);
    }

    private void tune(Var[] estimated, Var[] terminalF) {
        Var[] logTotals = CohortBlock.apply(catches, terminalF, tuning.count(), tuning::logTotals);
        int from = 0;
        for (VpaIndex index : tuning.indices()) {
            observe(index, Arrays.copyOfRange(logTotals, from, from + index.rows().length));
            from += index.rows().length;
        }
        if (tuning.lambda() > 0) {
            description.penalise(PENALTY, tuning.penalty(estimated));
        }
        description.scalar("lambda", description.constant(tuning.lambda()));
    }

    /** log I = log q + b log X + r. Simulation draws r with its root mean square in the case's own data. */
    private void observe(VpaIndex index, Var[] logTotals) {
        List<String> names = VpaIndex.parameterNames(index.name());
        int count = logTotals.length;
        double[] logValues = Arrays.stream(index.values()).map(Elementary::log).toArray();
        Var b = index.nonlinear() ? parameters.free(names.get(1), Range.REAL, 1) : description.constant(1);
        double meanGap = 0;
        for (int i = 0; i < count; i++) {
            meanGap += (logValues[i] - b.start() * logTotals[i].start()) / count;
        }
        Var logQ = log(parameters.positive(names.get(0), Elementary.exp(meanGap)));
        Var[] logFitted = new Var[count];
        Var[] squares = new Var[count];
        for (int i = 0; i < count; i++) {
            logFitted[i] = logTotals[i].times(b).plus(logQ);
            squares[i] = logFitted[i].minus(logValues[i]).squared();
        }
        Var spread = Var.sqrt(Var.sum(squares).over(count));
        Var sigma = tuning.isLeastSquares() ? null : parameters.positive(names.get(2), spread.start());
        Source source = Source.index(index.name(), "data");
        for (int i = 0; i < count; i++) {
            int year = stock.years().at(index.rows()[i]);
            Lognormal observation = Lognormal.of(source, year, index.values()[i], logFitted[i], spread);
            Var residual = observation.logValue().minus(logFitted[i]);
            Var misfit = sigma == null ? residual.squared() : Densities.normal(residual, sigma);
            description.observe(observation, misfit.times((1 - tuning.lambda()) * index.weight()));
        }
    }

    private void reportSeries(Var[] terminalF) {
        int years = stock.years().count();
        Var[] all = CohortBlock.apply(catches, terminalF, SERIES.size() * years, series(stock, vpa.fbarAges()));
        for (int s = 0; s < SERIES.size(); s++) {
            description.series(
                    SERIES.get(s), stock.years().first(), Arrays.copyOfRange(all, s * years, (s + 1) * years));
        }
    }

    /** Each of {@link #SERIES} in turn, by year. */
    private static CohortBlock.Formula series(Stock stock, Span fbarAges) {
        int years = stock.years().count();
        Span ages = stock.ages();
        List<Total> totals = List.of(
                new Total(Measure.SSB, ages, stock.spawningTime()),
                new Total(Measure.NUMBERS, new Span(ages.first(), ages.first()), 0),
                new Total(Measure.BIOMASS, ages, 0));
        return (cohorts, terminalF, out, slopes) -> {
            cohorts.backCalculate(terminalF, 0);
            int i = 0;
            for (Total total : totals) {
                for (int y = 0; y < years; y++, i++) {
                    out[i] = total.in(cohorts, y, slopes, i);
                }
            }
            for (int y = 0; y < years; y++, i++) {
                out[i] = 0;
                for (int a = ages.indexOf(fbarAges.first()); a <= ages.indexOf(fbarAges.last()); a++) {
                    out[i] += cohorts.f[y][a] / fbarAges.count();
                    slopes[cohorts.cohort(y, a)][i] += cohorts.fSlope[y][a] / fbarAges.count();
                }
            }
        };
    }

    private void reportAtAge(Var[] terminalF) {
        int years = stock.years().count();
        int ages = stock.ages().count();
        int cells = years * ages;
        Var[] all = CohortBlock.apply(catches, terminalF, 2 * cells, (cohorts, in, out, slopes) -> {
            cohorts.backCalculate(in, 0);
            for (int y = 0, i = 0; y < years; y++) {
                for (int a = 0; a < ages; a++, i++) {
                    out[i] = cohorts.n[y][a];
                    out[cells + i] = cohorts.f[y][a];
                    slopes[cohorts.cohort(y, a)][i] = cohorts.nSlope[y][a];
                    slopes[cohorts.cohort(y, a)][cells + i] = cohorts.fSlope[y][a];
                }
            }
        });
        Var[][] n = new Var[years][];
        Var[][] f = new Var[years][];
        for (int y = 0; y < years; y++) {
            n[y] = Arrays.copyOfRange(all, y * ages, (y + 1) * ages);
            f[y] = Arrays.copyOfRange(all, cells + y * ages, cells + (y + 1) * ages);
        }
        description.atAge(n, f);
    }

    private Population population() {
        Var[][] weight = description.constants(stock.weight());
        double[][] spawningTime = stock.filled(stock.spawningTime());
        return new Population(
                description.constants(stock.naturalMortality()),
                weight,
                description.constants(stock.maturity()),
                weight,
                spawningTime,
                spawningTime,
                stock.plusGroup(),
                stock.ages().first(),
                catches.equation() == CatchEquation.POPE,
                null,
                null);
    }
}
