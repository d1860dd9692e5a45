package org.scomber.cli.report;

import static org.scomber.cli.report.Layer.numbers;
import static org.scomber.cli.report.Layer.pick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scomber.Assessment;
import org.scomber.FittedValues;
import org.scomber.Units;
import org.scomber.cli.report.Figure.Panel;

/** Each table of observations beside what the model makes of it. */
final class DataFigures {
    private final Assessment assessment;
    private final Units units;

    DataFigures(Assessment assessment) {
        this.assessment = assessment;
        units = Units.of(assessment.source());
    }

    /** Such as "trawl: age composition". */
    static String title(String source, String table) {
        return source + ": " + (table.equals("data") ? "index" : table.replace('_', ' '));
    }

    void write(Section section) {
        List<Figure> figures = new ArrayList<>();
        for (FittedValues table : assessment.fittedValues()) {
            double[] bins = table.bin();
            if (bins == null) {
                int[] all = IntStream.range(0, table.year().length).toArray();
                figures.add(figure(table, Axis.YEAR, List.of(overYears("", table, all))));
            } else if (table.table().endsWith("composition")) {
                figures.add(meanOfComposition(table, bins));
                figures.add(compositions(table, bins));
            } else {
                figures.add(byAge(table, bins));
            }
        }
        figures.stream().filter(figure -> !figure.isWide()).forEach(section::figure);
        figures.stream().filter(Figure::isWide).forEach(section::figure);
    }

    private Figure byAge(FittedValues table, double[] ages) {
        List<Panel> panels = Arrays.stream(ages)
                .distinct()
                .sorted()
                .mapToObj(age -> overYears("Age " + (int) age, table, Layer.where(ages, age)))
                .toList();
        return figure(table, Axis.YEAR, panels).captioned("Each age has its own scale.");
    }

    private Figure compositions(FittedValues table, double[] bins) {
        double[] years = numbers(table.year());
        List<Panel> panels = new ArrayList<>();
        for (int year : Arrays.stream(table.year()).distinct().sorted().toArray()) {
            int[] rows = Layer.where(years, year);
            panels.add(new Panel(
                    Integer.toString(year),
                    List.of(
                            Layer.of(
                                    Layer.Kind.BARS,
                                    "Observed",
                                    Palette.PALE,
                                    pick(bins, rows),
                                    pick(table.observed(), rows)),
                            Layer.line("Fitted", Palette.BLUE, pick(bins, rows), pick(table.fitted(), rows)))));
        }
        return figure(table, binAxis(table), panels)
                .as(Figure.Form.SHARED_SCALE)
                .captioned("Every year is on the same scale.");
    }

    /** A drift in the mean shows a misfit that single years hide. */
    private Figure meanOfComposition(FittedValues table, double[] bins) {
        double[] all = numbers(table.year());
        double[] years = Arrays.stream(all).distinct().sorted().toArray();
        double[] observed = new double[years.length];
        double[] fitted = new double[years.length];
        for (int y = 0; y < years.length; y++) {
            for (int row : Layer.where(all, years[y])) {
                observed[y] += bins[row] * table.observed()[row];
                fitted[y] += bins[row] * table.fitted()[row];
            }
        }
        String what = table.table().startsWith("length") ? "length" : "age";
        return Figure.of(
                        "fit_" + table.source() + "_mean_" + what,
                        table.source() + ": mean " + what,
                        Axis.YEAR,
                        Axis.free(binAxis(table).name()),
                        pair(years, observed, fitted))
                .captioned("The mean of each year's composition.");
    }

    private Figure figure(FittedValues table, Axis x, List<Panel> panels) {
        Axis y =
                switch (table.table()) {
                    case "yield" -> Axis.of("yield", units);
                    case "catch_at_age" -> Axis.numbers("Numbers caught", units);
                    default ->
                        Axis.fromZero(
                                table.table().endsWith("composition")
                                        ? "Share of the sample"
                                        : "Index (its own units)");
                };
        return Figure.ofPanels(
                "fit_" + title(table.source(), table.table()), title(table.source(), table.table()), x, y, panels);
    }

    private Axis binAxis(FittedValues table) {
        return table.table().startsWith("length") ? Axis.length(units) : Axis.AGE;
    }

    private static Panel overYears(String title, FittedValues table, int[] rows) {
        return new Panel(
                title,
                pair(pick(numbers(table.year()), rows), pick(table.observed(), rows), pick(table.fitted(), rows)));
    }

    private static List<Layer> pair(double[] x, double[] observed, double[] fitted) {
        return List.of(
                Layer.points("Observed", Palette.INK, x, observed), Layer.line("Fitted", Palette.BLUE, x, fitted));
    }
}
