package org.scomber.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cells of a delimited file or a sheet, as text, without its empty rows and comments. */
final class Cells {
    private static final Set<String> SPREADSHEET_ERRORS =
            Set.of("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!");

    /**
     * One row.
     *
     * @param cells up to the last that is not empty
     * @param width how many the file gave, with the empty ones at the end
     */
    record Row(int line, List<Cell> cells, int width) {
        Cell at(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : new Cell("", line, false);
        }

        /** How many cells are not empty. */
        int filled() {
            int filled = 0;
            for (Cell cell : cells) {
                filled += cell.isEmpty() ? 0 : 1;
            }
            return filled;
        }

        /** With an empty cell before it. */
        Row shifted() {
            List<Cell> shifted = new ArrayList<>(cells);
            shifted.add(0, at(-1));
            return new Row(line, shifted, width + 1);
        }
    }

    private final String origin;
    private final boolean pointIsUsual;
    private final List<Row> rows = new ArrayList<>();
    private TextFiles.@Nullable Text text;
    private long count;

    Cells(String origin, boolean pointIsUsual) {
        this.origin = origin;
        this.pointIsUsual = pointIsUsual;
    }

    static Cells read(TableFile table) {
        if (table.isWorkbook()) {
            return Workbook.read(table.path(), table.sheet());
        }
        TextFiles.Text text = table.text();
        Cells cells = Csv.read(text.content(), table.path().toString());
        cells.text = text;
        return cells;
    }

    static boolean isComment(String firstCell) {
        return (firstCell.startsWith("#") && !SPREADSHEET_ERRORS.contains(firstCell)) || firstCell.startsWith("```");
    }

    void add(int line, List<Cell> cells, int width) {
        int first = 0;
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        while (first < end && cells.get(first).isEmpty()) {
            first++;
        }
        if (first < end && !isComment(cells.get(first).text())) {
            count += end;
            Limits.check(count, Limits.CELLS, "cells", origin);
            rows.add(new Row(line, List.copyOf(cells.subList(0, end)), width));
        }
    }

    String origin() {
        return origin;
    }

    List<Row> rows() {
        return rows;
    }

    /** The notation of these cells, unless the case gave one. */
    Notation notation(@Nullable Notation given, List<Cell> numbers, Findings findings) {
        if (given != null) {
            return given;
        }
        Notation.Evidence evidence = new Notation.Evidence();
        for (Cell cell : numbers) {
            evidence.add(cell);
        }
        return evidence.settle(pointIsUsual, origin, findings);
    }

    String doubt(String name) {
        return text == null ? "" : text.doubt(name);
    }

    /** For a reader that uses a name from the file, which a guess at its code page may bear on. */
    void uses(String name, Findings findings) {
        if (text != null && !Words.isAscii(name)) {
            text.warnOfGuess(origin, TableFile.ENCODING_FIX, findings);
        }
    }
}
