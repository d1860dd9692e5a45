package org.scomber.internal.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.scomber.InputException;
import org.scomber.Json;
import org.scomber.Version;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.input.TextFiles;
import org.scomber.internal.input.WholeFiles;
import org.scomber.internal.input.Words;
import org.scomber.internal.simulation.CaseKeys;

/**
 * Says whose fits a folder holds: everything that their values depend on. The number of replicates is no part of it, so a
 * study can be made longer; nor is any path or title, so it can be moved; nor is the release, so a later one can go on.
 */
final class Manifest {
    static final String FOLDER = "replicates";
    static final String RECORDS = ".records";

    private static final long FORMAT = 1;
    private static final String FILE = "study.json";
    private static final int FINGERPRINT_LENGTH = 16;

    private final Map<String, Object> fields;
    private final String fingerprint;

    private Manifest(Map<String, Object> fields) {
        this.fields = fields;
        this.fingerprint = digest(fields).substring(0, FINGERPRINT_LENGTH);
    }

    static Manifest of(Design design) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("format_version", FORMAT);
        fields.put("kind", Words.choice(design.kind()));
        fields.put("draw", Words.choice(design.draw()));
        fields.put("seed", design.seed());
        List<String> cases = new ArrayList<>();
        for (Definition definition : design.cases()) {
            Map<String, Object> keys = CaseKeys.of(definition);
            keys.remove("title");
            cases.add(digest(keys));
        }
        fields.put("cases", cases);
        return new Manifest(fields);
    }

    /** It starts the name of each file of records, and is part of each record's checksum. */
    String fingerprint() {
        return fingerprint;
    }

    /** Refuses a folder that holds another study. */
    void check(Path out) {
        Map<?, ?> stored = stored(out);
        for (Map.Entry<String, Object> field : fields.entrySet()) {
            Object theirs = stored.get(field.getKey());
            if (!stored.isEmpty() && !field.getValue().equals(theirs)) {
                throw refusal(out, difference(field.getKey(), String.valueOf(theirs), field.getValue()));
            }
        }
        for (Path file : recordFiles(out)) {
            if (!String.valueOf(file.getFileName()).startsWith(fingerprint)) {
                throw refusal(out, "the fits in " + out.relativize(file) + " are not this one's");
            }
        }
    }

    /** Marks a folder as this study's. Shards that start together all write the same text. */
    void claim(Path out) {
        check(out);
        if (stored(out).isEmpty()) {
            Map<String, Object> signed = new LinkedHashMap<>(fields);
            signed.put("version", Version.current());
            WholeFiles.write(out.resolve(FOLDER).resolve(FILE), Json.write(signed) + "\n");
        }
    }

    /** A warning, if another release began the study. */
    static Optional<String> otherRelease(Path out) {
        return stored(out).get("version") instanceof String theirs && !theirs.equals(Version.current())
                ? Optional.of(
                        out + ": scomber " + theirs + " began this study, and this is " + Version.current()
                                + ". The stored fits are used as they are. To have all from one release, choose another folder.")
                : Optional.empty();
    }

    static List<Path> recordFiles(Path out) {
        if (!Files.isDirectory(out.resolve(FOLDER))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(out.resolve(FOLDER))) {
            return files.filter(file -> file.toString().endsWith(RECORDS))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(out.resolve(FOLDER) + " cannot be read. Check its permissions.", e);
        }
    }

    /** Empty if there is none or it is damaged. The names of the files of records then still tell whose they are. */
    private static Map<?, ?> stored(Path out) {
        Path file = out.resolve(FOLDER).resolve(FILE);
        if (!Files.exists(file)) {
            return Map.of();
        }
        try {
            return Json.parse(TextFiles.read(file), file.toString()) instanceof Map<?, ?> map ? map : Map.of();
        } catch (InputException damaged) {
            return Map.of();
        }
    }

    private static String difference(String field, String theirs, Object ours) {
        return switch (field) {
            case "format_version" -> "it is stored in format " + theirs + ", and this scomber reads format " + ours;
            case "cases" -> "its cases or their data differ";
            default -> "its " + field + " is " + theirs + ", not " + ours;
        };
    }

    private static InputException refusal(Path out, String difference) {
        return new InputException(
                out.toString(),
                "this folder holds another study (" + difference + "), and is left as it is",
                "Choose another folder for --out, or delete this one to start again");
    }

    private static String digest(Map<String, Object> keys) {
        try {
            byte[] text = Json.write(exact(keys)).getBytes(StandardCharsets.UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** Doubles as their bits, since the nodes of a cluster may have Javas that print them differently. */
    private static Object exact(Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> exact = new LinkedHashMap<>();
            map.forEach((key, item) -> exact.put(key, exact(item)));
            return exact;
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Manifest::exact).toList();
        }
        if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).mapToLong(Double::doubleToLongBits).toArray();
        }
        return value instanceof Double number ? Double.toHexString(number) : value;
    }
}
