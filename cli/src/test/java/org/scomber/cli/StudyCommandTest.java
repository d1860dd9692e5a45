package org.scomber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.scomber.cli.Ran.field;
import static org.scomber.cli.Ran.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.scomber.internal.input.TomlWriter;

class StudyCommandTest {
    private static final Path VPA = Path.of("../data/vpa/case.toml").toAbsolutePath();

    @TempDir
    Path folder;

    private Path study(String name, int replicates, int seed) throws IOException {
        Map<String, Object> keys =
                Map.of("kind", "self-test", "cases", List.of(VPA.toString()), "replicates", replicates, "seed", seed);
        return Files.writeString(folder.resolve(name), TomlWriter.write(keys));
    }

    @Test
    void aStudyWritesItsSummaryAndARowForEachFit() throws IOException {
        Path out = folder.resolve("out");
        assertThat(run("study", study("s.toml", 6, 1), "--out", out, "--shard", "1/2")
                        .status())
                .isZero();
        assertThat(out.resolve("result.json")).doesNotExist();
        assertThat(run("study", folder.resolve("s.toml"), "--out", out).out())
                .contains("6 fits, of which 3 were stored", "coverage %", "q[eggs]");
        List<String> rows = Files.readAllLines(out.resolve("replicates.csv"));
        assertThat(rows).hasSize(7);
        assertThat(rows.get(0))
                .startsWith("truth,fitted,replicate,converged,reason,")
                .contains("q[eggs],se_q[eggs]");
        assertThat(rows.get(6)).contains(",6,true,");
        assertThat(run("study", study("other.toml", 6, 2), "--out", out).status())
                .isEqualTo(2);
        assertThat(Files.readAllLines(out.resolve("replicates.csv"))).isEqualTo(rows);
    }

    @Test
    void badSharesAndOptionsAreRefused() throws IOException {
        Path study = study("s.toml", 2, 1);
        for (String wrong : List.of("--shard=0/2", "--shard=3/2", "--shard=x", "--slurm=0", "--sbatch=--time=1")) {
            Ran ran = run("study", study, "--out", folder.resolve("out"), wrong);
            assertThat(ran.status()).as(wrong).isEqualTo(2);
            assertThat(ran.err()).contains(wrong.substring(2, wrong.indexOf('=')));
        }
        assertThat(run("study", study, "--slurm=2").err()).contains("--out");
        assertThat(run("study", study, "--slurm=2", "--out", folder.resolve("out"), "--sbatch=--array=1")
                        .err())
                .contains("the array is set by --slurm");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    @Timeout(300)
    void aKilledStudyGoesOnToTheSameResult() throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        List<String> command = new ArrayList<>(Slurm.program());
        command.addAll(List.of("study", study("long.toml", 20_000, 1).toString(), "--out", out.toString()));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            while (process.isAlive() && storedBytes(out) < 20_000) {
                Thread.sleep(10);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        Path shorter = study("short.toml", 100, 1);
        Ran resumed = run("study", shorter, "--out", out, "--json");
        assertThat(out.resolve("result.json")).exists();
        assertThat((Long) resumed.get("fits_run")).isLessThan(100);
        assertThat(resumed.get("pairs"))
                .isEqualTo(run("study", shorter, "--json").get("pairs"));
    }

    private static long storedBytes(Path out) throws IOException {
        if (!Files.isDirectory(out.resolve("replicates"))) {
            return 0;
        }
        try (Stream<Path> files = Files.list(out.resolve("replicates"))) {
            return files.mapToLong(file -> file.toFile().length()).sum();
        }
    }

    @Test
    @Timeout(300)
    void slurmRunsTheMissingShardsToTheSameResult() throws IOException, InterruptedException {
        requireTestCluster();
        Path study = study("it's a $(study).toml", 9, 1);
        Path out = folder.resolve("100%j `of` \"them\"; $HOME");
        run("study", study, "--out", out, "--shard", "2/3");
        Ran submitted = run("study", study, "--out", out, "--slurm", 3, "--sbatch=--job-name=my job", "--json");
        assertThat(submitted.get("submitted")).isEqualTo(List.of(1L, 3L));
        assertThat(queue(submitted)).contains("my job");
        while (!queue(submitted).isBlank()) {
            Thread.sleep(200);
        }
        assertThat(out.resolve("slurm/shard-3.log")).content().contains("shard 3/3: 3 fits");
        String result = Files.readString(out.resolve("result.json"));
        assertThat(field(result, "fits_run")).isEqualTo(0L);
        assertThat(field(result, "pairs"))
                .isEqualTo(run("study", study, "--json").get("pairs"));
        assertThat(run("study", study, "--out", out, "--slurm", 3, "--json").get("fits"))
                .isEqualTo(9L);
        Ran refused = run("study", study, "--out", folder.resolve("new"), "--slurm", 2, "--sbatch=-p nowhere");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("invalid partition");
    }

    /** A test must not put jobs on somebody's real cluster. */
    private static void requireTestCluster() throws IOException {
        Path settings = Path.of("/etc/slurm/slurm.conf");
        boolean ours = System.getenv("SLURM_CONF") == null
                && Files.exists(settings)
                && Files.readAllLines(settings).contains("ClusterName=scomber-test");
        if ("true".equals(System.getenv("CI"))) {
            assertThat(ours).as("the cluster of .ci/slurm, which CI must have").isTrue();
        }
        assumeTrue(ours, "Skipped: there is no test cluster; .ci/slurm starts one");
    }

    private static String queue(Ran submitted) throws IOException {
        String jobs = submitted.get("array_job") + "," + submitted.get("summary_job");
        Process squeue = new ProcessBuilder("squeue", "--noheader", "--format=%j", "--jobs=" + jobs).start();
        return String.join("\n", squeue.inputReader().lines().toList());
    }

    @Test
    void shardsAreListedAsRanges() {
        assertThat(Slurm.ranges(List.of(1, 2, 3, 5, 200, 201))).isEqualTo("1-3,5,200-201");
    }

    @Test
    void aSimulatedCaseReplacesAnEarlierOneButNeverRealData() throws IOException {
        Path out = folder.resolve("simulated");
        assertThat(run("simulate", VPA, "--out", out, "--set", "q[eggs]=2").out())
                .contains("Fit it with");
        Path truth = Files.copy(out.resolve("truth.json"), folder.resolve("truth.json"));
        Ran again = run("simulate", VPA, "--out", out, "--at", truth, "--seed", 2, "--json");
        assertThat(((Map<?, ?>) again.get("parameters")).get("q[eggs]")).isEqualTo(2.0);
        assertThat(run("fit", out.resolve("case.toml")).status()).isZero();

        Files.writeString(folder.resolve("case.toml"), "model = \"sam\"");
        assertThat(run("simulate", VPA, "--out", folder).status()).isEqualTo(2);
        assertThat(folder.resolve("case.toml")).hasContent("model = \"sam\"");
    }
}
