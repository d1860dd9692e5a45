package org.scomber.internal.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A temporary folder of files to read. jqwik has no {@code TempDir}. */
public final class Scratch implements AutoCloseable {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    public final Path folder;

    public Scratch() {
        try {
            folder = Files.createTempDirectory("scomber");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Path write(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Section keys(String toml) {
        return Document.of(Map.of("t", Trees.readToml(toml, "case")), "case", folder)
                .read()
                .section("t");
    }

    /** The table that these keys give as {@code data}, as for an index. */
    Table index(Tables tables, String toml) {
        Section keys = keys("name = 'survey'\n" + toml);
        Table table = tables.index(keys);
        keys.reportUnknownKeys();
        keys.findings().throwIfAny();
        return table;
    }

    /** The table that a TOML value names. */
    Grid grid(String value) {
        Section keys = keys("table = " + value);
        Table table = Tables.CONTRACT.table(keys, "table");
        keys.reportUnknownKeys();
        keys.findings().throwIfAny();
        return table.grid();
    }

    List<String> warnings(String value) {
        Section keys = keys("table = " + value);
        Tables.CONTRACT.table(keys, "table");
        keys.findings().throwIfAny();
        return keys.findings().warnings();
    }

    /** An .xlsx of sheets by name. A cell that Java reads as a number is stored as one, and one that starts with < is XML. */
    static byte[] workbook(Map<String, List<List<String>>> sheets) {
        return workbook(sheets, "");
    }

    /** The same, with this XML as its styles. */
    static byte[] workbook(Map<String, List<List<String>>> sheets, String styles) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        sheets.forEach((name, rows) -> {
            int n = parts.size() + 1;
            parts.put("xl/worksheets/sheet" + n + ".xml", sheet(rows));
            names.append("<sheet name='" + name + "' sheetId='" + n + "' r:id='rId" + n + "'/>");
            links.append("<Relationship Id='rId" + n + "' Type='" + SCHEMAS
                    + "officeDocument/2006/relationships/worksheet' Target='worksheets/sheet" + n + ".xml'/>");
        });
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns='" + SCHEMAS
                        + "package/2006/content-types'><Override PartName='/xl/workbook.xml' ContentType='" + TYPES
                        + "sheet.main+xml'/>"
                        + (styles.isEmpty()
                                ? ""
                                : "<Override PartName='/xl/styles.xml' ContentType='" + TYPES + "styles+xml'/>")
                        + "</Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns='" + SCHEMAS + "spreadsheetml/2006/main' xmlns:r='" + SCHEMAS
                        + "officeDocument/2006/relationships'><sheets>" + names + "</sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='" + SCHEMAS + "package/2006/relationships'>" + links + "</Relationships>");
        if (!styles.isEmpty()) {
            parts.put(
                    "xl/styles.xml",
                    "<styleSheet xmlns='" + SCHEMAS + "spreadsheetml/2006/main'>" + styles + "</styleSheet>");
        }
        return zip(parts);
    }

    private static String sheet(List<List<String>> rows) {
        StringBuilder xml = new StringBuilder("<worksheet xmlns='" + SCHEMAS + "spreadsheetml/2006/main'><sheetData>");
        for (int i = 0; i < rows.size(); i++) {
            xml.append("<row r='" + (i + 1) + "'>");
            for (int j = 0; j < rows.get(i).size(); j++) {
                String text = rows.get(i).get(j);
                String cell = "<c r='" + (j < 26 ? "" : "" + (char) ('A' + j / 26 - 1)) + (char) ('A' + j % 26)
                        + (i + 1) + "'";
                if (text.startsWith("<")) {
                    xml.append(text);
                } else if (text.matches("-?[0-9.]+(E[-+]?[0-9]+)?")) {
                    xml.append(cell + "><v>" + text + "</v></c>");
                } else if (!text.isEmpty()) {
                    xml.append(cell + " t='inlineStr'><is><t>" + text + "</t></is></c>");
                }
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(1_000_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Override
    public void close() {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
