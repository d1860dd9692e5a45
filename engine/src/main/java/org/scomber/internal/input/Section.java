package org.scomber.internal.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;

/**
 * One table of keys in a case, while it is being read. A key that nobody asks for is unknown. A bad value is reported to
 * the {@link Findings} and replaced by a harmless one, so that reading goes on; a getter without a default needs its key.
 */
public final class Section {
    /** Stands for a value that the user has yet to give. */
    public static final String FILL_IN = "FILL IN";

    public static final String NOT_FILLED_IN = "this is still to be filled in";

    private static final int MOST_UNKNOWN_KEYS = 100;

    private final Node node;
    private final String path;
    private final Findings findings;
    private final Document document;
    private final Set<String> asked = new LinkedHashSet<>();
    /** The keys that were missed: required ones, and whole tables. */
    private final Set<String> missed = new LinkedHashSet<>();

    private final Map<String, List<Section>> children = new LinkedHashMap<>();

    Section(Document document, Findings findings) {
        this(document.root(), "", findings, document);
    }

    private Section(Node node, String path, Findings findings, Document document) {
        this.node = node;
        this.path = path;
        this.findings = findings;
        this.document = document;
    }

    public Findings findings() {
        return findings;
    }

    Document document() {
        return document;
    }

    /** The value as it stands. One that is {@link #FILL_IN} is a fault, and counts as absent. */
    public @Nullable Node get(String key) {
        asked.add(key);
        Node value = node.keys().get(key);
        if (value != null && FILL_IN.equals(value.content())) {
            report(key, NOT_FILLED_IN, "Replace \"" + FILL_IN + "\" with its value; the comment beside it says what");
            return null;
        }
        return value;
    }

    public boolean has(String key) {
        return get(key) != null;
    }

    /** Those that the case gives. */
    public Set<String> keys() {
        return node.keys().keySet();
    }

    /** Accepts whatever keys it has, as for an index that is not used. */
    public void ignoreRest() {
        asked.addAll(node.keys().keySet());
    }

    /** The file that gave a key, the key's full name, and its line if that is known. */
    public String place(String key) {
        int line =
                document.tableFiles().line(node.keys().getOrDefault(key, node).origin(), fullName(key));
        return placeWithoutLine(key) + (line > 0 ? " (line " + line + ")" : "");
    }

    String placeWithoutLine(String key) {
        return node.keys().getOrDefault(key, node).origin() + ", " + fullName(key);
    }

    /** Such as {@code index[egg].data}. */
    String fullName(String key) {
        return path + key;
    }

    public void report(String key, String cause, String fix) {
        findings.report(place(key), cause, fix);
    }

    /** For a fault that reading cannot go on from. */
    public InputException stop(String key, String cause, String fix) {
        return findings.stop(place(key), cause, fix);
    }

    public void warn(String key, String message) {
        findings.warn(placeWithoutLine(key), message);
    }

    /** Whether a key is there. It is a fault if not. */
    public boolean require(String key, String example) {
        if (!has(key)) {
            missed.add(key);
            report(key, "this key is missing", "Add it, as in " + key + " = " + example);
        }
        return has(key);
    }

    public String text(String key) {
        require(key, "\"...\"");
        return text(key, "");
    }

    public String text(String key, String otherwise) {
        return typed(key, get(key), String.class, "text in quotes", otherwise);
    }

    public boolean flag(String key, boolean otherwise) {
        return typed(key, get(key), Boolean.class, "true or false", otherwise);
    }

    public double number(String key, Domain domain) {
        require(key, "1.0");
        return number(key, domain, 1);
    }

    public double number(String key, Domain domain, double otherwise) {
        return number(key, get(key), domain, otherwise);
    }

    private double number(String key, @Nullable Node value, Domain domain, double otherwise) {
        double number = typed(key, value, Number.class, "a number", otherwise).doubleValue();
        if (value == null || domain.admits(number)) {
            return number;
        }
        report(key, "the value is " + Words.number(number) + ", and it must be " + domain.wording(), "Correct it");
        return otherwise;
    }

    /** A whole number within limits. */
    public int integer(String key, int least, int most, int otherwise) {
        double number = number(key, Domain.ANY, otherwise);
        if (has(key) && (number != Math.rint(number) || number < least || number > most)) {
            report(key, "the value is " + Words.number(number), "Give a whole number from " + least + " to " + most);
            return otherwise;
        }
        return (int) number;
    }

    /** A list, or one value as a list of one; empty if the key is absent. */
    public double[] numbers(String key, Domain domain) {
        List<Node> items = items(key);
        double[] numbers = new double[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number(key, items.get(i), domain, 1);
        }
        return numbers;
    }

    public List<Integer> integers(String key) {
        List<Integer> integers = new ArrayList<>();
        for (double number : numbers(key, Domain.ANY)) {
            if (number != (int) number) {
                report(key, Words.number(number) + " is not a whole number", "Give whole numbers");
            }
            integers.add((int) number);
        }
        return integers;
    }

    public List<String> texts(String key) {
        List<String> texts = new ArrayList<>();
        for (Node item : items(key)) {
            texts.add(typed(key, item, String.class, "a list of texts in quotes", ""));
        }
        return texts;
    }

    /** [first, last]. Reading cannot go on without it. */
    public Span span(String key) {
        List<Integer> ends = integers(key);
        missed.add(key);
        if (ends.size() != 2 || ends.get(0) > ends.get(1)) {
            throw stop(
                    key,
                    has(key) ? "this is not a first and a last, in that order" : "this key is missing",
                    "Write " + key + " = [first, last]");
        }
        return new Span(ends.get(0), ends.get(1));
    }

    /** [first, last] within the whole. */
    public Span span(String key, Span whole, Span otherwise) {
        Span span = has(key) ? span(key) : otherwise;
        if (has(key) && !(whole.contains(span.first()) && whole.contains(span.last()))) {
            report(key, span + " is not within " + whole, "Narrow it, or widen the stock's");
            return otherwise;
        }
        return span;
    }

    /** Any constant of an enum, in kebab-case. */
    public <E extends Enum<E>> E choice(String key, E otherwise) {
        return choice(
                key, otherwise, Arrays.asList(otherwise.getDeclaringClass().getEnumConstants()));
    }

    public <E extends Enum<E>> E choice(String key, E otherwise, List<E> allowed) {
        return has(key) ? choose(key, text(key, Words.choice(otherwise)), otherwise, allowed) : otherwise;
    }

    /** The choice that a word, found under this key, stands for. */
    public <E extends Enum<E>> E choose(String key, String word, E otherwise, List<E> allowed) {
        List<String> words = new ArrayList<>();
        for (E choice : allowed) {
            if (Words.choice(choice).equals(word)) {
                return choice;
            }
            words.add('"' + Words.choice(choice) + '"');
        }
        report(key, '"' + word + "\" is not a choice here", Words.suggest('"' + word + '"', words));
        return otherwise;
    }

    /** The path that a key gives. */
    public Path file(String key) {
        try {
            return TextFiles.resolve(node.keys().getOrDefault(key, node).folder(), text(key), placeWithoutLine(key));
        } catch (InputException e) {
            throw stop(key, e.faults().get(0).cause(), e.faults().get(0).fix());
        }
    }

    Path existingFile(String key) {
        Path file = file(key);
        Node value = get(key);
        if (value == null || !(value.content() instanceof String name) || name.isBlank()) {
            throw stop(key, "this names no file", "Give its path, in quotes");
        }
        if (!document.files().contains(file) && !Files.exists(file)) {
            throw stop(key, "there is no such file as " + file, TextFiles.whereElse(file));
        }
        return file;
    }

    /** The text of the file that a key names, read once for the case. */
    public String fileText(String key) {
        return document.tableFiles().text(existingFile(key));
    }

    /** The keys under a key; none if it is absent. */
    public Section section(String key) {
        List<Section> known = children.get(key);
        if (known == null) {
            Node value = get(key);
            if (value != null && !value.isMap()) {
                report(
                        key,
                        "this must be a table of keys",
                        "Write " + key + " = { key = value }, or a [" + path + key + "] section");
            }
            missed.add(key);
            Node keys = value == null ? new Node(Map.of(), node.origin(), node.folder()) : value;
            known = List.of(new Section(keys, path + key + ".", findings, document));
            children.put(key, known);
        }
        return known.get(0);
    }

    /** The [[key]] entries, each with a name of its own. */
    public List<Section> entries(String key) {
        List<Section> entries = children.get(key);
        if (entries == null) {
            entries = new ArrayList<>();
            Set<String> names = new HashSet<>();
            missed.add(key);
            Limits.check(items(key).size(), Limits.SOURCES, "entries", placeWithoutLine(key));
            for (Node item : items(key)) {
                if (!item.isMap()) {
                    report(key, "this must be a list of tables", "Start each with a line [[" + key + "]]");
                    continue;
                }
                Node name = item.keys().get("name");
                Section entry = new Section(
                        item,
                        key + "[" + (name == null ? entries.size() + 1 : name.content()) + "].",
                        findings,
                        document);
                if (!names.add(entry.text("name"))) {
                    entry.report("name", "two entries have this name", "Give each [[" + key + "]] its own");
                }
                entries.add(entry);
            }
            children.put(key, entries);
        }
        return entries;
    }

    /** Reports the keys here and below that nobody asked for. */
    public void reportUnknownKeys() {
        for (String key : unasked()) {
            reportUnknown(key, Words.suggest(key, asked));
        }
        for (List<Section> sections : children.values()) {
            for (Section section : sections) {
                section.reportUnknownKeys();
            }
        }
    }

    /** Reports only those that are a slip away from a missing key, as the others may yet be asked for. */
    void reportMisspeltKeys() {
        List<String> unasked = unasked();
        for (String key : missed) {
            String slip =
                    has(key) || key.contains("[") ? null : Words.nearest(key, unasked, Math.min(2, key.length() / 3));
            if (slip != null) {
                reportUnknown(slip, "Did you mean " + key + "?");
            }
        }
        children.values().forEach(sections -> sections.forEach(Section::reportMisspeltKeys));
    }

    private List<String> unasked() {
        List<String> unasked = new ArrayList<>();
        for (String key : node.keys().keySet()) {
            if (!asked.contains(key) && unasked.size() < MOST_UNKNOWN_KEYS) {
                unasked.add(key);
            }
        }
        return unasked;
    }

    private void reportUnknown(String key, String fix) {
        report(key, path.equals("parameters.") ? "this case has no such parameter" : "this key is unknown", fix);
    }

    private List<Node> items(String key) {
        Node value = get(key);
        return value == null ? List.of() : value.isList() ? value.items() : List.of(value);
    }

    private <T> T typed(String key, @Nullable Node value, Class<T> type, String wanted, T otherwise) {
        if (value != null && !type.isInstance(value.content())) {
            Object found = value.content();
            report(
                    key,
                    "this must be " + wanted,
                    found instanceof String text
                            ? "Write it without quotes, in place of " + Words.quoted(text)
                            : type == String.class && found instanceof Number ? "Put quotes around it" : "Correct it");
            return otherwise;
        }
        return value == null ? otherwise : type.cast(value.content());
    }
}
