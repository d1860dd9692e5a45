package org.scomber.bench.compare;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.scomber.Json;

/** Runs other programs, on one thread each. */
final class Programs {
    static final Path CHECKOUT =
            Path.of(System.getProperty("scomber.checkout", ".")).toAbsolutePath();

    /** What a program printed, and how long it took from start to end. */
    record Output(String text, double seconds) {
        /** The number at a path in its JSON. */
        double number(String... path) {
            Object value = Json.parse(text, "the output");
            for (String key : path) {
                value = value instanceof Map<?, ?> map ? map.get(key) : null;
            }
            return value instanceof Number number ? number.doubleValue() : Double.NaN;
        }
    }

    private Programs() {}

    static ProcessBuilder command(Object... words) {
        ProcessBuilder builder =
                new ProcessBuilder(Arrays.stream(words).map(Object::toString).toArray(String[]::new));
        for (String library : List.of("OMP", "OPENBLAS", "MKL")) {
            builder.environment().put(library + "_NUM_THREADS", "1");
        }
        return builder;
    }

    /** The launcher, on a given JDK. */
    static ProcessBuilder scomber(Path jdk, Object... words) {
        ProcessBuilder builder = command(words);
        builder.command().add(0, CHECKOUT.resolve("scomber").toString());
        builder.environment().put("JAVA_HOME", jdk.toString());
        builder.environment().put("SCOMBER_JAVA_OPTS", "-Xmx256m");
        return builder;
    }

    static Output run(ProcessBuilder builder) throws IOException, InterruptedException {
        Path errors = Files.createTempFile("scomber-bench", ".log");
        try {
            long began = System.nanoTime();
            Process process = builder.redirectError(errors.toFile()).start();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException(String.join(" ", builder.command()) + " failed: "
                        + new String(Files.readAllBytes(errors), StandardCharsets.UTF_8).strip());
            }
            return new Output(text, (System.nanoTime() - began) / 1e9);
        } finally {
            Files.delete(errors);
        }
    }

    static boolean isOnPath(String name) {
        String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
        return Arrays.stream(path.split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
    }
}
