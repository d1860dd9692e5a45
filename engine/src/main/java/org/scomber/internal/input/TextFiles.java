package org.scomber.internal.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.scomber.InputException;

/** The one place where a user's file becomes text. */
public final class TextFiles {
    private TextFiles() {}

    /** A path as a user wrote it, relative to a folder. */
    public static Path resolve(Path folder, String path, String place) {
        try {
            return folder.resolve(path);
        } catch (InvalidPathException e) {
            throw new InputException(
                    place,
                    Words.quoted(path) + " cannot be a path here",
                    "Check its characters; for letters outside ASCII, run Java in a UTF-8 locale, as with"
                            + " LC_ALL=C.UTF-8");
        }
    }

    /** The whole file, with \n for line ends. */
    public static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (NoSuchFileException e) {
            throw new InputException(
                    file.toString(),
                    "there is no such file",
                    "Check the name; a path in a case is relative to the file that names it");
        } catch (IOException e) {
            throw new InputException(
                    file.toString(),
                    "it cannot be read (" + e.getMessage() + ")",
                    "Check that it is a file that you may read");
        }
    }
}
