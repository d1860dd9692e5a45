package org.scomber.internal.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;
import org.scomber.NewCase.Facts;
import org.scomber.internal.input.TextFiles;
import org.scomber.internal.lengthcohort.AdmbData;
import org.scomber.internal.scaa.Asap3File;

/** Recognises another program's files, and drafts their case. */
public final class Formats {
    private static final int OPENING_LINES = 20;
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final String KNOWN =
            "Name a folder of Lowestoft files (with cn.dat) or of frasyr's (with caa.csv), an"
                    + " ASAP3 or ADMB .dat file, or a table with the columns label, fleet, age, year and value."
                    + " For tables of your own, start with scomber init and name them in its case";

    /** The formats that are one file. */
    private enum Single {
        ASAP3,
        ADMB,
        LONG_TABLE
    }

    private Formats() {}

    /** Reads all that the case needs, and writes nothing. */
    public static Draft read(Path source, Facts facts) {
        Given given = new Given(facts);
        Draft draft = Files.isDirectory(source) ? ofFolder(Folder.of(source), given) : ofFile(source, given);
        given.refuseUnused();
        return draft;
    }

    private static Draft ofFolder(Folder folder, Given given) {
        String fix = "Name the one to import, in place of the folder";
        Path catches = folder.only(LowestoftFiles::isCatch, "the catch at age", fix);
        if (catches != null) {
            return LowestoftImport.draft(LowestoftFiles.of(catches, folder), given);
        }
        catches = folder.only(FrasyrImport::isCatch, "the catch at age", fix);
        if (catches != null) {
            return FrasyrImport.draft(catches, given);
        }
        // An assessment from stockassessment.org has the folders data and conf.
        Path data = folder.path().resolve("data");
        catches = Files.isDirectory(data) ? Folder.of(data).only(LowestoftFiles::isCatch, "the catch", fix) : null;
        if (catches != null) {
            Path conf = folder.path().resolve("conf");
            return LowestoftImport.draft(
                    LowestoftFiles.of(catches, Folder.of(Files.isDirectory(conf) ? conf : data)), given);
        }
        Path file = folder.only(
                other -> Folder.hasExtension(other, ".dat", ".csv") && single(other) != null, "the data", fix);
        if (file == null) {
            throw new InputException(folder.path().toString(), "no file here is in a format that is known", KNOWN);
        }
        return ofFile(file, given);
    }

    private static Draft ofFile(Path file, Given given) {
        Single single = Folder.hasExtension(file, ".xlsx", ".xlsm") ? Single.LONG_TABLE : single(file);
        if (Folder.hasExtension(file, ".cfg")) {
            Path catches = Folder.around(file).only(LowestoftFiles::isCatch, "the catch at age", "Name that file");
            if (catches != null) {
                return LowestoftImport.draft(
                        LowestoftFiles.of(catches, new Folder(file.resolveSibling(""), List.of(file))), given);
            }
        } else if (LowestoftFiles.isCatch(file) && single != Single.ASAP3) {
            return LowestoftImport.draft(LowestoftFiles.of(file, Folder.around(file)), given);
        } else if (single != null) {
            return switch (single) {
                case ASAP3 -> asap3(file, given);
                case ADMB -> admb(file, given);
                case LONG_TABLE -> LongImport.draft(file, given);
            };
        } else if (FrasyrImport.isCatch(file)) {
            return FrasyrImport.draft(file, given);
        }
        throw new InputException(file.toString(), "this is not in a format that is known", KNOWN);
    }

    /** ASAP3 starts with a count of years and the first year; ADMB's file with the counts of ages and of length bins. */
    private static @Nullable Single single(Path file) {
        String text = TextFiles.read(file).toLowerCase(Locale.ROOT);
        List<String> opening = text.lines().limit(OPENING_LINES).toList();
        if (opening.stream().anyMatch(line -> line.contains("label") && line.contains("value") && !isComment(line))) {
            return Single.LONG_TABLE;
        }
        if (opening.stream().anyMatch(line -> isComment(line) && line.contains("asap"))) {
            return Single.ASAP3;
        }
        List<String> words = text.lines()
                .flatMap(line -> SPACE.splitAsStream(line.replaceFirst("#.*", "")))
                .filter(word -> !word.isEmpty())
                .limit(2)
                .toList();
        if (words.isEmpty() || !words.get(0).matches("\\d{1,3}")) {
            return null;
        }
        return words.size() == 2 && words.get(1).matches("\\d{4}") ? Single.ASAP3 : Single.ADMB;
    }

    private static boolean isComment(String line) {
        return line.stripLeading().startsWith("#");
    }

    private static Draft asap3(Path file, Given given) {
        Asap3File read = Asap3File.read(TextFiles.read(file), file.toString());
        Draft draft = new Draft("asap3", given.model("scaa"), "the ASAP3 file " + Folder.name(file), Folder.stem(file));
        draft.key("asap3", draft.copy(file, ".dat"), "the stock, the fleets, the indices and their selectivities");
        draft.comment(
                "\nA key given here overrides the file's; scomber check shows the names of its fleets and indices.");
        draft.comment("For a state-space model, add random_effects = \"numbers-at-age\".");
        read.notCarriedOver().forEach(draft::leaveOut);
        read.toReplace().forEach(draft::leaveOpen);
        return draft;
    }

    private static Draft admb(Path file, Given given) {
        Map<String, Object> keys =
                AdmbData.read(TextFiles.read(file), file.toString()).caseKeys("commercial");
        Draft draft = new Draft(
                "admb",
                given.model("length-cohort"),
                "the ADMB file " + Folder.name(file) + ". Its weights in grams are now in tonnes, like the yields",
                Folder.stem(file));
        keys.forEach((name, value) -> {
            if (value instanceof Map<?, ?> section) {
                draft.section(name);
                section.forEach((key, item) -> draft.key(key.toString(), item));
            } else if (value instanceof List<?> fleets && fleets.get(0) instanceof Map<?, ?> fleet) {
                draft.entry(name, String.valueOf(fleet.get("name")));
                fleet.forEach((key, item) -> {
                    if (!key.equals("name")) {
                        draft.key(key.toString(), item);
                    }
                });
            }
        });
        draft.comment("kappa = { start = 0.3, lower = 0.05, upper = 0.5 }, say, for a start and bounds");
        draft.leaveOut(
                "starts, bounds and phases, which ADMB keeps in its .tpl and .pin files: add them to [parameters]");
        return draft;
    }
}
