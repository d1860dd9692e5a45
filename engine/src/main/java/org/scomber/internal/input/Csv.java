package org.scomber.internal.input;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.List;
import org.scomber.InputException;

/** Reads a CSV table: a header, then a row a year. Transposed, it has a column a year. */
final class Csv {
    private Csv() {}

    static Grid read(String text, String origin, boolean transposed) {
        List<CsvRecord> records = CsvReader.builder().ofCsvRecord(text).stream().toList();
        if (records.size() < 2) {
            throw new InputException(origin, "the table has no rows", "Give a header, and then a row a year");
        }
        int rows = (transposed ? records.get(0).getFieldCount() : records.size()) - 1;
        int width = (transposed ? records.size() : records.get(0).getFieldCount()) - 1;
        Findings findings = new Findings();
        List<String> columns = new ArrayList<>();
        for (int j = 1; j <= width; j++) {
            columns.add(field(records, 0, j, transposed));
        }
        int[] labels = new int[rows];
        int[] lines = new int[rows];
        double[][] cells = new double[rows][width];
        for (int i = 0; i < rows; i++) {
            lines[i] = transposed ? 0 : (int) records.get(i + 1).getStartingLineNumber();
            String label = field(records, i + 1, 0, transposed).replace("X", "");
            String place = origin + ", row " + (i + 2);
            labels[i] = (int) number(label, place, findings);
            for (int j = 0; j < width; j++) {
                cells[i][j] = number(
                        field(records, i + 1, j + 1, transposed),
                        place + " (" + label + "), column " + columns.get(j),
                        findings);
            }
        }
        findings.throwIfAny();
        String rowName = !transposed && records.get(0).getField(0).equals("age") ? "age" : "year";
        return new Grid(origin, rowName, labels, lines, columns, cells, Double.NaN);
    }

    private static String field(List<CsvRecord> records, int row, int column, boolean transposed) {
        CsvRecord record = records.get(transposed ? column : row);
        int at = transposed ? row : column;
        return at < record.getFieldCount() ? record.getField(at).strip() : "";
    }

    private static double number(String text, String place, Findings findings) {
        try {
            return text.isEmpty() || text.equals("NA") ? Double.NaN : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            findings.report(
                    place, "\"" + text + "\" is not a number", "If it is unknown, leave the cell empty or write NA");
            return Double.NaN;
        }
    }
}
