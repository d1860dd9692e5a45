package org.scomber.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.scomber.CaseSummary;
import org.scomber.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Read a case and say what is in it, or all that is wrong with it, without fitting.",
        footer = {"  scomber check case.toml", "  scomber check case.toml --json"})
final class CheckCommand extends BaseCommand {
    @Parameters(paramLabel = "CASE.toml", description = "The case.")
    Path file;

    @Override
    Outcome run(Options options) {
        CaseSummary summary = CaseSummary.of(load(file));
        return new Outcome(summary, () -> CheckViews.summary(summary), Map::of, List.of(), summary.warnings());
    }
}
