package org.scomber.internal.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.scomber.InputException;

/** Writes files whole or not at all: each under a hidden name first, and renamed once all are written. */
public final class WholeFiles {
    private static final String ANOTHER_FOLDER = "Choose another folder for the results";

    private WholeFiles() {}

    /** One file, as UTF-8. Its folder is made if need be. */
    public static void write(Path file, String text) {
        write(Map.of(file, text), List.of());
    }

    /** Files by their paths within a folder. If one would replace an input, or cannot be written, none is. */
    public static void write(Path folder, Map<String, String> texts, Collection<Path> inputs) {
        Map<Path, String> files = new LinkedHashMap<>();
        texts.forEach((name, text) -> files.put(TextFiles.resolve(folder, name, folder.toString()), text));
        write(files, inputs);
    }

    /** Refuses a folder that cannot be made or written to. It leaves nothing behind. */
    public static void checkWritable(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && !Files.isSymbolicLink(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new InputException(folder.toString(), existing + " is not a folder", ANOTHER_FOLDER);
        }
        try {
            Files.delete(Files.createFile(existing.resolve(hiddenName())));
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    /** Refuses a file that is one of the inputs, by whatever path or link. */
    public static void checkNotInput(Path file, Collection<Path> inputs) {
        for (Path input : inputs) {
            if (isSame(file, input)) {
                throw new InputException(
                        file.toString(),
                        "this would replace the input " + input + ", so nothing was written",
                        ANOTHER_FOLDER);
            }
        }
    }

    static boolean isSame(Path file, Path other) {
        try {
            return Files.exists(file) && Files.isSameFile(file, other);
        } catch (IOException otherIsGone) {
            return false;
        }
    }

    private static void write(Map<Path, String> files, Collection<Path> inputs) {
        for (Path file : files.keySet()) {
            if (Files.isDirectory(file)) {
                throw new InputException(file.toString(), "a folder has this name", "Move it, or write elsewhere");
            }
        }
        Map<Path, Path> drafts = new LinkedHashMap<>();
        Path current = Path.of("");
        try {
            for (Map.Entry<Path, String> file : files.entrySet()) {
                current = file.getKey();
                Path folder = current.toAbsolutePath().resolveSibling("");
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                Path draft = folder.resolve(hiddenName());
                drafts.put(current, draft);
                Files.write(draft, file.getValue().getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE_NEW);
            }
            // Only now, as a path such as new/../data leads to the inputs once its folders exist.
            drafts.keySet().forEach(file -> checkNotInput(file, inputs));
            replace(drafts);
        } catch (IOException e) {
            throw unwritable(current, e);
        } finally {
            drafts.values().forEach(draft -> draft.toFile().delete());
        }
    }

    /**
     * Sets all earlier files aside before the first new one arrives, so that not even a crash leaves old beside new. The
     * first file comes last, and so shows that the set is whole. A failure puts the earlier ones back.
     */
    private static void replace(Map<Path, Path> drafts) {
        List<Path> files = new ArrayList<>(drafts.keySet());
        Deque<Move> done = new ArrayDeque<>();
        List<Path> earlier = new ArrayList<>();
        for (Path file : files) {
            if (files.size() > 1 && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                Path aside = file.resolveSibling(hiddenName());
                new Move(file, aside).make(file, done);
                earlier.add(aside);
            }
        }
        Collections.reverse(files);
        for (Path file : files) {
            new Move(Objects.requireNonNull(drafts.get(file)), file).make(file, done);
        }
        earlier.forEach(aside -> aside.toFile().delete());
    }

    private record Move(Path from, Path to) {
        /** If it fails, those done before it are undone. */
        void make(Path file, Deque<Move> done) {
            try {
                Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
                done.push(this);
            } catch (IOException e) {
                done.forEach(move -> move.to.toFile().renameTo(move.from.toFile()));
                throw unwritable(file, e);
            }
        }
    }

    private static String hiddenName() {
        return ".scomber-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part";
    }

    private static InputException unwritable(Path path, IOException failure) {
        return new InputException(
                path.toString(),
                "this cannot be written (" + reason(failure) + ")",
                "Check the folder's permissions and free space, or choose another");
    }

    static String reason(IOException failure) {
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        if (failure instanceof AccessDeniedException || failure instanceof NoSuchFileException) {
            return "permission is denied";
        }
        return String.valueOf(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
    }
}
