package org.scomber.internal.input;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The line of each key in valid TOML, for messages. The parser does not keep them. */
final class KeyLines {
    private final String text;
    private @Nullable Map<String, Integer> lines;

    KeyLines(String text) {
        this.text = text;
    }

    /** That of a key such as {@code index[egg].timing}, or else of the nearest table that holds it, or else 0. */
    int of(String key) {
        Map<String, Integer> known = lines == null ? scan() : lines;
        lines = known;
        String name = key;
        while (!known.containsKey(name) && name.contains(".")) {
            name = name.substring(0, name.lastIndexOf('.'));
        }
        return known.getOrDefault(name, 0);
    }

    private Map<String, Integer> scan() {
        Map<String, Integer> found = new HashMap<>();
        Map<String, Integer> block = new HashMap<>();
        String table = "";
        String entry = "";
        int number = 0;
        for (Iterator<String> each = text.lines().iterator(); each.hasNext(); ) {
            String line = each.next().strip();
            int equals = line.indexOf('=');
            number++;
            if (line.startsWith("[") && line.contains("]")) {
                addBlock(entry, block, found);
                boolean isEntry = line.startsWith("[[");
                String name = bare(line.substring(isEntry ? 2 : 1).split("]+\\s*(#|$)", 2)[0]);
                // [index.selectivity] belongs to the [[index]] above it.
                boolean withinEntry = !isEntry && !table.isEmpty() && name.startsWith(table + ".");
                entry = withinEntry ? entry.split("(?<=])", 2)[0] + name.substring(table.length()) : name;
                table = isEntry ? name : withinEntry ? table : "";
                block.put("", number);
            } else if (equals > 0 && !line.startsWith("#")) {
                String key = bare(line.substring(0, equals));
                block.putIfAbsent("." + key, number);
                if (key.equals("name") && entry.equals(table)) {
                    entry += "[" + bare(line.substring(equals + 1).split("(?<=[\"'])\\s*#", 2)[0]) + "]";
                }
            }
        }
        addBlock(entry, block, found);
        return found;
    }

    private static void addBlock(String prefix, Map<String, Integer> block, Map<String, Integer> found) {
        // No case has so long a name, and its copies would fill the heap.
        if (prefix.length() < 200) {
            block.forEach(
                    (key, line) -> found.put(prefix.isEmpty() ? key.replaceFirst("^\\.", "") : prefix + key, line));
        }
        block.clear();
    }

    private static String bare(String key) {
        return key.strip().replace("\"", "").replace("'", "");
    }
}
