package org.scomber.ad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TutorialTest {
    @Test
    void theProgramOnThePagePrintsWhatThePageShows(@TempDir Path folder) throws IOException, InterruptedException {
        String page = Files.readString(Path.of("../docs/library.md")).replace("\r", "");
        Path program = Files.writeString(folder.resolve("Growth.java"), firstBlock(page, "java"));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path errors = folder.resolve("errors.txt");
        Process process = new ProcessBuilder(
                        java.toString(), "-cp", System.getProperty("java.class.path"), program.toString())
                .redirectError(errors.toFile())
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        assertThat(printed).isEqualToNormalizingNewlines(firstBlock(page, "text"));
    }

    private static String firstBlock(String page, String language) {
        int from = page.indexOf('\n', page.indexOf("```" + language)) + 1;
        return page.substring(from, page.indexOf("```", from));
    }
}
