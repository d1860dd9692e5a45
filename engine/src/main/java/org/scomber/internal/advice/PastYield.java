package org.scomber.internal.advice;

import static org.scomber.ad.Var.exp;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.scomber.Catches;
import org.scomber.FitResult;
import org.scomber.FittedValues;
import org.scomber.Series;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.Specification;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Population;

/** The yield of the fitted years, for any family. It adds to the model's expressions, so hold the lock of the fit. */
public final class PastYield {
    private final Fitted fitted;
    private final Specification specification;
    private final Description description;
    private final Population population;
    private final Values values;

    public PastYield(Fitted fitted) {
        this.fitted = fitted;
        specification = fitted.model().specification();
        description = fitted.model().description();
        population = description.population();
        values = fitted.fit().values();
    }

    public Catches catches(FitResult result, List<FittedValues> tables) {
        Series own = result.series().get("yield");
        Series series = own == null ? fromNumbers() : own;
        List<FittedValues> caught = tables.stream()
                .filter(table ->
                        table.fleet() && List.of("yield", "catch_at_age").contains(table.table()))
                .toList();
        return new Catches(
                series,
                Arrays.stream(series.year())
                        .mapToDouble(year -> observed(caught, year, series.in(year)))
                        .toArray());
    }

    private Series fromNumbers() {
        Var[] yields = new Var[specification.years().count()];
        Arrays.setAll(yields, this::inYear);
        double scale = Math.sqrt(specification.varianceScale(fitted.model(), fitted.fit()));
        double[] errors = Arrays.stream(fitted.fit().standardErrors(yields))
                .map(se -> se * scale)
                .toArray();
        return new Series(specification.years().toArray(), values.get(yields), errors, null, null, null);
    }

    /** The sum over ages of N × catch weight × the share caught. */
    private Var inYear(int y) {
        Var[] n = Objects.requireNonNull(description.atAge().get("n"))[y];
        Var[] f = Objects.requireNonNull(description.atAge().get("f"))[y];
        Var total = description.constant(0);
        for (int a = 0; a < n.length; a++) {
            if (values.get(f[a]) > 0) {
                Var m = population.naturalMortality()[y][a];
                Var z = f[a].plus(m);
                Var share = population.pope()
                        ? exp(f[a].negated()).complement().times(exp(m.times(-0.5)))
                        : f[a].over(z).times(exp(z.negated()).complement());
                total = total.plus(n[a].times(population.catchWeight()[y][a]).times(share));
            }
        }
        return total;
    }

    /** NaN unless the observations of the year account for nearly all of its fitted yield. */
    private double observed(List<FittedValues> tables, int year, double fittedYield) {
        double observed = 0;
        double covered = 0;
        for (FittedValues table : tables) {
            double[] ages = table.bin();
            for (int i = 0; i < table.year().length; i++) {
                if (table.year()[i] == year) {
                    double weight = ages == null ? 1 : catchWeight(year, (int) ages[i]);
                    observed += weight * table.observed()[i];
                    covered += weight * table.fitted()[i];
                }
            }
        }
        return covered > 0.95 * fittedYield ? observed : Double.NaN;
    }

    private double catchWeight(int year, int age) {
        Var[] byAge = population.catchWeight()[specification.years().indexOf(year)];
        return values.get(byAge[specification.ages().indexOf(age)]);
    }
}
