package org.scomber.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tidy table, to be written as CSV. A missing number is an empty cell. */
public final class Sheet {
    /** A spreadsheet takes a cell that starts with one of these for a formula. */
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final List<List<String>> rows = new ArrayList<>();

    private Sheet() {}

    public Sheet(String... header) {
        row((Object[]) header);
    }

    public Sheet row(@Nullable Object... cells) {
        List<String> row = new ArrayList<>();
        for (Object cell : cells) {
            row.add(text(cell));
        }
        rows.add(row);
        return this;
    }

    /** One row with its line end, for a table that is too big to hold. */
    public static String line(@Nullable Object... cells) {
        return new Sheet().row(cells).csv();
    }

    private static String text(@Nullable Object cell) {
        if (cell == null || (cell instanceof Double number && !Double.isFinite(number))) {
            return "";
        }
        String text = cell.toString();
        boolean formula = !(cell instanceof Number)
                && !text.isBlank()
                && (FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
                        || FORMULA_STARTS.indexOf(text.strip().charAt(0)) >= 0);
        return formula ? "'" + text : text;
    }

    public String csv() {
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            rows.forEach(writer::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
