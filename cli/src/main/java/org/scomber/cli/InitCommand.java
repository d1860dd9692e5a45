package org.scomber.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;
import org.scomber.NewCase;
import org.scomber.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a small working case, with simulated data, to edit into your own.",
        footer = {"  scomber init sam mystock", "  scomber init length-age anchovy"})
final class InitCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "FAMILY", description = "sam, vpa, scaa, length-age or length-cohort.")
    String family;

    @Parameters(index = "1", arity = "0..1", paramLabel = "DIR", description = "The folder to write, as with --out.")
    @Nullable
    Path dir;

    @Override
    Outcome run(Options options) {
        Path folder = dir == null ? out : dir;
        if (folder == null || (out != null && !out.equals(folder))) {
            throw new InputException(
                    "scomber init",
                    folder == null ? "there is no folder to write to" : "two folders are named",
                    "Name one, as in scomber init sam mystock");
        }
        return NewCaseViews.outcome(NewCase.example(family, folder));
    }
}
