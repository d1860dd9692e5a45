package org.scomber.cli.report;

import static org.scomber.cli.report.Layer.numbers;
import static org.scomber.cli.report.Layer.pick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.scomber.Assessment;
import org.scomber.Diagnostics;
import org.scomber.Diagnostics.Envelope;
import org.scomber.Diagnostics.ResidualTable;
import org.scomber.Diagnostics.Residuals;
import org.scomber.Diagnostics.Tests;
import org.scomber.Units;
import org.scomber.cli.TextTable;
import org.scomber.cli.report.Figure.Panel;
import org.scomber.cli.report.Section.Written;

/** Residuals of the data as bubbles and QQ plots, and those of the processes in their envelopes. */
final class ResidualFigures {
    private static final Axis RESIDUAL = Axis.free("Residual (standard deviations)");
    private static final Axis QUANTILE = Axis.free("Quantile of the standard normal");

    private final Units units;

    ResidualFigures(Assessment assessment) {
        units = Units.of(assessment.source());
    }

    void write(Section section, Diagnostics diagnostics) {
        CheckFigures.verdict(section, diagnostics, Diagnostics.Check.RESIDUALS);
        if (!(diagnostics.residuals() instanceof Residuals residuals)) {
            return;
        }
        boolean ahead = !residuals.oneStepAhead().isEmpty();
        section.paragraph(
                ahead
                        ? "These are one-step-ahead residuals. If the model is right they are independent and standard"
                                + " normal: bubbles show no runs of one colour, and QQ plots follow the line."
                        : "These are Pearson residuals, which are neither independent nor of unit variance.");
        for (ResidualTable table : (ahead ? residuals.oneStepAhead() : residuals.pearson()).values()) {
            String title = DataFigures.title(table.source(), table.table());
            section.figure(overTime(title, table));
            section.figure(quantiles(title, table.residual()));
        }
        List<Panel> processes = residuals.process().entrySet().stream()
                .map(process -> envelope(process.getKey(), process.getValue()))
                .toList();
        section.figure(Figure.ofPanels("process_residuals", "Process residuals", QUANTILE, RESIDUAL, processes)
                .captioned("The ordered steps of each process, with their 95% envelope over draws given the data."
                        + " The dashed line should stay inside it."));
        section.table("Tests of the residuals, with p-values", tests(residuals));
    }

    private Figure overTime(String title, ResidualTable table) {
        double[] years = numbers(table.year());
        double[] residuals = table.residual();
        double[] bins = table.age() == null ? table.length() : numbers(table.age());
        List<Layer> layers = new ArrayList<>();
        for (boolean above : new boolean[] {true, false}) {
            int[] rows = IntStream.range(0, years.length)
                    .filter(i -> above ? residuals[i] >= 0 : residuals[i] < 0)
                    .toArray();
            String name = above ? "More than predicted" : "Less than predicted";
            String colour = above ? Palette.BLUE : Palette.RED;
            layers.add(
                    bins == null
                            ? Layer.of(Layer.Kind.BARS, name, colour, pick(years, rows), pick(residuals, rows))
                            : Layer.of(Layer.Kind.BUBBLES, name, colour, pick(years, rows), pick(bins, rows))
                                    .with(pick(residuals, rows)));
        }
        if (bins == null) {
            return Figure.of("residuals_" + title, title, Axis.YEAR, RESIDUAL, layers);
        }
        double largest = Arrays.stream(residuals)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(Double.NaN);
        return Figure.of(
                        "residuals_" + title,
                        title,
                        Axis.YEAR,
                        table.age() == null ? Axis.length(units) : Axis.AGE,
                        layers)
                .withValues("Residual")
                .captioned(
                        "Area is in proportion to the residual; the largest is " + TextTable.fixed(largest, 1) + ".");
    }

    private static Figure quantiles(String title, double[] residuals) {
        double[] sorted =
                Arrays.stream(residuals).filter(Double::isFinite).sorted().toArray();
        NormalDistribution normal = new NormalDistribution();
        double[] expected = new double[sorted.length];
        Arrays.setAll(expected, i -> normal.inverseCumulativeProbability((i + 0.5) / sorted.length));
        return Figure.of(
                "qq_" + title,
                title + ", QQ plot",
                QUANTILE,
                RESIDUAL,
                List.of(Layer.points("Residuals", Palette.BLUE, expected, sorted), diagonal(expected)));
    }

    private static Panel envelope(String name, Envelope envelope) {
        Layer median = Layer.line("Median", Palette.BLUE, envelope.normalQuantile(), envelope.median())
                .within(envelope.lower(), envelope.upper());
        return new Panel(name, List.of(median, diagonal(envelope.normalQuantile())));
    }

    private static Layer diagonal(double[] rising) {
        double[] ends = Layer.ends(rising);
        return Layer.of(Layer.Kind.GUIDE, "Standard normal", Palette.INK, ends, ends);
    }

    private static List<Object[]> tests(Residuals residuals) {
        List<Object[]> rows = new ArrayList<>();
        rows.add(
                new Object[] {"Source", "n", "Mean", "p", "SD", "p", "Correlation by year", "p", "By age or length", "p"
                });
        for (ResidualTable table : residuals.oneStepAhead().values()) {
            if (table.tests() != null) {
                rows.add(row(DataFigures.title(table.source(), table.table()), table.tests()));
            }
        }
        for (Map.Entry<String, Envelope> process : residuals.process().entrySet()) {
            rows.add(row("process: " + process.getKey(), process.getValue().tests()));
        }
        return rows;
    }

    private static Object[] row(String name, Tests tests) {
        return new Object[] {
            name,
            tests.n(),
            Written.fixed(tests.mean(), 2),
            p(tests.biasP()),
            Written.fixed(tests.sd(), 2),
            p(tests.spreadP()),
            Written.fixed(tests.yearCorrelation(), 2),
            p(tests.yearCorrelationP()),
            Written.fixed(tests.binCorrelation(), 2),
            p(tests.binCorrelationP())
        };
    }

    private static Written p(double value) {
        return value < 0.001 ? new Written("< 0.001") : Written.fixed(value, 3);
    }
}
