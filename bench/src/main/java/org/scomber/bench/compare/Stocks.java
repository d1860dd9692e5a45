package org.scomber.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scomber.AdmbFiles;
import org.scomber.Case;
import org.scomber.Evaluator;
import org.scomber.InputException;
import org.scomber.Json;
import org.scomber.Options;
import org.scomber.bench.compare.Programs.Output;
import org.scomber.internal.Statistics;

/** Times stock assessments: in each round the peers and then scomber on each JDK, one after another. */
final class Stocks {
    private static final int WHOLE_PROCESSES = 3;

    /** One JDK, with a warm JVM for each kind of kernel, and its ratios. */
    record Side(Path jdk, Jvm vector, Jvm scalar, Figures ratios) {}

    private final List<Side> sides;
    private final Figures times;
    private final Path scratch;

    /** The times are those of the peers and of the first JDK. */
    Stocks(List<Side> sides, Figures times, Path scratch) {
        this.sides = sides;
        this.times = times;
        this.scratch = scratch;
    }

    void round(Path file) throws IOException, InterruptedException {
        String row = name(file);
        Case source = Case.load(file);
        Path starts = Files.writeString(
                scratch.resolve("starts.json"),
                Json.write(Evaluator.of(source, Options.defaults()).start()));
        Output warm = Tmb.time(file, starts);
        Output whole = Tmb.fit(file, starts);
        Admb.Run admb = admb(source, row);
        for (Side side : sides) {
            compare(file, side, warm, whole, admb);
            side.ratios()
                    .ratio(
                            row,
                            "vector over scalar",
                            side.scalar().time("gradient", file).number("value")
                                    / side.vector().time("gradient", file).number("value"));
            if (Runtime.getRuntime().availableProcessors() > 1) {
                side.ratios()
                        .ratio(
                                row,
                                "two threads over one",
                                side.vector().time("threads", file).number("value"));
            }
        }
    }

    private Admb.@Nullable Run admb(Case source, String row) throws InterruptedException {
        try {
            return AdmbFiles.suit(source) && Programs.isOnPath("admb") ? Admb.fit(source, scratch) : null;
        } catch (IOException | InputException failure) {
            times.note(row + ": not compared with ADMB. " + failure.getMessage());
            return null;
        }
    }

    private void compare(Path file, Side side, Output warm, Output whole, Admb.@Nullable Run admb)
            throws IOException, InterruptedException {
        String row = name(file);
        Output fit = side.vector().time("fit", file);
        double process = wholeProcess(side.jdk(), file);
        if (side.ratios().agree(row, "TMB", warm.number("objective"), fit.number("objective"))) {
            record(row, side, "warm fit", "TMB", warm.number("seconds", "fit"), fit.number("value"));
            record(
                    row,
                    side,
                    "replicate",
                    "TMB",
                    warm.number("seconds", "replicate"),
                    side.vector().time("replicate", file).number("value"));
            record(row, side, "whole process", "TMB", whole.seconds(), process);
        }
        if (admb != null && side.ratios().agree(row, "ADMB", admb.objective(), fit.number("objective"))) {
            record(row, side, "whole process", "ADMB", admb.seconds(), process);
        }
    }

    private void record(String row, Side side, String what, String peer, double theirs, double ours) {
        side.ratios().ratio(row, what + " over " + peer, theirs / ours);
        if (side.equals(sides.get(0))) {
            times.milliseconds(row, peer + " " + what, theirs);
            times.milliseconds(row, "scomber " + what, ours);
        }
    }

    /** The median of a few, which also leaves out a first run that has to build. */
    private static double wholeProcess(Path jdk, Path file) throws IOException, InterruptedException {
        double[] seconds = new double[WHOLE_PROCESSES];
        for (int i = 0; i < seconds.length; i++) {
            seconds[i] = Programs.run(Programs.scomber(jdk, "fit", file, "--json", "--threads", 1))
                    .seconds();
        }
        return Statistics.median(seconds);
    }

    static String name(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return whole.subpath(Math.max(0, whole.getNameCount() - 2), whole.getNameCount())
                .toString()
                .replaceFirst("\\.toml$", "");
    }
}
