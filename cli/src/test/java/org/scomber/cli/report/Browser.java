package org.scomber.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scomber.Json;

/** Headless Chromium, which opens a report and says what it shows. */
record Browser(Path program) {
    /**
     * What the probe found, by its keys.
     *
     * @param console the page's messages; its security policy makes one of any attempt at a request
     */
    record Visit(Map<?, ?> found, List<String> console) {
        String text(String key) {
            return String.valueOf(found.get(key));
        }

        int count(String key) {
            return Integer.parseInt(text(key));
        }
    }

    /** Skips the test if there is none on the PATH, except under CI. */
    static Browser find() {
        Optional<Path> program = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(Pattern.quote(File.pathSeparator), -1))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (!"true".equals(System.getenv("CI"))) {
            assumeTrue(program.isPresent(), "Chromium is not on the PATH, so no report was opened in a browser");
        }
        return new Browser(program.orElseThrow(() -> new AssertionError("CI needs chromium on the PATH")));
    }

    Visit open(Path report) throws IOException, InterruptedException {
        Path probed = report.resolveSibling("probed.html");
        try (InputStream probe = Objects.requireNonNull(Browser.class.getResourceAsStream("probe.js"))) {
            Files.writeString(
                    probed,
                    Files.readString(report) + "<script>" + new String(probe.readAllBytes(), StandardCharsets.UTF_8)
                            + "</script>");
        }
        Path dom = report.resolveSibling("dom.txt");
        Path log = report.resolveSibling("log.txt");
        Process process = new ProcessBuilder(command(probed))
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
        String messages = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        Matcher found = Pattern.compile("FOUND (\\S+) END").matcher(Files.readString(dom));
        assertThat(found.find())
                .as("The probe ran. Chromium said: %s", messages)
                .isTrue();
        Object parsed = Json.parse(URLDecoder.decode(found.group(1), StandardCharsets.UTF_8), "probe");
        return new Visit(
                (Map<?, ?>) Objects.requireNonNull(parsed),
                messages.lines().filter(line -> line.contains(":CONSOLE")).toList());
    }

    private List<String> command(Path page) {
        List<String> command = new ArrayList<>(List.of(
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + page.resolveSibling("profile"),
                "--enable-logging=stderr",
                "--window-size=1160,900",
                "--dump-dom"));
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium will not start as root with its sandbox on.
            command.add("--no-sandbox");
        }
        command.add(page.toUri().toString());
        return command;
    }
}
