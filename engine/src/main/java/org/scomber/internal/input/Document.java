package org.scomber.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.scomber.InputException;

/** The keys of a case or a study, with {@code extends} resolved. Immutable; each file that it names is read once. */
public final class Document {
    /** The format of cases and studies. A file that names none is in the first, whatever this becomes. */
    private static final long FORMAT_VERSION = 1;

    private final Node root;
    private final TableFiles tables;
    private final Map<String, Grid> tablesRead = new LinkedHashMap<>();

    private Document(Node root, TableFiles tables) {
        this.root = root;
        this.tables = tables;
    }

    public static Document load(Path file) {
        TableFiles tables = new TableFiles();
        return new Document(load(file, new ArrayList<>(), tables), tables);
    }

    /** From plain maps and lists, in which a table may also be a {@link Grid}. */
    public static Document of(Map<String, ?> keys, String name, Path folder) {
        TableFiles tables = new TableFiles();
        return new Document(extended(Node.of(keys, name, folder), new ArrayList<>(), tables), tables);
    }

    private static Node load(Path file, List<Path> chain, TableFiles tables) {
        chain.add(file);
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        return extended(Node.of(tables.keys(file), file.toString(), folder), chain, tables);
    }

    private static Node extended(Node node, List<Path> chain, TableFiles tables) {
        Map<String, Node> keys = new LinkedHashMap<>(node.keys());
        Node format = keys.remove("format_version");
        Node base = keys.remove("extends");
        Node own = new Node(keys, node.origin(), node.folder());
        if (format != null && !(format.content() instanceof Number given && given.doubleValue() == FORMAT_VERSION)) {
            throw new InputException(
                    node.origin() + ", format_version",
                    "this scomber reads only format " + FORMAT_VERSION,
                    "Use the newer scomber that the file was written for, or write format_version = " + FORMAT_VERSION);
        }
        if (base == null) {
            return own;
        }
        Section head = new Document(node, tables).read();
        if (!(base.content() instanceof String)) {
            throw head.stop("extends", "it must be the path of one case", "Write extends = \"base.toml\"");
        }
        Path file = head.existingFile("extends");
        if (chain.stream().anyMatch(earlier -> WholeFiles.isSame(earlier, file))) {
            throw head.stop(
                    "extends",
                    "the cases form a cycle: "
                            + chain.stream().map(link -> link + " extends ").collect(Collectors.joining()) + file,
                    "Remove one extends, so that no case extends itself");
        }
        Limits.check(chain.size(), Limits.NESTING, "cases that extend one another", node.origin() + ", extends");
        return own.over(load(file, chain, tables));
    }

    /** This with some keys changed, as by a file that extends it. */
    public Document with(Map<String, ?> changes) {
        return new Document(Node.of(changes, root.origin(), root.folder()).over(root), tables);
    }

    /** This as an extension of other keys, which came from the named file. */
    public Document over(Map<String, ?> base, String origin) {
        return new Document(root.over(Node.of(base, origin, root.folder())), tables);
    }

    /** Other keys, which share the files that have been read. */
    public Document replaced(Node keys) {
        return new Document(keys, tables);
    }

    public String name() {
        return root.origin();
    }

    public Node root() {
        return root;
    }

    /** The files that have been read for it. */
    public List<Path> files() {
        return tables.files();
    }

    /** Starts a reading, with findings of its own. */
    public Section read() {
        Findings findings = tables.newFindings();
        Section section = new Section(this, findings);
        findings.watch(section);
        return section;
    }

    /** The tables that its readings have used, by the full name of their key. */
    public synchronized Map<String, Grid> tablesRead() {
        return new LinkedHashMap<>(tablesRead);
    }

    synchronized void noteRead(String key, Grid grid) {
        tablesRead.put(key, grid);
    }

    TableFiles tableFiles() {
        return tables;
    }
}
