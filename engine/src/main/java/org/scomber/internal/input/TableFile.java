package org.scomber.internal.input;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A table as a case names it: a path, or {@code { file = "...", ... }} with whatever the file leaves open. Null is for what
 * the case does not say.
 *
 * @param column the one to read as {@code value}
 */
record TableFile(
        Path path,
        @Nullable String sheet,
        @Nullable String column,
        @Nullable Encoding encoding,
        @Nullable Notation decimal,
        Layout.@Nullable Years years) {
    static final String ENCODING_FIX =
            ", or name it as { file = \"...\", encoding = \"western\" }, or \"japanese\" or \"korean\"";

    static TableFile of(Path path) {
        return new TableFile(path, null, null, null, null, null);
    }

    static TableFile read(Section section, String key) {
        Node value = section.get(key);
        if (value == null || !value.isMap()) {
            return of(section.existingFile(key));
        }
        Section keys = section.section(key);
        String sheet = keys.has("sheet") ? keys.text("sheet") : null;
        String column = keys.has("column") ? keys.text("column") : null;
        Encoding encoding = keys.has("encoding") ? keys.choice("encoding", Encoding.UTF_8) : null;
        Notation decimal = keys.has("decimal") ? keys.choice("decimal", Notation.POINT) : null;
        Layout.Years years = keys.has("years") ? keys.choice("years", Layout.Years.DOWN) : null;
        TableFile table = new TableFile(keys.existingFile("file"), sheet, column, encoding, decimal, years);
        if (sheet != null && !table.isWorkbook()) {
            keys.report("sheet", "only an .xlsx workbook has sheets", "Remove it");
        }
        if (table.isLowestoft() && (column != null || years != null)) {
            keys.report(column != null ? "column" : "years", "a Lowestoft file has a fixed layout", "Remove it");
        }
        return table;
    }

    TableFile withColumn(String name) {
        return new TableFile(path, sheet, name, encoding, decimal, years);
    }

    boolean isLowestoft() {
        return endsWith(".dat");
    }

    boolean isWorkbook() {
        return endsWith(".xlsx") || endsWith(".xlsm");
    }

    TextFiles.Text text() {
        return TextFiles.read(path, encoding, Limits.FILE_BYTES);
    }

    /** Equal for equal tables. A record's own hash would add its bootstrap to every start. */
    String identity() {
        return path + "\n" + sheet + "\n" + column + "\n" + encoding + "\n" + decimal + "\n" + years;
    }

    private boolean endsWith(String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
