package org.scomber.internal.study;

import java.util.stream.IntStream;
import org.scomber.InputException;

/** Shard I of N: replicates I, I + N, I + 2N and so on, of every case. */
public record Share(int index, int count) {
    public static final Share WHOLE = new Share(1, 1);

    public Share {
        if (index < 1 || index > count) {
            throw new InputException(
                    "shard", "there is no shard " + index + " of " + count, "Give I/N, with I from 1 to N");
        }
    }

    /** Which of so many shards a replicate is in. */
    static int of(int replicate, int count) {
        return (replicate - 1) % count + 1;
    }

    boolean has(int replicate) {
        return of(replicate, count) == index;
    }

    int[] numbers(int replicates) {
        return IntStream.rangeClosed(1, replicates).filter(this::has).toArray();
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
