package org.scomber.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.NewCase;
import org.scomber.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a case from the files of SAM, ASAP3, WHAM, frasyr or ADMB, or from one long table.",
        footer = {
            "  scomber import lowestoft-folder --out cod",
            "  scomber import asap3.dat --out flounder",
            "  scomber import long.csv --out mackerel --natural-mortality 0.4 \\",
            "      --measures egg=ssb --measures summer=numbers:0"
        })
final class ImportCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE_OR_FOLDER", description = "The other program's files. Their format is recognised.")
    Path source;

    @Option(
            names = "--natural-mortality",
            paramLabel = "M",
            split = ",",
            description = "Natural mortality, if the files lack it: one value, or one for each age.")
    List<Double> naturalMortality = new ArrayList<>();

    @Option(
            names = "--measures",
            paramLabel = "INDEX=WHAT",
            description = "What an index measures: numbers, biomass, ssb or vulnerable-biomass, with any ages after a"
                    + " colon, as in numbers:0-1. Give it once for each index.")
    Map<String, String> measures = new LinkedHashMap<>();

    @Option(names = "--model", paramLabel = "FAMILY", description = "For a long table: sam (the default) or vpa.")
    @Nullable
    String model;

    @Override
    Outcome run(Options options) {
        return NewCaseViews.outcome(
                NewCase.imported(source, requireOut(), new NewCase.Facts(naturalMortality, measures, model)));
    }
}
