package org.scomber.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.scomber.InputException;

/** The keys of a case or a study, with {@code extends} resolved. Immutable; each file that it names is read once. */
public final class Document {
    private final Node root;
    private final TableFiles tables;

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
        Path identity = file.toAbsolutePath().normalize();
        if (chain.contains(identity)) {
            throw new InputException(
                    file + ", extends",
                    "the case extends itself, through " + chain,
                    "Remove one extends to break the cycle");
        }
        chain.add(identity);
        Map<?, ?> keys = Trees.readToml(tables.text(file), file.toString());
        return extended(
                Node.of(keys, file.toString(), Objects.requireNonNullElse(file.getParent(), Path.of(""))),
                chain,
                tables);
    }

    private static Node extended(Node node, List<Path> chain, TableFiles tables) {
        Map<String, Node> keys = new LinkedHashMap<>(node.keys());
        Node base = keys.remove("extends");
        if (base == null) {
            return node;
        }
        if (!(base.content() instanceof String path)) {
            throw new InputException(
                    node.origin() + ", extends", "it must be the path of one case", "Write extends = \"base.toml\"");
        }
        return new Node(keys, node.origin(), node.folder())
                .over(load(node.folder().resolve(path), chain, tables));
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
        return new Section(root, tables);
    }
}
