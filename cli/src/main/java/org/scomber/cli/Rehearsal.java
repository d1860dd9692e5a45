package org.scomber.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Fits the examples, so that the launcher can see which classes a run loads and keep them ready. */
final class Rehearsal {
    private Rehearsal() {}

    /** Takes the folder of examples, and a folder to write in. */
    public static void main(String[] arguments) throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Main.run(nowhere, nowhere, "--help");
        try (DirectoryStream<Path> examples = Files.newDirectoryStream(Path.of(arguments[0]), Files::isDirectory)) {
            for (Path example : examples) {
                String file = example.resolve("case.toml").toString();
                String out =
                        Path.of(arguments[1]).resolve(example.getFileName()).toString();
                Main.run(nowhere, nowhere, "fit", file, "--out", out);
            }
        }
        System.exit(Main.DONE); // Ending loads classes too.
    }
}
