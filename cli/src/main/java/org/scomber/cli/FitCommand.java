package org.scomber.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.AdmbFiles;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Estimate a case's parameters and the history of its stock.",
        footer = {
            "  scomber fit case.toml",
            "  scomber fit case.toml --out results",
            "  scomber fit cohort.toml --pin cohort.par"
        })
final class FitCommand extends BaseCommand {
    @Parameters(paramLabel = "CASE.toml", description = "The case.")
    Path file;

    @Option(
            names = "--pin",
            paramLabel = "FILE",
            description = "Start a length-cohort case from ADMB's .pin or .par file.")
    @Nullable
    Path pin;

    @Override
    Outcome run(Options options) {
        Case source = load(file);
        Map<String, Double> starts = Map.of();
        if (pin != null) {
            protect(List.of(pin));
            starts = AdmbFiles.starts(source, pin);
        }
        Assessment assessment = Assessment.fit(source, starts, options);
        return new Outcome(
                assessment.result(),
                () -> FitViews.summary(assessment.result()),
                () -> files(assessment),
                List.of(assessment),
                List.of());
    }

    private static Map<String, String> files(Assessment assessment) {
        Map<String, String> files = new LinkedHashMap<>(FitViews.files(assessment));
        if (AdmbFiles.suit(assessment.source())) {
            // The name of the case, without its folders and its extension.
            String stem =
                    assessment.source().name().replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
            files.put(stem + ".par", AdmbFiles.par(assessment));
            files.put(stem + ".std", AdmbFiles.std(assessment));
        }
        return files;
    }
}
