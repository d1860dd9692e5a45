package org.scomber.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Grid;
import org.scomber.internal.input.Node;

/**
 * A case that needs no file: plain maps and lists, in which each table is a map of columns. Its first column, the years or
 * ages, is an {@code int[]}, and the others are {@code double[]}.
 */
public final class CaseKeys {
    /** These say where tables are in other programs' files, which no longer matters. */
    private static final Set<String> LAYOUT_KEYS = Set.of("table_layout", "asap3", "survey", "row");

    private final Map<String, Grid> tables;

    private CaseKeys(Map<String, Grid> tables) {
        this.tables = tables;
    }

    /** The keys of a case, which the caller may change. */
    public static Map<String, Object> of(Definition definition) {
        Document document = definition.document();
        return new CaseKeys(document.tablesRead()).keys(document.root(), "");
    }

    /** Keys that have not been read, so that paths stay paths. */
    public static Map<String, Object> asGiven(Node keys) {
        return asMap(given(keys));
    }

    private static Object given(Node node) {
        if (node.isMap()) {
            Map<String, Object> keys = new LinkedHashMap<>();
            node.keys().forEach((key, value) -> keys.put(key, given(value)));
            return keys;
        }
        return node.isList() ? node.items().stream().map(CaseKeys::given).toList() : node.content();
    }

    public static boolean isTable(@Nullable Object value) {
        return value instanceof Map<?, ?> map
                && !map.isEmpty()
                && map.values().iterator().next() instanceof int[];
    }

    /** The entry of a fleet or an index, if there is one of that name. */
    public static @Nullable Map<String, Object> entry(Map<String, Object> keys, boolean fleet, String name) {
        if (keys.get(fleet ? "fleet" : "index") instanceof List<?> entries) {
            for (Object entry : entries) {
                if (name.equals(asMap(entry).get("name"))) {
                    return asMap(entry);
                }
            }
        }
        return null;
    }

    @SuppressWarnings("unchecked")
    static Map<String, Object> asMap(Object value) {
        return (Map<String, Object>) value;
    }

    private Map<String, Object> keys(Node node, String path) {
        Map<String, Object> keys = new LinkedHashMap<>();
        node.keys().forEach((key, value) -> {
            Grid grid = value.content() instanceof Grid given ? given : tables.get(path + key);
            if (grid != null) {
                keys.put(key, columns(grid));
                if (!Double.isNaN(grid.timing())) {
                    keys.putIfAbsent("timing", grid.timing());
                }
            } else if (path.isEmpty() && (key.equals("fleet") || key.equals("index"))) {
                keys.put(key, entries(key, value.isList() ? value.items() : List.of(value)));
            } else if (!LAYOUT_KEYS.contains(key)) {
                keys.put(key, plain(value, path + key));
            }
        });
        return keys;
    }

    /** The tables of an index that is not used were never read. */
    private List<Object> entries(String key, List<Node> nodes) {
        List<Object> entries = new ArrayList<>();
        for (Node node : nodes) {
            Object name = Objects.requireNonNull(node.keys().get("name")).content();
            Map<String, Object> entry = keys(node, key + "[" + name + "].");
            if (Boolean.FALSE.equals(entry.get("use"))) {
                entry.keySet().retainAll(Set.of("name", "use"));
            }
            entries.add(entry);
        }
        return entries;
    }

    private Object plain(Node node, String path) {
        if (node.isList()) {
            return node.items().stream().map(item -> plain(item, path)).toList();
        }
        return node.isMap() ? keys(node, path + ".") : node.content();
    }

    private static Map<String, Object> columns(Grid grid) {
        Map<String, Object> columns = new LinkedHashMap<>();
        columns.put(grid.rowName(), grid.rows().clone());
        for (int j = 0; j < grid.columns().size(); j++) {
            int column = j;
            columns.putIfAbsent(
                    grid.columns().get(j),
                    Arrays.stream(grid.cells()).mapToDouble(row -> row[column]).toArray());
        }
        return columns;
    }
}
