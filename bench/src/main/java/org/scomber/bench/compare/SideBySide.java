package org.scomber.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.openjdk.jmh.Main;
import org.scomber.Case;
import org.scomber.Evaluator;
import org.scomber.Json;
import org.scomber.Options;
import org.scomber.Version;
import org.scomber.bench.Workloads;
import org.scomber.bench.compare.Programs.Output;
import org.scomber.internal.Statistics;
import org.scomber.validation.tmb.TmbExample;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that compares scomber with its peers. */
@Command(
        name = "bench/run",
        description = "Times scomber beside TMB, and beside ADMB if admb is on the PATH. Run nothing else meanwhile.")
public final class SideBySide implements Callable<Integer> {
    private static final int SERVED_CALLS = 10_000;

    @Parameters(paramLabel = "CASE.toml", description = "The cases (default: those in data/).")
    List<Path> cases = new ArrayList<>();

    @Option(
            names = "--jdk",
            paramLabel = "FOLDER",
            description = "A JDK to measure; may be repeated (default: this one).")
    List<Path> jdks = new ArrayList<>();

    @Option(names = "--rounds", paramLabel = "N", description = "How often to measure everything (default: 3).")
    int rounds = 3;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private SideBySide() {}

    public static void main(String[] arguments) {
        CommandLine line = new CommandLine(new SideBySide())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    System.err.println("error: " + Objects.requireNonNullElse(failure.getMessage(), failure));
                    return 1;
                });
        Objects.requireNonNull(line.getSubcommands().get("jmh")).setUnmatchedOptionsArePositionalParams(true);
        System.exit(line.execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        String peer = Tmb.versions();
        Figures times = new Figures();
        List<Stocks.Side> sides = new ArrayList<>();
        boolean whole = true;
        Path scratch = Files.createTempDirectory("scomber-bench");
        try {
            for (Path jdk : jdks()) {
                sides.add(new Stocks.Side(jdk, Jvm.timer(jdk, "vector"), Jvm.timer(jdk, "scalar"), new Figures()));
            }
            Stocks stocks = new Stocks(sides, times, scratch);
            for (int round = 1; round <= rounds; round++) {
                for (Path file : cases.isEmpty() ? Workloads.examples() : cases) {
                    System.err.println("Round " + round + " of " + rounds + ": " + Stocks.name(file));
                    try {
                        stocks.round(file);
                    } catch (IOException failure) {
                        times.note(Stocks.name(file) + ": not measured. " + failure.getMessage());
                        whole = false;
                    }
                }
            }
        } finally {
            for (Stocks.Side side : sides) {
                side.vector().close();
                side.scalar().close();
            }
            delete(scratch);
        }
        System.out.println(machine() + "; " + peer + ".\n");
        for (Stocks.Side side : sides) {
            System.out.println("Times as fast on " + version(side.jdk()) + ", as the median and range of " + rounds
                    + " rounds:\n\n" + side.ratios());
        }
        System.out.println(
                "Median times, with scomber on " + version(sides.get(0).jdk()) + ":\n\n" + times);
        return whole ? 0 : 1;
    }

    @Command(description = "Times six models of the library beside TMB.")
    void examples(@Parameters(paramLabel = "FOLDER", description = "Their tables.") Path folder)
            throws IOException, InterruptedException {
        String peer = Tmb.versions();
        Figures figures = new Figures();
        try (Jvm timer = Jvm.timer(jdks().get(0), "vector")) {
            for (int round = 0; round < rounds; round++) {
                for (TmbExample example : TmbExample.values()) {
                    Output theirs = Tmb.example(example.key(), folder, example == TmbExample.AR1_4D ? 1 : 2);
                    Output ours = timer.time(example.name(), folder);
                    if (figures.agree(example.key(), "TMB", theirs.number("objective"), ours.number("objective"))) {
                        figures.ratio(
                                example.key(), "warm fit over TMB", theirs.number("seconds") / ours.number("value"));
                        figures.milliseconds(example.key(), "TMB", theirs.number("seconds"));
                        figures.milliseconds(example.key(), "scomber", ours.number("value"));
                    }
                }
            }
        }
        System.out.println(machine() + "; " + peer + "; " + version(jdks().get(0)) + ".\n\n" + figures);
    }

    @Command(description = "Times an eval through scomber serve beside the same call in Java.")
    void serve(@Parameters(paramLabel = "CASE.toml", description = "The case.") Path file) throws IOException {
        Evaluator evaluator = Evaluator.of(Case.load(file), Options.defaults());
        Map<String, Double> at = evaluator.start();
        double[] direct = new double[SERVED_CALLS];
        double[] served = new double[SERVED_CALLS];
        try (Jvm server = new Jvm(Programs.scomber(Path.of(System.getProperty("java.home")), "serve"))) {
            server.ask(request("open", Map.of("case", file.toString())));
            String eval = request("eval", Map.of("handle", 1, "at", at));
            for (int i = 0; i < SERVED_CALLS; i++) {
                long began = System.nanoTime();
                double objective = evaluator.evaluate(at, "the starts").objective();
                direct[i] = (System.nanoTime() - began) / 1e9;
                Output answer = server.ask(eval);
                served[i] = answer.seconds();
                if (!(Math.abs(answer.number("result", "objective") - objective) < 1e-6)) {
                    throw new IOException("The server answered " + answer.text());
                }
            }
        }
        Figures figures = new Figures();
        figures.milliseconds(Stocks.name(file), "in Java", Statistics.median(direct));
        figures.milliseconds(Stocks.name(file), "served", Statistics.median(served));
        System.out.println("The median of " + SERVED_CALLS + " calls:\n\n" + figures);
    }

    @Command(description = "Runs the JMH suites, with JMH's own arguments, such as: jmh Kernel -prof gc")
    void jmh(@Parameters(paramLabel = "ARGUMENT", arity = "0..*", defaultValue = "Suite") String[] arguments)
            throws IOException {
        Main.main(arguments);
    }

    private static String request(String method, Map<String, ?> params) {
        return Json.write(Map.of("jsonrpc", "2.0", "id", 1, "method", method, "params", params));
    }

    private List<Path> jdks() {
        return jdks.isEmpty() ? List.of(Path.of(System.getProperty("java.home"))) : jdks;
    }

    private static String version(Path jdk) throws IOException, InterruptedException {
        return Programs.run(Programs.command(jdk.resolve("bin/java"), "--version"))
                .text()
                .lines()
                .findFirst()
                .orElse("");
    }

    private static String machine() throws IOException {
        Path facts = Path.of("/proc/cpuinfo");
        List<String> lines = Files.exists(facts) ? Files.readAllLines(facts) : List.of();
        String processor = lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
        return processor + ", " + Runtime.getRuntime().availableProcessors() + " cores, "
                + System.getProperty("os.name") + "; scomber " + Version.current();
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
