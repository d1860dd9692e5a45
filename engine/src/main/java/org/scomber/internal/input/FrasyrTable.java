package org.scomber.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a file with a column a year, as frasyr has them, outside a case. Warnings go to the findings, and faults are thrown. */
public final class FrasyrTable {
    private FrasyrTable() {}

    /** A file with a row an age. */
    public static Grid byAge(Path file, Findings findings) {
        Grid grid = GridReader.read(TableFile.of(file), "year", Layout.Years.ACROSS, findings);
        findings.throwIfAny();
        return grid;
    }

    /** The name of each row of a file of indices, all of which can be read. */
    public static List<String> indices(Path file, Findings findings) {
        TableFile table = TableFile.of(file);
        Layout layout = Layout.find(Cells.read(table), "year", Layout.Years.ACROSS, Layout.Years.ACROSS);
        Limits.check(layout.body().size(), Limits.SOURCES, "indices", file.toString());
        List<String> names = new ArrayList<>();
        layout.body().forEach(row -> names.add(row.at(layout.key()).text()));
        for (String name : names) {
            GridReader.read(table.withColumn(name), "year", Layout.Years.ACROSS, findings);
        }
        findings.throwIfAny();
        return names;
    }
}
