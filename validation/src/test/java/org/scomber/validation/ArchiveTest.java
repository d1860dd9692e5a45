package org.scomber.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.scomber.Json;

/** The archive and its launcher, unpacked into a read-only folder with a space in its name, and run through a link. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
    private static final String NAME = "scomber-" + System.getProperty("scomber.version");
    private static final Path BUILT = Path.of("../cli/target").toAbsolutePath();

    @TempDir
    static Path folder;

    @BeforeAll
    static void unpackAndStartTwiceAtOnce() throws Exception {
        assumeTrue(Files.exists(BUILT.resolve(NAME + ".tar.gz")), "Skipped: mvn package has not made the archive");
        Shell first = sh("""
            set -e
            tar -xzf "$ARCHIVE.tar.gz" && mv "${ARCHIVE##*/}" 'my tools' && chmod -R a-w 'my tools'
            ln -s 'my tools/bin/scomber' scomber && cp -R 'my tools/examples/sam' . && chmod -R u+w sam
            ./scomber --version & ./scomber --version && wait $!
            """);
        assertThat(first.status()).as(first.err()).isZero();
        assertThat(first.out().lines()).containsExactly(NAME.replace("r-", "r "), NAME.replace("r-", "r "));
    }

    @AfterAll
    static void letTheFolderBeRemoved() throws Exception {
        sh("chmod -R u+w .");
    }

    @Test
    void fitsAnExampleWithEitherKindOfKernelAndNoNoise() throws Exception {
        Shell plain = sh("./scomber fit 'my tools/examples/sam/case.toml' --json");
        Shell vector = sh("./scomber fit 'my tools/examples/sam/case.toml' --json --kernels vector");

        assertThat(plain.err() + vector.err()).isEmpty();
        assertThat(Json.parse(plain.out(), "output")).hasFieldOrPropertyWithValue("converged", true);
        assertThat(vector.out()).contains("\"vector\"").isEqualTo(plain.out().replace("\"scalar\"", "\"vector\""));
    }

    @Test
    void startsFromArchivedClassesThatAreKeptOutsideItsFolder() throws Exception {
        Shell run = sh("SCOMBER_JAVA_OPTS=-Xlog:class+load:stderr ./scomber --version 2>&1 | grep 'cli.Main '");

        assertThat(run.out()).contains("shared objects file");
        assertThat(sh("find 'my tools' -name '*.jsa'").out()).isEmpty();
    }

    @Test
    void opensPathsOutsideAsciiUnderAnAsciiOrMissingLocale() throws Exception {
        Shell run = sh("""
            cp -R sam 'マサバ é' && trap 'rm -r "マサバ é"' EXIT
            LC_ALL=C ./scomber fit 'マサバ é/case.toml' && (cd 'マサバ é' && LC_ALL=xx_XX.UTF-8 ../scomber fit case.toml)
            """);

        assertThat(run.status()).as(run.err()).isZero();
    }

    @Test
    void passesOnTheExitStatusAndStandardError() throws Exception {
        Shell run = sh("./scomber fit absent.toml");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("error: absent.toml");
    }

    @Test
    void saysHowToGetJavaIfItIsMissingOrOld() throws Exception {
        Shell missing = sh("JAVA_HOME=$PWD/nowhere ./scomber --version");
        Shell old = sh("""
            mkdir -p old/bin && echo 'JAVA_VERSION="1.8.0_402"' >old/release && touch old/bin/java && chmod +x old/bin/java
            JAVA_HOME=$PWD/old ./scomber --version
            """);

        assertThat(missing.err()).contains("has no bin/java", "Install Java 17 or newer");
        assertThat(old.err()).contains("version 8, which is too old", "Install Java 17 or newer");
        assertThat(missing.status()).isEqualTo(old.status()).isEqualTo(1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsAPlainError() throws Exception {
        Shell run = sh("./scomber fit sam/case.toml --json >/dev/full");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).startsWith("error: standard output could not be written");
    }

    @Test
    void runningOutOfMemoryIsAPlainError() throws Exception {
        Shell run = sh("SCOMBER_JAVA_OPTS=-Xmx4m ./scomber fit 'my tools/examples/length-age/case.toml'");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("ran out of memory", "SCOMBER_JAVA_OPTS").doesNotContain("\tat ");
    }

    @Test
    void theZipHasTheLaunchersCompletionExamplesAndLicences() throws IOException {
        try (ZipFile zip = new ZipFile(BUILT.resolve(NAME + ".zip").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName).map(name -> name.replace(NAME + "/", "")))
                    .contains(
                            "bin/scomber",
                            "bin/scomber.cmd",
                            "lib/scomber.jar",
                            "completion/scomber.bash",
                            "examples/sam/case.toml",
                            "LICENSE",
                            "licences/THIRD-PARTY.txt");
        }
    }

    private static Shell sh(String script) throws IOException, InterruptedException {
        return Shell.run(
                folder,
                Map.of(
                        "ARCHIVE", BUILT.resolve(NAME).toString(),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "XDG_CACHE_HOME", folder.resolve("cache").toString()),
                script);
    }
}
