package org.scomber.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.input.Cells.Row;

/** Turns a file's cells into a table with a row a year, in order, whichever way the file runs. */
final class GridReader {
    /** The columns that tables have besides ages and bins. */
    private static final Set<String> WORDS = Set.of("value", "cv", "sample_size", "a", "b");

    /** A row or a column of the file: its label, and its position in the body or the header. */
    private record Line(Cell label, String name, int at) {
        double number() {
            return Numerals.parse(name);
        }
    }

    private final Cells cells;
    private final Layout layout;
    private final boolean across;
    private final String rowName;
    private final Findings findings;
    private final String origin;

    private GridReader(Cells cells, Layout layout, String rowName, Findings findings) {
        this.cells = cells;
        this.layout = layout;
        this.across = layout.years() == Layout.Years.ACROSS;
        this.rowName = rowName;
        this.findings = findings;
        this.origin = cells.origin();
    }

    static Grid read(TableFile table, String rowName, Layout.@Nullable Years usual, Findings findings) {
        Cells cells = Cells.read(table);
        return new GridReader(cells, Layout.find(cells, rowName, table.years(), usual), rowName, findings).read(table);
    }

    private Grid read(TableFile table) {
        List<Line> down = new ArrayList<>();
        List<Line> along = new ArrayList<>();
        int width = 0;
        for (int i = 0; i < layout.body().size(); i++) {
            Row row = layout.body().get(i);
            down.add(line(row.at(layout.key()), i));
            width = Math.max(width, row.cells().size());
        }
        for (int j = 0; j < Math.max(width, layout.header().cells().size()); j++) {
            if (j != layout.key() && !isRowNames(j)) {
                along.add(line(layout.header().at(j), j));
            }
        }
        Limits.check((across ? along : down).size(), Limits.YEARS, rowName + "s", origin);
        Limits.check((across ? down : along).size(), Limits.BINS, "ages or bins", origin);
        Limits.check((long) down.size() * along.size(), Limits.CELLS, "cells", origin);
        List<Line> columns = columns(across ? down : along, across ? along : down, table.column());
        List<Line> rows = rows(across ? along : down, columns);
        reportShortRows(across ? columns : rows, across ? rows : columns);
        return numbers(rows, columns, table.decimal());
    }

    private static Line line(Cell label, int at) {
        return new Line(label, Labels.name(label.text()), at);
    }

    /** As R and pandas write them, before the first named column. */
    private boolean isRowNames(int column) {
        String name = Labels.name(layout.header().at(column).text());
        return column < layout.key() && (name.isEmpty() || name.equals("x") || name.startsWith("unnamed"));
    }

    private Cell cell(Line row, Line column) {
        return layout.body().get(across ? column.at : row.at).at(across ? row.at : column.at);
    }

    /** The ages or bins in rising order, and then the named ones. */
    private List<Line> columns(List<Line> all, List<Line> rows, @Nullable String chosen) {
        List<Line> kept = new ArrayList<>();
        List<String> unused = new ArrayList<>();
        Line value = chosen == null ? null : chosen(all, chosen);
        for (Line column : all) {
            boolean describesValue = column.name.equals("cv") || column.name.equals("sample_size");
            if (column.name.isEmpty()) {
                reportUnlabelled(column, rows);
            } else if (value != null ? describesValue : WORDS.contains(column.name) || !Double.isNaN(column.number())) {
                kept.add(column);
            } else if (value == null && isLostAgeOrBin(column, all, rows)) {
                findings.report(
                        origin + ", row " + column.label.line(),
                        Words.quoted(column.label.text()) + " heads numbers among the ages or bins, and is not one",
                        "Give its age or length as one number, or remove the " + (across ? "row" : "column"));
            } else if (value == null) {
                unused.add(Words.quoted(column.label.text()));
            }
        }
        if (value != null) {
            kept.add(0, new Line(value.label, "value", value.at));
        }
        if (kept.isEmpty()) {
            throw findings.stop(
                    origin + ", header",
                    "there is no column value, and none for an age or a bin"
                            + (unused.isEmpty() ? "" : ", only " + Words.listed(unused)),
                    "Rename the columns, or choose one as in { file = \"...\", column = "
                            + (unused.isEmpty() ? "\"...\"" : unused.get(0)) + " }");
        }
        if (!unused.isEmpty()) {
            findings.warn(
                    origin,
                    "what is under " + Words.listed(unused)
                            + " is not used, as a column is named by an age, a bin, value, cv or sample_size");
        }
        reportRepeats(kept);
        kept.sort(Comparator.comparingDouble(Line::number));
        return kept;
    }

    /** Skipping a bin whose label is damaged would drop its fish, unlike skipping a total or a count beside the bins. */
    private boolean isLostAgeOrBin(Line column, List<Line> all, List<Line> rows) {
        boolean before = all.stream().anyMatch(other -> other.at < column.at && !Double.isNaN(other.number()));
        boolean after = all.stream().anyMatch(other -> other.at > column.at && !Double.isNaN(other.number()));
        boolean suspect = before && after
                ? !Labels.isTotal(column.label)
                : (before || after) && Labels.isDamagedNumber(column.label);
        return suspect
                && rows.stream()
                        .anyMatch(row -> Notation.isNumber(cell(row, column).text()));
    }

    private Line chosen(List<Line> columns, String chosen) {
        cells.uses(chosen, findings);
        List<String> names = new ArrayList<>();
        List<Line> found = new ArrayList<>();
        for (Line column : columns) {
            names.add(column.label.text());
            if (column.name.equals(Labels.name(chosen))) {
                found.add(column);
            }
        }
        if (found.isEmpty()) {
            throw findings.stop(
                    origin,
                    "there is no " + (across ? "row " : "column ") + Words.quoted(chosen),
                    cells.doubt(chosen) + Words.suggest(chosen, names));
        }
        reportRepeats(found);
        return found.get(0);
    }

    private void reportRepeats(List<Line> columns) {
        Set<String> names = new HashSet<>();
        for (Line column : columns) {
            if (!names.add(column.name)) {
                findings.report(
                        origin + ", row " + column.label.line() + ", " + column.label.text(),
                        "there are two " + (across ? "rows" : "columns") + " for " + column.name,
                        "Keep one of them");
            }
        }
    }

    /** Remarks beside a table do no harm, but a number there belongs to something. */
    private void reportUnlabelled(Line column, List<Line> rows) {
        for (Line row : rows) {
            Cell cell = cell(row, column);
            if (Notation.isNumber(cell.text())) {
                findings.report(
                        origin + ", row " + cell.line(),
                        Words.quoted(cell.text()) + " is in a " + (across ? "row" : "column") + " that has no name",
                        "Name it or remove it. Between commas, a number that has a comma in it needs quotes");
                return;
            }
        }
    }

    /** Those that are years, in order. */
    private List<Line> rows(List<Line> all, List<Line> columns) {
        List<Line> kept = new ArrayList<>();
        for (Line row : all) {
            String label = row.label.text();
            String place = origin + ", row " + row.label.line();
            if (Labels.isWhole(row.number())) {
                kept.add(row);
            } else if (Labels.isTotal(row.label) || !(Numerals.afterDigits(label, 0) > 0 || hasNumber(row, columns))) {
                if (!label.isEmpty()) {
                    findings.warn(place, Words.quoted(label) + " is no " + rowName + ", and is skipped");
                }
            } else {
                findings.report(
                        place,
                        label.isEmpty()
                                ? "there are values with no " + rowName
                                : Words.quoted(label) + " is not " + (rowName.equals("age") ? "an age" : "a year"),
                        "Give each " + (across ? "column" : "row") + " its " + rowName
                                + " as a whole number, with the same delimiter throughout; a comment starts with #");
            }
        }
        if (kept.isEmpty()) {
            throw findings.stop(origin, "the table has no rows", "Give a header, and then a row for each " + rowName);
        }
        kept.sort(Comparator.comparingDouble(Line::number));
        return kept;
    }

    private boolean hasNumber(Line row, List<Line> columns) {
        return columns.stream()
                .anyMatch(column -> Notation.isNumber(cell(row, column).text()));
    }

    /** People leave off an empty cv, but a row of ages or years that stops short has lost a cell, and any one. */
    private void reportShortRows(List<Line> down, List<Line> along) {
        List<Integer> shortRows = new ArrayList<>();
        for (Line line : down) {
            Row row = layout.body().get(line.at);
            Line lacking = null;
            for (Line other : along) {
                lacking = other.at >= row.width() && (lacking == null || other.at < lacking.at) ? other : lacking;
            }
            if (lacking != null && !Double.isNaN(lacking.number()) && (across || row.filled() > 1)) {
                findings.report(
                        origin + ", row " + row.line(),
                        "the line ends before its value for " + (across ? "year " : "column ") + lacking.name,
                        "Check that the file is whole, and write NA for a value that is missing");
            } else if (lacking != null) {
                shortRows.add(row.line());
            }
        }
        if (!shortRows.isEmpty()) {
            shortRows.sort(null);
            findings.warn(
                    origin + ", row " + Words.runs(shortRows),
                    "there are fewer cells than in the header, and the last are read as missing");
        }
    }

    private Grid numbers(List<Line> rows, List<Line> columns, @Nullable Notation given) {
        List<Cell> all = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Line column : columns) {
            names.add(column.name);
            for (Line row : rows) {
                all.add(cell(row, column));
            }
        }
        Notation notation = cells.notation(given, all, findings);
        int[] labels = new int[rows.size()];
        int[] lines = new int[rows.size()];
        double[][] values = new double[rows.size()][columns.size()];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = (int) rows.get(i).number();
            lines[i] = across ? 0 : rows.get(i).label.line();
            for (int j = 0; j < columns.size(); j++) {
                Cell cell = cell(rows.get(i), columns.get(j));
                values[i][j] = notation.valueOf(cell);
                if (Double.isNaN(values[i][j]) && !Numerals.isMissing(cell.text())) {
                    String year = rowName + " " + labels[i];
                    String item = across
                            ? " (" + columns.get(j).label.text() + "), " + year
                            : " (" + year + "), column " + names.get(j);
                    notation.read(cell, origin + ", row " + cell.line() + item, findings);
                }
            }
        }
        return new Grid(origin, rowName, labels, lines, List.copyOf(names), values, Double.NaN);
    }
}
