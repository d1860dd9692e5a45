package org.scomber.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scomber.internal.ExampleStock.objectiveAtStart;
import static org.scomber.internal.input.Damage.assertIsReadOrRefused;
import static org.scomber.internal.input.Damage.damaged;
import static org.scomber.internal.input.Damage.pick;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.scomber.AdmbFiles;
import org.scomber.Case;
import org.scomber.NewCase;
import org.scomber.NewCase.Facts;
import org.scomber.internal.ExampleStock;
import org.scomber.internal.input.Scratch;

/** Each try imports a stock in one of the formats, and loads the case that comes of it. */
class ImportPropertiesTest {
    private static final String ADMB = AdmbFiles.dat(Case.load(ExampleStock.original("length-cohort")));
    private static final String YEARS = "\"\",X2001,X2002,X2003,X2004,X2005\n";

    enum Format {
        LOWESTOFT,
        LOWESTOFT_OF_ADMB,
        ASAP3,
        ADMB,
        FRASYR,
        LONG_TABLE
    }

    @Property(seed = "1", tries = 48)
    void filesSavedInAnyEncodingAndWithAnyLineEndsGiveTheSameCase(@ForAll Format format, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        try (Scratch source = new Scratch();
                Scratch plain = new Scratch();
                Scratch saved = new Scratch()) {
            Facts facts = write(format, source);
            double wanted = objectiveAtStart(
                    NewCase.imported(source.folder, plain.folder, facts).load());
            for (Path file : Folder.of(source.folder).files()) {
                String[] form = pick(
                                random,
                                "UTF-8 Улов",
                                "UTF-16 漁獲",
                                "x-UTF-16LE-BOM é",
                                "windows-1252 Århus",
                                "windows-31j 産卵表",
                                "x-windows-949 고등어")
                        .split(" ", -1);
                String end = pick(random, "", " ") + pick(random, "\n", "\r\n", "\r");
                String text = Files.readString(file).lines().collect(Collectors.joining(end, "", end + "# " + form[1]));
                Files.writeString(file, text, Charset.forName(form[0]));
            }
            assertThat(objectiveAtStart(
                            NewCase.imported(source.folder, saved.folder, facts).load()))
                    .isEqualTo(wanted);
        }
    }

    @Property(seed = "2", tries = 600)
    void aDamagedFileIsImportedOrIsBadInput(@ForAll Format format, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        try (Scratch source = new Scratch();
                Scratch out = new Scratch()) {
            Facts facts = write(format, source);
            List<Path> files = Folder.of(source.folder).files();
            Path file = files.get(random.nextInt(files.size()));
            Files.write(file, damaged(Files.readAllBytes(file), random));
            assertIsReadOrRefused(
                    () -> NewCase.imported(source.folder, out.folder, facts).load());
        }
    }

    /** Gives the facts that complete the case. */
    private static Facts write(Format format, Scratch files) throws IOException {
        switch (format) {
            case LOWESTOFT, LOWESTOFT_OF_ADMB -> {
                Gadoid.writeLowestoft(files.folder, "");
                files.write("model.cfg", format == Format.LOWESTOFT ? Gadoid.CONFIG : Gadoid.ADMB_CONFIG);
            }
            case ASAP3 -> files.write("stock.dat", Files.readString(Path.of("src/test/resources/scaa/flatfish.dat")));
            case ADMB -> files.write("stock.dat", ADMB);
            case FRASYR -> {
                files.write("caa.csv", YEARS + "0,50,60,55,70,65\n1,30,35,40,38,45\n2,20,22,25,28,27\n");
                files.write("waa.csv", "Year,2001\n0,1\n1,2\n2,3\n");
                files.write("maa.csv", "Year,2001\n0,0\n1,1\n2,1\n");
                files.write("index.csv", YEARS + "eggs,2,3,2,NA,4\n");
            }
            case LONG_TABLE ->
                files.write(
                        "all.csv",
                        "label,fleet,age,year,value\n"
                                + Gadoid.longRows("catch_at_age.csv", "catch-at-age", "all", 1)
                                        .replace(",7,", ",7+,")
                                + Gadoid.longRows("weight.csv", "weight-at-age", "all", 1)
                                + Gadoid.longRows("weight.csv", "maturity-at-age", "all", 0.05)
                                + Gadoid.longRows("index_eggs.csv", "abundance_index", "eggs", 1));
        }
        return format == Format.FRASYR || format == Format.LONG_TABLE
                ? new Facts(List.of(0.4), Map.of("eggs", "ssb"), null)
                : new Facts(List.of(), Map.of(), null);
    }
}
