package org.scomber.cli.report;

import static org.scomber.cli.report.Layer.numbers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.scomber.Assessment;
import org.scomber.Study;
import org.scomber.Study.Pair;
import org.scomber.Study.ParameterBias;
import org.scomber.Study.SeriesBias;
import org.scomber.cli.report.Figure.Panel;
import org.scomber.cli.report.Section.Written;

/** The report on a simulation study: bias, coverage and histograms for each pair of true and fitted case. */
final class StudyPage {
    private static final List<String> SERIES = List.of("ssb", "f", "recruitment", "biomass");
    /** A case with an F for each year has hundreds of parameters; the table lists them all. */
    private static final int MOST_HISTOGRAMS = 24;
    /** A cross-test of more pairs than this would draw too much to open, so its other pairs get only their tables. */
    private static final int MOST_PAIRS_DRAWN = 16;

    private StudyPage() {}

    static Page of(Study study, List<Assessment> fits, List<String> warnings) {
        String kind = study.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
        Page page = new Page(
                "Simulation study",
                kind + " · " + study.draw().name().toLowerCase(Locale.ROOT) + " draws · seed " + study.seed()
                        + (study.shard() == null ? "" : " · shard " + study.shard() + " only"));
        page.section("Summary", section -> {
            int converged = study.pairs().stream().mapToInt(Pair::converged).sum();
            section.lead(
                    String.format(Locale.ROOT, "%,d of %,d fits to simulated data converged.", converged, study.fits())
                            + " Bias is estimate / truth - 1, and coverage is how often the 95% interval holds the"
                            + " truth. Both are of the fits that converged.");
            section.table("The pairs", overview(study));
            section.checks(Summary.convergence(fits));
            section.warnings(warnings);
        });
        for (Pair pair : study.pairs()) {
            boolean own = pair.truth().equals(pair.fitted());
            page.section(own ? pair.fitted() : pair.fitted() + " on data of " + pair.truth(), section -> {
                if (own || study.pairs().size() <= MOST_PAIRS_DRAWN) {
                    figures(section, pair, "pair_" + (study.pairs().indexOf(pair) + 1));
                }
                section.table("Parameters", parameters(pair));
            });
        }
        return page;
    }

    private static List<Object[]> overview(Study study) {
        List<Object[]> rows = new ArrayList<>();
        rows.add(new Object[] {
            "Truth", "Fitted", "Replicates", "Converged", "At a bound", "Lowest AIC", "Bias of last SSB", "Its coverage"
        });
        for (Pair pair : study.pairs()) {
            SeriesBias ssb = pair.series().get("ssb");
            int last = ssb == null ? -1 : ssb.year().length - 1;
            rows.add(new Object[] {
                pair.truth(),
                pair.fitted(),
                pair.replicates(),
                pair.converged(),
                pair.atBound(),
                pair.lowestAic() == null ? "" : pair.lowestAic(),
                ssb == null || last < 0 ? "" : percent(ssb.medianBias()[last]),
                ssb == null || last < 0 ? "" : percent(ssb.coverage()[last])
            });
        }
        return rows;
    }

    private static void figures(Section section, Pair pair, String name) {
        List<Panel> bias = new ArrayList<>();
        List<Panel> coverage = new ArrayList<>();
        for (String key : SERIES) {
            SeriesBias series = pair.series().get(key);
            if (series != null && series.year().length > 0) {
                double[] years = numbers(series.year());
                Layer median = Layer.line("Median bias", Palette.BLUE, years, percent(series.medianBias()))
                        .within(percent(series.lower()), percent(series.upper()));
                bias.add(new Panel(Axis.title(key), List.of(median, Layer.level("No bias", Palette.INK, years, 0))));
                Layer share = Layer.line("Coverage", Palette.BLUE, years, percent(series.coverage()));
                coverage.add(new Panel(Axis.title(key), List.of(share, Layer.level("95%", Palette.INK, years, 95))));
            }
        }
        section.figure(Figure.ofPanels("bias_" + name, "Bias by year", Axis.YEAR, Axis.free("Bias (%)"), bias)
                .captioned("The band holds the middle 95% of the fits."));
        section.figure(Figure.ofPanels(
                "coverage_" + name,
                "Coverage by year",
                Axis.YEAR,
                new Axis("Coverage (%)", Axis.Scale.PERCENT),
                coverage));
        List<Panel> histograms = pair.parameters().entrySet().stream()
                .filter(entry -> entry.getValue().histogram().counts().length > 0)
                .sorted((one, other) -> Boolean.compare(isOfOneYear(one.getKey()), isOfOneYear(other.getKey())))
                .limit(MOST_HISTOGRAMS)
                .map(StudyPage::histogram)
                .toList();
        section.figure(Figure.ofPanels(
                        "histograms_" + name,
                        "Estimates of the parameters",
                        Axis.free("Estimate (the parameter's own units)"),
                        Axis.fromZero("Number of fits"),
                        histograms)
                .captioned(
                        histograms.size() < pair.parameters().size()
                                ? histograms.size() + " of " + pair.parameters().size() + " parameters."
                                : ""));
    }

    private static boolean isOfOneYear(String parameter) {
        return parameter.matches(".*\\d{4}]");
    }

    private static Panel histogram(Map.Entry<String, ParameterBias> parameter) {
        Study.Histogram histogram = parameter.getValue().histogram();
        double[] counts = numbers(histogram.counts());
        double[] middles = new double[counts.length];
        Arrays.setAll(middles, i -> (histogram.edges()[i] + histogram.edges()[i + 1]) / 2);
        double truth = parameter.getValue().truth();
        double[] height = {0, Arrays.stream(counts).max().orElse(0)};
        return new Panel(
                parameter.getKey(),
                List.of(
                        Layer.of(Layer.Kind.BARS, "Estimates", Palette.PALE, middles, counts),
                        Layer.of(Layer.Kind.GUIDE, "Truth", Palette.RED, new double[] {truth, truth}, height)));
    }

    private static List<Object[]> parameters(Pair pair) {
        List<Object[]> rows = new ArrayList<>();
        rows.add(new Object[] {
            "Parameter", "Truth", "Median bias", "Its 95% interval, from", "to", "Coverage", "At a bound"
        });
        pair.parameters()
                .forEach((name, each) -> rows.add(new Object[] {
                    name,
                    each.truth(),
                    percent(each.medianBias()),
                    percent(each.biasInterval()[0]),
                    percent(each.biasInterval()[1]),
                    percent(each.coverage()),
                    each.atBound()
                }));
        return rows;
    }

    private static Written percent(double share) {
        return new Written(Written.fixed(100 * share, 1).text() + (Double.isFinite(share) ? "%" : ""));
    }

    private static double[] percent(double[] shares) {
        return Arrays.stream(shares).map(share -> 100 * share).toArray();
    }
}
