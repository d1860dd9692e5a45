package org.scomber.internal.input;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;
import org.scomber.internal.input.Cells.Row;

/**
 * Where a table is among a file's cells, and which way it runs.
 *
 * @param body the rows below the header
 * @param key the column that labels them
 * @param years whether those labels are the years, or the header is
 */
record Layout(Row header, List<Row> body, int key, Years years) {
    /** The choices of {@code years}. */
    enum Years {
        DOWN,
        ACROSS
    }

    /** How far down a header is looked for. */
    private static final int MOST_TITLE_ROWS = 200;

    /**
     * Finds the header by its word {@code year} or {@code age}, or else by where the calendar years are.
     *
     * @param rowName "year", or "age" for a table that has no years
     * @param given what the case says of this table
     * @param usual what it says of all its tables, for one that does not show which way it runs
     */
    static Layout find(Cells cells, String rowName, @Nullable Years given, @Nullable Years usual) {
        List<Row> rows = cells.rows();
        boolean byYear = rowName.equals("year");
        int top = Math.min(rows.size() - 1, MOST_TITLE_ROWS);
        Layout named = null;
        for (int i = 0; i < top && (named == null || !named.labels(rows.get(i))); i++) {
            Layout across = byYear && given != Years.DOWN ? underYears(rows, i) : null;
            if (across != null) {
                return across;
            }
            Layout here = underWord(rows, i, rowName);
            named = here == null ? named : here;
        }
        if (named != null) {
            return named.withSecondHeader().running(byYear ? given : Years.DOWN, usual);
        }
        Layout beside = byYear && given != Years.ACROSS ? besideYears(rows, top) : null;
        if (beside != null) {
            return beside;
        }
        Years years = !byYear ? Years.DOWN : given != null ? given : usual;
        for (int i = 0; i < top && years != null; i++) {
            Layout plain = under(rows, i, 0, years);
            if (plain.header.filled() > 1 && !Labels.isWhole(plain.header.at(0))) {
                return plain;
            }
        }
        throw notFound(cells, rowName);
    }

    private static Layout under(List<Row> rows, int i, int key, Years years) {
        return new Layout(rows.get(i), rows.subList(i + 1, rows.size()), key, years);
    }

    /** A header of calendar years, above rows that are labelled by something else. */
    private static @Nullable Layout underYears(List<Row> rows, int i) {
        Row row = rows.get(i);
        int first = firstYear(row);
        int years = 0;
        for (int j = Math.max(first, 0); j < row.cells().size(); j++) {
            years += Labels.isCalendarYear(row.at(j)) ? 1 : 0;
        }
        if (years < 2 || 2 * years <= row.cells().size() - first || Labels.isWhole(row.at(first - 1))) {
            return null;
        }
        Layout layout = under(rows, i, Math.max(first - 1, 0), Years.ACROSS);
        // Values may look like years too. Their row is then one of a column of years, below some header.
        boolean isValues = i > 0
                && layout.body.stream().limit(3).allMatch(below -> Labels.isCalendarYear(below.at(first)))
                && (rows.get(i - 1).filled() > 1
                        || Labels.isCalendarYear(rows.get(i - 1).at(first)));
        if (isValues || Labels.isCalendarYear(layout.body.get(0).at(layout.key))) {
            return null;
        }
        if (first > 0 || layout.lacksCorner()) {
            return first > 0 ? layout : layout.shifted(0);
        }
        boolean labelsOnTheRight = years < row.width() && Double.isNaN(Labels.number(row.at(years)));
        return labelsOnTheRight ? under(rows, i, years, Years.ACROSS) : null;
    }

    private static @Nullable Layout underWord(List<Row> rows, int i, String rowName) {
        Row row = rows.get(i);
        for (String word : List.of(rowName, "age")) {
            for (int j = 0; j < row.cells().size() && row.filled() > 1; j++) {
                if (Labels.heads(word, row.at(j))) {
                    Layout layout = under(rows, i, j, Years.DOWN);
                    return layout.hasUnheadedRowNames() ? layout.shifted(j + 1) : layout;
                }
            }
        }
        return null;
    }

    /** A column of calendar years, under any name or none. */
    private static @Nullable Layout besideYears(List<Row> rows, int top) {
        for (int i = 1; i <= top; i++) {
            Row row = rows.get(i);
            int key = firstYear(row);
            // A lone year, or one after a word, is part of a title unless more follow it.
            boolean isTitle = row.filled() < (key > 0 && !row.at(key - 1).isEmpty() ? 3 : 2)
                    && !(i < top && Labels.isCalendarYear(rows.get(i + 1).at(key)));
            if (key >= 0 && !isTitle) {
                Layout layout = under(rows, i - 1, key, Years.DOWN);
                if (key == 0 && layout.lacksCorner() && !Labels.isCalendarYear(layout.header.at(0))) {
                    layout = layout.shifted(0);
                }
                boolean isHeader = layout.header.cells().size() > 1 && !Labels.isWhole(layout.header.at(key));
                return isHeader ? layout : null;
            }
        }
        return null;
    }

    private static int firstYear(Row row) {
        for (int j = 0; j < row.cells().size(); j++) {
            if (Labels.isCalendarYear(row.at(j))) {
                return j;
            }
        }
        return -1;
    }

    private boolean labels(Row row) {
        return Labels.isWhole(row.at(key));
    }

    /** R's write.table gives the column of row names no cell in the header. */
    private boolean lacksCorner() {
        boolean numbered = false;
        for (Cell cell : header.cells()) {
            numbered |= Labels.heads("year", cell) || !Double.isNaN(Labels.number(cell));
        }
        for (Row row : body) {
            if (row.width() != header.width() + 1) {
                return false;
            }
        }
        return numbered || header.width() == 1;
    }

    /** Not so where a decimal comma has split a value in two, as then the years stay under their name. */
    private boolean hasUnheadedRowNames() {
        Row first = body.get(0);
        return lacksCorner()
                && Labels.isCalendarYear(first.at(key + 1))
                && (!Labels.isCalendarYear(first.at(key)) || first.at(key).equals(first.at(key + 1)));
    }

    private Layout shifted(int newKey) {
        return new Layout(header.shifted(), body, newKey, years);
    }

    /** A sheet often has "Year" and a merged "Age" in one row, and the ages in the next. */
    private Layout withSecondHeader() {
        Row second = body.get(0);
        if (!second.at(key).isEmpty() || second.filled() < header.filled() || body.size() < 2) {
            return this;
        }
        List<Cell> names = new ArrayList<>();
        for (int j = 0; j < Math.max(header.cells().size(), second.cells().size()); j++) {
            names.add(second.at(j).isEmpty() ? header.at(j) : second.at(j));
        }
        return new Layout(new Row(second.line(), names, second.width()), body.subList(1, body.size()), key, years);
    }

    /** Without calendar years on either side, the corner says what the rows are. */
    private Layout running(@Nullable Years given, @Nullable Years usual) {
        boolean across = usual == Years.ACROSS || Labels.heads("age", header.at(key));
        for (Row row : body) {
            across = across && !Labels.isCalendarYear(row.at(key));
        }
        return new Layout(header, body, key, given != null ? given : across ? Years.ACROSS : Years.DOWN);
    }

    private static InputException notFound(Cells cells, String rowName) {
        if (cells.rows().size() < 2) {
            return new InputException(
                    cells.origin(),
                    cells.rows().isEmpty() ? "the table is empty" : "the table has no rows",
                    "Give a header, and then a row for each " + rowName);
        }
        return new InputException(
                cells.origin() + ", row " + cells.rows().get(0).line(),
                "no header shows where the " + rowName + "s are",
                "Put a row such as " + rowName + ",value or " + rowName + ",0,1,2 above the numbers. For years across"
                        + " the top, name the table as { file = \"...\", years = \"across\" }");
    }
}
