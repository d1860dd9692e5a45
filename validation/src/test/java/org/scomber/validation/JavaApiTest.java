package org.scomber.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.Json;
import org.scomber.Options;
import org.scomber.Retro;
import org.scomber.ad.kernels.Kernels;

class JavaApiTest {
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theManualsExamplesCompileAndRun(@TempDir Path folder) throws Exception {
        String statements = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/java.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        Path source = Files.writeString(
                folder.resolve("Manual.java"),
                "import org.scomber.*; import java.util.*; import java.nio.file.*;\n"
                        + "class Manual { public static void main(String[] arguments) {\n" + statements + "}}");
        Map<String, String> environment = Map.of(
                "JAVA_HOME", System.getProperty("java.home"),
                "CLASSPATH", System.getProperty("java.class.path"),
                "TOP", Path.of("..").toAbsolutePath().toString(),
                "SOURCE", source.toString());

        Shell run = Shell.run(folder, environment, "cd \"$TOP\" && \"$JAVA_HOME/bin/java\" \"$SOURCE\"");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).contains("6 of 6");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void threadsThatFitAtOnceGetTheNumbersOfEachAlone() throws Exception {
        List<String> families = List.of("sam", "length-age", "scaa", "vpa", "length-cohort");
        List<String> alone = families.stream().map(JavaApiTest::fitted).toList();
        CyclicBarrier together = new CyclicBarrier(families.size());
        List<Callable<String>> fits = families.stream()
                .<Callable<String>>map(family -> () -> {
                    together.await();
                    return fitted(family);
                })
                .toList();

        ExecutorService threads = Executors.newCachedThreadPool();
        List<Future<String>> atOnce = threads.invokeAll(fits);
        threads.shutdown();

        for (int i = 0; i < families.size(); i++) {
            assertThat(atOnce.get(i).get()).isEqualTo(alone.get(i));
        }
    }

    @Test
    void workCanBeCancelledOnceItHasBegun() {
        AtomicBoolean stop = new AtomicBoolean();
        Options options = Options.defaults()
                .withThreads(1)
                .withProgress((task, done, total) -> stop.set(task.equals("peels")))
                .withCancellation(stop::get);
        Assessment assessment = Assessment.fit(example("sam"), options);

        assertThatThrownBy(() -> Retro.of(assessment, 5)).isInstanceOf(CancellationException.class);
    }

    private static String fitted(String family) {
        Options options = Options.defaults().withKernels(Kernels.scalar());
        return Json.write(Assessment.fit(example(family), options).result());
    }

    private static Case example(String family) {
        return Case.load(Path.of("../data", family, "case.toml"));
    }
}
