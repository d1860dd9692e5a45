package org.scomber.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.scomber.internal.input.Findings;
import org.scomber.internal.input.Grid;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.TextFiles;
import org.scomber.internal.input.TomlWriter;
import org.scomber.internal.simulation.CaseFiles;

/** A case while it is being written, line by line, with its tables and with what it leaves out or leaves open. */
public final class Draft {
    private static final int COMMENT_COLUMN = 34;
    private static final int LONGEST_NAME = 60;

    private final String format;
    private final String model;
    private final String origin;
    private final Findings findings = new Findings();
    private final StringBuilder body = new StringBuilder();
    private final Map<String, String> tables = new LinkedHashMap<>();
    private final Set<String> fileStems = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> notCarriedOver = new ArrayList<>();
    private final List<String> toFillIn = new ArrayList<>();
    private String path = "";

    /** The origin completes "Imported from". */
    Draft(String format, String model, String origin, String title) {
        this.format = format;
        this.model = model;
        this.origin = origin;
        key("model", model);
        key("title", title);
    }

    public String format() {
        return format;
    }

    public String model() {
        return model;
    }

    public Findings findings() {
        return findings;
    }

    public List<String> notCarriedOver() {
        return List.copyOf(notCarriedOver);
    }

    public List<String> toFillIn() {
        return List.copyOf(toFillIn);
    }

    /** The text of the case and of each table, by name. */
    public Map<String, String> files() {
        String head = "Imported from " + origin + "."
                + listed("To fill in before fitting:", toFillIn)
                + listed("Not carried over:", notCarriedOver);
        Map<String, String> files = new LinkedHashMap<>();
        files.put(NewFiles.CASE, TomlWriter.comment(head) + "\n" + body);
        files.putAll(tables);
        return files;
    }

    private static String listed(String heading, List<String> items) {
        return items.isEmpty() ? "" : "\n\n" + heading + "\n- " + String.join("\n- ", items);
    }

    void section(String name) {
        body.append("\n[").append(name).append("]\n");
        path = name + ".";
    }

    /** Starts a fleet or an index. */
    void entry(String kind, String name) {
        body.append("\n[[").append(kind).append("]]\n");
        path = kind + "[" + name + "].";
        key("name", name);
    }

    void key(String key, Object value) {
        key(key, value, "");
    }

    /** A {@link Grid} becomes a file of its own, named after the key. */
    void key(String key, Object value, String comment) {
        Object plain = value instanceof Span span ? List.of(span.first(), span.last()) : value;
        String name = key.matches("\\w+") ? key : TomlWriter.value(key);
        String line = name + " = " + TomlWriter.value(plain instanceof Grid grid ? table(key, grid) : plain);
        body.append(line);
        if (comment.isEmpty()) {
            body.append('\n');
        } else {
            body.append(" ".repeat(Math.max(2, COMMENT_COLUMN - line.length()))).append(TomlWriter.comment(comment));
        }
    }

    void comment(String text) {
        body.append(TomlWriter.comment(text));
    }

    /** Marks a key that only the user can give, so that the case is refused until they do. */
    void fillIn(String key, String what) {
        key(key, Section.FILL_IN, what);
        leaveOpen(path + key + ": " + what);
    }

    void leaveOpen(String what) {
        toFillIn.add(what);
    }

    void leaveOut(String what) {
        notCarriedOver.add(what);
    }

    /** Takes in a user's file, and gives its name, which must end in this extension to be read rightly. */
    String copy(Path file, String extension) {
        String own = Folder.name(file);
        String name = own.toLowerCase(Locale.ROOT).endsWith(extension) ? own : Folder.stem(file) + extension;
        tables.put(name, TextFiles.read(file));
        return name;
    }

    /** Takes in a table as a CSV file, and gives its name. */
    String table(String wanted, Grid grid) {
        String name = unused(plain(wanted, "[^a-zA-Z0-9_-]+"), fileStems) + ".csv";
        tables.put(
                name,
                Objects.requireNonNull(
                        CaseFiles.of(Map.of("table", grid.asColumns()), "").get("table.csv")));
        return name;
    }

    /** A name for an index, which no other has and which can label a parameter. */
    String indexName(String title) {
        return unused(plain(title, "[^\\p{L}\\p{M}\\p{N}_.-]+"), names);
    }

    private static String plain(String text, String unwanted) {
        String plain = text.replaceAll(unwanted, "_").replaceAll("^_|_$", "");
        return plain.isEmpty() ? "index" : plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
    }

    private static String unused(String wanted, Set<String> taken) {
        String name = wanted;
        for (int i = 2; !taken.add(name); i++) {
            name = wanted + "_" + i;
        }
        return name;
    }
}
