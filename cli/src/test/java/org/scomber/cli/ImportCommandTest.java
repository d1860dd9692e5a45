package org.scomber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void whatAFlagDoesNotGiveIsAskedForByImportAndThenByFit() throws IOException {
        String table = longTable();

        assertThat(run("import", table, "--out", at("open"))).isZero();
        assertThat(out.toString()).contains("To fill in", "stock.natural_mortality", "index[egg].measures");
        assertThat(run("fit", at("open/case.toml"))).isEqualTo(2);
        assertThat(err.toString()).contains("stock.natural_mortality", "index[egg].measures", "to be filled in");

        assertThat(run("import", table, "--out", at("full"), "--natural-mortality=0.5,0.4,0.3", "--measures=egg=ssb"))
                .isZero();
        assertThat(run("check", at("full/case.toml"))).isZero();
        assertThat(folder.resolve("full/case.toml")).content().contains("natural_mortality = [0.5, 0.4, 0.3]");
        assertThat(folder.resolve("full/result.json")).doesNotExist();
    }

    @Test
    void initWritesACaseOnceAndSuggestsAFamily() {
        assertThat(run("init", "vpa", at("my stock"), "--json")).isZero();
        assertThat(out.toString()).contains("\"case_file\"");
        assertThat(run("fit", at("my stock/case.toml"))).isZero();

        assertThat(run("init", "sam", at("my stock"))).isEqualTo(2);
        assertThat(run("init", "lenght-age", at("other"))).isEqualTo(2);
        assertThat(run("init", "sam")).isEqualTo(2);
        assertThat(err.toString()).contains("already exists", "Did you mean length-age?", "no folder");
    }

    private String longTable() throws IOException {
        StringBuilder table = new StringBuilder("label,fleet,age,year,value\n");
        for (int year = 2001; year <= 2005; year++) {
            for (int age = 0; age < 3; age++) {
                for (String label : new String[] {"catch", "weight", "maturity"}) {
                    table.append(label + "-at-age,all," + age + "," + year + ",0.5\n");
                }
            }
            table.append("abundance_index,egg,," + year + ",7\n");
        }
        return Files.writeString(folder.resolve("long.csv"), table).toString();
    }

    private String at(String name) {
        return folder.resolve(name).toString();
    }

    private int run(String... arguments) {
        return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }
}
