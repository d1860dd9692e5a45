package org.scomber.internal.study;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** For a study that writes no file. */
final class MemoryStore implements Store {
    private final Map<Key, byte[]> records = new ConcurrentHashMap<>();

    @Override
    public boolean has(Key key) {
        return records.containsKey(key);
    }

    @Override
    public void put(Key key, byte[] record) {
        records.put(key, record);
    }

    @Override
    public byte[] get(Key key) {
        return Objects.requireNonNull(records.get(key));
    }
}
