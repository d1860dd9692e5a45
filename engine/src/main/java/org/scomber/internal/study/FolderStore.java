package org.scomber.internal.study;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Fits on disk, a line each: {@code checksum truth fitted number record}. Each run appends to a new file of its own, so
 * shards need no locks and nothing is ever written after a torn line. A line with a wrong checksum counts as not there.
 */
final class FolderStore implements Store {
    private static final int CHECKSUM_LENGTH = 8;
    private static final int BUFFER = 1 << 16;
    /** No record comes near this, so a longer line is not kept while it is read. */
    private static final int LONGEST_LINE = 1 << 25;

    private record Place(Path file, long offset, int length) {}

    private final Manifest manifest;
    private final Share share;
    private final Path ownFile;
    private final Map<Key, Place> places = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    // Not a channel, which an interrupt of one thread would close for all.
    private @Nullable FileOutputStream output;
    private long written;

    private FolderStore(Path out, Manifest manifest, Share share) {
        this.manifest = manifest;
        this.share = share;
        ownFile = out.resolve(Manifest.FOLDER)
                .resolve(manifest.fingerprint() + "-" + UUID.randomUUID() + Manifest.RECORDS);
    }

    /** Finds the stored fits of a share. */
    static FolderStore open(Path out, Manifest manifest, Share share) {
        manifest.claim(out);
        FolderStore store = new FolderStore(out, manifest, share);
        Manifest.otherRelease(out).ifPresent(store.warnings::add);
        for (Path file : Manifest.recordFiles(out)) {
            try (InputStream input = Files.newInputStream(file)) {
                store.scan(file, input);
            } catch (IOException e) {
                throw unreadable(file, e);
            }
        }
        return store;
    }

    /** A last line without its end is torn or still being written, which is no cause for a warning. */
    private void scan(Path file, InputStream input) throws IOException {
        byte[] buffer = new byte[BUFFER];
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        long start = 0;
        int damaged = 0;
        long passed = 0;
        for (int count = input.read(buffer); count > 0; count = input.read(buffer)) {
            int from = 0;
            for (int i = 0; i < count; i++) {
                if (buffer[i] == '\n') {
                    line.write(buffer, from, i - from);
                    damaged += index(line.toByteArray(), new Place(file, start, line.size())) ? 0 : 1;
                    line.reset();
                    from = i + 1;
                    start = passed + from;
                }
            }
            line.write(buffer, from, line.size() < LONGEST_LINE ? count - from : 0);
            passed += count;
        }
        if (damaged > 0) {
            warnings.add(file + ": " + damaged + " of its records are damaged, and are not used.");
        }
    }

    private boolean index(byte[] line, Place place) {
        if (!isIntact(line)) {
            return false;
        }
        String[] fields = fields(line);
        Key key =
                new Key(Integer.parseInt(fields[1]) - 1, Integer.parseInt(fields[2]) - 1, Integer.parseInt(fields[3]));
        if (share.has(key.number())) {
            places.putIfAbsent(key, place);
        }
        return true;
    }

    private static String[] fields(byte[] line) {
        return new String(line, StandardCharsets.ISO_8859_1).split(" ", 5);
    }

    private boolean isIntact(byte[] line) {
        return line.length > CHECKSUM_LENGTH
                && checksum(line, CHECKSUM_LENGTH)
                        .equals(new String(line, 0, CHECKSUM_LENGTH, StandardCharsets.ISO_8859_1));
    }

    private String checksum(byte[] bytes, int from) {
        CRC32C sum = new CRC32C();
        sum.update(manifest.fingerprint().getBytes(StandardCharsets.ISO_8859_1));
        sum.update(bytes, from, bytes.length - from);
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    @Override
    public synchronized boolean has(Key key) {
        return places.containsKey(key);
    }

    @Override
    public synchronized void put(Key key, byte[] record) {
        String rest = " " + (key.truth() + 1) + " " + (key.fitted() + 1) + " " + key.number() + " "
                + Base64.getEncoder().encodeToString(record);
        String checksum = checksum(rest.getBytes(StandardCharsets.ISO_8859_1), 0);
        byte[] line = (checksum + rest + "\n").getBytes(StandardCharsets.ISO_8859_1);
        try {
            if (output == null) {
                output = new FileOutputStream(ownFile.toFile(), true);
            }
            output.write(line);
        } catch (IOException e) {
            throw unwritable(e);
        }
        places.put(key, new Place(ownFile, written, line.length - 1));
        written += line.length;
    }

    @Override
    public synchronized byte[] get(Key key) {
        Place place = Objects.requireNonNull(places.get(key));
        byte[] line = new byte[place.length()];
        try (RandomAccessFile file = new RandomAccessFile(place.file().toFile(), "r")) {
            file.seek(place.offset());
            file.readFully(line);
            if (!isIntact(line)) {
                throw new IOException("it changed while the study ran");
            }
        } catch (IOException e) {
            throw unreadable(place.file(), e);
        }
        return Base64.getDecoder().decode(fields(line)[4]);
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public synchronized void close() {
        try (FileOutputStream file = output) {
            if (file != null) {
                file.getFD().sync();
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private UncheckedIOException unwritable(IOException failure) {
        return new UncheckedIOException(
                ownFile.getParent() + ": a fit could not be stored (" + failure.getMessage()
                        + ").\n  Those before it are kept. Make room, and run the same command again.",
                failure);
    }

    private static UncheckedIOException unreadable(Path file, IOException failure) {
        return new UncheckedIOException(
                file + ": the stored fits cannot be read (" + failure.getMessage()
                        + ").\n  Check the file, and run the same command again.",
                failure);
    }
}
