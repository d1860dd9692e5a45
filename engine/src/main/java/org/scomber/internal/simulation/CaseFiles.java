package org.scomber.internal.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.scomber.internal.input.TomlWriter;

/** Lays out {@link CaseKeys} as case.toml and a CSV file for each table. Every number reads back to the last digit. */
public final class CaseFiles {
    public static final String CASE = "case.toml";
    /** How the first line of a simulated case starts, after its {@code #}. */
    public static final String LABEL = "Simulated by scomber";

    private static final int LONGEST_NAME = 80;
    private static final double LARGEST_WHOLE = 1e15;

    private final Map<String, String> files = new LinkedHashMap<>();

    private CaseFiles() {}

    /** The text of each file, by name. */
    public static Map<String, String> of(Map<String, Object> keys, String comment) {
        CaseFiles layout = new CaseFiles();
        layout.files.put(CASE, "");
        layout.files.put(CASE, TomlWriter.comment(comment) + "\n" + TomlWriter.write(layout.withPaths(keys)));
        return layout.files;
    }

    private Map<String, Object> withPaths(Map<String, Object> keys) {
        String owner = keys.get("name") instanceof String name ? "_" + name : "";
        Map<String, Object> changed = new LinkedHashMap<>();
        keys.forEach((key, value) -> changed.put(key, withPaths((key.equals("data") ? "index" : key) + owner, value)));
        return changed;
    }

    private Object withPaths(String name, Object value) {
        if (CaseKeys.isTable(value)) {
            String file = unusedName(name);
            files.put(file, csv(CaseKeys.asMap(value)));
            return file;
        }
        if (value instanceof List<?> items) {
            return items.stream().map(item -> withPaths(name, item)).toList();
        }
        return value instanceof Map<?, ?> ? withPaths(CaseKeys.asMap(value)) : value;
    }

    /** A name that any file system takes, whatever the fleet or index is called. */
    private String unusedName(String wanted) {
        String plain = wanted.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_-]+", "_");
        String stem = plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
        String name = stem + ".csv";
        for (int i = 2; files.containsKey(name); i++) {
            name = stem + "_" + i + ".csv";
        }
        return name;
    }

    private static String csv(Map<String, Object> table) {
        List<Object> columns = List.copyOf(table.values());
        int[] rows = (int[]) columns.get(0);
        StringJoiner header = new StringJoiner(",", "", "\n");
        // A column that a model reads is a number or a word. No other may need quotes, or pass for a formula.
        table.keySet().forEach(name -> header.add(name.replaceAll("^[+-]|[^\\w.+-]", "_")));
        StringBuilder text = new StringBuilder(header.toString());
        for (int i = 0; i < rows.length; i++) {
            text.append(rows[i]);
            for (Object column : columns.subList(1, columns.size())) {
                text.append(',').append(cell(((double[]) column)[i]));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static String cell(double value) {
        if (Double.isNaN(value)) {
            return "NA";
        }
        boolean whole = value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE;
        return whole ? Long.toString((long) value) : Double.toString(value);
    }
}
