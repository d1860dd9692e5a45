package org.scomber.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;

/** Reads a sheet of an .xlsx workbook. Only this class names the library, so other runs never load it. */
final class Workbook {
    /** The library makes room for every column before a cell, and a real sheet ends at XFD. */
    private static final Pattern PAST_LAST_COLUMN = Pattern.compile("\\sr\\s?=\\s?[\"']\\$?[A-Za-z]{4}");
    /** Cells that are empty but formatted take time too. */
    private static final int MOST_FORMATTED = 20 * Limits.CELLS;

    private static final int FIRST_CUSTOM_FORMAT = 59;

    /** In a number format: quoted text, a colour or a locale, and a character that is escaped, skipped or repeated. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");

    /** Years, days, hours and months, but not the m of an unquoted unit such as cm. */
    private static final Pattern DATE_CODE = Pattern.compile("(?i)yy|mmm|[dh][-/.:, ]*m|m[-/.:, ]*[ds]");

    private Workbook() {}

    static Cells read(Path file, @Nullable String sheetName) {
        TextFiles.bytes(file, Limits.FILE_BYTES);
        try {
            boolean hasStyles = checkUnpacked(file);
            try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, true))) {
                Sheet sheet = sheet(book.getSheets().toList(), sheetName, file);
                return cells(sheet, file + ", sheet " + sheet.getName());
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage with all kinds of exception.
            throw new InputException(
                    file.toString(),
                    "this is not an .xlsx workbook, or it is damaged or has a password",
                    "Open it in a spreadsheet, and save it again as .xlsx or CSV");
        }
    }

    /** By unpacking it, as the sizes that a zip declares may be false. Says whether it has styles. */
    private static boolean checkUnpacked(Path file) throws IOException {
        int left = Limits.WORKBOOK_BYTES;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] part = in.readNBytes(left + 1);
                    left -= part.length;
                    Limits.checkBytes(
                            Limits.WORKBOOK_BYTES - left,
                            Limits.WORKBOOK_BYTES,
                            "the unpacked workbook",
                            file.toString());
                    if (entry.getName().contains("worksheets/")
                            && PAST_LAST_COLUMN
                                    .matcher(new String(part, StandardCharsets.ISO_8859_1))
                                    .find()) {
                        throw new ZipException("A cell is past the last column");
                    }
                }
            }
            return zip.getEntry("xl/styles.xml") != null;
        }
    }

    private static Sheet sheet(List<Sheet> sheets, @Nullable String wanted, Path file) {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        if (wanted == null) {
            if (sheets.size() > 1) {
                throw new InputException(
                        file.toString(),
                        "the workbook has several sheets: " + Words.listed(names),
                        "Name one in the case, as in { file = \"" + file.getFileName() + "\", sheet = "
                                + Words.quoted(names.get(0)) + " }");
            }
            return sheets.get(0);
        }
        int found = Words.find(wanted, names);
        if (found < 0) {
            throw new InputException(
                    file + ", sheet " + wanted, "the workbook has no such sheet", Words.suggest(wanted, names));
        }
        return sheets.get(found);
    }

    private static Cells cells(Sheet sheet, String origin) throws IOException {
        Cells cells = new Cells(origin, false);
        long formatted = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (var each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                formatted += row.getCellCount();
                Limits.check(formatted, MOST_FORMATTED, "formatted cells", origin);
                List<Cell> texts = new ArrayList<>();
                for (int j = 0; j < row.getCellCount(); j++) {
                    texts.add(cell(row.getCell(j), row.getRowNum()));
                }
                // A sheet leaves out its empty cells, so no row of it is too short.
                cells.add(row.getRowNum(), texts, Limits.CELLS);
            }
        }
        return cells;
    }

    private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell, int line) {
        if (cell == null) {
            return new Cell("", line, false);
        }
        Object value = cell.getValue();
        if (value instanceof Number && isDate(cell)) {
            // A spreadsheet turns what is typed as 1.5 or 2-3 into a date, whose serial number is then far from it.
            return new Cell("the date " + cell.asDate().toLocalDate(), line, false);
        }
        if (value instanceof Number) {
            return new Cell(cell.getRawValue(), line, true);
        }
        String text = Objects.toString(value, Objects.toString(cell.getRawValue(), ""));
        boolean neverWorkedOut = cell.getType() == CellType.FORMULA && value == null && text.isEmpty();
        return new Cell(neverWorkedOut ? "=" + cell.getFormula() : Numerals.plain(text), line, false);
    }

    private static boolean isDate(org.dhatim.fastexcel.reader.Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = cell.getDataFormatString();
        if (id < FIRST_CUSTOM_FORMAT) {
            // The built-in dates and times, with those of East Asia.
            return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
        }
        return format != null
                && DATE_CODE.matcher(LITERAL.matcher(format).replaceAll("")).find();
    }
}
