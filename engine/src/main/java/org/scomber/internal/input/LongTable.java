package org.scomber.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scomber.InputException;
import org.scomber.internal.input.Cells.Row;

/** Reads a table with a row a value, such as {@code label,fleet,age,year,value}, in any of the forms that tables take. */
public final class LongTable {
    /**
     * One row, by the names of the columns.
     *
     * @param place its file and row, for a message
     * @param numbers NaN where one is missing
     */
    public record Entry(String place, Map<String, String> texts, Map<String, Double> numbers) {
        public String text(String column) {
            return texts.getOrDefault(column, "");
        }

        public double number(String column) {
            return numbers.getOrDefault(column, Double.NaN);
        }
    }

    /** The columns whose numbers may be written as those in a header are, such as {@code 6+}. */
    private static final Set<String> LABELS = Set.of("age", "year");

    private LongTable() {}

    /**
     * The rows below the header that has all these columns, in any order and letter case. Warnings go to the findings.
     *
     * @throws InputException if a column is absent, or a cell of numbers is not one
     */
    public static List<Entry> read(Path file, List<String> textColumns, List<String> numberColumns, Findings findings) {
        Cells cells = Cells.read(TableFile.of(file));
        List<String> wanted = new ArrayList<>(textColumns);
        wanted.addAll(numberColumns);
        int top = 0;
        while (top < cells.rows().size() && !names(cells.rows().get(top)).containsAll(wanted)) {
            top++;
        }
        if (top == cells.rows().size()) {
            throw findings.stop(
                    cells.origin(), "no header has all of " + Words.listed(wanted), "Give the table these columns");
        }
        List<String> names = names(cells.rows().get(top));
        List<Row> body = cells.rows().subList(top + 1, cells.rows().size());
        List<Cell> all = new ArrayList<>();
        body.forEach(row -> numberColumns.forEach(column -> all.add(row.at(names.indexOf(column)))));
        Notation notation = cells.notation(null, all, findings);
        List<Entry> entries = new ArrayList<>();
        for (Row row : body) {
            String place = cells.origin() + ", row " + row.line();
            if (row.cells().size() > names.size()) {
                findings.report(place, "there are more cells than in the header", "Put text with a comma in quotes");
            }
            Map<String, String> texts = new HashMap<>();
            Map<String, Double> numbers = new HashMap<>();
            for (String column : textColumns) {
                String text = row.at(names.indexOf(column)).text();
                cells.uses(text, findings);
                texts.put(column, text);
            }
            for (String column : numberColumns) {
                Cell cell = row.at(names.indexOf(column));
                double label = LABELS.contains(column) ? Labels.number(cell) : Double.NaN;
                numbers.put(
                        column,
                        Labels.isWhole(label) ? label : notation.read(cell, place + ", column " + column, findings));
            }
            entries.add(new Entry(place, Map.copyOf(texts), Map.copyOf(numbers)));
        }
        findings.throwIfAny();
        return entries;
    }

    private static List<String> names(Row row) {
        return row.cells().stream().map(cell -> Labels.name(cell.text())).toList();
    }
}
