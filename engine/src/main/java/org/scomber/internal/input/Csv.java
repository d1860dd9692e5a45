package org.scomber.internal.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.List;
import org.scomber.InputException;

/** Splits text into cells, at whichever delimiter it uses. */
final class Csv {
    /** A comma is also found within numbers, so on a tie the earlier one wins. */
    private static final String DELIMITERS = "\t;, ";

    private static final int SAMPLE_CHARACTERS = 1 << 18;
    private static final int SAMPLE_ROWS = 100;

    private Csv() {}

    static Cells read(String whole, String origin) {
        String text = withoutComments(whole);
        char delimiter = delimiter(text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS)));
        Cells cells = new Cells(origin, delimiter == ',' || delimiter == ' ');
        int line = 0;
        try {
            for (CsvRecord record : records(text, delimiter)) {
                line = (int) record.getStartingLineNumber();
                List<Cell> row = new ArrayList<>();
                for (String field : fields(record, delimiter)) {
                    if (swallowsRow(field, delimiter)) {
                        throw new InputException(
                                origin + ", row " + line, "a quote opens here and takes in the next rows", "Close it");
                    }
                    row.add(new Cell(field, line, false));
                }
                cells.add(line, row, row.size());
            }
        } catch (CsvParseException e) {
            throw new InputException(
                    origin + ", row " + (line + 1),
                    "the row is far longer than the limit of " + Limits.BINS + " columns",
                    "Check that this is a table, with a line for each row");
        }
        return cells;
    }

    /** A comment may hold a lone quote, so it goes before the text is split. Its line stays, empty. */
    private static String withoutComments(String text) {
        if (text.indexOf('#') < 0) {
            return text;
        }
        StringBuilder kept = new StringBuilder(text.length());
        text.lines()
                .forEach(line -> kept.append(Cells.isComment(line.split("[,;\t]", 2)[0].strip()) ? "" : line)
                        .append('\n'));
        return kept.toString();
    }

    /** The one that makes the most rows into numbers. */
    private static char delimiter(String sample) {
        StringBuilder present = new StringBuilder();
        for (int i = 0; i < DELIMITERS.length(); i++) {
            present.append(sample.indexOf(DELIMITERS.charAt(i)) >= 0 ? DELIMITERS.substring(i, i + 1) : "");
        }
        char best = present.isEmpty() ? ',' : present.charAt(0);
        int most = 0;
        for (int i = 0; i < present.length() && present.length() > 1; i++) {
            // Spaces also pad other delimiters, so they come last.
            int rows = present.charAt(i) == ' ' && most > 0 ? 0 : rowsOfNumbers(sample, present.charAt(i));
            if (rows > most) {
                best = present.charAt(i);
                most = rows;
            }
        }
        return best;
    }

    private static int rowsOfNumbers(String sample, char delimiter) {
        int rows = 0;
        try {
            for (CsvRecord record : records(sample, delimiter)) {
                int numbers = 0;
                int missing = 0;
                for (String field : fields(record, delimiter)) {
                    numbers += Notation.isNumber(field) && !field.endsWith(",") ? 1 : 0;
                    missing += field.equals("NA") ? 1 : 0;
                }
                rows += numbers > 0 && numbers + missing > 1 ? 1 : 0;
                if (rows == SAMPLE_ROWS) {
                    break;
                }
            }
        } catch (CsvParseException tooWide) {
            return rows;
        }
        return rows;
    }

    private static Iterable<CsvRecord> records(String text, char delimiter) {
        return CsvReader.builder().fieldSeparator(delimiter).ofCsvRecord(text);
    }

    private static List<String> fields(CsvRecord record, char delimiter) {
        List<String> fields = new ArrayList<>(record.getFieldCount());
        for (int j = 0; j < record.getFieldCount(); j++) {
            // The reader takes a quote after a space for part of the text.
            String field = Numerals.plain(Words.unquoted(Numerals.plain(record.getField(j))));
            if (delimiter != ' ' || !field.isEmpty()) {
                fields.add(field);
            }
        }
        return fields;
    }

    private static boolean swallowsRow(String field, char delimiter) {
        for (int at = field.indexOf('\n'); at >= 0; at = field.indexOf('\n', at + 1)) {
            int end = Numerals.afterDigits(field, at + 1);
            if (end > at + 1 && end < field.length() && field.charAt(end) == delimiter) {
                return true;
            }
        }
        return false;
    }
}
