package org.scomber.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.scomber.AdmbFiles;
import org.scomber.Case;
import org.scomber.Evaluation;
import org.scomber.Evaluator;
import org.scomber.Options;
import org.scomber.internal.input.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Give the objective and its gradient at given parameter values.",
        footer = {"  scomber eval case.toml --at values.json", "  scomber eval cohort.toml --at cohort.par"})
final class EvalCommand extends BaseCommand {
    @Parameters(paramLabel = "CASE.toml", description = "The case.")
    Path file;

    @Option(
            names = "--at",
            required = true,
            paramLabel = "VALUES.json",
            description = "Required: the value of every free parameter, as {\"name\": value, ...} or in a fit's"
                    + " result.json; for length-cohort also ADMB's .pin or .par file.")
    Path at = Path.of("");

    @Override
    Outcome run(Options options) {
        Case source = load(file);
        Evaluation evaluation = Evaluator.of(source, options).evaluate(values(source), at.toString());
        TextTable table = new TextTable("parameter", "gradient");
        Sheet sheet = new Sheet("parameter", "gradient");
        evaluation.gradient().forEach((name, slope) -> {
            table.row(name, slope);
            sheet.row(name, slope);
        });
        return new Outcome(
                evaluation,
                () -> "Objective " + TextTable.fixed(evaluation.objective(), 8) + "\n\n" + table,
                () -> Map.of("gradient.csv", sheet.csv()),
                List.of(),
                source.warnings());
    }

    /** For length-cohort, a file that is not JSON by its name or its first character is ADMB's. */
    private Map<String, Double> values(Case source) {
        if (!AdmbFiles.suit(source)
                || inline.objects().containsKey(at)
                || at.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                || TextFiles.read(at).stripLeading().startsWith("{")) {
            return readValues(at);
        }
        protect(List.of(at));
        return AdmbFiles.values(source, at);
    }
}
