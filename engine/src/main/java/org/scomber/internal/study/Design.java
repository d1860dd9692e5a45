package org.scomber.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scomber.Simulation;
import org.scomber.StudyPlan;
import org.scomber.internal.fit.Definition;

/**
 * Which fits a study is made of, and where they are kept.
 *
 * @param names of the cases, as the study gives them
 * @param folder null to keep the fits in memory
 */
public record Design(
        StudyPlan.Kind kind,
        Simulation.Kind draw,
        long seed,
        int replicates,
        List<String> names,
        List<Definition> cases,
        Share share,
        @Nullable Path folder) {
    public static final int MOST_FITS = 10_000_000;

    public Design keptIn(Path other) {
        return new Design(kind, draw, seed, replicates, names, cases, share, other);
    }

    public Design sharedAs(Share other) {
        return new Design(kind, draw, seed, replicates, names, cases, other, folder);
    }

    boolean isCrossTest() {
        return kind == StudyPlan.Kind.CROSS_TEST;
    }

    public int pairs() {
        return cases.size() * fittedTo(0).length;
    }

    /** The cases that are fitted to one's data. */
    int[] fittedTo(int truth) {
        return isCrossTest() ? IntStream.range(0, cases.size()).toArray() : new int[] {truth};
    }

    /** Refuses a folder that holds another study, and changes nothing. */
    public void checkFolder() {
        if (folder != null) {
            Manifest.of(this).check(folder);
        }
    }

    Store openStore() {
        return folder == null ? new MemoryStore() : FolderStore.open(folder, Manifest.of(this), share);
    }

    public List<Integer> unfinishedShards(int count) {
        TreeSet<Integer> unfinished = new TreeSet<>();
        try (Store store = sharedAs(Share.WHOLE).openStore()) {
            for (int truth = 0; truth < cases.size(); truth++) {
                for (int number = 1; number <= replicates; number++) {
                    if (missing(store, truth, number).length > 0) {
                        unfinished.add(Share.of(number, count));
                    }
                }
            }
        }
        return List.copyOf(unfinished);
    }

    /** The cases that have yet to be fitted to a data set. */
    int[] missing(Store store, int truth, int number) {
        return IntStream.of(fittedTo(truth))
                .filter(fitted -> !store.has(new Store.Key(truth, fitted, number)))
                .toArray();
    }
}
