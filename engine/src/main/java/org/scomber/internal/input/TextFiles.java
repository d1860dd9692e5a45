package org.scomber.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;

/** The one place where a user's file becomes text. */
public final class TextFiles {
    /** A zip, an old Office file, a gzip and a PDF, as their first bytes read in ISO 8859-1. */
    private static final List<String> NOT_TEXT = List.of("PK\3\4", "\u00D0\u00CF\u0011", "\u001F\u008B", "%PDF");

    /**
     * A file's text, with \n for line ends.
     *
     * @param guess the code page that it was taken to be in, if neither it nor the case said
     */
    record Text(String content, @Nullable Encoding guess) {
        /** What starts the fix for a name that was not found, if the guess may be why. */
        String doubt(String name) {
            return guess == null || Words.isAscii(name)
                    ? ""
                    : "If the file's names look wrong, save it as UTF-8" + TableFile.ENCODING_FIX + ". ";
        }

        /** For a reader that found names outside ASCII, which the guess bears on. */
        void warnOfGuess(String origin, String otherFix, Findings findings) {
            if (guess != null) {
                findings.warn(
                        origin,
                        "this is not UTF-8, and is read in the \"" + Words.choice(guess)
                                + "\" Windows code page. If its names look wrong, save it as UTF-8" + otherFix);
            }
        }
    }

    private TextFiles() {}

    /** A path as a user wrote it, relative to a folder. Backslashes, and accents as macOS stores them, find the file too. */
    public static Path resolve(Path folder, String path, String place) {
        try {
            Path file = folder.resolve(path);
            if (Files.exists(file)) {
                return file;
            }
            String slashed = path.replace('\\', '/');
            for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
                Path other = folder.resolve(Normalizer.normalize(slashed, form));
                if (Files.exists(other)) {
                    return other;
                }
            }
            return file;
        } catch (InvalidPathException e) {
            throw new InputException(
                    place,
                    Words.quoted(path) + " cannot be a path here",
                    "Check its characters; for letters outside ASCII, run Java in a UTF-8 locale, as with"
                            + " LC_ALL=C.UTF-8");
        }
    }

    /** The whole file, in whatever encoding, with \n for line ends. */
    public static String read(Path file) {
        return read(file, Limits.FILE_BYTES);
    }

    /** The same, for a kind of file with a limit of its own. */
    public static String read(Path file, int mostBytes) {
        return read(file, null, mostBytes).content();
    }

    static Text read(Path file, @Nullable Encoding given, int mostBytes) {
        byte[] bytes = bytes(file, mostBytes);
        String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
        for (String mark : NOT_TEXT) {
            if (start.startsWith(mark)) {
                throw new InputException(
                        file.toString(),
                        "this is not text, but a workbook, a document or a packed file",
                        "Save it as text; a table may also be a workbook whose name ends in .xlsx");
            }
        }
        Encoding encoding = given == null ? Encoding.of(bytes) : given;
        String text = encoding.decode(bytes);
        if (text == null) {
            throw new InputException(
                    file.toString(),
                    "this is not whole text in the encoding \"" + Words.choice(encoding) + '"',
                    "Save it again as UTF-8" + (given == null ? "" : ", or correct encoding in the case"));
        }
        // A byte-order mark, and the end-of-file mark of DOS.
        text = text.substring(text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\032") ? 1 : 0));
        return new Text(
                text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n'),
                given == null && encoding.isCodePage() ? encoding : null);
    }

    static byte[] bytes(Path file, int most) {
        if (!Files.exists(file)) {
            throw new InputException(file.toString(), "there is no such file", whereElse(file));
        }
        if (Files.isDirectory(file)) {
            throw new InputException(file.toString(), "this is a folder", "Name a file in it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            Limits.checkBytes(Files.size(file), most, "the file", file.toString());
            // A pipe has no size to ask for.
            byte[] bytes = in.readNBytes(most + 1);
            Limits.checkBytes(bytes.length, most, "the file", file.toString());
            return bytes;
        } catch (IOException e) {
            throw new InputException(
                    file.toString(),
                    "it cannot be read (" + WholeFiles.reason(e) + ")",
                    "Check that it is a file that you may read");
        }
    }

    /** The fix for a file that is not there. */
    static String whereElse(Path file) {
        String[] others = Objects.requireNonNullElse(
                file.toAbsolutePath().resolveSibling("").toFile().list(), new String[0]);
        Arrays.sort(others);
        String nearest = Words.nearest(String.valueOf(file.getFileName()), Arrays.asList(others));
        return "Check the name; a path in a case is relative to the file that names it"
                + (nearest == null ? "" : ". Did you mean " + nearest + "?");
    }
}
