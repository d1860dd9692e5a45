package org.scomber.internal.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.scomber.InputException;

/** The one place where a user's file becomes text. */
public final class TextFiles {
    private TextFiles() {}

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
