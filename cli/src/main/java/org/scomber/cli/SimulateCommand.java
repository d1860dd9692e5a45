package org.scomber.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.InputException;
import org.scomber.Options;
import org.scomber.Simulation;
import org.scomber.internal.input.TextFiles;
import org.scomber.internal.input.Words;
import org.scomber.internal.simulation.CaseFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Simulate one data set, and write it as a case with the true values beside it.",
        footer = {
            "  scomber simulate case.toml --seed 1 --out simulated",
            "  scomber simulate case.toml --draw unconditional --set sigma_recruitment=0.9 --out rough",
            "  scomber simulate case.toml --at values.json --out what-if"
        })
final class SimulateCommand extends BaseCommand {
    @Parameters(paramLabel = "CASE.toml", description = "The case.")
    Path file;

    @Option(names = "--seed", paramLabel = "S", order = 1, description = "The seed (default: 1).")
    long seed = 1;

    @Option(
            names = "--replicate",
            paramLabel = "I",
            order = 2,
            description = "Draw the data of this replicate of a study with the same seed (default: 1).")
    int replicate = 1;

    @Option(
            names = "--draw",
            paramLabel = "conditional|unconditional",
            order = 3,
            description = "Keep the fitted states (the default), or draw new ones too.")
    Simulation.Kind draw = Simulation.Kind.CONDITIONAL;

    @Option(
            names = "--at",
            paramLabel = "VALUES.json",
            order = 4,
            description =
                    "Do not fit: take the truth from {\"name\": value, ...}, a truth.json or a fit's result.json.")
    @Nullable
    Path at;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 5,
            description = "Give a parameter another true value, even one that the case fixes. May be repeated.")
    Map<String, Double> changes = new LinkedHashMap<>();

    @Override
    Outcome run(Options options) {
        Path folder = json ? out : requireOut();
        Case source = load(file);
        Simulation.Request request = new Simulation.Request(draw, seed, replicate);
        List<Assessment> fits = at == null ? List.of(Assessment.fit(source, options)) : List.of();
        Simulation simulation = at == null
                ? Simulation.of(fits.get(0), changes, "--set", request)
                : Simulation.of(source, values(at), at + (changes.isEmpty() ? "" : " and --set"), request, options);
        Map<String, String> files = simulation.files();
        if (folder != null) {
            refuseRealData(folder, files);
        }
        return new Outcome(simulation, () -> summary(simulation), () -> files, fits, simulation.warnings());
    }

    private Map<String, Double> values(Path path) {
        Map<String, Double> values = new LinkedHashMap<>(readValues(path));
        values.putAll(changes);
        return values;
    }

    /** The files have the names that a real case's may have, so they replace only an earlier simulation's. */
    private static void refuseRealData(Path folder, Map<String, String> files) {
        Path earlier = folder.resolve(CaseFiles.CASE);
        boolean simulated =
                Files.isRegularFile(earlier) && TextFiles.read(earlier).startsWith("# " + CaseFiles.LABEL);
        for (String name : files.keySet()) {
            if (!simulated && Files.exists(folder.resolve(name))) {
                throw new InputException(
                        folder.resolve(name).toString(),
                        "the simulated case would replace this file, so nothing was written",
                        "Choose a new folder for --out");
            }
        }
    }

    private String summary(Simulation simulation) {
        TextTable parameters = new TextTable("parameter", "true value");
        simulation.parameters().forEach((name, value) -> parameters.row(name, value));
        TextTable series = new TextTable("true series", "first year", "lowest", "highest", "last year");
        simulation.series().forEach((name, yearly) -> {
            double[] values = yearly.value();
            DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
            series.row(name, values[0], range.getMin(), range.getMax(), values[values.length - 1]);
        });
        return "Simulated from " + file + ": " + Words.choice(simulation.draw()) + " draw, seed " + seed
                + ", replicate " + replicate + "\n\n" + parameters + "\n" + series + "\nFit it with: scomber fit "
                + Slurm.quoted(requireOut().resolve(CaseFiles.CASE).toString());
    }
}
