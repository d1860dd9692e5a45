package org.scomber.internal.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;
import org.scomber.internal.input.Words;

/** The files of a folder, by name, without the hidden ones. */
record Folder(Path path, List<Path> files) {
    static Folder of(Path path) {
        try (Stream<Path> files = Files.list(path)) {
            return new Folder(
                    path,
                    files.filter(file ->
                                    Files.isRegularFile(file) && !name(file).startsWith("."))
                            .sorted()
                            .toList());
        } catch (IOException e) {
            throw new InputException(path.toString(), "this folder cannot be read", "Check its permissions");
        }
    }

    static Folder around(Path file) {
        return of(file.resolveSibling(""));
    }

    String title() {
        return name(path.toAbsolutePath().normalize());
    }

    List<Path> matching(Predicate<Path> test) {
        return files.stream().filter(test).toList();
    }

    /** The file that passes a test, or null. To choose among several would be a guess. */
    @Nullable
    Path only(Predicate<Path> test, String what, String fix) {
        List<Path> found = matching(test);
        if (found.size() > 1) {
            throw new InputException(
                    path.toString(),
                    "more than one file could be " + what + ": "
                            + Words.listed(found.stream().map(Folder::name).toList()),
                    fix);
        }
        return found.isEmpty() ? null : found.get(0);
    }

    static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    static String stem(Path file) {
        return name(file).replaceFirst("\\.[^.]*$", "");
    }

    static boolean hasExtension(Path file, String... extensions) {
        return Stream.of(extensions).anyMatch(name(file).toLowerCase(Locale.ROOT)::endsWith);
    }
}
