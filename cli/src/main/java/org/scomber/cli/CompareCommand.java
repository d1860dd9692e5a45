package org.scomber.cli;

import java.nio.file.Path;
import java.util.List;
import org.scomber.Assessment;
import org.scomber.Comparison;
import org.scomber.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Rank cases with the same observations by AIC, and average their results.",
        footer = {"  scomber compare a.toml b.toml", "  scomber compare models/*.toml --out results"})
final class CompareCommand extends BaseCommand {
    @Parameters(paramLabel = "CASE.toml", arity = "2..*", description = "Two or more cases.")
    List<Path> files;

    @Override
    Outcome run(Options options) {
        List<Assessment> assessments =
                Assessment.fitAll(files.stream().map(this::load).toList(), options);
        Comparison comparison = Comparison.of(assessments);
        return new Outcome(
                comparison,
                () -> CompareViews.summary(comparison),
                () -> CompareViews.files(assessments, comparison),
                assessments,
                comparison.warnings());
    }
}
