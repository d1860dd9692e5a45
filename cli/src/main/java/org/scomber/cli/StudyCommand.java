package org.scomber.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scomber.Assessment;
import org.scomber.InputException;
import org.scomber.Options;
import org.scomber.Study;
import org.scomber.StudyPlan;
import org.scomber.internal.input.WholeFiles;
import org.scomber.internal.input.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Run a self-test, a parametric bootstrap or a cross-test.",
            "With --out each fit is kept, and the same command goes on from what it finds there. A study file:",
            "%n  kind = \"bootstrap\"        # or \"self-test\", \"cross-test\"",
            "  cases = [\"case.toml\"]",
            "  replicates = 1000",
            "  seed = 1%n"
        },
        footer = {
            "  scomber study study.toml --out results",
            "  scomber study study.toml --out results --slurm 20 --sbatch=--time=30",
            "  scomber study study.toml --out results --shard 3/20"
        })
final class StudyCommand extends BaseCommand {
    private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    @Parameters(paramLabel = "STUDY.toml", description = "The study.")
    Path file;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            order = 1,
            description = "Do only share I of N. Once all are in one folder, the command without this summarises them.")
    @Nullable
    String shard;

    @Option(
            names = "--slurm",
            paramLabel = "N",
            order = 2,
            description = "Submit the unfinished ones of N shards to Slurm, and a summary that waits for them.")
    @Nullable
    Integer slurm;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            order = 3,
            description = "Pass an option to sbatch, as in --sbatch=--partition=long. May be repeated.")
    List<String> sbatch = new ArrayList<>();

    @Override
    Outcome run(Options options) {
        checkOptions();
        Map<String, @Nullable Object> keys = inline.objects().get(file);
        if (keys != null && slurm != null) {
            throw new InputException(
                    "--slurm", "a job can run only a study that is in a file", "Give that file's path");
        }
        StudyPlan plan = keys == null ? StudyPlan.load(file) : StudyPlan.of(keys, inline.folder());
        protect(plan.files());
        if (out != null) {
            WholeFiles.checkWritable(out);
            plan = plan.withFolder(out);
        }
        if (slurm != null) {
            Slurm cluster = new Slurm(file, requireOut(), sbatch, givenThreads(), Words.choice(kernels));
            List<Integer> unfinished = plan.unfinishedShards(slurm);
            if (!unfinished.isEmpty()) {
                Slurm.Submission jobs = cluster.submit(slurm, unfinished);
                return new Outcome(jobs, () -> cluster.directions(jobs), null, List.of(), List.of());
            }
        }
        return shard == null ? whole(plan, options) : part(sharded(plan, shard), options);
    }

    private void checkOptions() {
        if (slurm != null && (slurm < 1 || slurm > Slurm.MOST_SHARDS)) {
            throw new InputException("--slurm", "the value is " + slurm, "Give 1 to " + Slurm.MOST_SHARDS + " shards");
        }
        if (slurm != null && shard != null) {
            throw new InputException("--shard", "--slurm chooses the shards itself", "Give only one of the two");
        }
        if (slurm == null && !sbatch.isEmpty()) {
            throw new InputException("--sbatch", "nothing is submitted without --slurm", "Add --slurm N");
        }
    }

    private @Nullable Integer givenThreads() {
        return spec.commandLine().getParseResult().hasMatchedOption("--threads") ? threads : null;
    }

    private static StudyPlan sharded(StudyPlan plan, String text) {
        Matcher share = SHARD.matcher(text);
        if (!share.matches()) {
            throw new InputException("--shard", Words.quoted(text) + " is not a share", "Give I/N, such as 3/20");
        }
        return plan.withShard(Integer.parseInt(share.group(1)), Integer.parseInt(share.group(2)));
    }

    /** A shard leaves the folder's results to the command that sees every replicate. */
    private Outcome part(StudyPlan plan, Options options) {
        List<Assessment> fits = plan.fitCases(options);
        Study study = Study.run(plan, fits, options, replicate -> {});
        return new Outcome(study, () -> StudyViews.summary(study), null, fits, study.warnings());
    }

    private Outcome whole(StudyPlan plan, Options options) {
        List<Assessment> fits = plan.fitCases(options);
        Study study;
        if (out == null) {
            study = Study.run(plan, fits, options, replicate -> {});
        } else {
            try (ReplicateTable table = new ReplicateTable(out, fits, plan.files())) {
                study = Study.run(plan, fits, options, table);
                table.finish();
            }
        }
        return new Outcome(
                study, () -> StudyViews.summary(study), () -> StudyViews.files(study), fits, study.warnings());
    }
}
