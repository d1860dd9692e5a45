package org.scomber.internal.input;

import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value in a case, and the file that gave it.
 *
 * @param content a string, a number, a boolean, a {@link Grid}, a list of nodes, or a map of nodes by key
 * @param folder what a path in it is relative to
 */
public record Node(Object content, String origin, Path folder) {
    /** From plain maps, lists and arrays. A null in a list is a missing number, and a null in a map an absent key. */
    static Node of(@Nullable Object plain, String origin, Path folder) {
        return of(plain, origin, folder, 0);
    }

    private static Node of(@Nullable Object plain, String origin, Path folder, int depth) {
        Limits.check(depth, Limits.NESTING, "lists and tables within one another", origin);
        Object content = plain == null ? Double.NaN : plain instanceof Path path ? path.toString() : plain;
        if (content instanceof Map<?, ?> map) {
            Map<String, Node> keys = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                if (entry.getValue() != null) {
                    keys.put(entry.getKey().toString(), of(entry.getValue(), origin, folder, depth + 1));
                }
            }
            content = keys;
        } else if (content instanceof Collection<?> || content.getClass().isArray()) {
            Object array = content instanceof Collection<?> items ? items.toArray() : content;
            List<Node> items = new ArrayList<>();
            for (int i = 0; i < Array.getLength(array); i++) {
                items.add(of(Array.get(array, i), origin, folder, depth + 1));
            }
            content = items;
        }
        return new Node(content, origin, folder);
    }

    /** Its keys, if it is a map, and otherwise none. */
    @SuppressWarnings("unchecked")
    public Map<String, Node> keys() {
        return content instanceof Map<?, ?> ? (Map<String, Node>) content : Map.of();
    }

    /** Its items, if it is a list, and otherwise none. */
    @SuppressWarnings("unchecked")
    public List<Node> items() {
        return content instanceof List<?> ? (List<Node>) content : List.of();
    }

    public boolean isMap() {
        return content instanceof Map<?, ?>;
    }

    public boolean isList() {
        return content instanceof List<?>;
    }

    /** Whether it is a table written out as a map of columns. */
    boolean isInlineTable() {
        Node first = keys().containsKey("year") ? keys().get("year") : keys().get("age");
        return first != null && (first.isList() || first.content instanceof Number);
    }

    /** Whether it is a table named as {@code { file = "...", ... }}. */
    boolean isFileTable() {
        return keys().containsKey("file");
    }

    /** This over a base: maps merge key by key, fleets and indices by name, and a table or anything else replaces. */
    Node over(Node base) {
        if (!isMap() || !base.isMap() || isInlineTable() || base.isInlineTable() || isFileTable()) {
            return this;
        }
        Map<String, Node> merged = new LinkedHashMap<>(base.keys());
        if (keys().containsKey("start")) {
            merged.remove("fixed");
        }
        for (Map.Entry<String, Node> entry : keys().entrySet()) {
            String key = entry.getKey();
            Node old = merged.get(key);
            Node change = entry.getValue();
            boolean byName = (key.equals("fleet") || key.equals("index")) && change.isList();
            merged.put(key, old == null ? change : byName ? change.overByName(old) : change.over(old));
        }
        return new Node(merged, origin, folder);
    }

    private Node overByName(Node base) {
        List<Node> merged = new ArrayList<>(base.items());
        Limits.check(Math.max(merged.size(), items().size()), Limits.SOURCES, "fleets or indices", origin);
        for (Node item : items()) {
            int at = 0;
            while (at < base.items().size() && !item.sharesNameWith(merged.get(at))) {
                at++;
            }
            if (at < base.items().size()) {
                merged.set(at, item.over(merged.get(at)));
            } else {
                merged.add(item);
            }
        }
        return new Node(merged, origin, folder);
    }

    private boolean sharesNameWith(Node other) {
        Node name = keys().get("name");
        Node otherName = other.keys().get("name");
        return name != null && otherName != null && name.content.equals(otherName.content);
    }
}
