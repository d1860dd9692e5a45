package org.scomber.internal.importing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scomber.InputException;
import org.scomber.internal.fit.Family;
import org.scomber.internal.input.Words;

/** The simulated examples of data/, which the build puts into the jar. */
public final class Examples {
    private static final Pattern TABLE = Pattern.compile("^[^#\\n]*\"([\\w.-]+\\.csv)\"", Pattern.MULTILINE);

    private Examples() {}

    /** The text of a family's case, of each table that it names and of the true values, by name. */
    public static Map<String, String> files(String family) {
        List<String> families = Arrays.stream(Family.values()).map(Family::key).toList();
        if (!families.contains(family)) {
            throw new InputException(
                    "the family", Words.quoted(family) + " is not one of scomber's", Words.suggest(family, families));
        }
        String text = resource(family, NewFiles.CASE);
        Map<String, String> files = new LinkedHashMap<>();
        files.put(NewFiles.CASE, text);
        Matcher tables = TABLE.matcher(text);
        while (tables.find()) {
            files.put(tables.group(1), resource(family, tables.group(1)));
        }
        files.put("truth.json", resource(family, "truth.json"));
        return files;
    }

    private static String resource(String family, String name) {
        String path = "/org/scomber/examples/" + family + "/" + name;
        try (InputStream in = Examples.class.getResourceAsStream(path)) {
            if (in == null) {
                throw new IllegalStateException("This build of scomber lacks " + path);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
