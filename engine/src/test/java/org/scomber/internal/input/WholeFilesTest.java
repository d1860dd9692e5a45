package org.scomber.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scomber.InputException;

class WholeFilesTest {
    @TempDir
    Path folder;

    @Test
    void filesReplaceEarlierResultsAndMakeTheirFolders() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "old");
        WholeFiles.write(folder, Map.of("a.csv", "new", "more/b.csv", "é"), List.of());
        assertThat(Files.readString(folder.resolve("a.csv"))).isEqualTo("new");
        assertThat(Files.readString(folder.resolve("more/b.csv"))).isEqualTo("é");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "more");
    }

    @Test
    void ifOneCannotBeWrittenNoneIs() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "old");
        Files.writeString(folder.resolve("more"), "a file in the way");
        assertThatThrownBy(() ->
                        WholeFiles.write(folder, new TreeMap<>(Map.of("a.csv", "new", "more/b.csv", "")), List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("b.csv: this cannot be written");
        assertThat(folder.resolve("a.csv")).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "more");
    }

    @Test
    void aRenameThatFailsPutsTheEarlierFilesBack() throws IOException {
        Files.writeString(folder.resolve("z.csv"), "old");
        // Its draft has a short name, so only the last rename finds that this one is too long.
        Map<String, String> files = new TreeMap<>(Map.of("a".repeat(300), "new", "b.csv", "new", "z.csv", "new"));
        assertThatThrownBy(() -> WholeFiles.write(folder, files, List.of())).hasMessageContaining("cannot be written");
        assertThat(folder.resolve("z.csv")).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("z.csv");
    }

    @Test
    void anInputThatIsALinkProtectsTheFileBehindIt() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "data");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
        assertThatThrownBy(() -> WholeFiles.write(folder, Map.of("a.csv", "new"), List.of(link)))
                .hasMessageContaining("would replace the input");
        assertThat(file).hasContent("data");
    }
}
