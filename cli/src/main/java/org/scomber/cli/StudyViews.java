package org.scomber.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.scomber.Study;
import org.scomber.StudyPlan;
import org.scomber.internal.Statistics;
import org.scomber.internal.input.Words;

/** A study for a terminal, and as CSV files. */
public final class StudyViews {
    /** A family with a parameter a year has more than anyone reads on a terminal. */
    private static final int MOST_PARAMETERS = 30;
    /** With more cases than this, only the overview is shown. */
    private static final int MOST_IN_DETAIL = 3;

    private StudyViews() {}

    public static String summary(Study study) {
        StringBuilder text = new StringBuilder(heading(study));
        if (study.pairs().isEmpty()) {
            return text.toString();
        }
        text.append('\n').append(overview(study));
        if (study.shard() != null) {
            return text + "\nOnce every shard has run into one folder, run the command without --shard to summarise.\n";
        }
        boolean detailed =
                study.kind() != StudyPlan.Kind.CROSS_TEST && study.pairs().size() <= MOST_IN_DETAIL;
        for (Study.Pair pair : detailed ? study.pairs() : List.<Study.Pair>of()) {
            text.append('\n').append(pair.fitted()).append('\n');
            text.append(parameters(pair)).append('\n').append(series(pair));
        }
        return text + "\nBias is the median of estimate / truth - 1 over the fits that converged.\n"
                + "With --out, parameters.csv and series.csv have every figure, and replicates.csv every fit.\n";
    }

    private static String heading(Study study) {
        String kind = Words.choice(study.kind());
        return String.format(
                Locale.ROOT,
                "%s%s (%s draws, seed %d)%s: %,d fits%s\n",
                kind.substring(0, 1).toUpperCase(Locale.ROOT),
                kind.substring(1),
                Words.choice(study.draw()),
                study.seed(),
                study.shard() == null ? "" : ", shard " + study.shard(),
                study.fits(),
                study.fitsRun() == study.fits()
                        ? ""
                        : String.format(Locale.ROOT, ", of which %,d were stored", study.fits() - study.fitsRun()));
    }

    private static TextTable overview(Study study) {
        boolean crossed = study.kind() == StudyPlan.Kind.CROSS_TEST;
        List<String> header = new ArrayList<>(crossed ? List.of("truth", "fitted") : List.of("case"));
        header.addAll(List.of("data sets", "converged", "at a bound"));
        header.addAll(crossed ? List.of("lowest AIC") : List.of());
        header.addAll(List.of("last SSB bias %", "last F bias %"));
        TextTable table = new TextTable(header.toArray(String[]::new));
        for (Study.Pair pair : study.pairs()) {
            List<Object> row = new ArrayList<>(crossed ? List.of(label(study, pair.truth())) : List.of());
            row.addAll(List.of(label(study, pair.fitted()), pair.replicates(), pair.converged(), pair.atBound()));
            if (crossed) {
                row.add(pair.lowestAic() == null ? (Object) Double.NaN : pair.lowestAic());
            }
            row.addAll(List.of(lastBias(pair, "ssb"), lastBias(pair, "f")));
            table.row(row.toArray());
        }
        return table;
    }

    /** A case's name without its folders, unless those tell it from another's. */
    private static String label(Study study, String name) {
        String file = name.substring(name.lastIndexOf('/') + 1);
        boolean shared = study.pairs().stream()
                .map(Study.Pair::fitted)
                .anyMatch(other -> !other.equals(name) && ("/" + other).endsWith("/" + file));
        return shared ? name : file;
    }

    private static Object lastBias(Study.Pair pair, String name) {
        Study.SeriesBias series = pair.series().get(name);
        return percent(series == null ? Double.NaN : series.medianBias()[series.year().length - 1]);
    }

    private static String parameters(Study.Pair pair) {
        TextTable table = new TextTable("parameter", "truth", "bias %", "2.5%", "97.5%", "coverage %", "at a bound");
        pair.parameters().entrySet().stream().limit(MOST_PARAMETERS).forEach(entry -> {
            Study.ParameterBias bias = entry.getValue();
            table.row(
                    entry.getKey(),
                    bias.truth(),
                    percent(bias.medianBias()),
                    percent(bias.lower()),
                    percent(bias.upper()),
                    percent(bias.coverage()),
                    bias.atBound());
        });
        int more = pair.parameters().size() - MOST_PARAMETERS;
        return pair.parameters().isEmpty() ? "" : table + (more > 0 ? "  and " + more + " more\n" : "");
    }

    private static TextTable series(Study.Pair pair) {
        TextTable table = new TextTable("series", "mean bias %", "last year's", "2.5%", "97.5%", "mean coverage %");
        pair.series().forEach((name, bias) -> {
            int last = bias.year().length - 1;
            table.row(
                    name,
                    percent(mean(bias.medianBias())),
                    percent(bias.medianBias()[last]),
                    percent(bias.lower()[last]),
                    percent(bias.upper()[last]),
                    percent(mean(bias.coverage())));
        });
        return table;
    }

    private static double mean(double[] byYear) {
        return Statistics.mean(Arrays.stream(byYear).filter(Double::isFinite).toArray());
    }

    /** To one decimal. The bias about a truth near 0 can be any size, and is left to the table's own format. */
    private static Object percent(double share) {
        double percent = 100 * share;
        return Math.abs(percent) < 1e4
                ? BigDecimal.valueOf(percent).setScale(1, RoundingMode.HALF_EVEN)
                : (Object) percent;
    }

    /** pairs.csv, parameters.csv and series.csv. */
    public static Map<String, String> files(Study study) {
        Sheet pairs = sheet("replicates,converged,at_bound,lowest_aic,lowest_aic_all_converged");
        Sheet parameters = sheet(
                "parameter,true_value,median_bias,bias_interval_lower,bias_interval_upper,lower,upper,coverage,at_bound");
        Sheet series = sheet("series,year,true_value,median_bias,bias_interval_lower,bias_interval_upper,lower,upper,"
                + "coverage,estimate_lower,estimate_median,estimate_upper");
        for (Study.Pair pair : study.pairs()) {
            pairs.row(
                    pair.truth(),
                    pair.fitted(),
                    pair.replicates(),
                    pair.converged(),
                    pair.atBound(),
                    pair.lowestAic(),
                    pair.lowestAicAllConverged());
            pair.parameters().forEach((name, bias) -> addRow(parameters, pair, name, bias));
            pair.series().forEach((name, bias) -> addRows(series, pair, name, bias));
        }
        Map<String, String> files = new LinkedHashMap<>();
        files.put("pairs.csv", pairs.csv());
        files.put("parameters.csv", parameters.csv());
        files.put("series.csv", series.csv());
        return files;
    }

    private static Sheet sheet(String ownColumns) {
        return new Sheet(("truth,fitted," + ownColumns).split(",", -1));
    }

    private static void addRow(Sheet sheet, Study.Pair pair, String name, Study.ParameterBias bias) {
        sheet.row(
                pair.truth(),
                pair.fitted(),
                name,
                bias.truth(),
                bias.medianBias(),
                bias.biasInterval()[0],
                bias.biasInterval()[1],
                bias.lower(),
                bias.upper(),
                bias.coverage(),
                bias.atBound());
    }

    private static void addRows(Sheet sheet, Study.Pair pair, String name, Study.SeriesBias bias) {
        for (int y = 0; y < bias.year().length; y++) {
            sheet.row(
                    pair.truth(),
                    pair.fitted(),
                    name,
                    bias.year()[y],
                    bias.truth()[y],
                    bias.medianBias()[y],
                    bias.biasInterval()[y][0],
                    bias.biasInterval()[y][1],
                    bias.lower()[y],
                    bias.upper()[y],
                    bias.coverage()[y],
                    bias.estimate().lower()[y],
                    bias.estimate().median()[y],
                    bias.estimate().upper()[y]);
        }
    }
}
