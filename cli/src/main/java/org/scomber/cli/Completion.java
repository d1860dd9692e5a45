package org.scomber.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the archive's completion script, for bash and zsh. */
final class Completion {
    private Completion() {}

    /** Takes the file to write. */
    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]).toAbsolutePath();
        Files.createDirectories(file.getParent());
        Files.writeString(file, AutoComplete.bash("scomber", Commands.commandLine("")));
    }
}
