package org.scomber.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.scomber.Assessment;

/**
 * What a command found.
 *
 * @param result what {@code --json} prints
 * @param summary what a person sees instead
 * @param files the text of each further file that {@code --out} writes, by name; null if the command writes its own
 * @param assessments the fits of the user's own cases, for the report and the exit status
 * @param ownWarnings any beyond those of the fits
 */
public record Outcome(
        Object result,
        Supplier<String> summary,
        @Nullable Supplier<Map<String, String>> files,
        List<Assessment> assessments,
        List<String> ownWarnings) {
    /** The result of a command that has printed all that it has to. */
    enum Nothing {
        TO_SHOW
    }

    /** Those of the fits, and then the command's own, once each. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>();
        for (Assessment assessment : assessments) {
            all.addAll(assessment.result().warnings());
        }
        all.addAll(ownWarnings);
        return all.stream().distinct().toList();
    }

    /** Why each fit that did not converge did not. */
    List<String> failures() {
        List<String> failures = new ArrayList<>();
        for (Assessment assessment : assessments) {
            if (!assessment.result().converged()) {
                failures.add(assessment.source().name() + ": the fit did not converge. "
                        + assessment.result().reason());
            }
        }
        return failures;
    }
}
