package org.scomber.internal.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The example of data/sam, written out in other programs' formats. */
final class Gadoid {
    static final Path DATA = Path.of("../data/sam");

    /** The settings of data/sam/case.toml. */
    static final String CONFIG = """
        # A configuration
        $minAge
         1
        $maxAge
         7
        $maxAgePlusGroup
         1 0 0
        $keyLogFsta
         0 1 2 3 4 5 5
         -1 -1 -1 -1 -1 -1 -1
         -1 -1 -1 -1 -1 -1 -1
        $corFlag
         2
        $keyLogFpar
         -1 -1 -1 -1 -1 -1 -1
         0 1 2 2 2 -1 -1
         3 -1 -1 -1 -1 -1 -1
        $keyQpow
         -1 -1 -1 -1 -1 -1 -1
         -1 -1 -1 -1 -1 -1 -1 # trawl
         -1 -1 -1 -1 -1 -1 -1
        $keyVarF
         0 0 0 0 0 0 0
         -1 -1 -1 -1 -1 -1 -1
         -1 -1 -1 -1 -1 -1 -1
        $keyVarLogN
         0 1 1 1 1 1 1
        $keyVarObs
         0 1 1 1 1 1 1
         2 2 2 2 2 -1 -1
         3 -1 -1 -1 -1 -1 -1
        $obsCorStruct
         "ID" "ID" "ID"
        $keyCorObs
         NA NA NA NA NA NA
         NA NA NA NA -1 -1
         -1 -1 -1 -1 -1 -1
        $stockRecruitmentModelCode
         2
        $noScaledYears
         0
        $keyScaledYears
        $keyParScaledYA
        $keyBiomassTreat
         -1 -1 0
        $fracMixF
         0
        $fbarRange
         3 5
        """;

    /** The same, as SAM's ADMB version had them. */
    static final String ADMB_CONFIG = """
        1 7 1
        1 2 3 4 5 6 6   0 0 0 0 0 0 0   0 0 0 0 0 0 0
        # Correlated random walks
        2
        0 0 0 0 0 0 0   1 2 3 3 3 0 0   0 0 0 0 0 0 0
        0 0 0 0 0 0 0   0 0 0 0 0 0 0   0 0 0 0 0 0 0
        1 1 1 1 1 1 1   0 0 0 0 0 0 0   0 0 0 0 0 0 0
        1 2 2 2 2 2 2
        1 2 2 2 2 2 2   3 3 3 3 3 0 0   0 0 0 0 0 0 0
        2 0
        3 5
        """;

    private Gadoid() {}

    static void writeLowestoft(Path folder, String prefix) throws IOException {
        String head = "A gadoid\r\n1 2\r\n1985 2024\r\n1 7\r\n";
        Files.writeString(folder.resolve(prefix + "cn.dat"), head + "1\r\n" + rows("catch_at_age.csv", ""));
        Files.writeString(folder.resolve(prefix + "SW.DAT"), head + "1\r\n" + rows("weight.csv", ""));
        Files.writeString(folder.resolve(prefix + "nm.dat"), head + "2\n0.5 0.3 0.2 0.2 0.2 0.2 0.2\n");
        Files.writeString(folder.resolve(prefix + "mo.txt"), head + "2\n0 0.2 0.65 0.95 1 1 1\n");
        Files.writeString(
                folder.resolve(prefix + "survey.dat"),
                "Surveys\n102\n" + trawl("trawl") + "eggs\n2000 2024\n1 1 0 0\n-1 -1\n" + rows("index_eggs.csv", "1 "));
    }

    static String trawl(String title) throws IOException {
        return title + "\n1992 2024\n1 1 0.2 0.3\n1 5\n" + rows("index_trawl.csv", "1 ");
    }

    /** A table as rows of label, fleet, age, year and value. */
    static String longRows(String table, String label, String fleet, double share) throws IOException {
        List<String> lines = Files.readAllLines(DATA.resolve(table));
        String[] ages = lines.get(0).replace("value", "NA").split(",", -1);
        StringBuilder rows = new StringBuilder();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            for (int a = 1; a < ages.length; a++) {
                String value = cells[a].equals("NA") ? "NA" : Double.toString(share * Double.parseDouble(cells[a]));
                rows.append(String.join(",", label, fleet, ages[a], cells[0], value))
                        .append('\n');
            }
        }
        return rows.toString();
    }

    private static String rows(String table, String effort) throws IOException {
        return Files.readAllLines(DATA.resolve(table)).stream()
                .skip(1)
                .map(line -> effort + line.substring(line.indexOf(',') + 1).replace(',', '\t') + "\r\n")
                .collect(Collectors.joining());
    }
}
