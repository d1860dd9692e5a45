package org.scomber.internal.study;

import java.util.List;

/** The finished fits of a study. Any thread may use it. */
interface Store extends AutoCloseable {
    /** The positions of the true and the fitted case, from 0, and the number of the data set, from 1. */
    record Key(int truth, int fitted, int number) {}

    boolean has(Key key);

    void put(Key key, byte[] record);

    byte[] get(Key key);

    /** What was found damaged. */
    default List<String> warnings() {
        return List.of();
    }

    @Override
    default void close() {}
}
