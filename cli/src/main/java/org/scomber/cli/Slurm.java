package org.scomber.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;
import org.scomber.ad.kernels.Kernels;
import org.scomber.internal.input.WholeFiles;
import org.scomber.internal.input.Words;

/** Submits a study's shards as an array job, and its summary as a job that waits for them. */
public final class Slurm {
    static final int MOST_SHARDS = 100_000;

    /** With --parsable, sbatch prints a job's number and perhaps its cluster. A site's plugins may print more. */
    private static final Pattern JOB = Pattern.compile("^(\\d+)(;\\S+)?$", Pattern.MULTILINE);

    private static final Pattern OWN_OPTION = Pattern.compile("-a.*|--(array|wrap|test-only)(=.*)?", Pattern.DOTALL);

    /**
     * The jobs of a study.
     *
     * @param submitted the shards that had fits to do
     * @param folder where the scripts and logs are
     */
    public record Submission(String arrayJob, String summaryJob, int shards, List<Integer> submitted, String folder) {}

    private final Path study;
    private final Path out;
    private final Path folder;
    private final List<String> userOptions = new ArrayList<>();
    private final @Nullable Integer threads;
    private final String kernels;

    /** Without a number of threads, a job uses the cores that Slurm gives it. */
    Slurm(Path study, Path out, List<String> sbatchOptions, @Nullable Integer threads, String kernels) {
        this.study = study.toAbsolutePath();
        this.out = out.toAbsolutePath();
        this.folder = this.out.resolve("slurm");
        this.threads = threads;
        this.kernels = kernels;
        for (String option : sbatchOptions) {
            // "-p long" is two arguments, and "--comment=a b" is one.
            String[] parts = option.matches("(?s)[\\w-]+ .*") ? option.split(" +", 2) : new String[] {option};
            if (!parts[0].matches("(?s)--?\\w.*")
                    || OWN_OPTION.matcher(parts[0]).matches()) {
                throw new InputException(
                        "--sbatch",
                        Words.quoted(option) + " is not an option that can be passed on",
                        "Give one with its value, as in --sbatch=--time=30; the array is set by --slurm");
            }
            userOptions.addAll(Arrays.asList(parts));
        }
    }

    /** A shard that fails takes the summary off the queue, as that job would otherwise wait for ever. */
    Submission submit(int shards, List<Integer> unfinished) {
        WholeFiles.write(folder.resolve("shard.sh"), script(" --shard \"$SLURM_ARRAY_TASK_ID\"/" + shards));
        WholeFiles.write(folder.resolve("summary.sh"), script(""));
        String array = sbatch("shard", "shard-%a.log", "--array=" + ranges(unfinished));
        try {
            String summary =
                    sbatch("summary", "summary.log", "--dependency=afterok:" + array, "--kill-on-invalid-dep=yes");
            return new Submission(array, summary, shards, unfinished, folder.toString());
        } catch (InputException e) {
            throw new InputException(
                    "--slurm",
                    "the shards are job " + array + ", but for the summary "
                            + e.faults().get(0).cause(),
                    "When they have ended, run the same command again to summarise");
        }
    }

    String directions(Submission jobs) {
        String both = jobs.arrayJob() + "," + jobs.summaryJob();
        return "Submitted " + jobs.submitted().size() + " of " + jobs.shards() + " shards as job " + jobs.arrayJob()
                + ", and their summary as job " + jobs.summaryJob() + ".\n\n"
                + "  Follow them:  squeue --jobs " + both + "\n"
                + "  Their logs:   tail -f " + quoted(folder.toString()) + "/*.log\n"
                + "  Stop them:    scancel " + jobs.arrayJob() + " " + jobs.summaryJob() + "\n\n"
                + "The results will be in " + out + ".\n"
                + "If a job fails or runs out of time, the same command submits only what is missing.";
    }

    /** Paths are in the command and never in an #SBATCH line, which has quoting rules of its own. */
    String script(String furtherArguments) {
        List<String> words = new ArrayList<>(program());
        words.addAll(List.of("study", study.toString(), "--out", out.toString(), "--kernels", kernels));
        return "#!/bin/sh\n# Written by scomber study --slurm.\nexec "
                + words.stream().map(Slurm::quoted).collect(Collectors.joining(" ")) + " --threads "
                + (threads == null ? "\"${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}\"" : threads)
                + furtherArguments + "\n";
    }

    /** The launcher that started this, or else this Java and its class path. */
    static List<String> program() {
        String launcher = System.getProperty("scomber.launcher");
        if (launcher != null) {
            return List.of(Path.of(launcher).toAbsolutePath().toString());
        }
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (Kernels.vectorAvailable()) {
            words.add("--add-modules=jdk.incubator.vector");
        }
        words.add("-cp");
        words.add(Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator)));
        words.add(Main.class.getName());
        return words;
    }

    /** One word of a POSIX shell. */
    static String quoted(String text) {
        return text.matches("[\\w./:,+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    /** Such as 1-3,7. */
    static String ranges(List<Integer> rising) {
        StringJoiner text = new StringJoiner(",");
        int first = 0;
        for (int i = 0; i < rising.size(); i++) {
            if (i + 1 == rising.size() || rising.get(i + 1) != rising.get(i) + 1) {
                text.add(rising.get(first) + (i > first ? "-" + rising.get(i) : ""));
                first = i + 1;
            }
        }
        return text.toString();
    }

    /** Of an option that is given twice sbatch takes the last, so the user's come after the defaults. */
    private String sbatch(String job, String log, String... required) {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable", "--job-name=scomber-" + job));
        command.add("--output=" + logPattern(log));
        if (threads != null) {
            command.add("--cpus-per-task=" + threads);
        }
        command.addAll(userOptions);
        command.addAll(List.of(required));
        command.add(folder.resolve(job + ".sh").toString());
        String said = run(command);
        Matcher number = JOB.matcher(said);
        if (!number.find()) {
            throw new InputException(
                    "--slurm",
                    "sbatch refused the job ("
                            + String.join("; ", said.strip().lines().toList()) + ")",
                    "Check the --sbatch options, and that Slurm is running");
        }
        return number.group(1);
    }

    /** In the name of a log % starts a pattern, and a backslash turns all patterns off. */
    private String logPattern(String log) {
        String path = folder.toString();
        return path.contains("\\")
                ? path.replace("\\", "\\\\") + "/" + log.replace("-%a", "s")
                : path.replace("%", "%%") + "/" + log;
    }

    private static String run(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            process.waitFor();
            return said;
        } catch (IOException e) {
            throw new InputException(
                    "--slurm",
                    "sbatch cannot be run here",
                    "Run this on a node that submits Slurm jobs, or use --shard I/N with another scheduler");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The submission was cancelled");
        }
    }
}
