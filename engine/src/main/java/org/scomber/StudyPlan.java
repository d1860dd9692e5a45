package org.scomber;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scomber.internal.Parallel;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Limits;
import org.scomber.internal.input.Node;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.TextFiles;
import org.scomber.internal.input.Words;
import org.scomber.internal.simulation.CaseKeys;
import org.scomber.internal.study.Design;
import org.scomber.internal.study.Share;

/** What a {@link Study} is to do, and where it keeps its replicates. Immutable. */
public final class StudyPlan {
    /** The kinds of study. */
    public enum Kind {
        /** Each case is fitted to new observations around its fitted states. */
        SELF_TEST,
        /** Each case is fitted to data from new states too. */
        BOOTSTRAP,
        /** Every case is fitted to the data of every case. */
        CROSS_TEST
    }

    final Design design;

    private final List<Case> cases;
    private final List<Path> ownFiles;

    private StudyPlan(Design design, List<Case> cases, List<Path> ownFiles) {
        this.design = design;
        this.cases = cases;
        this.ownFiles = ownFiles;
    }

    /**
     * Reads a TOML study file and its cases.
     *
     * @throws InputException if anything in them is wrong
     */
    public static StudyPlan load(Path file) {
        return read(Document.load(file));
    }

    /**
     * A study with the keys of a study file. Each of its {@code cases} is a path, or the keys of a case as {@link Case#of}
     * takes them.
     *
     * @param folder what paths in it are relative to
     * @throws InputException if anything in it is wrong
     */
    public static StudyPlan of(Map<String, ?> keys, Path folder) {
        return read(Document.of(keys, "study", folder));
    }

    private static StudyPlan read(Document document) {
        Section root = document.read();
        if (root.get("model") != null && root.get("cases") == null) {
            throw new InputException(
                    document.name(),
                    "this is a case, and not a study",
                    "Write a study file with the keys kind, cases, replicates and seed, and name this case in it");
        }
        root.require("kind", "\"self-test\"");
        Kind kind = root.choice("kind", Kind.SELF_TEST);
        Simulation.Kind draw = draw(root, kind);
        root.require("replicates", "1000");
        int replicates = root.integer("replicates", 1, Limits.REPLICATES, 1);
        long seed = seed(root);
        List<Node> entries = entries(root);
        root.reportUnknownKeys();
        root.findings().throwIfAny();
        List<String> names = new ArrayList<>();
        List<Case> cases = new ArrayList<>();
        for (Node entry : entries) {
            names.add(entry.content() instanceof String path ? path : "case " + (names.size() + 1));
            try {
                cases.add(load(entry, root.place("cases")));
            } catch (InputException e) {
                root.findings().report(e);
            }
        }
        root.findings().throwIfAny();
        return of(kind, draw, names, cases, replicates, seed, document.files());
    }

    /** A self-test of each case. */
    public static StudyPlan selfTest(List<Case> cases, int replicates, long seed) {
        return of(Kind.SELF_TEST, Simulation.Kind.CONDITIONAL, names(cases), cases, replicates, seed, List.of());
    }

    /** A parametric bootstrap of each case. */
    public static StudyPlan bootstrap(List<Case> cases, int replicates, long seed) {
        return of(Kind.BOOTSTRAP, Simulation.Kind.UNCONDITIONAL, names(cases), cases, replicates, seed, List.of());
    }

    /** A cross-test, with this many data sets from each case. */
    public static StudyPlan crossTest(List<Case> cases, Simulation.Kind draw, int replicates, long seed) {
        return of(Kind.CROSS_TEST, draw, names(cases), cases, replicates, seed, List.of());
    }

    private static StudyPlan of(
            Kind kind,
            Simulation.Kind draw,
            List<String> names,
            List<Case> cases,
            int replicates,
            long seed,
            List<Path> files) {
        if (cases.isEmpty() || replicates < 1) {
            throw new IllegalArgumentException("A study needs at least one case and one replicate");
        }
        List<Definition> definitions =
                cases.stream().map(source -> source.definition).toList();
        Design design = new Design(kind, draw, seed, replicates, names, definitions, Share.WHOLE, null);
        Limits.check((long) replicates * design.pairs(), Design.MOST_FITS, "fits", "replicates");
        return new StudyPlan(design, List.copyOf(cases), files);
    }

    private static Simulation.Kind draw(Section root, Kind kind) {
        Simulation.Kind usual = kind == Kind.SELF_TEST ? Simulation.Kind.CONDITIONAL : Simulation.Kind.UNCONDITIONAL;
        Simulation.Kind draw = root.choice("draw", usual);
        if (kind != Kind.CROSS_TEST && draw != usual) {
            root.report(
                    "draw",
                    "a " + Words.choice(kind) + " is always " + Words.choice(usual),
                    "Remove this key, and choose between kind = \"self-test\" and \"bootstrap\"");
        }
        return draw;
    }

    /** As a double, a large seed would lose its last digits. */
    private static long seed(Section root) {
        Node seed = root.get("seed");
        if (seed != null && seed.content() instanceof Long whole) {
            return whole;
        }
        return root.integer("seed", Integer.MIN_VALUE, Integer.MAX_VALUE, 1);
    }

    private static List<Node> entries(Section root) {
        Node given = root.get("cases");
        List<Node> entries = given == null ? List.of() : given.isList() ? given.items() : List.of(given);
        if (root.require("cases", "[\"case.toml\"]") && entries.isEmpty()) {
            root.report("cases", "the list is empty", "Name at least one case");
        }
        Set<String> seen = new HashSet<>();
        for (Node entry : entries) {
            if (entry.content() instanceof String name && !seen.add(name)) {
                root.report("cases", Words.quoted(name) + " is in the list twice", "Name each case once");
            } else if (!(entry.content() instanceof String || entry.isMap())) {
                root.report("cases", "an entry is not the path of a case", "Put each path in quotes");
            }
        }
        return entries;
    }

    private static Case load(Node entry, String place) {
        return entry.content() instanceof String path
                ? Case.load(TextFiles.resolve(entry.folder(), path, place))
                : Case.of(CaseKeys.asGiven(entry), entry.folder());
    }

    /** Cases that were built in code may all have one name. */
    private static List<String> names(List<Case> cases) {
        List<String> names = new ArrayList<>();
        for (Case source : cases) {
            names.add(names.contains(source.name()) ? source.name() + " " + (names.size() + 1) : source.name());
        }
        return names;
    }

    /** Keeps each finished fit in a folder, and goes on from those that are there. */
    public StudyPlan withFolder(Path folder) {
        return new StudyPlan(design.keptIn(folder), cases, ownFiles);
    }

    /**
     * Does only replicates index, index + count, index + 2 count and so on.
     *
     * @throws InputException unless the index is from 1 to the count
     */
    public StudyPlan withShard(int index, int count) {
        return new StudyPlan(design.sharedAs(new Share(index, count)), cases, ownFiles);
    }

    /** The cases, in order. */
    public List<Case> cases() {
        return cases;
    }

    /** Every file that the plan and its cases were read from. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>(ownFiles);
        cases.forEach(source -> files.addAll(source.files()));
        return files;
    }

    /**
     * Fits each case to its own data, which gives the truths.
     *
     * @throws InputException before any fit, if the folder holds another study
     */
    public List<Assessment> fitCases(Options options) {
        design.checkFolder();
        return Parallel.map("cases", cases.size(), options, i -> Assessment.fit(cases.get(i), options));
    }

    /**
     * Which of so many shards, from 1, have a fit that is not stored yet. This marks the folder as the study's.
     *
     * @throws InputException if the folder holds another study
     */
    public List<Integer> unfinishedShards(int count) {
        return design.unfinishedShards(count);
    }
}
