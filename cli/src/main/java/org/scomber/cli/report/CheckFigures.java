package org.scomber.cli.report;

import static org.scomber.cli.report.Layer.numbers;
import static org.scomber.cli.report.Layer.pick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scomber.Assessment;
import org.scomber.Diagnostics;
import org.scomber.Diagnostics.Check;
import org.scomber.FitResult;
import org.scomber.Retro;
import org.scomber.Series;
import org.scomber.Units;
import org.scomber.cli.TextTable;
import org.scomber.cli.report.Figure.Panel;
import org.scomber.cli.report.Section.Written;

/** The checks that refit a case: peels, profiles, jitter, leave-one-out and the hindcast; and the Laplace check. */
final class CheckFigures {
    private static final List<String> SERIES = List.of("ssb", "f", "recruitment", "biomass");
    /** Half the 95% point of chi-squared with one degree of freedom. */
    private static final double PROFILE_RISE = 1.9207;
    /** Years that are shown before the shortest peel ends. */
    private static final int LEAD_IN = 15;

    private static final Axis RISE = Axis.fromZero("Rise in the objective");

    private final FitResult fit;
    private final Units units;

    CheckFigures(Assessment assessment) {
        fit = assessment.result();
        units = Units.of(assessment.source());
    }

    /** Repeats the summary's verdict on a check beside its figures. */
    static void verdict(Section section, Diagnostics diagnostics, Check check) {
        Diagnostics.Verdict verdict = diagnostics.verdicts().get(check.key());
        if (verdict != null) {
            section.checks(List.of(Summary.check(check.key(), verdict)));
        }
    }

    void retro(Section section, Retro retro) {
        List<Retro.Peel> peels = retro.peels();
        int from = peels.get(peels.size() - 1).lastYear() - LEAD_IN;
        section.paragraph(
                "Each peel is the case fitted without its last years. Mohn's rho is the mean relative difference"
                        + " between a peel's last estimate and the full fit's; near 0 is best.");
        for (String name : SERIES) {
            List<Layer> layers = new ArrayList<>(List.of(StockFigures.band("Full fit", Palette.GREY, fit.series(name))
                    .from(from)));
            for (int i = 0; i < peels.size(); i++) {
                Series series = peels.get(i).series().get(name);
                if (series != null && peels.get(i).converged()) {
                    String colour = Palette.ordered(peels.size() - 1 - i, peels.size());
                    layers.add(Layer.of(
                                    Layer.Kind.PEEL,
                                    Integer.toString(peels.get(i).lastYear()),
                                    colour,
                                    numbers(series.year()),
                                    series.estimate())
                            .from(from));
                }
            }
            String rho = TextTable.fixed(retro.mohnRho().getOrDefault(name, Double.NaN), 3);
            section.figure(Figure.of(
                            "retro_" + name,
                            Axis.title(name) + ": rho = " + rho,
                            Axis.YEAR,
                            Axis.of(name, units),
                            layers)
                    .captioned("Peels that converged, by their last year, over the full fit's 95% interval."));
        }
    }

    void profiles(Section section, Diagnostics diagnostics) {
        verdict(section, diagnostics, Check.PROFILES);
        if (diagnostics.profiles() instanceof Diagnostics.Profiles profiles) {
            profiles.forEach((name, profile) -> {
                section.figure(profile(name, profile));
                section.figure(profileBySource(name, profile));
            });
        }
    }

    void robustness(Section section, Diagnostics diagnostics) {
        verdict(section, diagnostics, Check.LEAVE_ONE_OUT);
        if (diagnostics.leaveOneOut() instanceof Diagnostics.LeaveOneOut refits) {
            List.of("ssb", "f").forEach(name -> section.figure(leaveOneOut(name, refits)));
        }
        verdict(section, diagnostics, Check.HINDCAST);
        if (diagnostics.hindcast() instanceof Diagnostics.Hindcast hindcast) {
            hindcast.indices().forEach((name, predictions) -> section.figure(hindcast(name, predictions)));
        }
        verdict(section, diagnostics, Check.JITTER);
        if (diagnostics.jitter() instanceof Diagnostics.Jitter jitter) {
            section.figure(jitter(jitter));
        }
        verdict(section, diagnostics, Check.LAPLACE_CHECK);
        if (diagnostics.laplaceCheck() instanceof Diagnostics.LaplaceCheck check) {
            List<Object[]> rows = new ArrayList<>();
            rows.add(new Object[] {"Parameter", "Bias", "Bias in standard errors", "Noise of simulating"});
            check.parameters()
                    .forEach((name, bias) -> rows.add(new Object[] {
                        name, bias.bias(), Written.fixed(bias.biasInSe(), 2), Written.fixed(bias.noiseInSe(), 2)
                    }));
            section.table("Bias that the Laplace approximation implies", rows);
        }
    }

    private static Figure profile(String name, Diagnostics.Profile profile) {
        double[] x = profile.value();
        List<Layer> layers = List.of(
                Layer.of(Layer.Kind.PATH, "Objective", Palette.BLUE, x, aboveLeast(profile.objective())),
                Layer.level("95% level", Palette.RED, x, PROFILE_RISE));
        return Figure.of("profile_" + name, "Profile of " + name, Axis.spanning(name, x), RISE, layers)
                .captioned("Estimate " + TextTable.number(profile.estimate()) + "; 95% interval " + end(profile.lower())
                        + " to " + end(profile.upper()) + ".");
    }

    /** The processes offset one another, so only their sum is drawn. */
    private static Figure profileBySource(String name, Diagnostics.Profile profile) {
        double[] x = profile.value();
        Map<String, double[]> parts = new LinkedHashMap<>();
        profile.components().forEach((part, values) -> {
            double[] sum = parts.computeIfAbsent(
                    part.startsWith("process[") ? "all processes" : part, unused -> new double[x.length]);
            Arrays.setAll(sum, i -> sum[i] + values[i]);
        });
        List<Layer> layers = new ArrayList<>();
        parts.forEach((part, values) ->
                layers.add(Layer.line(part, Palette.distinct(layers.size(), parts.size()), x, aboveLeast(values))));
        return Figure.of("profile_by_source_" + name, name + ", by source", Axis.spanning(name, x), RISE, layers)
                .captioned("Each part rises from its own least value. Sources that disagree have their lows apart.");
    }

    private Figure leaveOneOut(String name, Diagnostics.LeaveOneOut refits) {
        List<Layer> layers = new ArrayList<>(List.of(StockFigures.band("All indices", Palette.GREY, fit.series(name))));
        refits.forEach((index, refit) -> {
            Series series = refit.series().get(name);
            if (series != null && refit.converged()) {
                layers.add(Layer.of(
                        Layer.Kind.THIN,
                        "Without " + index,
                        Palette.distinct(layers.size() - 1, refits.size()),
                        numbers(series.year()),
                        series.estimate()));
            }
        });
        return Figure.of(
                        "leave_one_out_" + name,
                        Axis.title(name) + ", without each index",
                        Axis.YEAR,
                        Axis.of(name, units),
                        layers)
                .captioned("Refits that converged, over the full fit's 95% interval.");
    }

    private static Figure hindcast(String index, Diagnostics.Predictions all) {
        double[] years = numbers(all.year());
        double[] ages = all.age() == null ? new double[years.length] : numbers(all.age());
        List<Panel> panels = new ArrayList<>();
        for (double age : Arrays.stream(ages).distinct().sorted().toArray()) {
            int[] rows = Layer.where(ages, age);
            double[] x = pick(years, rows);
            panels.add(new Panel(
                    all.age() == null ? "" : "Age " + (int) age,
                    List.of(
                            Layer.points("Observed", Palette.INK, x, pick(all.observed(), rows)),
                            Layer.of(
                                    Layer.Kind.PATH,
                                    "Predicted a year ahead",
                                    Palette.BLUE,
                                    x,
                                    pick(all.predicted(), rows)),
                            Layer.of(Layer.Kind.GUIDE, "Last value", Palette.GREY, x, pick(all.naive(), rows)))));
        }
        return Figure.ofPanels(
                        "hindcast_" + index,
                        index + ": hindcast, MASE = " + TextTable.fixed(all.mase(), 2),
                        Axis.YEAR,
                        Axis.fromZero("Index (its own units)"),
                        panels)
                .captioned("With a MASE below 1, the model predicts better than repeating the last value.");
    }

    private static Figure jitter(Diagnostics.Jitter jitter) {
        // Rounded, or the axis would spread differences of 1e-10 over its whole height.
        double[] above = Arrays.stream(jitter.objective())
                .filter(Double::isFinite)
                .map(value -> Math.rint(1e4 * (value - jitter.best())) / 1e4)
                .sorted()
                .toArray();
        double[] ranks = numbers(IntStream.rangeClosed(1, above.length).toArray());
        return Figure.of(
                        "jitter",
                        "Refits from scattered starts",
                        new Axis("Refit, from best to worst", Axis.Scale.WHOLE),
                        Axis.fromZero("Objective above the best"),
                        List.of(Layer.points("Refit", Palette.BLUE, ranks, above)))
                .captioned(jitter.converged() + " of " + jitter.runs() + " converged, and " + jitter.atBest()
                        + " reached the best objective.");
    }

    private static double[] aboveLeast(double[] values) {
        double least = Arrays.stream(values).filter(Double::isFinite).min().orElse(Double.NaN);
        return Arrays.stream(values).map(value -> value - least).toArray();
    }

    private static String end(double value) {
        return Double.isNaN(value) ? "no limit" : TextTable.number(value);
    }
}
