package org.scomber;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.importing.Draft;
import org.scomber.internal.importing.Examples;
import org.scomber.internal.importing.Formats;
import org.scomber.internal.importing.NewFiles;
import org.scomber.internal.input.Section;

/**
 * A case that was written into a folder, with its tables: from another program's files, or as an example to edit. No file
 * that is already there is ever replaced.
 *
 * @param format what it was made from: {@code lowestoft}, {@code asap3}, {@code frasyr}, {@code admb}, {@code long-table}
 *     or {@code example}
 * @param model its family, such as {@code "sam"}
 * @param caseFile the path of its case.toml
 * @param files the names of its files in the folder
 * @param notCarriedOver each setting or file of the other program that the case leaves out
 * @param toFillIn what the user must give or mend before the case can be fitted; empty if it is ready
 * @param warnings what was skipped or read as missing
 */
public record NewCase(
        String format,
        String model,
        String caseFile,
        List<String> files,
        List<String> notCarriedOver,
        List<String> toFillIn,
        List<String> warnings)
        implements Versioned {
    /**
     * What the other program's files do not hold.
     *
     * @param naturalMortality one value, or one for each age; empty if it is not given
     * @param measures what each index measures, by its name: a choice of the key {@code measures}, and after a colon any
     *     ages, as in {@code "ssb"}, {@code "numbers:0"} or {@code "biomass:1-3"}
     * @param model the family, where the files suit more than one; null for the usual one
     */
    public record Facts(
            List<Double> naturalMortality,
            Map<String, String> measures,
            @Nullable String model) {
        /** Nothing beyond the files. */
        public static final Facts NONE = new Facts(List.of(), Map.of(), null);

        /** Keeps copies. */
        public Facts {
            naturalMortality = List.copyOf(naturalMortality);
            measures = Map.copyOf(measures);
        }
    }

    /**
     * Writes a case from a file or folder of another program, whose format it recognises.
     *
     * @throws InputException if the files cannot be read, or one of the case's is in the way; nothing is then written
     */
    public static NewCase imported(Path source, Path folder) {
        return imported(source, folder, Facts.NONE);
    }

    /**
     * The same, with what the files do not hold. Whatever is still unknown is marked {@code "FILL IN"} in the case.
     *
     * @throws InputException if the files cannot be read, a fact does not suit them, or a file is in the way
     */
    public static NewCase imported(Path source, Path folder, Facts facts) {
        Draft draft = Formats.read(source, facts);
        Map<String, String> files = draft.files();
        Path caseFile = NewFiles.write(folder, files);
        List<String> toFillIn = new ArrayList<>(draft.toFillIn());
        try {
            Case.load(caseFile);
        } catch (InputException e) {
            e.faults().stream()
                    .filter(fault -> !fault.cause().equals(Section.NOT_FILLED_IN))
                    .forEach(fault -> toFillIn.add(fault.place() + ": " + fault.cause() + ". " + fault.fix()));
        }
        return new NewCase(
                draft.format(),
                draft.model(),
                caseFile.toString(),
                List.copyOf(files.keySet()),
                draft.notCarriedOver(),
                List.copyOf(toFillIn),
                draft.findings().warnings());
    }

    /**
     * Writes a small working case of a family, with simulated data.
     *
     * @throws InputException if there is no such family, or a file is in the way; nothing is then written
     */
    public static NewCase example(String family, Path folder) {
        Map<String, String> files = Examples.files(family);
        String caseFile = NewFiles.write(folder, files).toString();
        return new NewCase("example", family, caseFile, List.copyOf(files.keySet()), List.of(), List.of(), List.of());
    }

    /**
     * Reads the case as it now stands.
     *
     * @throws InputException if something is still to be filled in
     */
    public Case load() {
        return Case.load(Path.of(caseFile));
    }
}
