package org.scomber.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the Lowestoft files of ICES assessments: a table by age, or the blocks of a survey file. */
public final class Lowestoft {
    /** One block of a survey file: value over effort, in a column an age or the one column {@code value}. */
    public record Survey(String title, Grid grid) {}

    private final TextFiles.Text text;
    private final NumberLines lines;
    private final String origin;
    private final Findings findings;

    private Lowestoft(TableFile file, Findings findings) {
        this.text = file.text();
        this.origin = file.path().toString();
        this.lines = new NumberLines(text.content(), origin, file.decimal(), findings);
        this.findings = findings;
    }

    /** A file by age. Warnings go to the findings, and faults are thrown. */
    public static Grid byAge(Path file, Findings findings) {
        Grid grid = byAge(TableFile.of(file), findings);
        findings.throwIfAny();
        return grid;
    }

    /** All blocks of a survey file. Warnings go to the findings, and faults are thrown. */
    public static List<Survey> surveys(Path file, Findings findings) {
        List<Survey> surveys = new Lowestoft(TableFile.of(file), findings).surveys();
        findings.throwIfAny();
        return surveys;
    }

    static Grid byAge(TableFile file, Findings findings) {
        return new Lowestoft(file, findings).byAge();
    }

    static Grid survey(TableFile file, String title, Findings findings) {
        Lowestoft reader = new Lowestoft(file, findings);
        List<Survey> surveys = reader.surveys();
        List<String> titles = surveys.stream().map(Survey::title).toList();
        int found = Words.find(title, titles);
        if (!Words.isAscii(title)) {
            reader.text.warnOfGuess(reader.origin, TableFile.ENCODING_FIX, findings);
        }
        if (found < 0) {
            throw findings.stop(
                    reader.origin,
                    "there is no survey titled " + Words.quoted(title),
                    "Give the title in the index's key survey. " + reader.text.doubt(title)
                            + Words.suggest(title, titles));
        }
        if (titles.lastIndexOf(titles.get(found)) != found) {
            throw findings.stop(
                    reader.origin, "two surveys are titled " + Words.quoted(title), "Give each its own title");
        }
        return surveys.get(found).grid();
    }

    private Grid byAge() {
        Span years = years("");
        Span ages = ages(lines.numbers(2, "the first and last age"), "");
        String codes = "the layout code: 1, 2, 3 or 5";
        double layout = lines.numbers(1, codes)[0];
        boolean byYear = layout == 1 || layout == 5;
        boolean byAge = layout == 1 || layout == 2;
        if (!byYear && !byAge && layout != 3) {
            throw lines.fault("the code is " + Words.number(layout), codes);
        }
        double[][] cells = new double[years.count()][ages.count()];
        int[] places = new int[years.count()];
        double[] row = {};
        for (int y = 0; y < cells.length; y++) {
            if (byYear || y == 0) {
                String item = (byAge ? "the row" : "the value") + " for " + (byYear ? years.at(y) : "all years");
                row = lines.numbers(byAge ? ages.count() : 1, item + (byAge ? ", with ages " + ages : ""));
            }
            places[y] = lines.line();
            for (int a = 0; a < ages.count(); a++) {
                cells[y][a] = row[byAge ? a : 0];
            }
        }
        if (lines.isAtNumbers(1)) {
            findings.warn(
                    lines.place(),
                    "the rows after this are not read, as the header gives the years " + years + " and the layout "
                            + (int) layout);
        }
        return new Grid(origin, "year", years.toArray(), places, names(ages), cells, Double.NaN);
    }

    private List<Survey> surveys() {
        List<Survey> surveys = new ArrayList<>();
        do {
            String expected = "the title of a survey" + (surveys.isEmpty() ? "" : "; check the years of the one above");
            boolean isRow = lines.isAtNumbers(2);
            String title = Words.unquoted(lines.next(expected));
            if (isRow) {
                throw lines.fault("this is a row of numbers", expected);
            }
            surveys.add(new Survey(title, block(title)));
            Limits.check(surveys.size(), Limits.SOURCES, "surveys", origin);
        } while (lines.peek() != null);
        return surveys;
    }

    private Grid block(String title) {
        String of = " of " + Words.quoted(title);
        Span years = years(of);
        String timing = "two codes, and the start and end" + of + " as fractions of the year";
        double[] season = lines.numbers(4, timing);
        if (!Domain.SHARE.admits((season[2] + season[3]) / 2)) {
            throw lines.fault(
                    "the survey runs from " + Words.number(season[2]) + " to " + Words.number(season[3]), timing);
        }
        double[] ends = lines.numbers(2, "the first and last age" + of);
        List<String> columns = ends[0] < 0 ? List.of("value") : names(ages(ends, of));
        double[][] cells = new double[years.count()][columns.size()];
        int[] places = new int[years.count()];
        List<Integer> idle = new ArrayList<>();
        for (int y = 0; y < cells.length; y++) {
            double[] row = lines.numbers(1 + columns.size(), "the effort and values" + of + " for " + years.at(y));
            for (int a = 0; a < columns.size(); a++) {
                cells[y][a] = row[0] > 0 ? row[a + 1] / row[0] : Double.NaN;
                if (Double.isInfinite(cells[y][a])) {
                    throw lines.fault("a value over its effort overflows", "an effort of an ordinary size");
                }
            }
            places[y] = lines.line();
            if (!(row[0] > 0)) {
                idle.add(years.at(y));
            }
        }
        String place = origin + ", survey " + title;
        if (!idle.isEmpty()) {
            findings.warn(place, "there is no effort above 0 in " + Words.runs(idle) + ", so that is read as missing");
        }
        return new Grid(place, "year", years.toArray(), places, columns, cells, (season[2] + season[3]) / 2);
    }

    private Span years(String of) {
        String expected = "the first and last year" + of;
        Span years = span(lines.numbers(2, expected), expected);
        Limits.check(years.count(), Limits.YEARS, "years", lines.place());
        return years;
    }

    private Span ages(double[] ends, String of) {
        Span ages = span(ends, "the first and last age" + of);
        Limits.check(ages.last(), Limits.AGES, "ages", lines.place());
        return ages;
    }

    private Span span(double[] ends, String expected) {
        if (!(Labels.isWhole(ends[0]) && Labels.isWhole(ends[1]) && ends[0] >= 0 && ends[0] <= ends[1])) {
            throw lines.fault(
                    Words.number(ends[0]) + " and " + Words.number(ends[1]) + " are not whole numbers in rising order",
                    expected);
        }
        return new Span((int) ends[0], (int) ends[1]);
    }

    private static List<String> names(Span ages) {
        List<String> names = new ArrayList<>();
        for (int age : ages.toArray()) {
            names.add(Integer.toString(age));
        }
        return names;
    }
}
