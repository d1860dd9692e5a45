package org.scomber.internal.importing;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scomber.InputException;
import org.scomber.internal.input.Findings;
import org.scomber.internal.input.TextFiles;
import org.scomber.internal.input.WholeFiles;

/** Writes a new case into a folder, and never over a file that is there. */
public final class NewFiles {
    static final String CASE = "case.toml";

    private NewFiles() {}

    /** Gives the path of the case. A table that is already there with the same text is used as it is. */
    public static Path write(Path folder, Map<String, String> files) {
        WholeFiles.checkWritable(folder);
        // A path such as new/../data leads to files that exist only once its folders do.
        Path place = Files.exists(folder) ? folder : folder.normalize();
        Findings findings = new Findings();
        Map<String, String> absent = new LinkedHashMap<>();
        files.forEach((name, text) -> {
            Path file = TextFiles.resolve(place, name, folder.toString());
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                absent.put(name, text);
            } else if (name.equals(CASE) || !holds(file, text)) {
                findings.report(
                        file.toString(),
                        "this already exists, so nothing was written",
                        "Choose another folder, or move the file");
            }
        });
        findings.throwIfAny();
        WholeFiles.write(place, absent, List.of());
        return place.resolve(CASE);
    }

    private static boolean holds(Path file, String text) {
        try {
            return Files.isRegularFile(file) && TextFiles.read(file).equals(text);
        } catch (InputException notText) {
            return false;
        }
    }
}
