package org.scomber.cli;

import java.nio.file.Path;
import java.util.List;
import org.scomber.Assessment;
import org.scomber.Options;
import org.scomber.Retro;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Fit a case again without its last years, and give Mohn's rho.",
        footer = {"  scomber retro case.toml", "  scomber retro case.toml --peels 7 --out results"})
final class RetroCommand extends BaseCommand {
    @Parameters(paramLabel = "CASE.toml", description = "The case.")
    Path file;

    @Option(names = "--peels", paramLabel = "N", description = "Cut up to N years from the end (default: 5).")
    int peels = Retro.DEFAULT_PEELS;

    @Override
    Outcome run(Options options) {
        Assessment assessment = Assessment.fit(load(file), options);
        Retro retro = Retro.of(assessment, peels);
        return new Outcome(
                retro,
                () -> FitViews.heading(assessment.result()) + "\n" + RetroViews.summary(retro),
                () -> RetroViews.files(assessment.result(), retro),
                List.of(assessment),
                retro.warnings());
    }
}
