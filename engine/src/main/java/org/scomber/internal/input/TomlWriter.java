package org.scomber.internal.input;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Writes keys as a person would lay out a case: plain values first, then a [section] for each map and an [[entry]] for each
 * map in a list, with anything deeper on one line. Jackson's writer has no sections.
 */
public final class TomlWriter {
    private TomlWriter() {}

    /** From maps, lists, arrays, {@link Node}s, strings, numbers, booleans and enums. A key with a null is left out. */
    public static String write(Map<String, ?> keys) {
        StringBuilder values = new StringBuilder();
        StringBuilder sections = new StringBuilder();
        for (Map.Entry<String, Object> entry : entries(keys).entrySet()) {
            String key = key(entry.getKey());
            List<?> items = items(entry.getValue());
            if (entry.getValue() instanceof Map<?, ?> section) {
                sections.append("\n[").append(key).append("]\n").append(lines(section));
            } else if (items != null && !items.isEmpty() && items.stream().allMatch(Map.class::isInstance)) {
                for (Object item : items) {
                    sections.append("\n[[").append(key).append("]]\n").append(lines((Map<?, ?>) item));
                }
            } else {
                values.append(key).append(" = ").append(value(entry.getValue())).append('\n');
            }
        }
        return values.append(sections).toString().stripLeading();
    }

    /** Any text as comment lines. */
    public static String comment(String text) {
        StringBuilder comment = new StringBuilder();
        for (String line : text.split("\\R", -1)) {
            comment.append(("# " + line.replaceAll("\\p{Cntrl}", " ")).stripTrailing())
                    .append('\n');
        }
        return comment.toString();
    }

    /** One value on one line. A number reads back to the last digit, and a null in a list is nan. */
    public static String value(@Nullable Object given) {
        Object value = plain(given);
        List<?> items = items(value);
        if (items != null) {
            StringJoiner list = new StringJoiner(", ", "[", "]");
            items.forEach(item -> list.add(value(item)));
            return list.toString();
        }
        if (value instanceof Map<?, ?> map) {
            StringJoiner table = new StringJoiner(", ", "{ ", " }").setEmptyValue("{}");
            entries(map).forEach((key, item) -> table.add(key(key) + " = " + value(item)));
            return table.toString();
        }
        if (value instanceof Double number && !Double.isFinite(number)) {
            return number.isNaN() ? "nan" : number > 0 ? "inf" : "-inf";
        }
        if (value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        return quoted(value instanceof Enum<?> choice ? Words.choice(choice) : value.toString());
    }

    private static String lines(Map<?, ?> keys) {
        StringBuilder text = new StringBuilder();
        entries(keys).forEach((key, value) -> text.append(key(key) + " = " + value(value) + "\n"));
        return text.toString();
    }

    private static Object plain(@Nullable Object value) {
        Object plain = value instanceof Node node ? node.content() : value;
        return plain instanceof Grid grid ? grid.asColumns() : plain == null ? Double.NaN : plain;
    }

    private static Map<String, Object> entries(Map<?, ?> keys) {
        Map<String, Object> entries = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : keys.entrySet()) {
            if (entry.getValue() != null) {
                entries.put(entry.getKey().toString(), plain(entry.getValue()));
            }
        }
        return entries;
    }

    private static @Nullable List<?> items(Object value) {
        Object array = value instanceof Collection<?> collection ? collection.toArray() : value;
        if (!array.getClass().isArray()) {
            return null;
        }
        List<Object> items = new ArrayList<>();
        for (int i = 0; i < Array.getLength(array); i++) {
            items.add(plain(Array.get(array, i)));
        }
        return items;
    }

    private static String key(String key) {
        return key.matches("[A-Za-z0-9_-]+") ? key : quoted(key);
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                quoted.append(c == '\n' ? "\\n" : String.format(Locale.ROOT, "\\u%04X", (int) c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
