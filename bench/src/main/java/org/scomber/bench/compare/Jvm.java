package org.scomber.bench.compare;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.scomber.bench.compare.Programs.Output;

/** A program that answers a line with a line, and waits in between. */
final class Jvm implements AutoCloseable {
    private final Process process;
    private final BufferedWriter requests;
    private final BufferedReader answers;

    Jvm(ProcessBuilder command) throws IOException {
        process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        requests = process.outputWriter(StandardCharsets.UTF_8);
        answers = process.inputReader(StandardCharsets.UTF_8);
    }

    /** A {@link Timer} with a 256 MB heap. */
    static Jvm timer(Path jdk, String kernels) throws IOException {
        return new Jvm(Programs.command(
                jdk.resolve("bin/java"),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                Timer.class.getName(),
                kernels));
    }

    Output ask(String request) throws IOException {
        long began = System.nanoTime();
        requests.write(request + "\n");
        requests.flush();
        String answer = answers.readLine();
        if (answer == null) {
            throw new IOException("scomber stopped at the request " + request);
        }
        return new Output(answer, (System.nanoTime() - began) / 1e9);
    }

    Output time(String kind, Path path) throws IOException {
        return ask(kind + "\t" + path);
    }

    @Override
    public void close() {
        process.destroy();
    }
}
