package org.scomber.cli.report;

import static org.scomber.cli.report.Layer.numbers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scomber.Assessment;
import org.scomber.Catches;
import org.scomber.Curves;
import org.scomber.FitResult;
import org.scomber.ReferencePoints;
import org.scomber.Series;
import org.scomber.Units;

/** The estimated history of a stock, its selectivity, and the figures of its own family. */
final class StockFigures {
    private static final double Z_95 = 1.959963984540054;
    private static final int SELECTIVITY_YEARS = 5;
    private static final List<String> DRAWN_FIRST = List.of("ssb", "f", "recruitment", "yield");

    private final Assessment assessment;
    private final FitResult fit;
    private final Units units;
    private final boolean hasReferencePoints;
    private final @Nullable Yardstick yardstick;

    StockFigures(Assessment assessment, @Nullable ReferencePoints points) {
        this.assessment = assessment;
        fit = assessment.result();
        units = Units.of(assessment.source());
        hasReferencePoints = points != null;
        yardstick = Yardstick.of(points);
    }

    /** A series with its bootstrap interval if it has one, or else estimate × exp(± 1.96 se / estimate). */
    static Layer band(String name, String colour, Series series) {
        Layer line = Layer.line(name, colour, numbers(series.year()), series.estimate());
        if (series.lower() != null && series.upper() != null) {
            return line.within(series.lower(), series.upper());
        }
        return line.within(limit(series, -Z_95), limit(series, Z_95));
    }

    Figure ssb() {
        return series(
                "ssb",
                fit.series("ssb"),
                yardstick == null ? List.of() : guide("ssb", yardstick.ssbName(), yardstick.ssb()));
    }

    Figure f() {
        return series(
                "f", fit.series("f"), yardstick == null ? List.of() : guide("f", yardstick.fName(), yardstick.f()));
    }

    void history(Section section) {
        section.figure(series("recruitment", fit.series("recruitment"), List.of()));
        Catches catches = Catches.of(assessment);
        Layer observed =
                Layer.points("Observed", Palette.INK, numbers(catches.fitted().year()), catches.observed());
        section.figure(series("yield", catches.fitted(), List.of(observed)));
        fit.series().forEach((name, series) -> {
            // One that is the same in every year is a parameter, and is in that table.
            if (!DRAWN_FIRST.contains(name)
                    && Arrays.stream(series.estimate()).distinct().count() > 1) {
                section.figure(series(name, series, List.of()));
            }
        });
        section.figure(numbersAtAge());
        if (!hasReferencePoints) {
            section.figure(AdviceFigures.stockAndRecruits(ReferencePoints.Recruits.of(assessment), units));
        }
    }

    void biology(Section section) {
        section.figure(selectivity());
        section.figure(fishingByAge());
        for (Curves curves : assessment.curves()) {
            List<Layer> layers = new ArrayList<>();
            int count = curves.lines().size();
            curves.lines()
                    .forEach((name, y) ->
                            layers.add(Layer.line(name, Palette.distinct(layers.size(), count), curves.x(), y)));
            section.figure(
                    Figure.of(curves.name(), curves.title(), axis(curves.xLabel()), axis(curves.yLabel()), layers));
        }
    }

    private Figure series(String name, Series series, List<Layer> others) {
        List<Layer> layers = new ArrayList<>(List.of(band("Estimate", Palette.BLUE, series)));
        if (series.biasCorrected() != null) {
            layers.add(Layer.line("Bias-corrected", Palette.GREEN, numbers(series.year()), series.biasCorrected()));
        }
        layers.addAll(others);
        // A VPA's catch is exact, and its standard errors are rounding.
        boolean known = Arrays.stream(series.year()).anyMatch(year -> series.seIn(year) > 1e-9 * series.in(year));
        String caption = series.lower() != null
                ? "The band is the 95% bootstrap interval."
                : known ? "The band is the 95% interval." : "There is no interval.";
        return Figure.of(name, Axis.title(name), Axis.YEAR, Axis.of(name, units), layers)
                .captioned(caption);
    }

    private List<Layer> guide(String series, String name, double value) {
        return List.of(Layer.level(name, Palette.RED, numbers(fit.series(series).year()), value));
    }

    private Figure numbersAtAge() {
        FitResult.AtAge table = atAge("n");
        int ages = table.age().length;
        int[] cells = IntStream.range(0, table.year().length * ages).toArray();
        Layer bubbles = Layer.of(
                        Layer.Kind.AMOUNTS,
                        "Estimate",
                        Palette.BLUE,
                        Arrays.stream(cells)
                                .mapToDouble(i -> table.year()[i / ages])
                                .toArray(),
                        Arrays.stream(cells)
                                .mapToDouble(i -> table.age()[i % ages])
                                .toArray())
                .with(Arrays.stream(table.estimate())
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        return Figure.of("n_at_age", "Numbers at age", Axis.YEAR, Axis.AGE, List.of(bubbles))
                .withValues("Numbers")
                .captioned("Area is in proportion to numbers. Cohorts run along the diagonals.");
    }

    /** Some years spread evenly over those with fishing and fish of every age, or one line if they are all alike. */
    private Figure selectivity() {
        FitResult.AtAge f = atAge("f");
        double[][] n = atAge("n").estimate();
        int[] fished = IntStream.range(0, f.year().length)
                .filter(y -> Arrays.stream(f.estimate()[y]).sum() > 0)
                .filter(y -> Arrays.stream(n[y]).allMatch(fish -> fish > 0))
                .toArray();
        boolean constant = Arrays.stream(fished).allMatch(y -> isAlike(f.estimate()[y], f.estimate()[fished[0]]));
        int count = Math.min(fished.length, constant ? 1 : SELECTIVITY_YEARS);
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int y = fished[count == 1 ? 0 : i * (fished.length - 1) / (count - 1)];
            String name = constant ? "All years" : Integer.toString(f.year()[y]);
            layers.add(Layer.line(name, Palette.ordered(i, count), numbers(f.age()), relative(f.estimate()[y])));
        }
        return Figure.of(
                        "selectivity",
                        "Selectivity of all fishing",
                        Axis.AGE,
                        Axis.fromZero("F / the year's largest F"),
                        layers)
                .captioned(constant ? "It is the same in every year." : "Years spread evenly over the assessment.");
    }

    private Figure fishingByAge() {
        FitResult.AtAge f = atAge("f");
        double[][] n = atAge("n").estimate();
        List<Layer> layers = IntStream.range(0, f.age().length)
                .mapToObj(a -> Layer.line(
                        "Age " + f.age()[a],
                        Palette.ordered(a, f.age().length),
                        numbers(f.year()),
                        IntStream.range(0, n.length)
                                .mapToDouble(y -> n[y][a] > 0 ? f.estimate()[y][a] : Double.NaN)
                                .toArray()))
                .toList();
        return Figure.of("f_at_age", "Fishing mortality at age", Axis.YEAR, Axis.F, layers)
                .captioned("Older ages are darker. Ages with the same F hide one another.");
    }

    private Axis axis(String label) {
        return switch (label) {
            case "Year" -> Axis.YEAR;
            case "Age" -> Axis.AGE;
            case "Length" -> Axis.length(units);
            case "Biomass" -> Axis.biomass(label, units);
            case "M" -> Axis.free("M (per year)");
            case "Fish" -> Axis.fromZero("Number of fish");
            case "Selectivity" -> Axis.fromZero("Selectivity (share)");
            default -> Axis.fromZero(label);
        };
    }

    private FitResult.AtAge atAge(String quantity) {
        return Objects.requireNonNull(fit.atAge().get(quantity));
    }

    private static boolean isAlike(double[] one, double[] other) {
        double[] first = relative(one);
        double[] second = relative(other);
        return IntStream.range(0, first.length).allMatch(a -> Math.abs(first[a] - second[a]) < 1e-6);
    }

    private static double[] relative(double[] values) {
        double largest = Arrays.stream(values).max().orElseThrow();
        return Arrays.stream(values).map(value -> value / largest).toArray();
    }

    private static double[] limit(Series series, double z) {
        double[] limits = new double[series.year().length];
        Arrays.setAll(limits, i -> {
            double estimate = series.estimate()[i];
            double spread = z * series.se()[i];
            return estimate > 0 ? estimate * Math.exp(spread / estimate) : estimate + spread;
        });
        return limits;
    }
}
