package org.scomber;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.input.Document;

/** A model's settings and data, read and checked. Immutable: later changes to its files do not reach it. */
public final class Case {
    final Definition definition;

    Case(Definition definition) {
        this.definition = definition;
    }

    /**
     * Reads a TOML case file and its tables.
     *
     * @throws InputException if anything in them is wrong
     */
    public static Case load(Path file) {
        return new Case(new Definition(Document.load(file)));
    }

    /**
     * A case with the keys of a case file, as maps, lists, arrays, strings, numbers and booleans. A table may be a map
     * from the name of each column to its values, with null or NaN where one is missing.
     *
     * @param folder what paths in it are relative to
     * @throws InputException if anything in it is wrong
     */
    public static Case of(Map<String, ?> keys, Path folder) {
        return new Case(new Definition(Document.of(keys, "case", folder)));
    }

    /**
     * This case with some keys changed, as by a file that {@code extends} it.
     *
     * @throws InputException if the result is wrong
     */
    public Case with(Map<String, ?> changes) {
        return new Case(new Definition(definition.document().with(changes)));
    }

    /** The path that it was loaded from, as that was given, or {@code "case"}. */
    public String name() {
        return definition.document().name();
    }

    /** The family, such as {@code "sam"}. */
    public String model() {
        return definition.family().key();
    }

    /** Its title, or else its name. */
    public String title() {
        return definition.title();
    }

    /** What was skipped, dropped or read as missing. */
    public List<String> warnings() {
        return definition.warnings();
    }

    /** Every file that it was read from. */
    public List<Path> files() {
        return definition.document().files();
    }
}
