package org.scomber.internal.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Grid;
import org.scomber.internal.input.Node;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Tables;

/**
 * A case that needs no file: plain maps and lists, in which each table is a map of columns. Its first column, the years or
 * ages, is an {@code int[]}, and the others are {@code double[]}.
 */
public final class CaseKeys {
    /** These say where tables are in other programs' files, which no longer matters. */
    private static final Set<String> LAYOUT_KEYS = Set.of("table_layout", "asap3", "survey", "row");

    private static final Set<String> TEXT_KEYS = Set.of("title", "name");

    private final List<Path> files;
    private final Tables layout;

    private CaseKeys(List<Path> files, Tables layout) {
        this.files = files;
        this.layout = layout;
    }

    /** The keys of a case that has been checked. The caller may change the result. */
    public static Map<String, Object> of(Document document) {
        Section root = document.read();
        Tables layout = root.choice("table_layout", Tables.CONTRACT);
        return new CaseKeys(document.files(), layout).keys(root, document.root(), false);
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

    private Map<String, Object> keys(Section section, Node node, boolean isIndex) {
        Map<String, Object> keys = new LinkedHashMap<>();
        node.keys().forEach((key, value) -> {
            if (isTable(section, key, value)) {
                boolean indexData = isIndex && key.equals("data");
                Grid grid = (indexData ? layout.index(section) : layout.table(section, key)).grid();
                keys.put(key, columns(grid));
                if (!Double.isNaN(grid.timing())) {
                    keys.putIfAbsent("timing", grid.timing());
                }
            } else if (value.isList() && (key.equals("fleet") || key.equals("index"))) {
                keys.put(key, entries(section.entries(key), value.items(), key.equals("index")));
            } else if (!LAYOUT_KEYS.contains(key) || value.isMap()) {
                keys.put(key, value.isMap() ? keys(section.section(key), value, false) : plain(value));
            }
        });
        return keys;
    }

    /** The tables of an index that is not used were never read. */
    private List<Object> entries(List<Section> sections, List<Node> nodes, boolean isIndex) {
        List<Object> entries = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Map<String, Object> entry = keys(sections.get(i), nodes.get(i), isIndex);
            if (!sections.get(i).flag("use", true)) {
                entry.keySet().retainAll(Set.of("name", "use"));
            }
            entries.add(entry);
        }
        return entries;
    }

    private boolean isTable(Section section, String key, Node value) {
        if (!(value.content() instanceof String path)) {
            return Tables.isTable(section, key);
        }
        return !TEXT_KEYS.contains(key)
                && !LAYOUT_KEYS.contains(key)
                && files.stream()
                        .map(Path::getFileName)
                        .anyMatch(name -> name != null && path.contains(name.toString()));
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

    private static Object plain(Node node) {
        if (node.isMap()) {
            Map<String, Object> keys = new LinkedHashMap<>();
            node.keys().forEach((key, value) -> keys.put(key, plain(value)));
            return keys;
        }
        return node.isList() ? node.items().stream().map(CaseKeys::plain).toList() : node.content();
    }
}
