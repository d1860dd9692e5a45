package org.scomber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    private static final Options ONE = Options.defaults().withThreads(1);
    private static final Case SAM = Case.load(Path.of("../data/sam/case.toml"));
    private static final Case VPA = Case.load(Path.of("../data/vpa/case.toml"));
    private static final StudyPlan QUICK = StudyPlan.selfTest(List.of(VPA), 10, 3);
    private static final String QUICK_PAIRS = pairs(Study.run(QUICK, ONE));

    @TempDir
    Path folder;

    private static String pairs(Study study) {
        return Json.write(study.pairs());
    }

    private Path records() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("replicates"))) {
            return files.filter(file -> file.toString().endsWith(".records"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file));
            }
        }
        return contents;
    }

    @Test
    void threadsAndShardsGiveTheSameCrossTest() {
        Case simpler = SAM.with(Map.of("fishing", Map.of("correlation", "independent")));
        StudyPlan plan = StudyPlan.crossTest(List.of(SAM, simpler), Simulation.Kind.UNCONDITIONAL, 3, 1);
        List<Assessment> fits = plan.fitCases(ONE);
        List<Study.Replicate> rows = new ArrayList<>();
        Study whole = Study.run(plan, fits, ONE, rows::add);
        StudyPlan kept = plan.withFolder(folder);
        assertThat(Study.run(kept.withShard(2, 2), fits, ONE, row -> {}).fitsRun())
                .isEqualTo(4);
        assertThat(kept.unfinishedShards(2)).containsExactly(1);
        Study.run(kept.withShard(1, 2), fits, ONE.withThreads(3), row -> {});
        Study merged = Study.run(kept, fits, ONE, row -> {});
        assertThat(List.of(merged.fits(), merged.fitsRun())).containsExactly(12, 0);
        assertThat(pairs(merged)).isEqualTo(pairs(whole));
        // The true steps of F have a correlation near 0.85, which AIC cannot miss.
        assertThat(rows).hasSize(12).allMatch(row -> row.reason() == null);
        assertThat(whole.pairs().get(0).lowestAic()).isEqualTo(3);
        assertThat(whole.pairs().get(1).lowestAic()).isZero();
        assertThat(whole.pairs().get(1).parameters()).doesNotContainKey("rho_f");
    }

    @Test
    void aCancelledStudyGoesOnFromWhatItStored() {
        AtomicBoolean enough = new AtomicBoolean();
        Options impatient = ONE.withProgress((task, done, total) -> enough.set(task.equals("replicates") && done == 4))
                .withCancellation(enough::get);
        assertThatThrownBy(() -> Study.run(QUICK.withFolder(folder), impatient))
                .isInstanceOf(CancellationException.class);
        Study resumed = Study.run(QUICK.withFolder(folder), ONE.withThreads(2));
        assertThat(resumed.fitsRun()).isEqualTo(6);
        assertThat(pairs(resumed)).isEqualTo(QUICK_PAIRS);
    }

    @Test
    void tornAndDamagedRecordsAreRunAgain() throws IOException {
        Study.run(QUICK.withFolder(folder), ONE);
        byte[] bytes = Files.readAllBytes(records());
        bytes[100] ^= 1;
        Files.write(records(), Arrays.copyOf(bytes, bytes.length - 50));
        Files.writeString(folder.resolve("replicates/study.json"), "{\"form");
        Study resumed = Study.run(QUICK.withFolder(folder), ONE);
        assertThat(resumed.fitsRun()).isEqualTo(2);
        assertThat(resumed.warnings()).anyMatch(warning -> warning.contains("1 of its records are damaged"));
        assertThat(pairs(resumed)).isEqualTo(QUICK_PAIRS);
        assertThat(Study.run(QUICK.withFolder(folder), ONE).fitsRun()).isZero();
    }

    @Test
    void aStudyCanBeMadeLongerAndRetitled() {
        Study.run(
                StudyPlan.selfTest(List.of(VPA.with(Map.of("title", "Draft"))), 4, 3)
                        .withFolder(folder),
                ONE);
        Study longer = Study.run(QUICK.withFolder(folder), ONE);
        assertThat(longer.fitsRun()).isEqualTo(6);
        assertThat(pairs(longer)).isEqualTo(QUICK_PAIRS);
    }

    @Test
    void theFolderOfAnotherStudyIsRefusedAndLeftAsItIs() throws IOException {
        Study.run(QUICK.withFolder(folder), ONE);
        Map<Path, String> before = contents();
        Case otherData = Simulation.of(Assessment.fit(VPA, ONE), new Simulation.Request(Simulation.Kind.CONDITIONAL, 1))
                .toCase();
        Map<String, StudyPlan> others = Map.of(
                "its seed is 3, not 4", StudyPlan.selfTest(List.of(VPA), 10, 4),
                "its kind is self-test", StudyPlan.bootstrap(List.of(VPA), 10, 3),
                "their data differ", StudyPlan.selfTest(List.of(otherData), 10, 3));
        others.forEach((difference, plan) -> assertThatThrownBy(() -> Study.run(plan.withFolder(folder), ONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(difference));
        assertThat(contents()).isEqualTo(before);
        Path manifest = folder.resolve("replicates/study.json");
        Files.writeString(manifest, Files.readString(manifest).replace("\"format_version\":1", "\"format_version\":2"));
        assertThatThrownBy(() -> Study.run(QUICK.withFolder(folder), ONE)).hasMessageContaining("format 2");
    }

    @Test
    void aVpaIsRebuiltAroundTheCatchThatAnotherFamilySimulates() {
        Map<String, Object> keys = Map.of(
                "model", "vpa",
                "stock",
                        Map.of(
                                "years", List.of(1985, 2024),
                                "ages", List.of(1, 7),
                                "natural_mortality", 0.2,
                                "weight", "weight.csv",
                                "maturity", List.of(0, 0.2, 0.65, 0.95, 1, 1, 1)),
                "fleet", List.of(Map.of("name", "commercial", "catch_at_age", "catch_at_age.csv")),
                "index", List.of(Map.of("name", "eggs", "data", "index_eggs.csv", "measures", "ssb")),
                "vpa", Map.of("terminal_f", "selectivity-update"));
        Case vpa = Case.of(keys, Path.of("../data/sam"));
        Case sam = SAM.with(Map.of("index", List.of(Map.of("name", "trawl", "use", false))));
        StudyPlan plan = StudyPlan.crossTest(List.of(sam, vpa), Simulation.Kind.CONDITIONAL, 1, 1);
        List<Assessment> fits = plan.fitCases(ONE);
        List<Study.Replicate> rows = new ArrayList<>();
        Study study = Study.run(plan, fits, ONE, rows::add);
        assertThat(study.pairs().get(1).lowestAic()).isNull();

        Map<String, Object> simulated = Simulation.of(
                        fits.get(0), new Simulation.Request(Simulation.Kind.CONDITIONAL, 1))
                .simulatedCase();
        Map<?, ?> fleet = (Map<?, ?>) ((List<?>) simulated.getOrDefault("fleet", "")).get(0);
        Map<?, ?> eggs = (Map<?, ?>) ((List<?>) simulated.getOrDefault("index", "")).get(1);
        Case byHand = vpa.with(Map.of(
                "fleet", List.of(Map.of("name", "commercial", "catch_at_age", fleet.get("catch_at_age"))),
                "index", List.of(eggs)));
        assertThat(rows.get(1).objective())
                .isCloseTo(Assessment.fit(byHand, ONE).result().objective(), within(1e-6));
    }

    @Test
    void aCrossTestRefusesToMixRealDataWithSimulatedOnes() {
        Case without = VPA.with(Map.of("index", List.of(Map.of("name", "eggs", "use", false))));
        StudyPlan plan = StudyPlan.crossTest(List.of(VPA, without), Simulation.Kind.CONDITIONAL, 1, 1);
        assertThatThrownBy(() -> Study.run(plan.withFolder(folder), ONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("index[eggs].data");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void fitsThatFailAreCountedAndWarnedOf() {
        // With steps as large as these, F soon reaches thousands in some data sets, and no fish are left.
        Map<String, Object> wild = Map.of("sigma_f", Map.of("fixed", 3));
        StudyPlan plan = StudyPlan.bootstrap(List.of(SAM.with(Map.of("parameters", wild))), 2, 1);
        List<Study.Replicate> rows = new ArrayList<>();
        Study study = Study.run(plan, plan.fitCases(ONE), ONE, rows::add);
        long failed = rows.stream().filter(row -> row.reason() != null).count();
        assertThat(rows).hasSize(2);
        assertThat(failed).isPositive().isEqualTo(2L - study.pairs().get(0).converged());
        assertThat(study.warnings()).anyMatch(warning -> warning.contains(failed + " of 2 fits"));
    }

    @Test
    void everyFaultOfAStudyIsNamed() {
        Map<String, Object> keys = Map.of(
                "kind", "self-test", "draw", "unconditional", "cases", List.of("a", "a"), "replicates", 0, "sead", 1);
        assertThatThrownBy(() -> StudyPlan.of(keys, folder))
                .hasMessageContainingAll("always conditional", "in the list twice", "replicates", "sead");
    }
}
