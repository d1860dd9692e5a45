package org.scomber;

import java.nio.file.Path;
import java.util.Map;
import org.scomber.internal.input.TextFiles;
import org.scomber.internal.lengthcohort.AdmbData;
import org.scomber.internal.lengthcohort.AdmbParameters;
import org.scomber.internal.lengthcohort.LengthCohortCase;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Scope;

/**
 * The files of the ADMB program that the {@code length-cohort} family follows. Every method but {@link #suit} throws an
 * {@link InputException} for a case of another family.
 */
public final class AdmbFiles {
    private AdmbFiles() {}

    /** Whether the case is of the family that has these files. */
    public static boolean suit(Case source) {
        return source.definition.specification() instanceof LengthCohortCase;
    }

    /**
     * Reads a .pin or .par file: every parameter, fixed ones too, by the case's name for it and on the natural scale.
     *
     * @throws InputException if the file has a word that is no number, or too few or too many numbers
     */
    public static Map<String, Double> values(Case source, Path file) {
        return parameters(source).read(TextFiles.read(file), file.toString());
    }

    /**
     * The same, as the starts of {@link Assessment#fit(Case, Map, Options)}.
     *
     * @throws InputException also if a start is out of its bounds
     */
    public static Map<String, Double> starts(Case source, Path file) {
        Map<String, Double> starts = values(source, file);
        description(source).parameters().checkStarts(starts, file.toString());
        return starts;
    }

    /** The text of a .pin file with the case's starts. */
    public static String pin(Case source) {
        Description description = description(source);
        return parameters(source)
                .pin(description.parameters(), description.model().values());
    }

    /**
     * The text of a .dat file with the case's data, whose yields are taken to be in tonnes.
     *
     * @throws InputException if the case has a missing yield or no prior, which the file cannot say
     */
    public static String dat(Case source) {
        return AdmbData.of(specification(source), source.name()).text();
    }

    /** The text of a .par file with the estimates. */
    public static String par(Assessment assessment) {
        synchronized (assessment.fitted) {
            return AdmbParameters.parHeader(assessment.result())
                    + parameters(assessment.source())
                            .pin(
                                    assessment.fitted.model().description().parameters(),
                                    assessment.fitted.fit().values());
        }
    }

    /** The text of a .std file with the estimates and their standard errors. */
    public static String std(Assessment assessment) {
        return parameters(assessment.source()).std(assessment.result());
    }

    private static Description description(Case source) {
        return source.definition.read(Scope.WHOLE).description();
    }

    private static AdmbParameters parameters(Case source) {
        return new AdmbParameters(specification(source));
    }

    private static LengthCohortCase specification(Case source) {
        if (source.definition.specification() instanceof LengthCohortCase specification) {
            return specification;
        }
        throw new InputException(
                source.name(),
                "ADMB's files are for length-cohort, and this case is " + source.model(),
                "Give its starts under [parameters] in the case");
    }
}
